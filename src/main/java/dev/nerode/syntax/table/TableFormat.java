package dev.nerode.syntax.table;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.table.Header.Column;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Declarations;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** A transition table: a row for each state, and a column for each symbol. */
public final class TableFormat implements DrawingFormat {
  private static final List<String> YES =
      List.of("yes", "y", "true", "x", "1", "*", "→", "->", "✓", "✔");
  private static final List<String> NO = List.of("no", "n", "false", "0", "", "-", "–", "—");

  @Override
  public String name() {
    return "transition table";
  }

  @Override
  public boolean recognises(Source source) {
    return source.table().isPresent();
  }

  @Override
  public Sketch read(Source source) {
    Table table = source.table().orElseThrow();
    Sketch sketch = new Sketch(source);
    TypedNames names = new TypedNames(sketch, true);
    List<String> labels =
        table.header().columns().stream()
            .map(column -> inTheAlphabetsCase(column, table, source))
            .toList();
    declareSymbols(table, labels, sketch);
    List<TableRow> rows = TableRow.all(table, source);
    for (TableRow row : rows) {
      names.add(state(row, table.header()), row.line().place(row.name().from()));
    }
    List<Declaration> declarations =
        Declarations.in(source.lines().stream().map(Line::withoutComment).toList());
    Declarations.addStates(declarations, names);
    for (TableRow row : rows) {
      String from = MarkedName.of(row.name().text()).name();
      for (int i = 0; i < row.cells().size(); i++) {
        Column column = table.header().columns().get(i);
        Cell cell = row.cells().get(i);
        String quoted = Separator.quotedSymbol(labels.get(i));
        for (String to : column.marks() == null ? names.in(cell.text()) : List.<String>of()) {
          sketch.addArrow(
              from, quoted.isEmpty() ? labels.get(i) : quoted, to, row.line().place(cell.from()));
        }
      }
    }
    Declarations.apply(declarations, names, sketch);
    readRemarks(table, rows, source, sketch, names);
    reportCircled(rows, source);
    reportMixedArrows(rows, source);
    reportClosures(table, source);
    return sketch.finish("Put -> before the name of the start state.");
  }

  private static void readRemarks(
      Table table, List<TableRow> rows, Source source, Sketch sketch, TypedNames names) {
    Remarks remarks = new Remarks(source, sketch, names);
    remarks.apply(table.headerLine().number());
    remarks.expectAccepting(table.rows(), "Put * before the name of each accepting state.");
    Set<String> accepting = sketch.namesOf(Drawing.State::accepting);
    Map<Integer, Line> typed = new HashMap<>();
    source.lines().forEach(line -> typed.put(line.number(), line));
    for (TableRow row : accepting.isEmpty() ? List.<TableRow>of() : rows) {
      Line line = typed.getOrDefault(row.line().number(), row.line());
      remarks.checkNote(line, MarkedName.of(row.name().text()).name(), accepting);
    }
  }

  /** Beside "->p", the > of ">0" may be part of the name. */
  private static void reportMixedArrows(List<TableRow> rows, Source source) {
    List<TableRow> starts =
        rows.stream().filter(row -> MarkedName.of(row.name().text()).start()).toList();
    List<TableRow> bare =
        starts.stream()
            .filter(row -> row.name().text().startsWith(">") || row.name().text().endsWith(">"))
            .toList();
    if (!bare.isEmpty() && bare.size() < starts.size()) {
      source.report(
          Diagnostic.review(
                  "doubtful-start",
                  "This > was read as a start mark, but may be part of the name. Mark all start"
                      + " states alike, or rename the state.")
              .at(bare.get(0).line().place(bare.get(0).name().from())));
    }
  }

  /** Closures only repeat the column of empty moves, if there is one. */
  private static void reportClosures(Table table, Source source) {
    boolean hasEmptyMoves =
        table.header().columns().stream()
            .anyMatch(column -> Notation.EMPTY_WORD_SPELLINGS.contains(column.label()));
    for (Header.Aside aside : table.header().asides()) {
      if (aside.holdsClosures() && !hasEmptyMoves) {
        source.report(
            Diagnostic.review(
                    "unread-closures",
                    "This column of closures was not read, and no column gives the empty moves. Put"
                        + " them in a column headed ε.")
                .at(table.headerLine().place(aside.cell().from())));
      }
    }
  }

  /** A column's label, with A as a where the exercise has only that. */
  private static String inTheAlphabetsCase(Column column, Table table, Source source) {
    Alphabet alphabet = source.alphabet();
    String label = column.label();
    String lowered = label.toLowerCase(Locale.ROOT);
    Place place = table.headerLine().place(column.cell().from());
    if (alphabet == null || alphabet.spells(label)) {
      return label;
    } else if (label.equals("?")) {
      throw new InputException(
          "lost-symbol",
          "This ? may be an ε that was lost when the file was saved. Write eps, or save the file as"
              + " UTF-8.",
          place);
    } else if (alphabet.contains(lowered)) {
      source.report(
          Diagnostic.warning(
                  "label-read-as-meant",
                  "The heading "
                      + Notation.quoted(label)
                      + " was read as "
                      + Notation.quoted(lowered)
                      + ".")
              .at(place));
      return lowered;
    }
    return label;
  }

  private static void declareSymbols(Table table, List<String> labels, Sketch sketch) {
    Set<String> seen = new HashSet<>();
    List<String> symbols = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      Column column = table.header().columns().get(i);
      String label = labels.get(i);
      if (column.marks() == null && !seen.add(label)) {
        throw new InputException(
            "table-shape",
            "Two columns are headed "
                + Notation.quoted(label)
                + ". Give each symbol one column; several states go in one cell, as in {p,q}.",
            table.headerLine().place(column.cell().from()));
      } else if (!Separator.quotedSymbol(label).isEmpty()) {
        symbols.add(Separator.quotedSymbol(label));
      } else if (label.codePointCount(0, label.length()) == 1
          && !Notation.EMPTY_WORD_SPELLINGS.contains(label)
          && !"!Σ".contains(label)) {
        symbols.add(label);
      }
    }
    symbols.forEach(sketch::declareSymbol);
  }

  /**
   * Some courses circle accepting states, which is typed as (q2); but brackets may be just that.
   */
  private static void reportCircled(List<TableRow> rows, Source source) {
    List<TableRow> circled =
        rows.stream().filter(row -> isCircled(MarkedName.of(row.name().text()))).toList();
    if (!circled.isEmpty()
        && circled.size() < rows.size()
        && rows.stream().noneMatch(row -> MarkedName.of(row.name().text()).accepting())) {
      source.report(
          Diagnostic.review(
                  "circled-state",
                  "These brackets may mean an accepting state, but were not read so. Put * before"
                      + " the name of each accepting state.")
              .at(circled.get(0).line().place(circled.get(0).name().from())));
    }
  }

  private static boolean isCircled(MarkedName state) {
    return state.name().startsWith("(") && NameSets.members(state.name()).size() == 1;
  }

  private static MarkedName state(TableRow row, Header header) {
    MarkedName state = MarkedName.of(row.name().text());
    for (int i = 0; i < row.cells().size(); i++) {
      Part marks = header.columns().get(i).marks();
      Cell cell = row.cells().get(i);
      String answer = cell.text().toLowerCase(Locale.ROOT);
      if (marks != null && YES.contains(answer)) {
        state =
            new MarkedName(
                state.name(),
                state.start() || marks == Part.START,
                state.accepting() || marks == Part.ACCEPT);
      } else if (marks != null && !NO.contains(answer)) {
        throw new InputException(
            "table-shape", "This cell must say yes or no.", row.line().place(cell.from()));
      }
    }
    return state;
  }
}
