package dev.nerode.syntax.write;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Writes a transition table as aligned text, Markdown, CSV or TSV. */
public final class TableWriter {
  private final List<List<String>> rows;
  private final String declaration;

  /** Takes the lines that stand above the table, and its rows, the header first. */
  public TableWriter(String declaration, List<List<String>> rows) {
    this.declaration = declaration;
    this.rows = rows;
  }

  /** The table in a format that is one for tables; in any other, aligned. */
  public String write(FileType type) {
    if (type == FileType.CSV || type == FileType.TSV) {
      rows.forEach(row -> row.forEach(TableWriter::refuseFormula));
    }
    return switch (type) {
      case MARKDOWN -> markdown();
      case CSV -> csv();
      case TSV -> lines(rows, cells -> String.join("\t", cells));
      default -> aligned();
    };
  }

  /** Columns of spaces, with the marks in the margin. */
  private String aligned() {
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
  private String markdown() {
    List<List<String>> escaped = new ArrayList<>();
    for (List<String> row : rows) {
      escaped.add(row.stream().map(TableWriter::markdownText).toList());
    }
    escaped.add(1, Collections.nCopies(rows.get(0).size(), "---"));
    return lines(padded(escaped), cells -> "| " + String.join(" | ", cells) + " |");
  }

  /** With a byte-order mark, without which Excel garbles the arrows. */
  private String csv() {
    return "\uFEFF"
        + lines(rows, cells -> String.join(",", cells.stream().map(TableWriter::field).toList()));
  }

  private static void refuseFormula(String cell) {
    if (cell.length() > 1 && "=+-@".indexOf(cell.charAt(0)) >= 0) {
      throw new InputException(
          "wrong-format",
          "A spreadsheet would take "
              + Notation.quoted(cell)
              + " for a formula. Write a .txt or .yaml file instead.");
    }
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
