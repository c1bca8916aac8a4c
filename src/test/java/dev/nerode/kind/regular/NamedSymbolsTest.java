package dev.nerode.kind.regular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.Machine;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Answers as people type them, to exercises whose symbols have names. In each, " / " ends a line.
 */
class NamedSymbolsTest {
  private static final String GATE = "alphabet: [coin, push], language: {ends-with: coin push}";

  private static Grade grade(String keys, String answer) {
    try {
      return Samples.grade(Samples.exercise(keys), answer.replace(" / ", "\n"));
    } catch (InputException e) {
      return Grade.refused(e.diagnostics());
    }
  }

  private static String outcome(Grade grade) {
    List<String> parts = new ArrayList<>(List.of(English.keyword(grade.status())));
    grade.diagnostics().forEach(finding -> parts.add(finding.code()));
    return String.join(" ", parts);
  }

  private static String jflap(String... arrows) {
    StringBuilder xml = new StringBuilder("<structure><type>fa</type><automaton>");
    xml.append("<state id='0'><initial/></state><state id='1'/><state id='2'><final/></state>");
    for (String arrow : arrows) {
      xml.append("<transition><from>" + arrow.charAt(0) + "</from><to>" + arrow.charAt(1))
          .append("</to><read>" + arrow.substring(3) + "</read></transition>");
    }
    return xml + "</automaton></structure>";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          correct @ (coin|push)* coin push
          correct @ Answer: (coin + push)*coinpush
          correct @ Σ* coin push
          correct line-skipped @ My answer to the gate / (coin ∪ push)* coin push
          needs-review foreign-symbol @ (coin|push)* coins push
          needs-review foreign-symbol @ coins push
          incorrect @ coin push
          incorrect @ Σ = {coin, push} / coin push coin
          unreadable unknown-format @ I could not do this one
          correct @ δ coin push / ->a b a / b b c / *c b a
          correct @ coin push / ->a b a / b b c / *c b a
          correct @ DFA for coin push / state,coin,push / ->a,b,a / b,b,c / *c,b,a
          correct @ | State | on coin | δ(q, push) | / | ->a | b | a | / | b | b | c | / | *c | b | a |
          correct label-read-as-meant label-read-as-meant @ State Coin Push / ->a b a / b b c / *c b a
          needs-review foreign-symbol @ | | coins | push | / | ->a | b | a | / | b | b | c | / | *c | b | a |
          needs-review foreign-symbol @ δ kick push / ->a b a / b b c / *c b a
          correct @ start: a / accept: c / a coin a / a push a / a coin b / b push c
          correct @ start: a / accept: c / δ(a, coin) = {a, b} / δ(a, push) = a / δ(b, push) = c
          correct @ start: a / accept: c / a -coin, push-> a / a -coin push-> c
          correct @ start: a / accept: c / transitions: /   a: {coin: [a, b], push: a} /   b: {push: c}
          correct @ S -> coin S | push S | coin A / A -> push
          correct @ S -> coinS | pushS | coin push
          correct @ digraph { s [shape=point]; c [shape=doublecircle]; s -> a; a -> a [label="coin, push"]; a -> b [label=coin]; b -> c [label=push] }
          correct @ \\node[state,initial] (a) {a}; \\node[state,accepting] (c) {c}; \\path (a) edge[loop] node {coin, push} (a) edge node {$\\text{coin}\\ \\text{push}$} (c);
          correct @ <structure><type>re</type><expression>(coin+push)*coin push</expression></structure>
          correct @ <structure type="regex"><exp>( c o i n + p u s h ) * c o i n p u s h</exp></structure>
          """)
  void everyFormatTakesNames(String outcome, String answer) {
    Grade grade = grade("answer: any, " + GATE, answer);
    assertThat(outcome(grade)).as("%s", Samples.messages(grade)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          correct label-read-as-meant                  @ coin, push
          correct label-read-as-meant                  @ coin or push
          correct label-read-as-meant                  @ [coin push]
          correct label-read-as-meant                  @ Σ
          needs-review other-reading                   @ coin push
          needs-review regex-label                     @ coin|push
          incorrect label-read-as-meant                @ coinpush
          needs-review foreign-symbol                     @ coins
          needs-review label-read-as-meant foreign-symbol @ coins, push
          """)
  void aLabelIsReadAsMeantAndNeverSilentlyOtherwise(String outcome, String loop) {
    Grade grade = grade("answer: nfa, " + GATE, jflap("00 " + loop, "01 coin", "12 push"));
    assertThat(outcome(grade)).as("%s", Samples.messages(grade)).isEqualTo(outcome);
  }

  @Test
  void aSlipGetsItsWordItsPathAndItsRepair() {
    Grade grade =
        grade(
            "answer: dfa, " + GATE,
            jflap("00 push", "01 coin", "11 coin", "12 push", "20 push", "20 coin"));
    assertThat(grade.evidence().get(0).word()).isEqualTo("coin push coin push");
    assertThat(grade.evidence().get(0).toString())
        .contains("q0 -coin→ q1 -push→ q2 -coin→ q0 -push→ q0, which does not accept");
    assertThat(String.join("\n", Samples.hints(grade, HintLevel.REPAIR)))
        .contains("`ε` and `coin push coin` both end in q0", "let q2 go to q1 on `coin`");
  }

  @Test
  void jflap8MayHaveSavedANameLetterByLetter() {
    String file =
        """
        <structure type="fsa">
        <structure type="state_set"><state><id>0</id></state></structure>
        <structure type="start_state"><state><id>0</id></state></structure>
        <structure type="final_states"><state><id>0</id></state></structure>
        <structure type="transition_set"><fsa_trans><input>%s</input>
        <from><id>0</id></from><to><id>0</id></to></fsa_trans></structure></structure>
        """;
    String keys = "answer: nfa, alphabet: [coin, push], language: {regex: 'coin*'}";
    assertThat(outcome(grade(keys, file.formatted("coin")))).isEqualTo("correct");
    assertThat(outcome(grade(keys, file.formatted("c o i n")))).isEqualTo("correct");
  }

  @Test
  void textWithTwoReadingsGoesToAPerson() {
    String keys = "answer: any, alphabet: [a, b, ab], language: {words: [a a b]}";
    assertThat(outcome(grade(keys, "a a b"))).isEqualTo("correct");
    assertThat(outcome(grade(keys, "a ab"))).isEqualTo("incorrect");
    assertThat(outcome(grade(keys, "aab"))).isEqualTo("needs-review ambiguous-symbols");
    assertThat(outcome(grade(keys, jflap("02 aab")))).startsWith("needs-review ambiguous-symbols");
  }

  @Test
  void columnsOfBitsKeepTheirLeadingZeros() {
    String keys = "answer: any, alphabet: [00, 01, 10, 11], language: {regex: '(00|11)* 01'}";
    assertThat(outcome(grade(keys, "δ 00 01 10 11 / ->p p q - p / *q - - - -")))
        .isEqualTo("correct");
    assertThat(grade(keys, "(00|11)*10").evidence().get(1).word()).isEqualTo("00 10");
  }

  @Test
  void namesAndTheirCharactersHaveDifferentFingerprints() {
    assertThat(Fingerprint.of(Dfa.constant(Alphabet.of(List.of("ab", "c")), true)))
        .isNotEqualTo(Fingerprint.of(Dfa.constant(Alphabet.of("ab c"), true)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          [coin push, x], answer: dfa, language: {contains: x}      @ spaces and commas part
          [coin, ','], answer: dfa, language: {contains: coin}      @ spaces and commas part
          [coin, eps], answer: dfa, language: {contains: coin}      @ it means the empty word
          [a-z], answer: dfa, language: {length: 1}                 @ it looks like a range
          ['a*', b], answer: dfa, language: {length: 1}             @ answers use `*` as a sign
          [00, 01], answer: dfa, language: {value: {base: 2, modulo: 3}} @ each symbol as one digit
          [up, dn], answer: dfa, language: {position: {from-end: 1, is: up up}} @ must be one symbol
          [yes, no], task: example-words, given: {regex: 'yes*'}    @ could be taken for a verdict
          """)
  void theBankRefusesWhatCannotWork(String keys, String message) {
    assertThatThrownBy(() -> Samples.exercise("alphabet: " + keys)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {"(coin|push)* coin, push", "(Coin|push)* coin push"})
  void aNameThatMayBeMisspeltGoesToAPerson(String answer) {
    assertThat(outcome(grade("answer: regex, " + GATE, answer)))
        .isEqualTo("needs-review foreign-symbol");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "in: coin coinpush / out: push pushcoin#needs-review unclear-answer",
        "in: coin; coin,push / out: push; push,coin#needs-review unclear-answer",
        "in: coin, coin push / out: push, coin coin#incorrect"
      })
  void exampleWordsThatCommasDoNotPartGoToAPerson(String answer, String outcome) {
    String keys =
        "task: example-words, count: 2, alphabet: [coin, push], given: {regex: \"coin"
            + " (coin|push)*\"}";
    assertThat(outcome(grade(keys, answer))).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"binary digits", "01", "0 and 1"})
  void proseAboutTheAlphabetDeclaresNoNames(String prose) {
    assertThat(
            Machine.of(Kinds.read("Alphabet: " + prose + "\n(01)*", Expectation.NONE).answer())
                .alphabet())
        .isEqualTo(Alphabet.of("01"));
  }

  @Test
  void noNameIsWrittenAsASpreadsheetsFormula() {
    Machine machine =
        Machine.of(
            Kinds.read(
                    "alphabet: ['=1&2', go]\nstart: p\naccept: p\ntransitions:\n  p: {go: p}",
                    Expectation.NONE)
                .answer());
    assertThatThrownBy(() -> machine.write(FileType.CSV)).hasMessageContaining("formula");
  }

  /** Overrides and sealed packs hold it, so it must never change. */
  @Test
  void theFingerprintStaysAsItIs() {
    assertThat(grade("answer: regex, " + GATE, "(coin|push)* coin push").fingerprint())
        .isEqualTo("55f0e7e3a86ed051");
  }
}
