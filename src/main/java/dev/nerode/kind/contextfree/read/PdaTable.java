package dev.nerode.kind.contextfree.read;

import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.Listing.Typed;
import dev.nerode.syntax.definition.RuleTable;
import dev.nerode.syntax.definition.RuleTable.Layout;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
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

  private PdaTable() {}

  static RuleTable<Typed> in(List<Line> lines) {
    return new RuleTable<>(
        lines,
        text -> text.contains(",") || Words.hasAny(text, Column.READ.words),
        PdaTable::layouts);
  }

  private static List<Layout<Typed>> layouts(List<String> header, List<String> tops) {
    List<Column> columns =
        new ArrayList<>(header.stream().flatMap(cell -> Column.named(cell).stream()).toList());
    if (columns.size() > 4 && columns.get(0) == Column.TO && columns.lastIndexOf(Column.TO) > 0) {
      // A first column headed "Move" numbers the rows.
      columns.set(0, Column.NUMBER);
    }
    if (columns.size() == header.size()
        && Set.copyOf(columns).size() == columns.size()
        && columns.containsAll(List.of(Column.FROM, Column.READ, Column.POP, Column.TO))) {
      return List.of(new Layout<>(1, header.size(), false, cells -> listed(cells, columns)));
    } else if (header.size() > 1 && isHeaded(header, Column.READ) && isHeaded(tops, Column.POP)) {
      List<List<String>> keys =
          keys(header.subList(1, header.size()), tops.subList(1, tops.size()));
      return keys.isEmpty()
          ? List.of()
          : List.of(new Layout<>(2, tops.size(), true, cells -> crossed(cells, keys)));
    }
    List<List<String>> keys =
        header.stream()
            .skip(header.isEmpty() || key(header.get(0)).size() == 2 ? 0 : 1)
            .map(PdaTable::key)
            .toList();
    return keys.size() > 1 && keys.stream().allMatch(key -> key.size() == 2)
        ? List.of(new Layout<>(1, keys.size() + 1, true, cells -> crossed(cells, keys)))
        : List.of();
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

  private static Optional<List<Typed>> listed(List<String> cells, List<Column> columns) {
    Function<Column, String> cell = column -> cells.get(columns.indexOf(column));
    Optional<List<List<String>>> targets =
        columns.contains(Column.PUSH)
            ? Optional.of(List.of(List.of(cell.apply(Column.TO), cell.apply(Column.PUSH))))
                .filter(it -> Listing.isState(cell.apply(Column.TO)))
            : PdaRules.targets(cell.apply(Column.TO));
    return targets
        .filter(pairs -> Listing.isState(cell.apply(Column.FROM)))
        .map(
            pairs ->
                typed(
                    cell.apply(Column.FROM),
                    List.of(cell.apply(Column.READ), cell.apply(Column.POP)),
                    pairs));
  }

  private static Optional<List<Typed>> crossed(List<String> cells, List<List<String>> keys) {
    List<Typed> row = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      Optional<List<List<String>>> pairs = PdaRules.targets(cells.get(i + 1));
      if (pairs.isEmpty() || !Listing.isState(cells.get(0))) {
        return Optional.empty();
      }
      row.addAll(typed(cells.get(0), keys.get(i), pairs.get()));
    }

    return Optional.of(row);
  }

  private static List<Typed> typed(String from, List<String> key, List<List<String>> pairs) {
    return pairs.stream()
        .map(pair -> new Typed(from, List.of(key.get(0), key.get(1), pair.get(1)), pair.get(0)))
        .toList();
  }
}
