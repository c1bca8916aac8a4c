package dev.nerode.grading.result;

import org.jspecify.annotations.Nullable;

/**
 * A word on which an answer goes wrong.
 *
 * @param expected the right output; null unless the fault is a wrong output
 * @param actual the answer's output; null also where it has none for this word
 * @param path its way through the student's own states and how that ends; "" if none were drawn
 */
public record Evidence(
    Fault fault, String word, @Nullable String expected, @Nullable String actual, String path) {
  /** What goes wrong. */
  public enum Fault {
    WRONGLY_ACCEPTED,
    WRONGLY_REJECTED,
    WRONG_OUTPUT
  }

  /** A word that is accepted or rejected, and should not be. */
  public Evidence(Fault fault, String word, String path) {
    this(fault, word, null, null, path);
  }
}
