package dev.nerode.syntax.typed;

import dev.nerode.syntax.latex.Tex;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** The ways to cut a table's line into cells, the least mistakable first. */
public enum Separator {
  BARS("|│┃║"),
  AMPERSANDS("&"),
  TABS("\t"),
  SEMICOLONS(";"),
  COMMAS(","),
  SPACES(" ");

  private static final String QUOTES = "'\"‘’“”`";

  private static final List<String> HTML_STYLES = List.of("sub", "b", "strong", "u", "i", "em");

  private final String signs;

  Separator(String signs) {
    this.signs = signs;
  }

  /** Whether a line only rules a table off, or is an empty row. */
  public static boolean isRule(Line line) {
    String text = line.trimmed();
    return text.startsWith("\\begin{")
        || text.startsWith("\\end{")
        || (text.startsWith("\\") && Tex.plain(text).isBlank())
        || text.chars()
            .allMatch(
                c ->
                    "-–—=_+|:;,\"".indexOf(c) >= 0
                        || (c >= '─' && c <= '╿')
                        || Notation.isSpace(c));
  }

  /** The one character between a pair of quotes, or "" for any other text. */
  public static String quotedSymbol(String text) {
    int end = endOfQuotedSymbol(text, 0);
    return end > 0 && end == text.length() ? text.substring(1, end - 1) : "";
  }

  /** A line's cells. Separators inside brackets or quotes do not count. */
  public List<Cell> split(Line line) {
    String text = this == AMPERSANDS ? withoutRowEnd(line.text()) : line.text();
    List<Cell> cells = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int to = endOfCell(text, from);
      Cell cell = cell(text, from, to);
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

  /** "| p | q |" has a frame, while " | a | b" starts with an empty cell. */
  private boolean isFramed(String text) {
    String trimmed = Notation.trimmed(text);
    return separates(text.charAt(0)) || separates(trimmed.charAt(trimmed.length() - 1));
  }

  private boolean separates(char c) {
    return this == SPACES ? Notation.isSpace(c) || BARS.separates(c) : signs.indexOf(c) >= 0;
  }

  private int endOfCell(String text, int from) {
    int depth = 0;
    boolean quoted = false;
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean atStart = at == from || Notation.isSpace(text.charAt(at - 1));
      int afterSymbol = atStart && !quoted && c != '"' ? endOfQuotedSymbol(text, at) : 0;
      if (afterSymbol > 0) {
        at = afterSymbol - 1;
      } else if (this == BARS && text.startsWith("'\\", at) && text.startsWith("'", at + 3)) {
        at += 3;
      } else if (c == '"' && (quoted || atStart || text.charAt(at - 1) == '"')) {
        quoted = !quoted;
      } else if (c == '\\' && (this == BARS || this == AMPERSANDS)) {
        at++;
      } else if (!quoted && separates(c) && (depth <= 0 || ordinal() < SEMICOLONS.ordinal())) {
        return at;
      } else if (!quoted) {
        depth += NameSets.nesting(c);
      }
    }
    return text.length();
  }

  private static int endOfQuotedSymbol(String text, int at) {
    if (at + 2 >= text.length() || QUOTES.indexOf(text.charAt(at)) < 0) {
      return 0;
    }
    int close = at + 1 + Character.charCount(text.codePointAt(at + 1));
    return close < text.length() && QUOTES.indexOf(text.charAt(close)) >= 0 ? close + 1 : 0;
  }

  private Cell cell(String line, int from, int to) {
    String typed = line.substring(from, to);
    String text = Notation.trimmed(typed);
    int start = from + typed.indexOf(text);
    int end = start + text.length();
    for (String tag : text.contains("</") ? HTML_STYLES : List.<String>of()) {
      text = text.replace("<" + tag + ">", "").replace("</" + tag + ">", "");
    }
    if (isBetween(text, "\"", "\"") || isBetween(text, "“", "”")) {
      text = Notation.trimmed(text.substring(1, text.length() - 1).replace("\"\"", "\""));
    }
    if (quotedSymbol(text).isEmpty()
        && (this == AMPERSANDS || text.indexOf('$') < text.lastIndexOf('$'))) {
      text = Notation.trimmed(Tex.plain(text));
    } else if (this == BARS) {
      text = withoutMarkdown(text);
    }
    return new Cell(text, start, end);
  }

  private static boolean isBetween(String text, String open, String close) {
    return text.length() >= 2 * open.length() && text.startsWith(open) && text.endsWith(close);
  }

  private static String withoutMarkdown(String cell) {
    StringBuilder text = new StringBuilder();
    boolean bold = cell.indexOf("**") + 2 < cell.lastIndexOf("**");
    for (int at = 0; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c == '\\' && at + 1 < cell.length() && !Character.isLetter(cell.charAt(at + 1))) {
        text.append(cell.charAt(++at));
      } else if (bold && cell.startsWith("**", at)) {
        at++;
      } else if (c != '`') {
        text.append(c);
      }
    }
    return Notation.trimmed(text.toString());
  }

  private static String withoutRowEnd(String text) {
    int end = text.indexOf("\\\\");
    return end < 0 ? text : text.substring(0, end);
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
      cells.add(new Cell(text.toString(), words.get(first).from(), words.get(last).to()));
    }
    return cells;
  }

  private static boolean joins(StringBuilder cell, String next, boolean inName) {
    return (cell.length() > 1 && cell.charAt(cell.length() - 1) == ',')
        || (inName && MarkedName.isOnlyMarks(cell.toString()))
        || (inName && next.startsWith("(") && MarkedName.isOnlyMarks(next));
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
