package dev.nerode.kind.contextfree.proof;

import java.util.List;

/**
 * Why every word of a form is a word of a target symbol. docs/grammar-proofs.md has the argument
 * that these steps are sound, and {@link ProofChecker} holds a proof to it.
 */
sealed interface Proof {
  /** The form is the target. */
  record Same() implements Proof {}

  /** The goal is a lemma, which has a proof of its own. */
  record Lemma() implements Proof {}

  /** The goal is the lemma that is being proved, with less of the word at one position. */
  record Loop() implements Proof {}

  /**
   * The form is cut into a part for each symbol of one of the target's rules.
   *
   * @param ends where each part ends
   */
  record Split(String rule, List<Integer> ends, List<Proof> parts) implements Proof {}

  /** A case for each rule of the variable at a position. */
  record Unfold(int at, List<Proof> cases) implements Proof {}

  /** A proper part of the form lies in a variable, which takes its place. */
  record Replace(int from, int to, char variable, Proof part, Proof rest) implements Proof {}
}
