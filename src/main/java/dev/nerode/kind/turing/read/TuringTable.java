package dev.nerode.kind.turing.read;

import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.Listing.Typed;
import dev.nerode.syntax.definition.RuleTable;
import dev.nerode.syntax.definition.RuleTable.Layout;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table with named columns and a row for each transition, or a grid of states and symbols. */
final class TuringTable {
  /** As in "1RB" or "XRq1". */
  private static final Pattern RUN_TOGETHER = Pattern.compile("(.)([LRSN])([A-Za-z0-9_]+)");

  private enum Column {
    NOTE("comment comments note notes description remark explanation meaning"),
    NUMBER("no nr number rule"),
    WRITE("write writes written print output replace"),
    MOVE("move moves movement direction dir shift"),
    TO("next to new target δ goto"),
    READ("input read reads symbol scanned"),
    FROM("state from current source");

    private final List<String> words;

    Column(String words) {
      this.words = List.of(words.split(" "));
    }

    static Optional<Column> named(String heading) {
      boolean isNewSymbol =
          Words.hasAny(heading, List.of("new", "next")) && Words.hasAny(heading, READ.words);
      return isNewSymbol
          ? Optional.of(WRITE)
          : Stream.of(values()).filter(column -> Words.hasAny(heading, column.words)).findFirst();
    }
  }

  private final Alphabet alphabet;

  private TuringTable(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  static RuleTable<TypedRule> in(List<Line> lines, Alphabet alphabet) {
    return new RuleTable<>(lines, text -> true, new TuringTable(alphabet)::layouts);
  }

  private List<Layout<TypedRule>> layouts(List<String> header, List<String> next) {
    List<Column> columns = header.stream().flatMap(cell -> Column.named(cell).stream()).toList();
    if (columns.size() == header.size()
        && Set.copyOf(columns).size() == columns.size()
        && columns.containsAll(List.of(Column.FROM, Column.READ, Column.TO))) {
      return List.of(new Layout<>(1, header.size(), false, cells -> listed(cells, columns)));
    }
    List<Layout<TypedRule>> layouts = new ArrayList<>();
    // The corner may be left out.
    for (int corner = header.size() > 2 ? 1 : 0;
        corner >= 0 && header.size() > 1 && !header.get(0).endsWith(":");
        corner--) {
      List<String> keys = header.subList(corner, header.size());
      boolean ofStates =
          keys.stream()
              .allMatch(
                  key -> key.length() > 1 && !alphabet.contains(key) && TypedRule.isState(key));
      if (ofStates && !next.isEmpty() && next.get(0).length() == 1) {
        layouts.add(new Layout<>(1, keys.size() + 1, false, cells -> crossed(cells, keys, false)));
      } else if (keys.stream().allMatch(key -> !symbols(key).isEmpty())) {
        layouts.add(new Layout<>(1, keys.size() + 1, true, cells -> crossed(cells, keys, true)));
      }
    }
    return layouts;
  }

  /** One for each tape, or several that are read alike; none if the cell holds anything else. */
  private List<String> symbols(String cell) {
    List<String> fields =
        cell.length() <= 1
            ? List.of(cell.isEmpty() ? " " : cell)
            : Tokens.of(cell, alphabet).fields();
    return fields.stream()
            .allMatch(field -> Tokens.isSymbol(field, alphabet) || TapeLabel.isMove(field))
        ? fields
        : List.of();
  }

  private Optional<List<TypedRule>> listed(List<String> cells, List<Column> columns) {
    Function<Column, String> cell = column -> cells.get(columns.indexOf(column));
    String from = cell.apply(Column.FROM);
    List<String> reads = symbols(cell.apply(Column.READ));
    String note = columns.contains(Column.NOTE) ? cell.apply(Column.NOTE).replace(',', ' ') : "";
    if (Words.proseIn(note) > 0 && !Listing.isRemark(note)) {
      return Optional.empty();
    } else if (!columns.contains(Column.MOVE)) {
      return columns.contains(Column.WRITE)
          ? Optional.empty()
          : target(from, reads, cell.apply(Column.TO));
    }
    List<String> does =
        new ArrayList<>(
            columns.contains(Column.WRITE) ? symbols(cell.apply(Column.WRITE)) : List.of());
    boolean fits = !reads.isEmpty() && does.isEmpty() != columns.contains(Column.WRITE);
    does.addAll(symbols(cell.apply(Column.MOVE)));
    Typed typed = new Typed(from, TapeLabel.slots(reads, does), cell.apply(Column.TO));
    return fits
            && !typed.slots().isEmpty()
            && TypedRule.isState(from)
            && TypedRule.isState(typed.to())
        ? Optional.of(List.of(TypedRule.of(typed)))
        : Optional.empty();
  }

  private Optional<List<TypedRule>> crossed(
      List<String> cells, List<String> keys, boolean byState) {
    List<TypedRule> row = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      String state = byState ? cells.get(0) : keys.get(i);
      Optional<List<TypedRule>> rules =
          target(state, symbols(byState ? keys.get(i) : cells.get(0)), cells.get(i + 1));
      if (rules.isEmpty()) {
        return rules;
      }
      row.addAll(rules.get());
    }
    return Optional.of(row);
  }

  private Optional<List<TypedRule>> target(String from, List<String> reads, String cell) {
    if (reads.isEmpty() || !TypedRule.isState(from)) {
      return Optional.empty();
    } else if (NameSets.isNothing(cell)) {
      return Optional.of(List.of());
    }
    Matcher together = RUN_TOGETHER.matcher(cell);
    List<String> fields =
        together.matches()
            ? List.of(together.group(1), together.group(2), together.group(3))
            : Tokens.of(cell, alphabet).fields();
    return TypedRule.of(from, reads, fields, false, alphabet).map(List::of);
  }
}
