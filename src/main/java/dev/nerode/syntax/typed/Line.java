package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A line of a typed file.
 *
 * @param number counted from 1
 */
public record Line(int number, String text) {
  /** The lines that hold something: not blank, a comment or a Markdown code fence. */
  public static List<Line> contentOf(String text) {
    return of(text, Line::hasContent);
  }

  /** The lines that are not blank, comments among them. */
  public static List<Line> allOf(String text) {
    return of(text, line -> !line.trimmed().isEmpty());
  }

  private static List<Line> of(String text, Predicate<Line> kept) {
    List<Line> lines = new ArrayList<>();
    for (int from = 0, number = 1; from < text.length(); number++) {
      int end = text.indexOf('\n', from);
      Line line = new Line(number, text.substring(from, end < 0 ? text.length() : end));
      if (kept.test(line)) {
        lines.add(line);
        TreeLimits.require(0, lines.size());
      }
      from += line.text.length() + 1;
    }
    return lines;
  }

  /** The text without spaces at either end. */
  public String trimmed() {
    return Notation.trimmed(text);
  }

  /** The line up to a comment in words, after // or #. Without words, these may be cells. */
  public Line withoutComment() {
    for (int at = 1; at < text.length(); at++) {
      if (Notation.isSpace(text.charAt(at - 1))
          && (text.startsWith("//", at) || text.startsWith("# ", at))) {
        boolean inWords =
            Caption.words(text.substring(at)).stream()
                .anyMatch(word -> word.length() > 2 && word.chars().allMatch(Character::isLetter));
        return inWords ? new Line(number, text.substring(0, at).stripTrailing()) : this;
      }
    }
    return this;
  }

  /** The place of the character at an offset. */
  public Place place(int offset) {
    return Place.at(number, offset + 1);
  }

  private boolean hasContent() {
    String trimmed = trimmed();
    int hashes = 0;
    while (trimmed.startsWith("#", hashes)) {
      hashes++;
    }
    boolean fence = trimmed.startsWith("```") && trimmed.lastIndexOf('`') == 2;
    return !(trimmed.isEmpty()
        || fence
        || trimmed.startsWith("//")
        || (hashes > 0 && trimmed.startsWith(" ", hashes) && hasWord(trimmed)));
  }

  /** Tells a comment from a line in which # is a symbol. */
  private static boolean hasWord(String text) {
    for (int at = 1; at < text.length(); at++) {
      if (Character.isLetter(text.charAt(at - 1)) && Character.isLetterOrDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }
}
