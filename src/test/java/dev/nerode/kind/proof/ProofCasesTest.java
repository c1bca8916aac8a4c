package dev.nerode.kind.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.CaseFile;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.text.English;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Grades the cases of proof-answers.txt. */
public class ProofCasesTest {
  private static final String DOUBLE = "alphabet: [a, b], language: {set: '{ a^n b^2n }'}";
  private static final String THREE = "alphabet: [a, b], language: {count: {of: a, at-least: 3}}";

  /** Their keys, by their names in the cases' headings. */
  public static final Map<String, String> EXERCISES =
      Map.ofEntries(
          Map.entry("double", "task: pumping, " + DOUBLE),
          Map.entry("shown", "task: pumping, working: required, " + DOUBLE),
          Map.entry("confirmed", "task: pumping, rules: {bounded-proofs: review}, " + DOUBLE),
          Map.entry(
              "equal", "task: pumping, alphabet: [a, b], language: {set: '{ w | #a(w) = #b(w) }'}"),
          Map.entry(
              "unequal",
              "task: pumping, alphabet: [a, b], language: {set: '{ a^m b^n | m != n }'}"),
          Map.entry(
              "primes", "task: pumping, alphabet: [a], language: {set: '{ a^n | prime(n) }'}"),
          Map.entry("squares", "task: pumping, alphabet: [a], language: {set: '{ a^(n^2) }'}"),
          Map.entry(
              "nested", "task: pumping, alphabet: [a, b], language: {grammar: S -> aSbS | ε}"),
          Map.entry("fool", "task: fooling-set, " + DOUBLE),
          Map.entry("foolShown", "task: fooling-set, working: required, " + DOUBLE),
          Map.entry(
              "fewer",
              "task: fooling-set, alphabet: [a, b], language: {set: '{ a^m b^n | m < n }'}"),
          Map.entry("bound", "task: lower-bound, " + THREE),
          Map.entry("suffixes", "task: lower-bound, states: 3, working: required, " + THREE));

  /** The heading and the text of each. */
  public static Stream<Arguments> cases() {
    return CaseFile.read("proof-answers.txt");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachCaseGetsItsStatusItsScoreAndItsFeedback(String heading, String text) {
    String[] parts = heading.split(" \\| ", 5);
    Grade grade = graded(parts[1], text);
    String told =
        String.join(" ", Samples.messages(grade))
            + " "
            + String.join(" ", Samples.hints(grade, HintLevel.REPAIR))
            + (grade.credit() == null ? "" : " " + grade.credit().explanation());

    assertThat(English.keyword(grade.status()) + " " + Math.round(grade.score() / 10.0))
        .as("%s: %s", heading, told)
        .isEqualTo(parts[2] + " " + parts[3]);
    if (parts.length > 4) {
      assertThat(told).contains(parts[4]);
    } else if (grade.status() == Status.CORRECT) {
      assertThat(told).isBlank();
    }
  }

  @Test
  void aProofThatPassesIsTestedAndALowerBoundIsProved() {
    assertThat(FeedbackView.of(graded("double", "s = a^p b^2p\ni = 2")).caveat())
        .isEqualTo("Right for every split and every p up to 24; not proved.");
    assertThat(FeedbackView.of(graded("fool", "F = a*\nz = b^2i")).caveat())
        .isEqualTo("Right for every two members up to number 32; not proved.");
    assertThat(graded("bound", "ε, a, aa, aaa").checked()).isEqualTo(Certainty.PROVED);
  }

  @Test
  void proofsShareAMistakeExactlyIfTheyChooseAlike() {
    String mistake = graded("equal", "s = (ab)^p\ni = 2").mistake();

    assertThat(graded("equal", "Take s = a(ba)^(n-1)b, i = 0").mistake()).isEqualTo(mistake);
    assertThat(graded("equal", "s = (ba)^p\ni = 2").mistake()).isNotEqualTo(mistake);
    assertThat(graded("fool", "F = a*\nz = b^i").mistake())
        .isEqualTo(graded("fool", "F = {a^n}\nz = b^(2i-i)").mistake())
        .isNotEqualTo(graded("fool", "F = a*\nz = b^3i").mistake());
  }

  @Test
  void aSelfCheckDoesNotNameTheRightChoice() {
    Grade grade = graded("double", "s = a^p b^2p\ni = 1");

    assertThat(Samples.hints(grade, HintLevel.WHERE))
        .last()
        .isEqualTo("Another i beats this split.");
    assertThat(Samples.hints(grade, HintLevel.REPAIR)).last().asString().contains("i = 0");
  }

  private static Grade graded(String exercise, String text) {
    return Samples.grade(Samples.exercise(EXERCISES.get(exercise)), text);
  }
}
