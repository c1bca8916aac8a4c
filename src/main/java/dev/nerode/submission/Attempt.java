package dev.nerode.submission;

import dev.nerode.diagnostic.Diagnostic;
import java.util.List;

/**
 * What a student handed in at one time.
 *
 * @param folder the platform's name for it, under which it takes feedback back, or ""
 * @param files sorted by path
 * @param faults the zips, folders and pictures in it that could not be opened, and so may hide any
 *     answer
 */
public record Attempt(
    String folder, Stamp stamp, List<SubmittedFile> files, List<Diagnostic> faults) {
  /** The attempt of someone who handed in nothing. */
  public static final Attempt NONE = new Attempt("", Stamp.NONE, List.of(), List.of());
}
