package dev.nerode.kind.regular.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Samples;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.text.Alphabet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DescriptionTest {
  private static Description described(String yaml) {
    return ((LanguageTask)
            Samples.exercise("answer: dfa, alphabet: [0, 1], language: {" + yaml + "}").task())
        .description();
  }

  private static long count(String part, String word) {
    return IntStream.range(0, word.length()).filter(i -> word.startsWith(part, i)).count();
  }

  private static Arguments row(String yaml, String clause, Predicate<String> holds) {
    return arguments(yaml, clause, holds);
  }

  static Stream<Arguments> descriptions() {
    return Stream.of(
        row("contains: 010", "contain `010`", w -> w.contains("010")),
        row("starts-with: 00", "start with `00`", w -> w.startsWith("00")),
        row("not: {ends-with: 101}", "do not end with `101`", w -> !w.endsWith("101")),
        row("count: {of: 0, exactly: 2}", "have exactly two `0`s", w -> count("0", w) == 2),
        row("count: {of: 1, at-least: 1}", "have at least one `1`", w -> w.contains("1")),
        row("count: {of: 1, exactly: 0}", "have no `1`s", w -> !w.contains("1")),
        row(
            "count: {of: 010, at-most: 1}",
            "have at most one occurrence of `010`",
            w -> count("010", w) <= 1),
        row(
            "count: {of: 11, modulo: 2, remainder: 1}",
            "have an odd number of occurrences of `11`",
            w -> count("11", w) % 2 == 1),
        row("length: 3", "have exactly three symbols", w -> w.length() == 3),
        row(
            "length: {modulo: 4, remainder: 3}",
            "have a number of symbols that is 3 more than a multiple of 4",
            w -> w.length() % 4 == 3),
        row(
            "length: {at-least: 2, at-most: 4}",
            "have at least two symbols and have at most four symbols",
            w -> w.length() >= 2 && w.length() <= 4),
        row(
            "position: {from-start: 3, is: 0}",
            "have `0` as their third symbol",
            w -> w.matches("..0.*")),
        row(
            "position: {from-end: 3, is: 1}",
            "have `1` as their third symbol from the end",
            w -> w.matches(".*1..")),
        row(
            "position: {from-end: 1, is: 1}",
            "have `1` as their last symbol",
            w -> w.endsWith("1")),
        row(
            "value: {base: 2, modulo: 6, remainder: 2}",
            "are 2 more than a multiple of 6 in binary",
            w -> Long.parseLong("0" + w, 2) % 6 == 2),
        row(
            "value: {base: 10, modulo: 7}",
            "are a multiple of 7 in base 10",
            w -> Long.parseLong("0" + w) % 7 == 0),
        row("words: [ε, 011]", "are empty or `011`", w -> w.isEmpty() || w.equals("011")),
        row(
            "not: {any-of: [{contains: 00}, {length: 2}]}",
            "do not contain `00` and do not have exactly two symbols",
            w -> !w.contains("00") && w.length() != 2),
        row(
            "starts-with: 1, any-of: [{ends-with: 0}, {contains: 11}]",
            "start with `1` and (end with `0` or contain `11`)",
            w -> w.startsWith("1") && (w.endsWith("0") || w.contains("11"))),
        row("regex: \"0(1|00)*\"", "match `0(1|00)*`", w -> w.matches("0(1|00)*")),
        row(
            "automaton: {start: p, accept: q, transitions: {p: {0: q}, q: {1: q}}}",
            "belong to the language of the reference automaton",
            w -> w.matches("01*")));
  }

  @ParameterizedTest
  @MethodSource("descriptions")
  void meansWhatItSays(String yaml, String clause, Predicate<String> holds) {
    Description description = described(yaml);
    Dfa dfa = description.toDfa(Alphabet.of("01"), Budget.standard());
    assertThat(description.clause(Alphabet.EMPTY)).isEqualTo(clause);
    assertThat(RandomAutomata.allWords(dfa.alphabet(), 9))
        .allMatch(word -> dfa.accepts(word) == holds.test(word));
    assertThat(dfa).isEqualTo(Hopcroft.minimise(dfa));
  }

  @Test
  void knowsWhenItHoldsASolution() {
    assertThat(
            described("not: {any-of: [{contains: 0}, {all-of: [{regex: 1*}, {length: 1}]}]}")
                .holdsSolution())
        .isTrue();
    assertThat(described("not: {any-of: [{contains: 0}, {length: 1}]}").holdsSolution()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "contains: 011 | end with `011`; are `011`; contain `01`; contain `11`; have exactly one"
            + " occurrence of `011`",
        "count: {of: 0, at-least: 2} | have exactly two `0`s; have at least three `0`s; have at"
            + " least one `0`; contain `00`; have at least two `1`s; have at least two symbols",
        "count: {of: 0, modulo: 2} | have an odd number of `0`s; have an even number of `0`s and"
            + " have at least one `0`",
        "position: {from-end: 2, is: 0} | have `0` as their second symbol; have `0` as their last"
            + " symbol; have `1` as their second symbol from the end",
        "value: {base: 2, modulo: 3} | are 1 more than a multiple of 3 in binary; are a multiple of"
            + " 4 in binary; are even in binary",
        "words: [0, 11] | are `0`; are `11`",
        "not: {contains: 00} | contain `00`; do not end with `00`",
        "starts-with: 0, ends-with: 1 | start with `0` or end with `1`; start with `0`; start with"
            + " `0` and contain `1`; do not start with `0` and end with `1`",
        "any-of: [{length: 1}, {contains: 00}] | have exactly one symbol and contain `00`; have at"
            + " most one symbol or contain `00`"
      })
  void variesOnePointAtATime(String yaml, String some) {
    assertThat(NearbyDescriptions.of(described(yaml), Alphabet.of("01")))
        .extracting(nearby -> nearby.clause(Alphabet.EMPTY))
        .contains(some.split("; "));
  }
}
