package dev.nerode.syntax;

import dev.nerode.kind.regular.regex.PlusSign;
import dev.nerode.text.Alphabet;
import org.jspecify.annotations.Nullable;

/**
 * What the exercise tells a reader.
 *
 * @param alphabet settles whether a comma or a λ is a symbol; null where there is no exercise
 * @param plainText whether the task reads the text for itself
 */
public record Expectation(@Nullable Alphabet alphabet, PlusSign plus, boolean plainText) {
  /** For a file that is read with no exercise. */
  public static final Expectation NONE = new Expectation(null, PlusSign.AUTO, false);
}
