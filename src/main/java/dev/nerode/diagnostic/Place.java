package dev.nerode.diagnostic;

import dev.nerode.text.Notation;
import java.util.List;

/**
 * A position in a file.
 *
 * @param file the file's name, or "" where the reader does not know it
 * @param line counted from 1, or 0 if unknown
 * @param column counted from 1 in UTF-16 units, or 0 if unknown
 * @param source the text of that line, or ""
 */
public record Place(String file, int line, int column, String source) {
  public static final Place NOWHERE = new Place("", 0, 0, "");

  private static final int QUOTED_AROUND = 50;

  /** A whole line. */
  public static Place line(int line) {
    return at(line, 0);
  }

  /** A line and column. */
  public static Place at(int line, int column) {
    return new Place("", line, column, "");
  }

  /** The place of the character at {@code offset} in a text whose lines end in LF. */
  public static Place in(String text, int offset) {
    int at = Math.min(offset, text.length());
    int line = 1;
    for (int i = 0; i < at; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    return at(line, at - text.lastIndexOf('\n', at - 1)).quoting(text);
  }

  /** This place in the named file, unless it already names one. */
  public Place inFile(String name) {
    return file.isEmpty() ? new Place(name, line, column, source) : this;
  }

  /** This column and its quotation, for text that is a value on a line of some file. */
  public Place onLineOf(Place value) {
    return new Place(value.file, value.line, column, source);
  }

  /** This place with its line taken from the whole {@code text}, unless it already quotes one. */
  public Place quoting(String text) {
    if (line < 1 || !source.isEmpty()) {
      return this;
    }
    int from = 0;
    for (int skipped = 1; skipped < line; skipped++) {
      from = text.indexOf('\n', from) + 1;
      if (from == 0) {
        return this;
      }
    }
    int to = text.indexOf('\n', from);
    return new Place(file, line, column, text.substring(from, to < 0 ? text.length() : to));
  }

  /** The quoted line and, under it, a mark at the column; long lines are cut around the mark. */
  public List<String> excerpt() {
    if (source.isBlank()) {
      return List.of();
    }
    String flat = source.replace('\t', ' ');
    int mark = Math.min(Math.max(column - 1, 0), flat.length());
    int from = Math.max(0, mark - QUOTED_AROUND);
    int to = Math.min(flat.length(), from + 2 * QUOTED_AROUND);
    String before = (from > 0 ? "…" : "") + Notation.printable(flat.substring(from, mark));
    String quoted =
        before + Notation.printable(flat.substring(mark, to)) + (to < flat.length() ? "…" : "");
    return column < 1 ? List.of(quoted) : List.of(quoted, " ".repeat(before.length()) + "^");
  }

  /** "bank.yaml, line 3", or as much of that as is known. */
  @Override
  public String toString() {
    String position = line < 1 ? "" : "line " + line;
    return file.isEmpty() || position.isEmpty() ? file + position : file + ", " + position;
  }
}
