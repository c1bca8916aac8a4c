package dev.nerode.syntax.table;

import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A transition table found among a file's lines.
 *
 * @param above the lines before its header, such as a title
 * @param rows the lines of its states
 * @param typed the file's lines that it was made of, which are others if it was transposed
 */
public record Table(
    List<Line> above, Line headerLine, Header header, List<Line> rows, List<Line> typed) {
  private static final int MOST_LINES_ABOVE = 200;
  private static final int ROWS_SAMPLED = 3;

  /** The table whose header is likeliest, the earliest on a tie. */
  public static Optional<Table> find(List<Line> lines, @Nullable Alphabet alphabet) {
    Table best = null;
    int bestScore = 0;
    for (int at = 0; at < Math.min(lines.size() - 1, MOST_LINES_ABOVE) && bestScore < 3; at++) {
      Line line = lines.get(at);
      for (Separator separator : Separator.values()) {
        List<Cell> cells = separator.cuts(line) ? separator.split(line) : List.of();
        boolean isTaken = best != null && best.headerLine == line && line.trimmed().startsWith("|");
        if (isTaken || cells.size() < (separator == Separator.SPACES ? 1 : 2)) {
          continue;
        }
        Optional<Table> turned = Transposition.of(lines, at, separator, alphabet);
        if (turned.isPresent()) {
          return turned;
        }
        List<List<Cell>> sample = sample(lines, at, separator);
        int width = sample.stream().mapToInt(List::size).max().orElse(0);
        Header header = Header.of(separator, cells, width, alphabet).orElse(null);
        int score = header == null || width < 2 ? 0 : score(header, sample);
        if (header != null && score > bestScore) {
          best =
              new Table(
                  lines.subList(0, at),
                  line,
                  header,
                  List.of(),
                  lines.subList(at + 1, lines.size()));
          bestScore = score;
        }
      }
      if (best != null && isMarked(asRow(lines.get(at + 1), line).text())) {
        break;
      }
    }
    return Optional.ofNullable(best).map(Table::withItsRows).filter(table -> !table.rows.isEmpty());
  }

  private static List<List<Cell>> sample(List<Line> lines, int header, Separator separator) {
    List<List<Cell>> sample = new ArrayList<>();
    for (int at = header + 1; at < Math.min(lines.size(), header + 1 + ROWS_SAMPLED); at++) {
      Line line = lines.get(at);
      if (at > header + 1
          && (line.is(Line.Trait.OPENS_BLOCK)
              || isSentence(line, separator, sample.get(0).size()))) {
        break;
      }
      sample.add(separator.split(asRow(line, lines.get(header))));
    }
    return sample;
  }

  /** A row's bullet is its mark, unless the whole table is a list. */
  static Line asRow(Line line, Line headerLine) {
    return headerLine.bullet().equals(line.bullet()) || Words.endOf(line.bullet(), 0) > 0
        ? line
        : line.withBullet();
  }

  /**
   * Takes the rows from the lines below. After a gap or a sentence, a row must show that it is one.
   */
  private Table withItsRows() {
    List<Line> kept = new ArrayList<>();
    List<Line> used = new ArrayList<>(List.of(headerLine));
    Set<String> named = new HashSet<>();
    Set<String> targets = new HashSet<>();
    boolean open = true;
    for (Line line : typed) {
      Line row = asRow(line, headerLine);
      List<Cell> cells = header.separator().filled(row);
      String name = cells.isEmpty() ? "" : key(cells.get(0).text());
      if (!kept.isEmpty()
          && (!open || line.is(Line.Trait.OPENS_BLOCK))
          && !targets.contains(name)
          && repeatsHeader(cells)) {
        break;
      } else if (!cells.isEmpty()
          && Words.in(cells.get(0).text()).isEmpty()
          && Words.hasEllipsis(cells.get(0).text())) {
        open = false;
      } else if (!kept.isEmpty()
          && (header.asides().isEmpty()
              || header.separator() != Separator.SPACES
              || Words.speakOfMarks(line.text()) && !targets.contains(name))
          && isSentence(line, header.separator(), header.width())) {
        open = false;
      } else if (!kept.isEmpty() && (!open || line.is(Line.Trait.OPENS_BLOCK))) {
        boolean isMarked =
            !cells.isEmpty()
                && !MarkedName.of(cells.get(0).text()).name().equals(cells.get(0).text())
                && Words.proseIn(row.text()) == 0;
        boolean namesKnown =
            cells.stream()
                .skip(1)
                .flatMap(cell -> NameSets.members(cell.text()).stream())
                .map(Table::key)
                .allMatch(to -> to.equals(name) || named.contains(to) || targets.contains(to));
        open =
            (!name.isEmpty() || cells.size() > 1)
                && !named.contains(name)
                && (targets.contains(name)
                    || (cells.size() >= header.width() && (isMarked || namesKnown)));
      }
      if (open) {
        kept.add(row);
        used.add(line);
        named.add(name);
        for (Cell cell : cells.subList(Math.min(1, cells.size()), cells.size())) {
          targets.add(key(cell.text()));
          NameSets.members(cell.text()).forEach(member -> targets.add(key(member)));
        }
      }
    }
    return new Table(above, headerLine, header, kept, used);
  }

  private boolean repeatsHeader(List<Cell> cells) {
    Set<String> texts = cells.stream().map(Cell::text).collect(Collectors.toSet());
    return header.columns().stream()
        .allMatch(column -> column.marks() != null || texts.contains(column.cell().text()));
  }

  static String key(String typed) {
    return NameSets.key(MarkedName.of(typed).name().toLowerCase(Locale.ROOT));
  }

  /** Whether its corner or its marks show it to be a transition table and nothing else. */
  public boolean isEvident() {
    Set<String> names = new HashSet<>();
    Set<String> targets = new HashSet<>();
    for (Line row : rows) {
      List<Cell> cells = header.separator().filled(row);
      cells.stream().limit(1).forEach(cell -> names.add(key(cell.text())));
      cells.stream()
          .skip(1)
          .forEach(
              cell -> NameSets.members(cell.text()).forEach(member -> targets.add(key(member))));
    }
    return !Collections.disjoint(names, targets)
        && (header.certain()
            || headerLine.is(Line.Trait.RULED_OFF)
            || rows.stream().anyMatch(row -> isMarked(row.text())));
  }

  /** Whether a line begins with a state that is marked as the start, and is no legend. */
  public static boolean isMarked(String line) {
    List<Cell> cells = Separator.SPACES.split(Line.of(line.replace('"', ' ')));
    String first = cells.isEmpty() ? "" : cells.get(0).text();
    boolean isMarkedInWords = first.startsWith("(") || first.endsWith(")");
    return MarkedName.of(first).start() && (isMarkedInWords || !Words.speakOfMarks(line));
  }

  /** Above 0 if the header is certain or the rows fit it; highest if both. */
  private static int score(Header header, List<List<Cell>> sample) {
    int width = header.width();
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
    boolean isProse =
        !header.certain()
            && sample.get(0).stream()
                .limit(width)
                .anyMatch(
                    cell ->
                        Words.proseIn(MarkedName.of(cell.text()).name()) > 1
                            && !cell.text().contains(","));
    return isProse ? 0 : (header.certain() ? 2 : 0) + (fits ? 1 : 0);
  }

  /** Whether a line is prose, among rows of so many cells. */
  public static boolean isSentence(Line line, Separator separator, int width) {
    List<Cell> words = Separator.SPACES.split(line);
    int prose = (int) words.stream().filter(word -> Words.isProse(word.text())).count();
    if (separator != Separator.SPACES) {
      List<Cell> cells = separator.split(line);
      return cells.size() == 1
              && (separator != Separator.TABS
                  || Words.proseIn(line.text()) > 0 && words.size() != width)
          ? Words.proseIn(line.text()) > 0 || separator == Separator.BARS
          : (prose > 1 && separator.filled(line).size() < 2)
              || (separator != Separator.BARS
                  && Words.proseIn(MarkedName.of(cells.get(0).text()).name()) > 2);
    }
    int colon = line.text().indexOf(':');
    if (colon > 0
        && Words.proseIn(line.text().substring(0, colon)) > 0
        && (words.size() != width || !words.get(0).text().endsWith(":"))) {
      return true;
    }
    // No row goes on as "q is …", "* = …" or "Final state …" does.
    boolean speaksOfMarks =
        Words.speakOfMarks(line.text())
            && (words.size() == 1
                ? NameSets.isBracketed(line.trimmed())
                : List.of("is", "are", "state", "states", "=").contains(words.get(1).text())
                    || words.get(0).text().endsWith(" =")
                    || words.get(0).text().startsWith("=")
                    || (words.size() != width && NameSets.isBracketed(line.trimmed())));
    return speaksOfMarks
        || (words.size() > width && prose > Math.min(width, 2))
        || (words.size() == 1 && Words.proseIn(line.text()) > 1);
  }
}
