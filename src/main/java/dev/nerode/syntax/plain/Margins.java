package dev.nerode.syntax.plain;

import dev.nerode.text.Notation;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What stands beside the content of a plain line: a heading's signs, a bullet, a comment. */
final class Margins {
  private static final String BULLETS = "-*+•>";
  private static final int LONGEST_NUMBER = 6;

  private final Symbols symbols;

  Margins(Symbols symbols) {
    this.symbols = symbols;
  }

  /** The line without them, and then its comment as a line of its own. */
  List<Line> removedFrom(Line line) {
    Passage whole = line.passage().trimmed();
    String text = whole.text();
    int hashes = 0;
    while (text.startsWith("#", hashes) && !whole.isLiteral(hashes)) {
      hashes++;
    }
    if (hashes > 0
        && text.startsWith(" ", hashes)
        && ((hashes > 1 && symbols.lacks('#')) || hasName(text))) {
      return List.of(unlisted(line.saying(whole.from(hashes).trimmed()).as(Line.Trait.HEADING)));
    } else if (text.startsWith("//") && !(symbols.has('/') && !symbols.hasProse(text))) {
      return List.of(line.saying(whole.from(2).trimmed()).as(Line.Trait.COMMENT));
    }
    int comment = text.startsWith("|") ? -1 : commentIn(line.passage());
    if (comment < 0) {
      return List.of(unlisted(line));
    }
    int end = line.text().substring(0, comment).stripTrailing().length();
    return List.of(
        unlisted(line.saying(line.passage().part(0, end))),
        new Line(line.passage().from(comment + 2).trimmed(), Set.of(Line.Trait.COMMENT)));
  }

  /** Where a comment starts. Without words after it, a # or // may be a cell. */
  private int commentIn(Passage passage) {
    String text = passage.text();
    for (int at = 1; at < text.length(); at++) {
      boolean slashes = text.startsWith("//", at);
      if ((slashes || text.startsWith("# ", at))
          && !passage.isLiteral(at)
          && (slashes || !isSymbol(text, at))
          && (Notation.isSpace(text.charAt(at - 1)) || (slashes && text.charAt(at - 1) == ';'))) {
        return (slashes && !symbols.has('/')) || symbols.hasProse(text.substring(at)) ? at : -1;
      }
    }
    return -1;
  }

  /** Whether a # stands among the fields of a rule, as in "q1, # → accept, #, R". */
  private boolean isSymbol(String text, int hash) {
    String rest = text.substring(hash + 1, Math.min(text.length(), hash + 8)).stripLeading();
    return symbols.has('#')
        && Stream.of("->", "→", "#", "|", "/", "L ", "R ", "S ").anyMatch(rest::startsWith);
  }

  /** Tells a heading from a line in which # is a symbol. */
  private static boolean hasName(String text) {
    for (int at = 1; at < text.length(); at++) {
      if (Character.isLetter(text.charAt(at - 1)) && Character.isLetterOrDigit(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  /** A list may stand in a list, or in a quote. */
  private Line unlisted(Line line) {
    Line once = withoutBullet(line);
    return once.bullet().length() == 1
            && !once.text().startsWith("* ")
            && !once.text().startsWith("> ")
        ? withoutBullet(once)
        : once;
  }

  private Line withoutBullet(Line line) {
    String text = line.text();
    int from = text.length() - text.stripLeading().length();
    int end = from;
    while (end < text.length() && !Notation.isSpace(text.charAt(end))) {
      end++;
    }
    String mark = text.substring(from, end);
    String rest = text.substring(end).stripLeading();
    boolean isBullet =
        mark.length() == 1
            && BULLETS.contains(mark)
            && !line.passage().isLiteral(from)
            && (mark.equals("*") || !symbols.has(mark.charAt(0)));
    return !rest.isEmpty() && (isBullet || isNumber(mark))
        ? line.afterBullet(text.length() - rest.length())
        : line;
  }

  /** "1.", "2)", "a.)", "(c)" or "iv.". */
  private static boolean isNumber(String mark) {
    int from = mark.startsWith("(") ? 1 : 0;
    int end =
        mark.length()
            - (mark.endsWith(".)") ? 2 : mark.endsWith(")") || mark.endsWith(".") ? 1 : 0);
    if (end == mark.length() || end <= from || mark.length() > LONGEST_NUMBER) {
      return false;
    }
    String name = mark.substring(from, end);
    return (from == 0 || mark.endsWith(")"))
        && (name.chars().allMatch(c -> "ivx".indexOf(c) >= 0)
            || name.chars().allMatch(c -> c >= '0' && c <= '9')
            || (name.length() == 1 && name.charAt(0) >= 'a' && name.charAt(0) <= 'z'));
  }
}
