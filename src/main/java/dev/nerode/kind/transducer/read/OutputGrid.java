package dev.nerode.kind.transducer.read;

import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.table.Table;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A table of a transducer, found among a file's lines.
 *
 * @param above the lines before its header, such as a title
 * @param columns for each cell of a row after the state's name, its symbol; "" over a Moore output
 * @param marksApart whether the states' marks have a column of their own, before the names
 */
record OutputGrid(
    List<Line> above,
    Line header,
    Separator separator,
    boolean marksApart,
    List<String> columns,
    List<Line> rows) {
  private static final int MOST_LINES_ABOVE = 40;

  /** Two for each of the most symbols that a machine may have. */
  private static final int MOST_COLUMNS = 4_000;

  private static final List<String> OUTPUT_HEADINGS =
      List.of("output", "outputs", "out", "o/p", "λ", "λ(q)", "ω", "z", "y", "g");

  /** The first line that heads the next one with symbols; if possible, one that all rows fit. */
  static Optional<OutputGrid> find(Source source) {
    List<Line> lines = source.outline().body();
    List<OutputGrid> found = new ArrayList<>();
    int last = Math.min(lines.size() - 1, MOST_LINES_ABOVE);
    // No header stands below a row, and a line with a state's mark is one.
    for (int at = 0; at < last && !Table.isMarked(lines.get(at).withBullet().text()); at++) {
      for (Separator separator : Separator.values()) {
        headedAt(at, lines, separator, source.expected()).ifPresent(found::add);
      }
    }
    // A title such as "Exercise 1" looks like a header too. A row does not stand above one.
    return found.stream()
        .filter(
            grid ->
                grid.fitsItsRows()
                    && grid.above().stream().noneMatch(line -> line.text().contains("/")))
        .findFirst()
        .or(() -> found.stream().findFirst());
  }

  /** The table under one line, if that is a header. A spreadsheet's blank headings head nothing. */
  private static Optional<OutputGrid> headedAt(
      int at, List<Line> lines, Separator separator, Expectation expected) {
    List<String> headings = new ArrayList<>(cells(separator, lines.get(at)));
    int width = cells(separator, lines.get(at + 1).withBullet()).size() - 1;
    while (!headings.isEmpty() && headings.get(headings.size() - 1).isEmpty()) {
      headings.remove(headings.size() - 1);
      width--;
    }
    boolean marksApart = width > 1 && headings.size() > width && headings.get(1).isEmpty();
    if (marksApart) {
      headings.remove(1);
      width--;
    }
    List<String> columns = columns(headings, width, expected);
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new OutputGrid(
                lines.subList(0, at),
                lines.get(at),
                separator,
                marksApart,
                columns,
                rows(lines.subList(at + 1, lines.size()), separator, width + 1)));
  }

  /** The lines below a header, but for the sentences among them. */
  private static List<Line> rows(List<Line> below, Separator separator, int width) {
    return below.stream()
        .filter(
            line ->
                line == below.get(0)
                    || Words.proseIn(line.text()) == 0
                    || !Table.isSentence(line, separator, width))
        .toList();
  }

  private boolean fitsItsRows() {
    return rows.stream().allMatch(row -> cells(row).size() == columns.size() + 1);
  }

  /** Where each symbol heads two columns: whether the headings put the outputs first. */
  boolean hasOutputsFirst() {
    Line title = above.isEmpty() ? header : above.get(above.size() - 1);
    return Stream.of(header, title)
        .map(line -> line.text().toLowerCase(Locale.ROOT))
        .anyMatch(text -> comesBefore(text, "out", "next") || comesBefore(text, "λ(", "δ("));
  }

  private static boolean comesBefore(String text, String first, String second) {
    return text.contains(first) && text.indexOf(first) < text.indexOf(second);
  }

  /**
   * A row's name with its marks, and then its other cells, less blank ones past the last column.
   */
  List<String> cells(Line row) {
    List<String> cells = new ArrayList<>(cells(separator, row.withBullet()));
    if (marksApart && cells.size() > 1) {
      cells.set(0, cells.get(0) + cells.remove(1));
    }
    while (cells.size() > columns.size() + 1 && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** A line's cells. Between spaces, "q1 / 0" and "q1, 0" are one cell each. */
  private static List<String> cells(Separator separator, Line line) {
    List<String> cells = new ArrayList<>();
    for (Cell cell : separator.split(line)) {
      String last = cells.isEmpty() ? "" : cells.get(cells.size() - 1);
      if (separator == Separator.SPACES
          && !last.isEmpty()
          && (last.endsWith("/") || last.endsWith(",") || cell.text().startsWith("/"))) {
        cells.set(cells.size() - 1, last + cell.text());
      } else {
        cells.add(cell.text());
      }
    }
    // A frame's last bar leaves a blank cell behind it.
    return separator == Separator.BARS && cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()
        ? cells.subList(0, cells.size() - 1)
        : cells;
  }

  /** The last {@code width} headings as columns; none unless they name symbols. */
  private static List<String> columns(List<String> headings, int width, Expectation expected) {
    Alphabet alphabet = expected.alphabet();
    if (width < 1
        || width > MOST_COLUMNS
        || headings.size() < width
        || headings.subList(headings.size() - width, headings.size()).contains("")) {
      return List.of();
    }
    List<String> columns =
        headings.subList(headings.size() - width, headings.size()).stream()
            .map(heading -> column(heading, expected))
            .toList();
    List<String> symbols = columns.stream().filter(column -> !column.isEmpty()).toList();
    boolean fits =
        alphabet != null
            ? !symbols.isEmpty()
                && 2 * symbols.stream().filter(alphabet::contains).count() >= symbols.size()
                && headings.size() <= width + 2
            : !symbols.isEmpty()
                && headings.size() <= width + 1
                && symbols.stream().noneMatch(symbol -> symbol.contains("/"))
                && (symbols.stream().noneMatch(Alphabet::isName)
                    || headings.size() == width
                    || isCorner(headings.get(0)));
    boolean atMostTwice =
        symbols.stream().allMatch(symbol -> Collections.frequency(symbols, symbol) <= 2);
    return fits && atMostTwice && columns.size() - symbols.size() <= 1 ? columns : List.of();
  }

  private static boolean isCorner(String heading) {
    String folded = Node.Mapping.folded(heading);
    return !Alphabet.isName(folded) || folded.equals("delta") || folded.contains("state");
  }

  /** The symbol in a heading such as 0, "input 0", "x=0" or "δ(q,0)". */
  private static String column(String heading, Expectation expected) {
    Alphabet alphabet = expected.alphabet();
    String folded = Node.Mapping.folded(heading);
    String quoted = Separator.quotedSymbol(heading);
    if (!quoted.isEmpty()) {
      return quoted;
    } else if (alphabet != null && alphabet.contains(heading)) {
      return heading;
    } else if (OUTPUT_HEADINGS.contains(folded)
        && (expected.kind() != null || Alphabet.isName(folded))) {
      // With no exercise, one letter is a symbol, and λ heads an automaton's empty moves.
      return "";
    }
    boolean applied = heading.endsWith(")") && heading.contains(",");
    int from =
        applied
            ? heading.lastIndexOf(',')
            : Math.max(
                heading.lastIndexOf('='), heading.contains(",") ? -1 : heading.lastIndexOf(' '));
    String symbol = heading.substring(from + 1, heading.length() - (applied ? 1 : 0)).strip();
    String lowered = symbol.toLowerCase(Locale.ROOT);
    // A word processor capitalises cells.
    return symbol.isEmpty()
        ? heading
        : alphabet != null && !alphabet.contains(symbol) && alphabet.contains(lowered)
            ? lowered
            : symbol;
  }
}
