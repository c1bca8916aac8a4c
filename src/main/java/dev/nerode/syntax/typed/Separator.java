package dev.nerode.syntax.typed;

import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Passage;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** The ways to cut a table's line into cells, the least mistakable first. */
public enum Separator {
  BARS("|"),
  AMPERSANDS("&"),
  TABS("\t"),
  SEMICOLONS(";"),
  COMMAS(","),
  SPACES(" ");

  private static final String QUOTES = "'\"`";

  private final String signs;

  Separator(String signs) {
    this.signs = signs;
  }

  /** The one character between a pair of quotes, or "" for any other text. */
  public static String quotedSymbol(String text) {
    int end = endOfQuotedSymbol(text, 0);
    return end > 0 && end == text.length() ? text.substring(1, end - 1) : "";
  }

  /** The same, or else the text as it is. */
  public static String unquoted(String text) {
    String symbol = quotedSymbol(text);
    return symbol.isEmpty() ? text : symbol;
  }

  /** Whether the sign stands in the line at all. */
  public boolean cuts(Line line) {
    return this == SPACES || line.text().contains(signs);
  }

  /** A line's cells. Separators that are escaped, or inside brackets or quotes, do not count. */
  public List<Cell> split(Line line) {
    String text = line.text();
    List<Cell> cells = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int to = endOfCell(line.passage(), from);
      Cell cell = cell(line.passage().part(from, to).trimmed());
      boolean doubled = this == BARS && to == from && from > 0;
      if (!doubled && (this != SPACES || !cell.isBlank())) {
        cells.add(cell);
        TreeLimits.require(0, cells.size());
      }
      from = to + 1;
    }
    if (this == BARS && cells.size() > 1 && cells.get(0).isBlank() && isFramed(text)) {
      cells.remove(0);
    }
    return this == SPACES ? joined(cells) : cells;
  }

  /** The cells that are not blank. */
  public List<Cell> filled(Line line) {
    return split(line).stream().filter(cell -> !cell.isBlank()).toList();
  }

  private int endOfCell(Passage line, int from) {
    String text = line.text();
    int depth = 0;
    boolean quoted = false;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean atStart = at == from || Notation.isSpace(text.charAt(at - 1));
      int afterSymbol = atStart && !quoted && c != '"' ? endOfQuotedSymbol(text, at) : 0;
      if (afterSymbol > 0) {
        at = afterSymbol - 1;
      } else if (c == '"' && (quoted || atStart || text.charAt(at - 1) == '"')) {
        quoted = !quoted;
      } else if (!quoted
          && separates(c)
          && !(line.isLiteral(at) && c != ' ')
          && (depth <= 0 || ordinal() < SEMICOLONS.ordinal())) {
        return at;
      } else if (!quoted) {
        depth += NameSets.nesting(c);
      }
    }
    return text.length();
  }

  private static Cell cell(Passage typed) {
    String text = typed.text();
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    return new Cell(
        quoted
            ? Notation.trimmed(text.substring(1, text.length() - 1).replace("\"\"", "\""))
            : text,
        typed);
  }

  /** "| p | q |" has a frame, while " | a | b" starts with an empty cell. */
  private boolean isFramed(String text) {
    String trimmed = Notation.trimmed(text);
    return separates(text.charAt(0)) || separates(trimmed.charAt(trimmed.length() - 1));
  }

  private boolean separates(char c) {
    return this == SPACES ? Notation.isSpace(c) || BARS.separates(c) : signs.indexOf(c) >= 0;
  }

  private static int endOfQuotedSymbol(String text, int at) {
    if (at + 2 >= text.length() || QUOTES.indexOf(text.charAt(at)) < 0) {
      return 0;
    }
    int close = at + 1 + Character.charCount(text.codePointAt(at + 1));
    return close < text.length() && QUOTES.indexOf(text.charAt(close)) >= 0 ? close + 1 : 0;
  }

  /** Joins the words that a space parts but that make one cell: "→ q0", "q2 (final)", "p, q". */
  private static List<Cell> joined(List<Cell> words) {
    List<Cell> cells = new ArrayList<>();
    for (int first = 0, last = 0; first < words.size(); first = ++last) {
      StringBuilder text = new StringBuilder(words.get(first).text());
      while (last + 1 < words.size()
          && (joins(text, words.get(last + 1).text(), first == 0 && last < MarkedName.MOST_MARKS)
              || (first == 0 && namesSubset(words, last)))) {
        text.append(' ').append(words.get(++last).text());
      }
      cells.add(
          first == last
              ? words.get(first)
              : new Cell(text.toString(), Cell.joined(words.subList(first, last + 1)).typed()));
    }
    return cells;
  }

  private static boolean joins(StringBuilder cell, String next, boolean inName) {
    return (cell.length() > 1 && cell.charAt(cell.length() - 1) == ',')
        || (inName && MarkedName.isOnlyMarks(cell.toString()))
        || (inName
            && next.startsWith("(")
            && (MarkedName.isOnlyMarks(next)
                || (!next.contains(",") && !MarkedName.of("x " + next).remark().isEmpty())));
  }

  /** Whether the space after a word is one of those in "A = {p,q}". */
  private static boolean namesSubset(List<Cell> words, int at) {
    String next = words.get(at + 1).text();
    return (at > 0 || words.get(at).text().length() > 1)
            && words.get(at).text().endsWith("=")
            && NameSets.isSet(next)
        || next.startsWith("={")
        || (next.equals("=") && at + 2 < words.size() && NameSets.isSet(words.get(at + 2).text()));
  }
}
