package dev.nerode.syntax;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.grading.Exercise;
import dev.nerode.text.Alphabet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the exercise tells a reader. With no exercise, the first two may be null.
 *
 * @param kind picks the readers, and so gives the labels their meaning
 * @param alphabet settles whether a comma or a λ is a symbol
 * @param conventions see {@link Convention#in}
 */
public record Expectation(
    @Nullable AnswerKind kind, @Nullable Alphabet alphabet, Map<String, String> conventions) {
  /** For a file that is read with no exercise. */
  public static final Expectation NONE = over(null);

  /** For an answer to an exercise. */
  public static Expectation of(Exercise exercise) {
    Map<String, String> conventions = new HashMap<>(exercise.settings().conventions());
    conventions.putAll(exercise.task().conventions());
    return new Expectation(exercise.kind(), exercise.alphabet(), conventions);
  }

  /** For a file of any kind, of which at most the alphabet is known. */
  public static Expectation over(@Nullable Alphabet alphabet) {
    return new Expectation(null, alphabet, Map.of());
  }
}
