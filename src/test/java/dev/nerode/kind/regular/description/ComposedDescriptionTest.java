package dev.nerode.kind.regular.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.grading.Samples;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kind.regular.description.Description.Reverse;
import dev.nerode.kind.regular.description.Description.Subsequence;
import dev.nerode.kind.regular.description.Description.SymbolAt;
import dev.nerode.text.Alphabet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Known answers for concatenation, star, reverse, subsequence and the empty language. */
class ComposedDescriptionTest {
  private static final Alphabet BITS = Alphabet.of("01");

  private static Description described(String yaml) {
    return ((LanguageTask)
            Samples.exercise("answer: dfa, alphabet: [0, 1], language: {" + yaml + "}").task())
        .description();
  }

  private static Dfa language(Description description) {
    return description.toDfa(BITS, Budget.standard());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          words: [] ; (?!) ; belong to the empty language
          not: {words: []} ; .* ; do not belong to the empty language
          subsequence: 1 ; .*1.* ; contain `1`
          subsequence: 011 ; .*0.*1.*1.* ; \
          contain `011` as a subsequence (in order, with or without gaps)
          not: {subsequence: 10} ; 0*1* ; \
          do not contain `10` as a subsequence (in order, with or without gaps)
          star: {words: [01]} ; (01)* ; consist of zero or more copies of `01`
          star: {words: [01, 1]} ; (01|1)* ; \
          can be split into zero or more parts, each of which is `01` or `1`
          star: {words: []} ; '' ; \
          can be split into zero or more parts, each of which belongs to the empty language
          star: {not: {ends-with: 0}} ; (.*1)? ; \
          can be split into zero or more parts, each of which does not end with `0`
          not: {star: {length: 2}} ; .(..)* ; \
          cannot be split into zero or more parts, each of which has exactly two symbols
          star: {length: 2, starts-with: 1} ; (1.)* ; can be split into zero or more parts, \
          each of which (starts with `1` and has exactly two symbols)
          length: 4, star: {starts-with: 1} ; 1... ; have exactly four symbols and \
          (can be split into zero or more parts, each of which starts with `1`)
          reverse: {starts-with: 01} ; .*10 ; are the reverse of a string that starts with `01`
          reverse: {position: {from-start: 2, is: 1}} ; .*1. ; \
          are the reverse of a string that has `1` as its second symbol
          not: {reverse: {value: {base: 2, modulo: 2}}} ; 1.* ; \
          are not the reverse of a string that is even in binary
          concatenation: [{contains: 00}, {words: [1]}] ; .*00.*1 ; \
          can be split into two parts, where the first contains `00` and the second is `1`
          concatenation: [{words: [0]}, {words: []}] ; (?!) ; can be split into two parts, \
          where the first is `0` and the second belongs to the empty language
          concatenation: [{length: 1}, {words: [0, 11]}, {not: {contains: 1}}] ; .(0|11)0* ; \
          can be split into three possibly empty parts, where the first has exactly one symbol, \
          the second is `0` or `11` and the third does not contain `1`
          concatenation: [{star: {words: [01]}}, {starts-with: 1, length: 3}] ; (01)*1.. ; \
          can be split into two possibly empty parts, where the first consists of zero or more \
          copies of `01` and the second (starts with `1` and has exactly three symbols)
          concatenation: [{reverse: {words: [01]}}, {words: [1]}] ; 101 ; can be split into two \
          parts, where the first (is the reverse of a string that is `01`) and the second is `1`
          """)
  void meansWhatItSays(String yaml, String pattern, String clause) {
    Description description = described(yaml);
    Dfa dfa = language(description);
    assertThat(description.clause(Alphabet.EMPTY)).isEqualTo(clause);
    assertThat(description.hasEnglish()).isTrue();
    assertThat(RandomAutomata.allWords(BITS, 8))
        .allMatch(word -> dfa.accepts(word) == word.matches(pattern));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          subsequence: 011 ; contains: 011
          subsequence: 011 ; subsequence: 110
          subsequence: 011 ; subsequence: 01
          subsequence: 011 ; subsequence: 11
          subsequence: 011 ; contains: 0, count: {of: 1, at-least: 2}
          subsequence: 1 ; ends-with: 1
          star: {words: [01]} ; regex: 01(01)*
          star: {words: [01]} ; words: [01]
          star: {words: [01]} ; words: [01, ε]
          star: {words: [00, 1]} ; regex: (00)*|1*
          star: {any-of: [{words: [00]}, {words: [1]}]} ; regex: (00)*|1*
          star: {concatenation: [{words: [0]}, {words: [1]}]} ; regex: 0*1*
          star: {length: 2} ; length: {modulo: 3}
          reverse: {starts-with: 01} ; starts-with: 01
          reverse: {starts-with: 01} ; contains: 10
          concatenation: [{contains: 00}, {contains: 1}] ; regex: (0|1)*1(0|1)*00(0|1)*
          concatenation: [{contains: 00}, {contains: 1}] ; contains: 00, subsequence: 1
          concatenation: [{words: [00]}, {words: [1]}] ; words: [00, 1]
          concatenation: [{words: [0]}, {words: [11]}, {words: [10]}] ; words: [11010]
          concatenation: [{words: [0]}, {words: [11]}, {words: [10]}] ; words: [010]
          concatenation: [{words: [1]}, {star: {words: [0]}}] ; regex: 100*
          """)
  void hasALikelyMisreadingNearby(String yaml, String misreading) {
    assertThat(NearbyDescriptions.of(described(yaml), BITS))
        .map(ComposedDescriptionTest::language)
        .contains(language(described(misreading)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          star: {regex: 01} ; true
          reverse: {automaton: {start: p, accept: p, transitions: {p: {0: p}}}} ; true
          concatenation: [{length: 1}, {not: {regex: 0}}] ; true
          star: {words: [0, 1, 00, 01, 10, 11, 000, 001, 010]} ; false
          """)
  void hasNoEnglishForASolutionOrALongList(String yaml, boolean solution) {
    assertThat(described(yaml).hasEnglish()).isFalse();
    assertThat(described(yaml).holdsSolution()).isEqualTo(solution);
  }

  @Test
  void takesALongSubsequence() {
    assertThat(language(new Subsequence("01".repeat(50_000))).size()).isEqualTo(100_001);
  }

  @Test
  void keepsASymbolOutsideTheBasicPlaneWhole() {
    Alphabet alphabet = Alphabet.of("a𝟙");
    Description description = new Subsequence("𝟙a𝟙");
    assertThat(description.toDfa(alphabet, Budget.standard()).accepts("a𝟙𝟙aa𝟙")).isTrue();
    assertThat(NearbyDescriptions.of(description, alphabet))
        .contains(new Subsequence("𝟙a"), new Subsequence("a𝟙"));
  }

  @Test
  void stopsWhenTheBudgetRunsOut() {
    Description exponential = new Reverse(new SymbolAt(40, false, "1"));
    assertThatThrownBy(() -> exponential.toDfa(BITS, new Budget(100_000)))
        .isInstanceOf(BudgetExceededException.class);
  }
}
