package dev.nerode.syntax.table;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.OtherMachines;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.table.Header.Column;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.syntax.typed.Rule;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A transition table: a row for each state, and a column for each symbol. */
public final class TableFormat implements DrawingFormat {
  private static final List<String> YES =
      List.of(
          "yes", "y", "true", "x", "1", "*", "→", "->", "✓", "ja", "sim", "sí", "si", "oui", "да");
  private static final List<String> NO =
      List.of("no", "n", "false", "0", "", "-", "✗", "nein", "não", "non", "нет");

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
            .map(column -> inTheAlphabetsCase(column, source))
            .toList();
    declareSymbols(table, labels, sketch);
    List<TableRow> rows = TableRow.all(table, source);
    for (TableRow row : rows) {
      names.add(state(row, table.header()), row.name().place());
    }
    Outline rest = source.outline().without(table.typed());
    names.addDeclared(rest);
    List<Remarks.Note> notes = new ArrayList<>();
    for (TableRow row : rows) {
      MarkedName from = MarkedName.of(row.name().text());
      Place place = Place.line(row.line().number());
      Stream.of("", from.remark())
          .filter(Unseen.values())
          .forEach(text -> notes.add(new Remarks.Note(from.name(), text, place)));
      for (int i = 0; i < row.cells().size(); i++) {
        Cell cell = row.cells().get(i);

        if (table.header().columns().get(i).marks() == null) {
          addArrows(
              new Rule(from.name(), Separator.unquoted(labels.get(i)), cell.text(), cell.place()),
              names,
              sketch);
          // An arrow in a cell only points at the next state.
          names.marksOn(cell.text(), cell.place()).stream()
              .filter(note -> !note.text().equals("start"))
              .forEach(notes::add);
        }
      }
      row.asides(table.header())
          .forEach((aside, cell) -> readAside(aside, from.name(), cell, notes, names, sketch));
    }
    rest = withoutSecondTable(rest, source);
    sketch.account(rest, notes, table.headerLine().number());
    reportEmphasis(rows, sketch);
    reportCircled(rows, source);
    reportMixedArrows(rows, source);
    reportClosures(table, source);
    return sketch.finish(
        "Put -> before the name of the start state.",
        "Put * before the name of each accepting state.");
  }

  private static void addArrows(Rule cell, TypedNames names, Sketch sketch) {
    OtherMachines.refuseTarget(cell, name -> sketch.has(names.known(name)));
    for (String to : names.in(cell.to())) {
      List<String> joined = sketch.has(to) ? List.of() : names.runTogether(to);
      if (!joined.isEmpty()) {
        sketch
            .source()
            .unexplained(
                "joined-states",
                Notation.quoted(to)
                    + " has no row, and was read as the states "
                    + Notation.set(joined)
                    + ". Write them so, or give it a row.",
                cell.place());
      }
      (joined.isEmpty() ? List.of(to) : joined)
          .forEach(target -> sketch.addArrow(cell.from(), cell.label(), target, cell.place()));
    }
  }

  /** A column of states under a heading that is no symbol may hold transitions. */
  private static void readAside(
      Header.Aside aside,
      String state,
      Cell cell,
      List<Remarks.Note> notes,
      TypedNames names,
      Sketch sketch) {
    List<String> listed = names.in(cell.text());
    if (!aside.isKnown() && !listed.isEmpty() && listed.stream().allMatch(sketch::has)) {
      sketch
          .source()
          .report(
              Diagnostic.review(
                      "unread-column",
                      "The column "
                          + Notation.quoted(aside.cell().text())
                          + " has states in it, but was not read, as its heading is no symbol. Head"
                          + " each column with one symbol, or with ε.")
                  .at(aside.cell().place()));
    } else if (!aside.holdsClosures() && !aside.holdsSubsets()) {
      notes.add(new Remarks.Note(state, cell.text(), cell.place()));
    }
  }

  /** Of two tables either may be the answer, as where an NFA is followed by its DFA. */
  private static Outline withoutSecondTable(Outline rest, Source source) {
    Optional<Table> second = Table.find(rest.body(), source.alphabet()).filter(Table::isEvident);
    second.ifPresent(
        other ->
            source.report(
                Diagnostic.review(
                        "several-answers",
                        "A second transition table stands here, and was not read. Hand in one"
                            + " automaton.")
                    .at(Place.line(other.headerLine().number()))));
    return second.map(other -> rest.without(other.typed())).orElse(rest);
  }

  /** Some people set their accepting states in bold or italic type. */
  private static void reportEmphasis(List<TableRow> rows, Sketch sketch) {
    List<TableRow> emphasised =
        rows.stream().filter(row -> row.line().is(Line.Trait.EMPHASISED)).toList();
    boolean anyAccepts = sketch.states().stream().anyMatch(Drawing.State::accepting);
    for (TableRow row : emphasised) {
      MarkedName typed = MarkedName.of(row.name().text());
      Drawing.State state = sketch.state(typed.name());
      sketch.mayGiveAccepting(row.name().place());
      if (anyAccepts
          && emphasised.size() < rows.size()
          && !state.start()
          && !state.accepting()
          && typed.remark().isEmpty()) {
        sketch
            .source()
            .unexplained(
                "unexplained",
                "The bold or italic type in this row was not read as a mark. Put * before"
                    + " the name of each accepting state.",
                row.name().place());
      }
    }
  }

  /** Beside "->p", the > of ">0" may be part of the name, and "q →" may accept. */
  private static void reportMixedArrows(List<TableRow> rows, Source source) {
    List<TableRow> starts =
        rows.stream().filter(row -> MarkedName.of(row.name().text()).start()).toList();
    List<TableRow> bare =
        starts.stream()
            .filter(
                row ->
                    row.name().text().startsWith(">")
                        || row.name().text().endsWith(">")
                        || row.name().text().endsWith("→"))
            .toList();
    if (!bare.isEmpty() && bare.size() < starts.size()) {
      source.report(
          Diagnostic.review(
                  "doubtful-start",
                  "This arrow was read as a start mark, but may be part of the name or mean that"
                      + " the state accepts. Mark all start states alike, and accepting states with"
                      + " *.")
              .at(bare.get(0).name().place()));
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
                .at(aside.cell().place()));
      }
    }
  }

  /** A column's label, with A as a where the exercise has only that. */
  private static String inTheAlphabetsCase(Column column, Source source) {
    Alphabet alphabet = source.alphabet();
    String label = column.label();
    String lowered = label.toLowerCase(Locale.ROOT);
    Place place = column.cell().place();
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
            column.cell().place());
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
              .at(circled.get(0).name().place()));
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
      if (marks != null && (YES.contains(answer) || Part.inPhrase(answer).contains(marks))) {
        state =
            new MarkedName(
                state.name(),
                state.start() || marks == Part.START,
                state.accepting() || marks == Part.ACCEPT);
      } else if (marks != null
          && !NO.contains(answer)
          && !answer.startsWith("reject")
          && !Words.deny(answer)) {
        throw new InputException("table-shape", "This cell must say yes or no.", cell.place());
      }
    }
    return state;
  }
}
