package dev.nerode.kind.transducer.read;

import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table of a transducer, found among a file's lines.
 *
 * @param above the lines before its header, such as a title
 * @param columns for each cell of a row after the state's name, its symbol; "" over a Moore output
 */
record OutputGrid(
    List<Line> above, Line header, Separator separator, List<String> columns, List<Line> rows) {
  private static final int MOST_LINES_ABOVE = 40;
  private static final List<String> OUTPUT_HEADINGS =
      List.of("output", "outputs", "out", "o/p", "λ", "λ(q)", "ω", "z", "y", "g");

  /** The first line that heads the next one with symbols. */
  static Optional<OutputGrid> find(Source source) {
    List<Line> lines =
        source.lines().stream()
            .filter(line -> !Separator.isRule(line) && Declaration.on(line).isEmpty())
            .map(Line::withoutComment)
            .toList();
    Alphabet alphabet = source.expected().alphabet();
    for (int at = 0; at < Math.min(lines.size() - 1, MOST_LINES_ABOVE); at++) {
      for (Separator separator : Separator.values()) {
        List<String> columns =
            columns(
                cells(separator, lines.get(at)),
                cells(separator, lines.get(at + 1)).size() - 1,
                alphabet);
        if (!columns.isEmpty()) {
          return Optional.of(
              new OutputGrid(
                  lines.subList(0, at),
                  lines.get(at),
                  separator,
                  columns,
                  lines.subList(at + 1, lines.size())));
        }
      }
    }
    return Optional.empty();
  }

  /** A line's cells. Between spaces, "q1 / 0" and "q1, 0" are one cell each. */
  static List<String> cells(Separator separator, Line line) {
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
  private static List<String> columns(
      List<String> headings, int width, @Nullable Alphabet alphabet) {
    if (width < 1 || headings.size() < width) {
      return List.of();
    }
    List<String> columns =
        headings.subList(headings.size() - width, headings.size()).stream()
            .map(heading -> column(heading, alphabet))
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
    return fits && columns.size() - symbols.size() <= 1 ? columns : List.of();
  }

  private static boolean isCorner(String heading) {
    String folded = Node.Mapping.folded(heading);
    return !Alphabet.isName(folded) || folded.equals("delta") || folded.contains("state");
  }

  /** The symbol in a heading such as 0, "input 0", "x=0" or "δ(q,0)". */
  private static String column(String heading, @Nullable Alphabet alphabet) {
    String folded = Node.Mapping.folded(heading);
    String quoted = Separator.quotedSymbol(heading);
    if (!quoted.isEmpty()) {
      return quoted;
    } else if (alphabet != null && alphabet.contains(heading)) {
      return heading;
    } else if (OUTPUT_HEADINGS.contains(folded)
        && (alphabet != null || Alphabet.isName(folded) || folded.charAt(0) > 'z')) {
      return "";
    }
    boolean applied = heading.endsWith(")") && heading.contains(",");
    int from =
        applied
            ? heading.lastIndexOf(',')
            : Math.max(
                heading.lastIndexOf('='), heading.contains(",") ? -1 : heading.lastIndexOf(' '));
    return heading.length() < 2
        ? heading
        : heading.substring(from + 1, heading.length() - (applied ? 1 : 0)).strip();
  }
}
