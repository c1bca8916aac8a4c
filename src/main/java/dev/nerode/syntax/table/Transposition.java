package dev.nerode.syntax.table;

import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Passage;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.TypedSymbols;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that has a column for each state and a row for each symbol, turned the usual way. */
final class Transposition {
  private Transposition() {}

  /** The table that a line heads with its states, if it does. */
  static Optional<Table> of(
      List<Line> lines, int at, Separator separator, @Nullable Alphabet alphabet) {
    List<List<Cell>> rows = new ArrayList<>();
    Set<String> symbols = new HashSet<>();
    int end = at + 1;
    for (;
        end < lines.size() && (end == at + 1 || !lines.get(end).is(Line.Trait.OPENS_BLOCK));
        end++) {
      List<Cell> cells = cells(lines.get(end), separator);
      String first = cells.get(0).text();
      boolean isSymbol =
          alphabet == null
              ? TypedSymbols.isOne(first, null)
              : alphabet.contains(first) || Notation.EMPTY_WORD_SPELLINGS.contains(first);
      if (!(isSymbol || (!rows.isEmpty() && Part.inPhrase(first).size() == 1))
          || (!rows.isEmpty() && cells.size() != rows.get(0).size())) {
        break;
      } else if (!symbols.add(first)) {
        return Optional.empty();
      }
      rows.add(cells);
    }
    if (rows.isEmpty() || rows.get(0).size() < 2) {
      return Optional.empty();
    }
    List<Cell> headings = headings(lines.get(at), separator);
    int width = rows.get(0).size() - 1;
    if (headings.size() != width && headings.size() != width + 1) {
      return Optional.empty();
    }
    List<Cell> states = headings.subList(headings.size() - width, headings.size());
    if (!areTargets(states, rows, alphabet)) {
      return Optional.empty();
    }
    Line line = lines.get(at);
    Passage corner = line.passage().part(0, 0).replacing(0, 0, "δ");
    Line headerLine = turned(line, corner, rows, 0);
    List<Line> turned = new ArrayList<>();
    for (int column = 1; column <= width; column++) {
      turned.add(turned(line, states.get(column - 1).typed(), rows, column));
    }
    List<Line> typed = lines.subList(at, end);
    return Header.of(Separator.BARS, Separator.BARS.split(headerLine), rows.size() + 1, alphabet)
        .map(header -> new Table(lines.subList(0, at), headerLine, header, turned, typed));
  }

  private static List<Cell> cells(Line line, Separator separator) {
    List<Cell> cells = separator.split(line);
    // Spaces after a frame's last bar are no cell.
    boolean framed =
        separator == Separator.BARS
            && cells.size() > 1
            && line.trimmed().endsWith("|")
            && !line.text().endsWith("|");
    return cells.isEmpty()
        ? List.of(new Cell("", line.passage()))
        : cells.subList(0, cells.size() - (framed ? 1 : 0));
  }

  /** Between spaces, a mark belongs to the name after it in every column. */
  private static List<Cell> headings(Line line, Separator separator) {
    List<Cell> headings = new ArrayList<>();
    for (Cell cell : cells(line.withBullet(), separator)) {
      int last = headings.size() - 1;
      boolean joins =
          separator == Separator.SPACES
              && last >= 0
              && (MarkedName.isOnlyMarks(cell.text())
                  ? cell.text().startsWith("(")
                  : MarkedName.isOnlyMarks(headings.get(last).text()));
      if (joins) {
        headings.set(last, Cell.joined(List.of(headings.get(last), cell)));
      } else {
        headings.add(cell);
      }
    }
    return headings;
  }

  /** Whether the cells name the headings, and cannot be meant to name the rows. */
  private static boolean areTargets(
      List<Cell> states, List<List<Cell>> rows, @Nullable Alphabet alphabet) {
    Set<String> names =
        states.stream().map(cell -> Table.key(cell.text())).collect(Collectors.toSet());
    Set<String> firsts = rows.stream().map(row -> row.get(0).text()).collect(Collectors.toSet());
    List<String> targets =
        rows.stream()
            .filter(row -> Part.inPhrase(row.get(0).text()).isEmpty())
            .flatMap(row -> row.stream().skip(1))
            .flatMap(
                cell ->
                    names.contains(Table.key(cell.text()))
                        ? Stream.of(cell.text())
                        : NameSets.members(cell.text()).stream())
            .toList();
    boolean marked = states.stream().anyMatch(cell -> MarkedName.of(cell.text()).start());
    boolean areSymbols =
        states.stream()
            .allMatch(
                cell ->
                    alphabet == null
                        ? TypedSymbols.isOne(cell.text(), null)
                        : alphabet.contains(cell.text()));
    return !targets.isEmpty()
        && names.size() == states.size()
        && targets.stream().map(Table::key).allMatch(names::contains)
        && (marked
            || (!firsts.containsAll(targets)
                && (alphabet == null ? Collections.disjoint(names, firsts) : !areSymbols)));
  }

  private static Line turned(Line line, Passage first, List<List<Cell>> rows, int column) {
    List<Passage> cells = new ArrayList<>(List.of(first));
    rows.forEach(row -> cells.add(row.get(column).typed()));
    return line.saying(Passage.joined(cells, " | "));
  }
}
