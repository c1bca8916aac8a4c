package dev.nerode.grading;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An answer, and what its reader had to say about the file.
 *
 * @param format the format's name for people, such as "JFLAP"
 * @param others what else the file may mean, where its notation is doubtful
 * @param unexplained those of the diagnostics that tell of a part that was not understood
 * @param guess null unless the file marks no start, so that the answer's is the reader's choice
 * @param typed whether a person typed the file, so that its reading is worth showing
 */
public record Reading(
    Answer answer,
    String format,
    List<Diagnostic> diagnostics,
    List<Other> others,
    List<Unexplained> unexplained,
    @Nullable Guess guess,
    boolean typed) {
  /** The code of every finding that a drawing has no start state. */
  public static final String NO_START = "no-start";

  /**
   * Another meaning of the same file. It is never scored.
   *
   * @param ifRight what to tell a person if only this meaning is correct
   */
  public record Other(Answer answer, Diagnostic ifRight) {}

  /**
   * A part of the file that is neither used nor known decoration. It may be why an answer seems
   * wrong, so such an answer goes to a person.
   *
   * @param warning marks the part
   * @param onlyAddsWords whether the answer accepts no fewer words over the alphabet, whatever the
   *     part means
   */
  public record Unexplained(Diagnostic warning, boolean onlyAddsWords) {}

  /**
   * A start state that was guessed.
   *
   * @param unmarked the drawing as the file has it
   * @param refusal what to say where a guess will not do
   * @param review what to say where it is graded
   */
  public record Guess(Drawing unmarked, Diagnostic refusal, Diagnostic review) {}

  /** A reading that leaves no doubt. */
  public Reading(Answer answer, String format, List<Diagnostic> diagnostics) {
    this(answer, format, diagnostics, List.of(), List.of(), null, false);
  }

  /**
   * This reading, for any use but grading, where a person sees the guess.
   *
   * @throws InputException if its start state was guessed
   */
  public Reading withoutGuess() {
    if (guess != null) {
      throw new InputException(guess.refusal());
    }
    return this;
  }

  /** The diagnostics, after the call for a person that a guess needs. */
  public List<Diagnostic> findings() {
    return guess == null
        ? diagnostics
        : Stream.concat(Stream.of(guess.review()), diagnostics.stream()).toList();
  }

  /** This reading with other diagnostics. */
  public Reading saying(List<Diagnostic> otherDiagnostics) {
    return new Reading(
        answer, format, List.copyOf(otherDiagnostics), others, unexplained, guess, typed);
  }

  /** This reading, with its findings placed in the named file. */
  public Reading inFile(String name) {
    return marking(finding -> finding.inFile(name))
        .saying(diagnostics.stream().map(finding -> finding.inFile(name)).toList());
  }

  /** This reading with one more part that was not understood. */
  public Reading with(Unexplained part) {
    return new Reading(
        answer,
        format,
        Stream.concat(diagnostics.stream(), Stream.of(part.warning())).toList(),
        others,
        Stream.concat(unexplained.stream(), Stream.of(part)).toList(),
        guess,
        typed);
  }

  /** This reading with a change made to each diagnostic that may call for a person. */
  public Reading marking(UnaryOperator<Diagnostic> change) {
    List<Diagnostic> open = unexplained.stream().map(Unexplained::warning).toList();
    return new Reading(
        answer,
        format,
        diagnostics.stream()
            .map(it -> it.isBlocking() || open.contains(it) ? change.apply(it) : it)
            .toList(),
        others,
        unexplained.stream()
            .map(part -> new Unexplained(change.apply(part.warning()), part.onlyAddsWords()))
            .toList(),
        guess,
        typed);
  }
}
