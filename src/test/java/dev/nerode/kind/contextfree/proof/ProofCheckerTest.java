package dev.nerode.kind.contextfree.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.Brute;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each forged proof would establish something false, or lean on itself. */
class ProofCheckerTest {
  // The characters are a = 0, b = 1, T = 2 with T → aT | b, and S = 3 with S → Sa | b.
  private static final char A = 0;
  private static final char T = 2;
  private static final char S = 3;
  private static final Proof LEMMA = new Proof.Lemma();
  private static final Proof SAME = new Proof.Same();
  private static final Goal CLAIM = new Goal("" + S, T);
  private static final Proof BY_B = new Proof.Split("\1", List.of(1), List.of(SAME));

  private final Productions productions =
      new Productions(
          Brute.typed("S->Sa|b", Brute.AB),
          Brute.typed("T->aT|b", Brute.AB),
          Productions.Helpers.NONE,
          Budget.standard());

  private boolean passes(Goal goal, Proof proof) {
    return new ProofChecker(productions, Map.of(goal, proof)).establishes(goal);
  }

  @Test
  void aSoundProofPasses() {
    assertThat(productions.goal()).isEqualTo(CLAIM);
    assertThat(
            passes(
                new Goal("" + A + T, T),
                new Proof.Split("" + A + T, List.of(1, 2), List.of(SAME, SAME))))
        .isTrue();
    assertThat(passes(new Goal("\1", T), BY_B)).isTrue();
  }

  @Test
  void aLemmaCannotCiteItselfForTheSameWord() {
    assertThat(passes(CLAIM, LEMMA)).isFalse();
    assertThat(passes(CLAIM, new Proof.Loop())).isFalse();
    assertThat(passes(CLAIM, new Proof.Replace(0, 1, T, LEMMA, SAME))).isFalse();
    assertThat(passes(CLAIM, SAME)).isFalse();
  }

  @Test
  void everyCaseMustBeShownAndEveryLemmaProved() {
    assertThat(passes(CLAIM, new Proof.Unfold(0, List.of(BY_B)))).isFalse();
    assertThat(passes(CLAIM, new Proof.Unfold(0, List.of(LEMMA, BY_B)))).isFalse();
    assertThat(passes(new Goal("" + A, T), new Proof.Unfold(0, List.of()))).isFalse();
  }

  @Test
  void aSplitUsesARuleAndAllOfTheForm() {
    assertThat(
            passes(
                new Goal("" + T + A, T),
                new Proof.Split("" + T + A, List.of(1, 2), List.of(SAME, SAME))))
        .isFalse();
    assertThat(
            passes(
                new Goal("" + A + T + A, T),
                new Proof.Split("" + A + T, List.of(1, 2), List.of(SAME, SAME))))
        .isFalse();
    assertThat(passes(new Goal("" + A, T), BY_B)).isFalse();
  }

  @Test
  void aLoopNeedsAShorterWordAtTheFixedPosition() {
    Goal lemma = new Goal("" + S + T, T);
    Descent unfolded = new Descent(lemma).unfolded(0, 2);
    assertThat(unfolded.replaced(1, 3).loops(lemma)).isTrue();
    // Folding the rule up again, or unfolding to one terminal, leaves the position its whole word.
    assertThat(unfolded.replaced(0, 2).loops(lemma)).isFalse();
    assertThat(new Descent(lemma).unfolded(0, 1).replaced(0, 1).loops(lemma)).isFalse();
    assertThat(new Descent(lemma).replaced(0, 1).unfolded(0, 2).replaced(1, 3).loops(lemma))
        .isFalse();
  }
}
