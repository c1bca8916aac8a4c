package dev.nerode.kind.regular.write;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes a transition table as aligned text, Markdown, CSV or TSV. */
public final class TableWriter {
  private final List<List<String>> rows = new ArrayList<>();
  private final String declaration;

  /** Takes an automaton whose arrows each read at most one symbol. */
  public TableWriter(FiniteAutomaton drawing) {
    declaration = Symbols.declaration(drawing.alphabet());
    boolean deterministic = drawing.isDeterministic();
    // In an NFA's cell, {p,q} must not be both a state and two states.
    boolean setsFit =
        deterministic || drawing.states().stream().allMatch(state -> isFlatSet(state.name()));
    List<String> names =
        WritableNames.of(
            drawing,
            name ->
                (WritableNames.isWord(name) || (setsFit && isSet(name)))
                    && MarkedName.of(name).equals(new MarkedName(name, false, false)));
    String none =
        names.stream().anyMatch(name -> NameSets.members(name).isEmpty())
            ? "–"
            : Notation.EMPTY_SET;
    List<String> columns = Symbols.columns(drawing);
    List<String> header = new ArrayList<>(List.of("δ"));
    columns.forEach(label -> header.add(heading(label, drawing.alphabet())));
    rows.add(header);
    List<List<Arrow>> leaving = drawing.arrowsByState();
    for (int index = 0; index < drawing.size(); index++) {
      Drawing.State state = drawing.states().get(index);
      List<String> row = new ArrayList<>();
      row.add((state.start() ? "→" : "") + (state.accepting() ? "*" : "") + names.get(index));
      Map<String, List<Integer>> targets = Symbols.targets(leaving.get(index));
      for (String label : columns) {
        List<String> to = targets.getOrDefault(label, List.of()).stream().map(names::get).toList();
        row.add(to.isEmpty() ? none : deterministic ? to.get(0) : Notation.set(to));
      }
      rows.add(row);
    }
  }

  /** Columns of spaces, with the marks in the margin. */
  public String aligned() {
    int margin = rows.stream().mapToInt(row -> marks(row.get(0))).max().orElse(0);
    List<List<String>> indented = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>(row);
      cells.set(0, " ".repeat(margin - marks(row.get(0))) + row.get(0));
      indented.add(cells);
    }
    return lines(padded(indented), cells -> String.join("   ", cells).stripTrailing());
  }

  /** A table as GitHub renders it. */
  public String markdown() {
    List<List<String>> escaped = new ArrayList<>();
    for (List<String> row : rows) {
      escaped.add(row.stream().map(TableWriter::markdownText).toList());
    }
    escaped.add(1, Collections.nCopies(rows.get(0).size(), "---"));
    return lines(padded(escaped), cells -> "| " + String.join(" | ", cells) + " |");
  }

  /** With a byte-order mark, without which Excel garbles the arrows. */
  public String csv() {
    return "\uFEFF"
        + lines(rows, cells -> String.join(",", cells.stream().map(TableWriter::field).toList()));
  }

  /** Cells between tabs. */
  public String tsv() {
    return lines(rows, cells -> String.join("\t", cells));
  }

  /** Any character but a letter or digit is quoted, so that it is neither a sign nor a formula. */
  private static String heading(String label, Alphabet alphabet) {
    if (label.isEmpty()) {
      return Symbols.emptyWord(alphabet);
    }
    return Symbols.isPlain(label) || Alphabet.isName(label) ? label : "'" + label + "'";
  }

  private static boolean isSet(String name) {
    return name.equals(Notation.EMPTY_SET)
        || (NameSets.isBracketed(name)
            && name.chars()
                .allMatch(c -> Character.isLetterOrDigit(c) || "{}[](),_∅".indexOf(c) >= 0));
  }

  private static boolean isFlatSet(String name) {
    return isSet(name) && NameSets.members(name).stream().allMatch(WritableNames::isWord);
  }

  private static int marks(String cell) {
    return cell.startsWith("→*") ? 2 : cell.startsWith("→") || cell.startsWith("*") ? 1 : 0;
  }

  private static String markdownText(String cell) {
    StringBuilder text = new StringBuilder();
    for (char c : cell.toCharArray()) {
      text.append("\\`*|<$".indexOf(c) >= 0 ? "\\" : "").append(c);
    }
    return text.toString();
  }

  private static String field(String cell) {
    return cell.contains(",") || cell.contains("\"")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private static List<List<String>> padded(List<List<String>> table) {
    int[] widths = new int[table.get(0).size()];
    for (List<String> row : table) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    return table.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                    .toList())
        .toList();
  }

  private String lines(List<List<String>> table, Function<List<String>, String> line) {
    return declaration + String.join("\n", table.stream().map(line).toList()) + "\n";
  }
}
