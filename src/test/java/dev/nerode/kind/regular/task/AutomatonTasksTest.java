package dev.nerode.kind.regular.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.kind.regular.verdict.RegularTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutomatonTasksTest {
  @Test
  void wronglyMergedStatesAreNamedWithASeparatingWord() {
    Grade grade = Marking.grade("minimise-six-states", "δ 0 1 / ->A B B / *B C C / *C C C");
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .contains(
            "The given states Q3 and Q5 were wrongly merged: `ε` is accepted from Q5 but not from"
                + " the other.");
    assertThat(Marking.hints(grade, HintLevel.COUNTEREXAMPLES))
        .noneMatch(hint -> hint.contains("merged"));
  }

  @Test
  void namesThatListTheMergedStatesAreBelieved() {
    Grade grade =
        Marking.grade(
            "minimise-six-states", "δ 0 1 / ->Q0 Q1Q2Q5 Q1Q2Q5 / *Q1Q2Q5 Q3Q4 Q3Q4 / Q3Q4 Q0 Q0");
    assertThat(
            Marking.hints(grade, HintLevel.WHERE).stream().filter(hint -> hint.contains("merged")))
        .containsExactly(
            "The given states Q1 and Q5 were wrongly merged: `0` is accepted from Q5 but not from"
                + " the other.",
            "The given states Q2 and Q5 were wrongly merged: `0` is accepted from Q5 but not from"
                + " the other.");
  }

  @Test
  void statesThatWereNotMergedAreNamedAndCostHalf() {
    Grade grade =
        Marking.grade("minimise-six-states", "δ 0 1 / ->A B B / *B C D / C E E / D E E / *E E E");
    assertThat(grade.status()).isEqualTo(Status.BREAKS_RULE);
    assertThat(grade.score()).isEqualTo(500);
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .contains("The given states Q3 and Q4 were not merged, though no word separates them.");
  }

  @Test
  void aWrongDfaThatIsNotMinimalEitherEarnsLessThanARightOne() {
    assertThat(
            Marking.grade(
                    "minimise-six-states", "δ 0 1 / ->A B B / *B C D / C E E / D E D / *E E E")
                .score())
        .isBetween(1, 499);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "complement-partial-dfa; δ a b / ->q0 q1 - / q1 - q2 / *q2 q1 q0",
        "reverse-to-dfa; δ 0 1 / ->p q p / q q r / *r q r",
        "minimise-six-states; δ 0 1 / ->A B B / *B D E / *C E D / D F F / E F F / *F F A",
        "determinise-pqr; δ 0 1 / ->p {p,q} p / q - r / *r {p,r} -",
        "remove-epsilon-a-b-c; δ a b c ε / ->q0 q0 - - q1 / q1 - q1 - q2 / *q2 - - - -"
      })
  void theGivenWithOneChangeEarnsNothing(String id, String table) {
    Grade grade = Marking.grade(id, table);
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(grade.score()).isZero();
  }

  @Test
  void aProductThatLacksOneMarkIsNotTakenForAGiven() {
    // Without the mark on (odd,r), this accepts just what the first DFA does.
    Grade grade =
        Marking.grade(
            "union-product",
            "δ 0 1 / ->*ep oq ep / oq eq or / *eq oq er / or eq op / *er oq ep / op eq op");
    assertThat(grade.credit().edits()).isEqualTo(1);
    assertThat(grade.score()).isGreaterThan(700);
  }

  @Test
  void droppingTheUnreachableStateAloneEarnsNothing() {
    assertThat(
            Marking.grade(
                    "minimise-unreachable",
                    "δ a b / ->A B C / B D E / C B A / D B E / *E F C / F D E")
                .score())
        .isZero();
  }

  @Test
  void anotherTextbooksWayToRemoveEpsilonMovesIsRight() {
    // The closure is taken only before the symbol.
    assertThat(
            Marking.grade(
                    "remove-epsilon-a-b-c", "δ a b c / ->*q0 q0 q1 q2 / *q1 - q1 q2 / *q2 - - q2")
                .status())
        .isEqualTo(Status.CORRECT);
  }

  @Test
  void aSlipInRemovingEpsilonMovesIsFoundInItsCell() {
    Grade grade =
        Marking.grade(
            "remove-epsilon-a-b-c",
            "δ a b c / ->q0 {q0,q1,q2} {q1,q2} {q2} / *q1 ∅ {q1,q2} {q2} / *q2 ∅ ∅ {q2}");
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .containsExactly("Look again at whether q0 accepts.");
    assertThat(grade.score()).isBetween(800, 900);
  }

  @Test
  void rubbingOutTheEpsilonMovesEarnsNothing() {
    assertThat(
            Marking.grade("remove-epsilon-loop", "δ 0 1 / ->p q - / q - s / r - q / *s - -")
                .score())
        .isZero();
  }

  @Test
  void anExpressionOnOneArrowEarnsNothing() {
    Grade grade =
        Marking.grade(
            "to-automaton-ends-abb",
            "start: s / accept: [f] / transitions: /   s: {\"(a|b)*abb\": f}");
    assertThat(grade.score()).isZero();
    assertThat(grade.credit().explanation()).contains("one arrow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "aba; s: {aba: f}; 0",
        "aba; s: {a: p} /   p: {b: q} /   q: {a: f}; 1000",
        "a; s: {a: f}; 1000"
      })
  void aGivenWordMustBeTakenApartToo(String given, String transitions, int hundredths) {
    Grade grade =
        Marking.grade(
            "task: to-automaton, alphabet: ab, points: 10, given: {regex: " + given + "}",
            "start: s / accept: [f] / transitions: /   " + transitions);
    assertThat(grade.score()).isEqualTo(hundredths);
  }

  @Test
  void swappingTheStatesOfAPartialDfaIsExplained() {
    Grade grade =
        Marking.grade("complement-partial-dfa", "δ a b / ->*q0 q1 - / *q1 - q2 / q2 q1 q2");
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .anyMatch(hint -> hint.contains("has every transition"))
        .noneMatch(hint -> hint.contains("should reject"));
  }

  @ParameterizedTest
  @CsvSource({
    "complement-nfa, ε|0|1|(0|1)*(00|01|11)",
    "union-product, (1|01*0)*|(0|1)*01",
    "intersection-product, (1|01*0)*01*01",
    "reverse-to-dfa, 10(0|1)*",
    "reverse-two-accepting, b*a|ba*b",
    "to-regex-even-0, 1*(01*01*)*"
  })
  void theReferenceIsTheLanguageWorkedOutByOtherMeans(String id, String regex) {
    Exercise exercise = Marking.exercise(id);
    assertThat(((RegularTask) exercise.task()).language())
        .contains(
            Thompson.of(RegexParser.parse(regex), exercise.alphabet())
                .nfa()
                .minimalDfa(Budget.standard()));
  }
}
