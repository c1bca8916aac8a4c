package dev.nerode.kind.contextfree.read;

import dev.nerode.kind.contextfree.read.PdaRules.Typed;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A table of transitions: with a row for each and named columns, or with a row for each state and a
 * column for each input and top symbol.
 */
final class PdaTable {
  private enum Column {
    TO("next to new target result move moves δ"),
    PUSH("push pushed pushes replace replacement"),
    POP("pop popped pops top stack"),
    READ("input read reads symbol"),
    FROM("state from current source"),
    NUMBER("no nr number rule");

    private final List<String> words;

    Column(String words) {
      this.words = List.of(words.split(" "));
    }

    static Optional<Column> named(String heading) {
      boolean isNewStack = Words.hasAny(heading, TO.words) && Words.hasAny(heading, POP.words);
      return isNewStack
          ? Optional.of(PUSH)
          : Stream.of(values()).filter(column -> Words.hasAny(heading, column.words)).findFirst();
    }
  }

  private static final int MOST_LINES_ABOVE = 200;

  private final List<Line> lines;
  private final Map<Line, List<Typed>> used = new LinkedHashMap<>();
  private final List<String> rowNames = new ArrayList<>();

  /** Finds the first table among some lines. */
  PdaTable(List<Line> lines) {
    this.lines = lines;
    for (int at = 0; at < Math.min(lines.size(), MOST_LINES_ABOVE) && used.isEmpty(); at++) {
      boolean mayHead =
          lines.get(at).text().contains(",")
              || Words.hasAny(lines.get(at).text(), Column.READ.words);
      for (Separator separator : Separator.values()) {
        if (mayHead && used.isEmpty() && separator.cuts(lines.get(at))) {
          tryHeader(at, separator);
        }
      }
    }
  }

  /** Its lines, each with its transitions. */
  Map<Line, List<Typed>> rows() {
    return used;
  }

  /** The states that head its rows, with their marks. */
  List<String> rowNames() {
    return rowNames;
  }

  private List<String> cells(int at, Separator separator) {
    String text = lines.get(at).text();
    if (separator == Separator.SPACES || separator == Separator.COMMAS) {
      // A bracket that is a symbol must not hold cells together.
      boolean plain =
          text.chars().map(c -> NameSets.nesting((char) c)).sum() != 0
              || !text.contains(",")
              || (separator == Separator.COMMAS && !text.contains("\""));
      if (plain) {
        String trimmed = separator == Separator.SPACES ? Notation.singleSpaced(text) : text;
        return Stream.of(trimmed.split(separator == Separator.SPACES ? " " : ",", -1))
            .map(Notation::trimmed)
            .toList();
      }
    }
    return separator.split(lines.get(at).withBullet()).stream().map(Cell::text).toList();
  }

  private void tryHeader(int at, Separator separator) {
    List<String> header = cells(at, separator);
    List<Column> columns =
        new ArrayList<>(header.stream().flatMap(cell -> Column.named(cell).stream()).toList());
    if (columns.size() > 4 && columns.get(0) == Column.TO && columns.lastIndexOf(Column.TO) > 0) {
      // A first column headed "Move" numbers the rows.
      columns.set(0, Column.NUMBER);
    }
    if (columns.size() == header.size()
        && Set.copyOf(columns).size() == columns.size()
        && columns.containsAll(List.of(Column.FROM, Column.READ, Column.POP, Column.TO))) {
      addRows(at, at + 1, separator, header.size(), cells -> listed(cells, columns));
    } else if (header.size() > 1
        && at + 1 < lines.size()
        && isHeaded(header, Column.READ)
        && isHeaded(cells(at + 1, separator), Column.POP)) {
      List<String> tops = cells(at + 1, separator);
      List<List<String>> keys =
          keys(header.subList(1, header.size()), tops.subList(1, tops.size()));
      if (!keys.isEmpty()) {
        addRows(at, at + 2, separator, tops.size(), cells -> crossed(cells, keys));
      }
    } else {
      List<List<String>> keys =
          header.stream()
              .skip(header.isEmpty() || key(header.get(0)).size() == 2 ? 0 : 1)
              .map(PdaTable::key)
              .toList();
      if (keys.size() > 1 && keys.stream().allMatch(key -> key.size() == 2)) {
        addRows(at, at + 1, separator, keys.size() + 1, cells -> crossed(cells, keys));
      }
    }
  }

  /** An input holds for the blank cells after it; with none, each has the same tops under it. */
  private static List<List<String>> keys(List<String> inputs, List<String> tops) {
    List<String> filled = inputs.stream().filter(cell -> !cell.isEmpty()).toList();
    boolean isAligned = inputs.size() == tops.size() && !inputs.get(0).isEmpty();
    int each = filled.isEmpty() ? 0 : tops.size() / filled.size();
    List<List<String>> keys = new ArrayList<>();
    for (int i = 0; i < tops.size(); i++) {
      if (isAligned) {
        keys.add(
            List.of(inputs.get(i).isEmpty() ? keys.get(i - 1).get(0) : inputs.get(i), tops.get(i)));
      } else if (each > 0
          && each * filled.size() == tops.size()
          && tops.get(i).equals(tops.get(i % each))) {
        keys.add(List.of(filled.get(i / each), tops.get(i)));
      }
    }
    return keys.size() == tops.size() ? keys : List.of();
  }

  private static boolean isHeaded(List<String> row, Column column) {
    return row.size() > 1 && Column.named(row.get(0)).equals(Optional.of(column));
  }

  private static List<String> key(String heading) {
    String inner =
        heading.startsWith("(") && heading.endsWith(")") && heading.length() > 4
            ? heading.substring(1, heading.length() - 1)
            : heading;
    return Stream.of(inner.split(","))
        .map(Notation::trimmed)
        .filter(part -> part.length() < 10)
        .toList();
  }

  private void addRows(
      int header,
      int first,
      Separator separator,
      int width,
      Function<List<String>, Optional<List<Typed>>> reader) {
    Map<Line, List<Typed>> found = new LinkedHashMap<>();
    for (int at = first; at < lines.size() && (at < first + 2 || !found.isEmpty()); at++) {
      List<String> cells = cells(at, separator);
      Optional<List<Typed>> row = cells.size() == width ? reader.apply(cells) : Optional.empty();
      if (row.isPresent()) {
        found.put(lines.get(at), row.get());
      }
    }
    if (!found.isEmpty()) {
      lines.subList(header, first).forEach(line -> used.put(line, List.of()));
      used.putAll(found);
    }
  }

  private static Optional<List<Typed>> listed(List<String> cells, List<Column> columns) {
    Function<Column, String> cell = column -> cells.get(columns.indexOf(column));
    Optional<List<List<String>>> targets =
        columns.contains(Column.PUSH)
            ? Optional.of(List.of(List.of(cell.apply(Column.TO), cell.apply(Column.PUSH))))
                .filter(it -> PdaRules.isState(cell.apply(Column.TO)))
            : PdaRules.targets(cell.apply(Column.TO));
    return targets
        .filter(pairs -> PdaRules.isState(cell.apply(Column.FROM)))
        .map(
            pairs ->
                typed(
                    cell.apply(Column.FROM),
                    List.of(cell.apply(Column.READ), cell.apply(Column.POP)),
                    pairs));
  }

  private Optional<List<Typed>> crossed(List<String> cells, List<List<String>> keys) {
    List<Typed> row = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Optional<List<List<String>>> pairs = PdaRules.targets(cells.get(i + 1));
      if (pairs.isEmpty() || !PdaRules.isState(cells.get(0))) {
        return Optional.empty();
      }
      row.addAll(typed(cells.get(0), keys.get(i), pairs.get()));
    }
    rowNames.add(cells.get(0));
    return Optional.of(row);
  }

  private static List<Typed> typed(String from, List<String> key, List<List<String>> pairs) {
    return pairs.stream()
        .map(pair -> new Typed(from, List.of(key.get(0), key.get(1), pair.get(1)), pair.get(0)))
        .toList();
  }
}
