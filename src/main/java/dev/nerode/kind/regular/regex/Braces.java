package dev.nerode.kind.regular.regex;

import dev.nerode.syntax.plain.Passage;
import java.util.stream.IntStream;

/** What braces round digits mean, where those digits are also symbols. */
public enum Braces {
  /** A count, unless that makes little sense or other braces in the expression list a set. */
  AUTO,
  SETS,
  COUNTS;

  /** LaTeX's \{ always opens a set. */
  public static Braces in(Passage expression) {
    String text = expression.text();
    return IntStream.range(0, text.length())
            .anyMatch(
                at ->
                    text.charAt(at) == '{'
                        && expression.isLiteral(at)
                        && !text.startsWith("\\", at - 1))
        ? SETS
        : AUTO;
  }
}
