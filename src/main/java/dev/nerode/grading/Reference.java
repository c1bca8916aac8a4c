package dev.nerode.grading;

import dev.nerode.budget.Budget;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every right answer to a task does, whatever its form: a language, or a function. */
public interface Reference {
  /** Equal to {@link #fingerprintOf} exactly for the answers that behave like this. */
  String fingerprint();

  /** Names what an answer does. The result depends on the kind and the alphabet alone. */
  String fingerprintOf(Answer answer, Budget budget);

  /** Whether the word is in the language; nothing where there is no language. */
  default Optional<Boolean> accepts(String word) {
    return Optional.empty();
  }

  /**
   * What a sealed pack holds in its place, as text and lists of text by key: a hash with this salt,
   * and if {@code withWords}, a sample to find counterexamples in.
   */
  Map<String, @Nullable Object> sealed(Exercise exercise, String salt, boolean withWords);
}
