package dev.nerode.kind.regular.task.subsets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.task.Marking;
import dev.nerode.kind.regular.textbook.Examples;
import dev.nerode.kind.regular.textbook.StateNames;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeterminiseTaskTest {
  private static final String ID = "determinise-second-last-1";

  /** The right DFA, but that its last state goes to {@code lastOnOne} on 1. */
  private static FiniteAutomaton dfa(String lastOnOne, String names) {
    FiniteAutomaton dfa =
        Examples.automaton("01", "→A 0 A 1 B", "B 0 C 1 D", "*C 0 A 1 B", "*D 0 C 1 " + lastOnOne);
    return StateNames.renamed(dfa, state -> names.split("; ")[state]);
  }

  private static FiniteAutomaton labelled(FiniteAutomaton dfa, String... labels) {
    return new FiniteAutomaton(
        dfa.alphabet(),
        IntStream.range(0, dfa.size())
            .mapToObj(
                i ->
                    new Drawing.State(
                        dfa.name(i), i == 0, dfa.states().get(i).accepting(), null, labels[i]))
            .toList(),
        dfa.arrows());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{q0}; {q0,q1}; {q0,q2}; {q0,q1,q2}",
        "[q0]; [q1 q0]; [q2 q0]; [q2 q1 q0]",
        "q0; q0q1; q0q2; q0q1q2",
        "q0; q01; q02; q012",
        "0; 01; 02; 012",
        "Q0; Q0_Q1; Q0_Q2; Q0_Q1_Q2",
        "{q₀}; {q₀, q₁}; {q₀, q₂}; {q₀, q₁, q₂}",
        "q_{0}; q_{0,1}; q_{0,2}; q_{0,1,2}",
        "(q0); (q0, q1); (q0, q2); (q0, q1, q2)"
      })
  void anySpellingOfTheSubsetsHasItsRowsChecked(String names) {
    assertThat(Marking.grade(ID, dfa("D", names)).status()).isEqualTo(Status.CORRECT);
    Grade slip = Marking.grade(ID, dfa("B", names));
    assertThat(slip.credit().method()).isEqualTo("rows");
    assertThat(Marking.hints(slip, HintLevel.REPAIR))
        .containsExactly("To put right: {q0,q1,q2} on `1` goes to {q0,q1,q2}.");
  }

  @Test
  void jflapsLabelsAreReadBeforeItsNames() {
    Grade slip =
        Marking.grade(ID, labelled(dfa("B", "q0; q1; q2; q3"), "0", "0,1", "0,2", "0,1,2"));
    assertThat(Marking.hints(slip, HintLevel.WHERE))
        .containsExactly("Look again at {q0,q1,q2} on `1`.");
    assertThat(Marking.hints(slip, HintLevel.COUNTEREXAMPLES)).isEmpty();
    assertThat(slip.evidence(Evidence.Fault.WRONGLY_REJECTED)).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q0; q1; q2; q3",
        "A; B; C; D",
        "0; 1; 2; 3",
        "q2; q0; q1; q4",
        "00; 01; 10; 11",
        "q00; q01; q10; q11",
        "q1; q0; q01; q10"
      })
  void namesThatAreNoSubsetsCostNothing(String names) {
    Grade grade = Marking.grade(ID, dfa("D", names));
    assertThat(grade.status()).isEqualTo(Status.CORRECT);
  }

  @Test
  void aForgottenLabelOrATypoIsPointedOut() {
    for (FiniteAutomaton answer :
        List.of(
            labelled(dfa("D", "q0; q1; q2; q3"), "0", "0,1", "", "0,1,2"),
            dfa("D", "{q0}; {q0,q1}; {q0,q7}; {q0,q1,q2}"))) {
      Grade grade = Marking.grade(ID, answer);
      assertThat(grade.status()).isEqualTo(Status.CORRECT);
      assertThat(Marking.codes(grade)).containsExactly("not-a-subset");
    }
  }

  @Test
  void anErrorThatIsCarriedThroughCostsOnce() {
    // {q0,q1} on 0 loses q0, and the two rows that this brings in follow from that correctly.
    Grade grade =
        Marking.grade(
            ID,
            "δ 0 1 / ->{q0} {q0} {q0,q1} / {q0,q1} {q2} {q0,q1,q2} / *{q2} ∅ ∅ / *{q0,q1,q2}"
                + " {q0,q2} {q0,q1,q2} / *{q0,q2} {q0} {q0,q1} / ∅ ∅ ∅");
    assertThat(grade.credit().share()).isEqualTo(new Share(9, 10));
    assertThat(grade.score()).isEqualTo(900);
  }

  @Test
  void theRightLanguageUnderWrongSubsetsIsOnlyPointedOut() {
    Grade grade =
        Marking.grade(
            "determinise-with-epsilon",
            "δ a b / ->{1} {3,4,5} - / *{3,4,5} {5} {4,5} / *{4,5} {5} {5} / *{5} - -");
    assertThat(grade.status()).isEqualTo(Status.CORRECT);
    assertThat(Marking.codes(grade)).contains("working-slip");
    assertThat(Marking.hints(grade, HintLevel.REPAIR))
        .containsExactly("To put right: the start is {1,2}; {1} on `a` goes to {3}.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"∅", "{}", "dead", "3", "trap"})
  void theDeadStateMayHaveAnyName(String dead) {
    String table = "δ a b / ->12 345 X / *345 5 45 / *45 5 5 / *5 X X / X X X".replace("X", dead);
    Grade grade = Marking.grade("determinise-with-epsilon", table);
    assertThat(grade.status()).isEqualTo(Status.CORRECT);
    assertThat(grade.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"*junk junk junk", "{q1,q2} - {q0}", "*q7 - -"})
  void anUnreachableStateChangesNothing(String row) {
    String table = "δ 0 1 / ->q0 q0 q01 / q01 q02 q012 / *q02 q0 q01 / *q012 q02 q01";
    Grade grade = Marking.grade(ID, table + " / " + row);
    assertThat(grade.credit().method()).isEqualTo("rows");
    assertThat(grade.score()).isEqualTo(Marking.grade(ID, table).score());
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .containsExactly("Look again at {q0,q1,q2} on `1`.");
  }

  @Test
  void theOtherRowsAreCheckedBesideAnOddName() {
    Grade grade = Marking.grade(ID, dfa("B", "{q0}; {q0,q1}; odd; {q0,q1,q2}"));
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .containsExactly("Look again at {q0,q1,q2} on `1`.");
  }

  @Test
  void aTableThatStopsAtOnceEarnsLittle() {
    assertThat(Marking.grade(ID, "δ 0 1 / ->{q0,q1} {q0,q1} {q0,q1}").score()).isZero();
    assertThat(Marking.grade(ID, "δ 0 1 / ->{q0} {q0} {q0,q1} / {q0,q1} - -").score())
        .isEqualTo(250);
  }

  @Test
  void theRowsThatASlipHidesCostNothingMore() {
    Grade grade =
        Marking.grade(
            ID, "δ 0 1 / ->{q0} {q0} {q0,q1} / {q0,q1} {q0,q2} {q0,q1} / *{q0,q2} {q0} {q0,q1}");
    assertThat(grade.credit().share()).isEqualTo(new Share(7, 8));
  }
}
