package dev.nerode.kind.contextfree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.CaseFile;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.text.English;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads and grades the cases of context-free-answers.txt. */
public class ContextFreeCasesTest {
  private static final String ANBN = "alphabet: [a, b], language: {grammar: S -> aSb | ε}";
  private static final String NORMAL =
      "alphabet: [a, b], word: aabb, given: {grammar: [S -> AT | AB, T -> SB, A -> a, B -> b]}";

  /** Their keys, by their names in the cases' headings. */
  public static final Map<String, String> EXERCISES =
      Map.ofEntries(
          Map.entry("anbn", "answer: grammar, " + ANBN),
          Map.entry(
              "mirror",
              "answer: grammar, alphabet: [0, 1], language: {grammar: S -> 0S0 | 1S1 | ε}"),
          Map.entry(
              "signs",
              "answer: grammar, alphabet: [e, '*', /, '(', ')', $, '#'], language: {grammar: ['S ->"
                  + " S*T | S/T | T', \"T -> (S) | e | '$' | '#'\"]}"),
          Map.entry("pda", "answer: pda, " + ANBN),
          Map.entry("linz", "answer: pda, rules: {stack-bottom: linz}, " + ANBN),
          Map.entry("either", "answer: pda, accept-by: either, " + ANBN),
          Map.entry(
              "brackets",
              "answer: pda, alphabet: ['(', ')'], language: {grammar: 'S -> (S)S | ε'}"),
          Map.entry(
              "units",
              "task: remove-unit-rules, alphabet: [a, b], given: {grammar: [S -> aSb | T, T -> bT |"
                  + " b]}"),
          Map.entry("cyk", "task: cyk, " + NORMAL),
          Map.entry("derivation", "task: derivation, " + NORMAL),
          Map.entry("tree", "task: parse-tree, " + NORMAL),
          Map.entry(
              "sets",
              "task: first-follow, alphabet: [a, b], given: {grammar: [S -> Ab, A -> aA | ε]}"),
          Map.entry(
              "ambiguous", "task: ambiguous-word, alphabet: [a], given: {grammar: S -> SS | a}"));

  /** The heading and the text of each. */
  public static Stream<Arguments> cases() {
    return CaseFile.read("context-free-answers.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachCaseGetsItsStatus(String heading, String text) {
    String[] parts = heading.split(" \\| ");
    Grade grade = graded(Samples.exercise(EXERCISES.get(parts[1])), text);
    List<String> messages = Samples.messages(grade);
    assertThat(English.keyword(grade.status())).as("%s: %s", heading, messages).isEqualTo(parts[2]);
    if (parts.length > 3) {
      assertThat(messages).as(heading).anyMatch(message -> message.startsWith(parts[3] + ":"));
    } else if (grade.status() == Status.CORRECT) {
      // A right answer stays right with an unexplained part, which would hide a fault of the
      // reader.
      assertThat(messages).as(heading).allMatch(message -> message.contains("skipped"));
    }
  }

  private static Grade graded(Exercise exercise, String text) {
    try {
      return Samples.grade(exercise, text);
    } catch (InputException refused) {
      return Grade.refused(refused.diagnostics());
    }
  }
}
