package dev.nerode.syntax.table;

import dev.nerode.syntax.typed.Caption;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A transition table found among a file's lines.
 *
 * @param above the lines before its header, such as a title
 * @param rows the lines after it, without comments, and but for rules, declarations and legends
 */
public record Table(List<Line> above, Line headerLine, Header header, List<Line> rows) {
  private static final int MOST_LINES_ABOVE = 40;
  private static final int ROWS_SAMPLED = 3;

  /** The table whose header is likeliest, the earliest on a tie. */
  public static Optional<Table> find(List<Line> content, @Nullable Alphabet alphabet) {
    List<Line> lines =
        content.stream()
            .filter(line -> !Separator.isRule(line) && Declaration.on(line).isEmpty())
            .filter(line -> !Caption.isUnderstood(line.withoutComment()))
            .toList();
    List<Line> uncommented = lines.stream().map(Line::withoutComment).toList();
    Table best = null;
    int bestScore = 0;
    for (int at = 0; at < Math.min(lines.size() - 1, MOST_LINES_ABOVE); at++) {
      List<Line> rows = uncommented.subList(at + 1, lines.size());
      for (Separator separator : Separator.values()) {
        // In a header, # may be a symbol.
        Line line = lines.get(at).text().contains("//") ? uncommented.get(at) : lines.get(at);
        List<Cell> cells = separator.split(line);
        if (cells.size() < 2 && separator != Separator.SPACES) {
          continue;
        }
        List<List<Cell>> sample = rows.stream().limit(ROWS_SAMPLED).map(separator::split).toList();
        int width = sample.stream().mapToInt(List::size).max().orElse(0);
        Header header = Header.of(separator, cells, width, alphabet).orElse(null);
        int score = header == null || width < 2 ? 0 : score(header, sample);
        if (header != null && score > bestScore) {
          best = new Table(lines.subList(0, at), line, header, rows);
          bestScore = score;
        }
      }
      if (best != null && isMarked(rows.get(0).text())) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Whether the line is this table's header, and heads a column that says which states accept. */
  public boolean hasAcceptingColumn(Line line) {
    return line.number() == headerLine.number()
        && header.columns().stream().anyMatch(column -> column.marks() == Part.ACCEPT);
  }

  /** Whether a line begins with a state that is marked as the start. */
  public static boolean isMarked(String line) {
    List<Cell> cells = Separator.SPACES.split(new Line(0, line.replace('"', ' ')));
    return !cells.isEmpty() && MarkedName.of(cells.get(0).text()).start();
  }

  /** Above 0 if the header is certain or the rows fit it; highest if both. */
  private static int score(Header header, List<List<Cell>> sample) {
    List<Header.Column> columns = header.columns();
    int width = columns.get(columns.size() - 1).index() + 1;
    boolean fits =
        sample.get(0).size() >= width
            && sample.stream()
                .allMatch(
                    row ->
                        row.stream()
                                .limit(header.notesFrom())
                                .filter(cell -> !cell.isBlank())
                                .count()
                            <= width);
    return (header.certain() ? 2 : 0) + (fits ? 1 : 0);
  }
}
