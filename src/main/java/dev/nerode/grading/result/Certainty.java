package dev.nerode.grading.result;

/** How a right answer is known to be right. */
public sealed interface Certainty {
  Certainty PROVED = new Proved();

  /** It is right on every input. */
  record Proved() implements Certainty {}

  /** It is right on every input of at most this length, and nothing is known of longer ones. */
  record Tested(int upTo) implements Certainty {}
}
