package dev.nerode.grading.result;

/** How a right answer is known to be right. */
public sealed interface Certainty {
  Certainty PROVED = new Proved();

  /** The code of a call for a person that is made only because a right answer is not proved. */
  String FOR_A_PERSON = "bounded-check";

  /** It is right on every input. */
  record Proved() implements Certainty {}

  /**
   * It is right in every case up to a bound, and nothing is known beyond.
   *
   * @param cases what completes "Right … 24"
   */
  record Tested(int upTo, String cases) implements Certainty {
    /** It is right on every input of at most this length. */
    public Tested(int upTo) {
      this(upTo, "on all words up to length");
    }
  }
}
