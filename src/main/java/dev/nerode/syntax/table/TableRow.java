package dev.nerode.syntax.table;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Passage;
import dev.nerode.syntax.table.Header.Column;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of a transition table, cut to fit its header.
 *
 * @param name the state's name with its marks
 * @param cells one for each of the header's columns
 */
record TableRow(Line line, Cell name, List<Cell> cells) {
  private static final Cell BLANK = new Cell("", Passage.of(""));

  static List<TableRow> all(Table table, Source source) {
    for (Line line : table.above()) {
      if (Table.isMarked(line.text()) && Words.proseIn(line.text()) < 2) {
        throw fault(
            line.place(0), "This row stands above the line of symbols. Put the symbols first.");
      }
    }
    TreeLimits.require(0, (long) table.rows().size() * table.header().columns().size());
    return table.rows().stream().map(line -> of(line, table, source)).toList();
  }

  /** What stands in its columns of notes, and in those whose heading was not understood. */
  Map<Header.Aside, Cell> asides(Header header) {
    Map<Header.Aside, Cell> found = new LinkedHashMap<>();
    List<Cell> typed = header.asides().isEmpty() ? List.of() : header.separator().split(line);
    boolean spaced = header.separator() == Separator.SPACES;
    for (Header.Aside aside : header.asides()) {
      int index = spaced ? withoutNotes(typed, header).size() : aside.index();
      if (index < typed.size() && !typed.get(index).isBlank()) {
        found.put(aside, Cell.joined(typed.subList(index, spaced ? typed.size() : index + 1)));
      }
    }
    return found;
  }

  private static TableRow of(Line line, Table table, Source source) {
    Header header = table.header();
    List<Cell> cells = header.separator().split(line);
    List<Cell> words = withoutNotes(Separator.SPACES.split(line), header);
    boolean full = words.size() == header.columns().size() + 1;
    TableRow row;
    if (header.separator() == Separator.SPACES && !full) {
      row = byPosition(line, words, table);
      source.report(
          Diagnostic.warning(
                  "empty-cell", "This row has an empty cell, which was read as no transition.")
              .at(Place.line(line.number())));
    } else if (header.separator() == Separator.SPACES
        || (header.separator() == Separator.TABS
            && full
            && header.asides().stream().allMatch(aside -> aside.index() >= cells.size())
            && isOneWordEach(cells, words))) {
      // With a word for every column, extra tabs only line the columns up.
      row = new TableRow(line, words.get(0), words.subList(1, words.size()));
      row.requireApart(header);
    } else {
      row = byIndex(line, cells, header);
    }
    row.requireName();
    String name = row.name.text();
    return name.endsWith(":")
        ? new TableRow(
            line, new Cell(name.substring(0, name.length() - 1), row.name.typed()), row.cells)
        : row;
  }

  /** Where spaces part the columns, notes follow a full row or stand under their heading. */
  private static List<Cell> withoutNotes(List<Cell> words, Header header) {
    if (header.separator() != Separator.SPACES || header.asides().isEmpty()) {
      return words;
    }
    int width = header.columns().size() + 1;
    Header.Aside notes = header.asides().get(0);
    for (int i = 1; i < Math.min(words.size(), width); i++) {
      boolean afterEmptyCell = words.get(i).from() - words.get(i - 1).to() > 2;
      if (afterEmptyCell && words.get(i).from() == notes.cell().from()) {
        return words.subList(0, i);
      }
    }
    // No closure is empty, so a short row's last word is one.
    int cells = notes.holdsClosures() ? Math.max(words.size() - 1, 0) : words.size();
    return words.subList(0, Math.min(cells, width));
  }

  private static boolean isOneWordEach(List<Cell> cells, List<Cell> words) {
    return cells.size() == 1
        || cells.stream().filter(cell -> !cell.isBlank()).count() == words.size();
  }

  private static TableRow byIndex(Line line, List<Cell> typed, Header header) {
    List<String> name = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < Math.min(typed.size(), header.notesFrom()); i++) {
      Cell cell = typed.get(i);
      Header.Aside aside = header.asideAt(i).orElse(null);
      if (aside != null) {
        // A subset's marks are its state's.
        MarkedName subset = MarkedName.of(aside.holdsSubsets() ? cell.text() : "");
        name.add(0, (subset.start() ? "→" : "") + (subset.accepting() ? "*" : ""));
      } else if (i < header.nameCells()) {
        name.add(cell.text());
      } else if (cells.size() < header.columns().size()
          && header.columns().get(cells.size()).index() == i) {
        cells.add(cell);
      } else if (!cell.isBlank()) {
        throw tooMany(cell);
      }
    }
    List<String> words =
        name.stream().filter(text -> !text.isEmpty() && !MarkedName.isOnlyMarks(text)).toList();
    if (words.size() > 1
        && words.stream().noneMatch(text -> text.contains("=") || NameSets.isBracketed(text))) {
      throw fault(
          typed.get(0).place(),
          "Both "
              + Notation.quoted(words.get(0))
              + " and "
              + Notation.quoted(words.get(1))
              + " stand before this row's cells, and neither is a mark that Nerode knows. Mark the"
              + " start state with -> and accepting states with *.");
    }
    // Editors drop the tabs at the end of a line; no tool drops other separators.
    if (cells.size() < header.columns().size() && header.separator() != Separator.TABS) {
      throw tooFew(line, header);
    }
    cells.addAll(Collections.nCopies(header.columns().size() - cells.size(), BLANK));
    return new TableRow(
        line, new Cell(Notation.trimmed(String.join(" ", name)), typed.get(0).typed()), cells);
  }

  /** With cells left empty, each word must stand squarely under one heading. */
  private static TableRow byPosition(Line line, List<Cell> words, Table table) {
    List<Column> columns = table.header().columns();
    if (words.size() > columns.size()) {
      throw tooMany(words.get(columns.size() + 1));
    } else if (words.isEmpty()
        || words.get(0).to() > columns.get(0).cell().from()
        || (words.size() > 1 && (line.text() + table.headerLine().text()).contains("\t"))) {
      throw tooFew(line, table.header());
    }
    List<Cell> cells = new ArrayList<>();
    int next = 1;
    for (Column column : columns) {
      if (next > 1 && isUnder(words.get(next - 1), column)) {
        throw tooFew(line, table.header());
      }
      cells.add(
          next < words.size() && isUnder(words.get(next), column) ? words.get(next++) : BLANK);
    }
    if (next < words.size()) {
      throw tooFew(line, table.header());
    }
    return new TableRow(line, words.get(0), cells);
  }

  private static boolean isUnder(Cell word, Column column) {
    return word.from() < column.cell().to() && column.cell().from() < word.to();
  }

  /** In an aligned row, "p q" under one heading beside an empty cell is not two cells. */
  private void requireApart(Header header) {
    for (int i = 1; i < cells.size() && !line.text().contains("\t"); i++) {
      if (cells.get(0).from() - name.to() > 1
          && cells.get(i).from() - cells.get(i - 1).to() == 1
          && isUnder(cells.get(i - 1), header.columns().get(i - 1))
          && cells.get(i).to() + 1 < header.columns().get(i).cell().from()) {
        throw fault(
            cells.get(i).place(),
            "It is not clear which column this is in. Write several states as {p,q}, and - in an"
                + " empty cell.");
      }
    }
  }

  private void requireName() {
    String typed = name.text();
    if (typed.startsWith("#NAME") || typed.startsWith("#ERROR") || typed.startsWith("Err:")) {
      throw fault(
          name.place(),
          "A spreadsheet took this cell for a formula. Mark the start state with > instead of ->.");
    } else if (typed.isEmpty() || MarkedName.isOnlyMarks(typed)) {
      throw fault(name.place(), "This row has no state. Put the state's name first.");
    } else if (cells.stream().allMatch(Cell::isBlank)
        && !NameSets.isBracketed(MarkedName.of(typed).name())
        && MarkedName.of(typed).name().contains(" ")) {
      throw fault(
          name.place(),
          "This is not a row. Mark the start state with -> and accepting states with *, or write"
              + " lines such as 'Start: q0' and 'Accept: q1, q2'.");
    } else if (typed.contains("*" + MarkedName.of(typed).name() + "*")) {
      throw fault(
          name.place(),
          "Stars on both sides can mean italics or an accepting state. Keep one star, or none.");
    }
  }

  private static InputException tooMany(Cell extra) {
    return fault(
        extra.place(),
        "No symbol heads this cell. Give the row one cell for each symbol; several states go in"
            + " braces, as in {p,q}.");
  }

  private static InputException tooFew(Line line, Header header) {
    return fault(
        line.place(line.text().length()),
        "This row needs a state and then "
            + English.count(header.columns().size(), "cell")
            + ", one for each column. Write - where there is no transition.");
  }

  private static InputException fault(Place place, String message) {
    return new InputException("table-shape", message, place);
  }
}
