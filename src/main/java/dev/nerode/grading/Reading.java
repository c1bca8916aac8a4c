package dev.nerode.grading;

import dev.nerode.diagnostic.Diagnostic;
import java.util.List;

/**
 * An answer, and what its reader had to say about the file.
 *
 * @param format the format's name for people, such as "JFLAP"
 * @param others what else the file may mean, where its notation is doubtful
 */
public record Reading(
    Answer answer, String format, List<Diagnostic> diagnostics, List<Other> others) {
  /**
   * Another meaning of the same file. It is never scored.
   *
   * @param ifRight what to tell a person if only this meaning is correct
   */
  public record Other(Answer answer, Diagnostic ifRight) {}

  /** A reading that leaves no doubt. */
  public Reading(Answer answer, String format, List<Diagnostic> diagnostics) {
    this(answer, format, diagnostics, List.of());
  }
}
