package dev.nerode.grading;

import static dev.nerode.grading.Samples.dfa;
import static dev.nerode.grading.Samples.drawing;
import static dev.nerode.grading.Samples.exercise;
import static dev.nerode.grading.Samples.grade;
import static dev.nerode.grading.Samples.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.verdict.PathText;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraderTest {
  private static final Exercise ENDS_AB = dfa("ends-with: ab");
  private static final FiniteAutomaton RIGHT = drawing(3, "2", "0a1 0b0 1a1 1b2 2a1 2b0");

  @Property(seed = "11")
  void verdictAndCounterexamplesAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    Nfa reference = RandomAutomata.nfa(random, RandomAutomata.AB, 2);
    Nfa answer = RandomAutomata.nfa(random, RandomAutomata.AB, 2);
    Exercise exercise = Samples.matching(reference);
    List<String> words = RandomAutomata.allWords(RandomAutomata.AB, 9);
    List<String> accepted =
        words.stream()
            .filter(word -> answer.accepts(word) && !reference.accepts(word))
            .limit(3)
            .toList();
    List<String> rejected =
        words.stream()
            .filter(word -> !answer.accepts(word) && reference.accepts(word))
            .limit(3)
            .toList();
    Grade grade = grade(exercise, FiniteAutomaton.of(answer));
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED))
        .extracting(Evidence::word)
        .isEqualTo(accepted);
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_REJECTED))
        .extracting(Evidence::word)
        .isEqualTo(rejected);
    assertThat(grade.status())
        .isEqualTo(accepted.isEmpty() && rejected.isEmpty() ? Status.CORRECT : Status.INCORRECT);
    assertThat(grade.score() == 1000).isEqualTo(grade.status() == Status.CORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | 0a1 1b2 | ab | q0 -a→ q1 -b→ q2, which accepts",
        "2 | 01 1ab2 | ab | q0 -ε→ q1 -ab→ q2, which accepts",
        "0 | 0a1 | '' | stays in the start state q0, which accepts",
        "2 | 0a1 | '' | stays in the start state q0, which does not accept",
        "2 | 01 | '' | stays in {q0,q1}, none of which accepts",
        "2 | 0a1 1b0 | ab | q0 -a→ q1 -b→ q0, which does not accept",
        "2 | 0a1 | aab | q0 -a→ q1, which has no transition on a",
        "2 | 0a1 0a0 | aa | q0 -a→ {q0,q1} -a→ {q0,q1}, none of which accepts",
        "2 | 0a1 0a0 | ab | q0 -a→ {q0,q1}, none of which has a transition on b"
      })
  void aPathIsToldInTheStudentsOwnStates(
      String accepting, String arrows, String word, String path) {
    assertThat(PathText.of(drawing(3, accepting, arrows), word, Budget.standard())).isEqualTo(path);
  }

  @Test
  void longPathsAndLargeSetsAreCut() {
    FiniteAutomaton loop = drawing(1, "0", "0a0");
    assertThat(PathText.of(loop, "a".repeat(24), Budget.standard()))
        .isEqualTo("q0" + " -a→ q0".repeat(24) + ", which accepts");
    assertThat(PathText.of(loop, "a".repeat(25), Budget.standard()))
        .isEqualTo("q0" + " -a→ q0".repeat(12) + " …" + " -a→ q0".repeat(12) + ", which accepts");
    assertThat(PathText.of(loop, "a".repeat(100_000), Budget.standard())).isEmpty();
    assertThat(PathText.of(drawing(8, "", "01 12 23 34 45 56 67"), "", Budget.standard()))
        .startsWith("stays in {q0,q1,q2,q3,q4,q5,q6,q7},");
    assertThat(PathText.of(drawing(9, "", "01 12 23 34 45 56 67 78"), "", Budget.standard()))
        .startsWith("stays in {q0,q1,q2,q3,q4,q5,q6,q7,…},");
  }

  @Test
  void aWordThroughAForeignSymbolIsWronglyAccepted() {
    Grade grade = grade(ENDS_AB, drawing(3, "2", "0a1 0b0 1a1 1b2 2a1 2b0 0c2"));
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED).get(0).word()).isEqualTo("c");
    assertThat(messages(grade))
        .containsExactly(
            "foreign-symbol: The automaton uses `c`, but the exercise's alphabet is {a, b}. Every"
                + " word with another symbol must be rejected.");
  }

  @Test
  void aForeignSymbolThatLeadsNowhereChangesNeitherVerdictNorFingerprint() {
    Grade grade = grade(ENDS_AB, drawing(4, "2", "0a1 0b0 1a1 1b2 2a1 2b0 0c3 3a3 3b3"));
    assertThat(grade.status()).isEqualTo(Status.CORRECT);
    assertThat(grade.fingerprint()).hasSize(16).isEqualTo(grade(ENDS_AB, RIGHT).fingerprint());
    assertThat(messages(grade))
        .singleElement()
        .asString()
        .endsWith("since no such word is accepted.");
  }

  @ParameterizedTest
  @CsvSource({
    "auto, aa*b, NEEDS_REVIEW",
    "auto, a|b, CORRECT",
    "auto, ab, INCORRECT",
    "union, aa*b, INCORRECT",
    "repeat, aa*b, CORRECT"
  })
  void aPlusThatIsRightOnlyTheOtherWayGoesToAPerson(String plus, String reference, Status status) {
    assertThat(
            grade(
                    exercise(
                        "answer: regex, alphabet: [a, b], language: {regex: "
                            + reference
                            + "}, rules: {regex-plus: "
                            + plus
                            + "}"),
                    "a+b")
                .status())
        .isEqualTo(status);
  }

  @Test
  void anAnswerPastTheBudgetIsUndecidedNotWrong() {
    Grade grade =
        grade(
            exercise("answer: regex, alphabet: [a, b], language: {contains: a}"),
            "(a|b)*a(a|b){40}");
    assertThat(grade.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(grade.score()).isZero();
    assertThat(grade.diagnostics()).extracting(Diagnostic::code).containsExactly("limit");
  }

  @Test
  void aReadersDoubtKeepsTheVerdictButGoesToAPerson() {
    Grade grade =
        Grader.grade(
            ENDS_AB,
            new Reading(
                new RegularAnswer.Automaton(RIGHT),
                "",
                List.of(Diagnostic.review("label", "Unsure."))));
    assertThat(grade.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(grade.score()).isEqualTo(1000);
    assertThat(Grader.grade(ENDS_AB, new Reading(new Answer.Text("ab"), "", List.of())).status())
        .isEqualTo(Status.UNREADABLE);
  }

  @Test
  void ourOwnFaultSaysSo() {
    Grade grade = Grade.failed(new IllegalStateException());
    assertThat(grade.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(messages(grade)).singleElement().asString().contains("The fault is ours");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "5, 0.05", "50, 0.5", "125, 1.25", "1000, 10", "-250, -2.5"})
  void pointsHaveNoSpareDigits(int hundredths, String text) {
    assertThat(Points.text(hundredths)).isEqualTo(text);
  }

  @Test
  void onePointIsSingular() {
    assertThat(Points.outOf(50, 100)).isEqualTo("0.5 of 1 point");
  }
}
