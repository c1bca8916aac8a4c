package dev.nerode.kind.contextfree.task;

import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.textbook.CykTable.Span;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The cells of a CYK table as they were typed: in rows, or each with two numbers. */
final class TypedTriangle {
  private static final Pattern NUMBERED =
      Pattern.compile(
          "[A-Za-z]?_?[(\\[{]? *([0-9]{1,2}(?= *[,\\]])|(?<=[A-Za-z_{])[0-9]) *(?:,|\\]\\[)?"
              + " *([0-9]{1,2}) *[)\\]}]? *[:=](.*)");
  private static final Pattern LABEL =
      Pattern.compile("(?i)^(?:length|row|len|[ijl])? *=? *[0-9]{1,2} *: *");

  /** A cell by its two numbers; for rows, those of its row and its column, from 1. */
  private record Entry(int first, int second, Set<Integer> variables) {}

  private final GrammarTask task;
  private final int size;
  private final List<Entry> entries = new ArrayList<>();
  private final boolean isCsv;
  private int rows;

  TypedTriangle(GrammarTask task, TypedLines typed, List<String> word) {
    this.task = task;
    size = word.size();
    isCsv = typed.raw().stream().anyMatch(line -> line.text().contains("\""));
    boolean hasNumbers =
        typed.raw().stream().anyMatch(line -> NUMBERED.matcher(unbulleted(line)).matches());
    for (TypedLines.Line line : typed.raw()) {
      boolean isRuled =
          line.text().startsWith("```")
              || (line.text().contains("---") && line.text().matches("[-=|:+ ]+"));
      if (TypedLines.isHeading(line)) {
        typed.skip(line, false);
      } else if (!isRuled
          && !(hasNumbers
              ? Stream.of(unbulleted(line).split("(?<=\\}),? +")).allMatch(this::readNumbered)
              : readRow(line.text()))) {
        task.skip(line, typed);
      }
    }
    if (entries.isEmpty()) {
      throw typed.nothingRead();
    }
  }

  private static String unbulleted(TypedLines.Line line) {
    return line.text().replaceFirst("^[-*•] +", "");
  }

  private boolean readNumbered(String text) {
    Matcher cell = NUMBERED.matcher(text);
    Optional<Set<Integer>> variables = cell.matches() ? variables(cell.group(3)) : Optional.empty();
    variables.ifPresent(
        set ->
            entries.add(
                new Entry(Integer.parseInt(cell.group(1)), Integer.parseInt(cell.group(2)), set)));
    return variables.isPresent();
  }

  private boolean readRow(String typed) {
    String plain = LABEL.matcher(typed).replaceFirst("");
    String text =
        plain.contains("&")
            ? "|" + plain.replace('&', '|') + "|"
            : isCsv
                ? "|"
                    + String.join(
                        "|",
                        Separator.COMMAS.split(Line.of(plain)).stream().map(Cell::text).toList())
                    + "|"
                : plain;
    List<String> cells =
        new ArrayList<>(
            List.of(
                text.contains("|")
                    ? text.split("\\|", -1)
                    : text.replaceAll(" *, *", ",")
                        .replaceAll("\\{ *", " {")
                        .replaceAll(" *\\},?", "} ")
                        .strip()
                        .split(" +")));
    if (text.startsWith("|") && text.endsWith("|")) {
      cells.remove(0);
    }
    if (!cells.isEmpty() && isHeading(cells.get(0)) && !cells.get(0).equals("0")) {
      cells.remove(0);
    }
    if (cells.stream()
            .anyMatch(
                cell ->
                    isHeading(cell) && (!cell.equals("0") || task.grammar.alphabet().contains("0")))
        && cells.stream().allMatch(cell -> cell.isBlank() || isHeading(cell))) {
      return true;
    } else if (cells.stream().anyMatch(cell -> variables(cell).isEmpty())) {
      return false;
    }
    rows++;
    for (int column = 0; column < cells.size(); column++) {
      entries.add(new Entry(rows, column + 1, variables(cells.get(column)).orElseThrow()));
    }
    return true;
  }

  /** A number, terminals, or the word in a table's corner. */
  private boolean isHeading(String cell) {
    String text = cell.strip();
    return text.matches("(?i)[0-9]{1,2}|length|len|[ijl](?: ?[\\\\/] ?[ijl])?")
        || (!text.isEmpty()
            && variables(text).isEmpty()
            && task.form(text)
                .filter(form -> form.stream().noneMatch(Grammar::isVariable))
                .isPresent());
  }

  private Optional<Set<Integer>> variables(String cell) {
    return NameSets.isNothing(cell.strip())
            || (cell.strip().equals("0") && !task.grammar.alphabet().contains("0"))
        ? Optional.of(Set.of())
        : task.form(cell.replaceAll("[{},]", " "))
            .filter(form -> form.stream().allMatch(Grammar::isVariable))
            .map(HashSet::new);
  }

  /**
   * The table under each layout in which every cell that holds something has a place of its own.
   */
  List<Map<Span, Set<Integer>>> readings() {
    List<BiFunction<Integer, Integer, Span>> layouts =
        new ArrayList<>(
            List.of(
                (length, start) -> new Span(start - 1, length),
                (start, end) -> new Span(start - 1, end - start + 1),
                (start, length) -> new Span(start - 1, length),
                (end, start) -> new Span(start - 1, end - start + 1)));
    if (rows == 0) {
      Collections.swap(layouts, 0, 1);
      layouts.add((before, end) -> new Span(before, end - before));
      layouts.add((first, last) -> new Span(first, last - first + 1));
    } else {
      List.copyOf(layouts)
          .forEach(layout -> layouts.add((row, column) -> layout.apply(rows + 1 - row, column)));
    }
    return layouts.stream().flatMap(layout -> placed(layout).stream()).toList();
  }

  /** Whether a reading leaves gaps in the rows that were typed, as blanks between spaces do. */
  boolean lacksCells(Map<Span, Set<Integer>> reading) {
    return reading.size() < rows * size - rows * (rows - 1) / 2;
  }

  private Optional<Map<Span, Set<Integer>>> placed(BiFunction<Integer, Integer, Span> layout) {
    Map<Span, Set<Integer>> table = new HashMap<>();
    for (Entry entry : entries) {
      Span span = layout.apply(entry.first, entry.second);
      boolean fits = span.from() >= 0 && span.length() > 0 && span.from() + span.length() <= size;
      if (fits ? table.put(span, entry.variables) != null : !entry.variables.isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(table);
  }
}
