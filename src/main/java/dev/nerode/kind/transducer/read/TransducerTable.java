package dev.nerode.kind.transducer.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A table with a row for each state. A Mealy machine has "q1/0" in its cells, or each symbol twice:
 * first for the next state and then for the output. A Moore machine has a column of outputs, or
 * "q0/1" at the head of each row.
 */
final class TransducerTable implements DrawingFormat {
  private static final List<String> NONE = List.of("", "-", "–", "—", "∅", "{}");

  @Override
  public String name() {
    return "transition table";
  }

  @Override
  public boolean recognises(Source source) {
    return OutputGrid.find(source).isPresent();
  }

  @Override
  public Sketch read(Source source) {
    OutputGrid grid = OutputGrid.find(source).orElseThrow();
    Sketch sketch = new Sketch(source);

    if (source.expected().alphabet() == null) {
      grid.columns().stream()
          .filter(symbol -> !symbol.isEmpty() && !symbol.substring(1).contains(","))
          .forEach(sketch::declareSymbol);
    }
    TypedNames known = new TypedNames(sketch, true);
    List<String> ids = grid.rows().stream().map(row -> addState(grid, row, sketch, known)).toList();
    for (int row = 0; row < ids.size(); row++) {
      addArrows(grid, grid.rows().get(row), ids.get(row), sketch, known);
    }
    List<Line> used = new ArrayList<>(grid.rows());
    used.add(grid.header());
    sketch.account(source.outline().without(used), List.of(), 0);
    return sketch.finish("Put -> before the name of the start state.");
  }

  private static String addState(OutputGrid grid, Line row, Sketch sketch, TypedNames known) {
    List<String> cells = grid.cells(row);
    if (cells.size() != grid.columns().size() + 1) {
      throw new InputException(
          "table-shape",
          "This row has "
              + English.count(cells.size(), "cell")
              + ", but the first has "
              + (grid.columns().size() + 1)
              + ". Give each row its state and a cell for each column; write - for a missing"
              + " transition.",
          Place.line(row.number()));
    }
    MarkedName marked = MarkedName.of(cells.get(0));
    int column = grid.columns().indexOf("");
    Optional<Slash> named = column < 0 ? Slash.in(marked.name(), List.of("/")) : Optional.empty();
    String name = named.map(Slash::before).orElse(marked.name());
    Place place = Place.line(row.number());
    String output = column < 0 ? named.map(Slash::output).orElse(null) : cells.get(column + 1);
    if (named.isPresent() && Slash.has(cells.get(1), List.of("/"))) {
      // The cells say "q0/1" too, and then q0/0 may be another state.
      sketch.addState(
          name + "/" + output,
          new Drawing.State(name, marked.start(), false).writing(output),
          place);
      return name + "/" + output;
    }
    known.add(new MarkedName(name, marked.start(), marked.accepting()), place);
    sketch.change(name, place, state -> state.writing(output));
    return name;
  }

  private static void addArrows(
      OutputGrid grid, Line row, String from, Sketch sketch, TypedNames known) {
    List<String> cells = grid.cells(row);
    Place place = Place.line(row.number());
    boolean outputsFirst = grid.hasOutputsFirst();
    for (int column = 0; column < grid.columns().size(); column++) {
      String symbol = grid.columns().get(column);
      String cell = cells.get(column + 1);
      int second = grid.columns().lastIndexOf(symbol);
      boolean swapped = second > column && outputsFirst;
      String target = swapped ? cells.get(second + 1) : cell;
      if (symbol.isEmpty()
          || grid.columns().indexOf(symbol) < column
          || (NONE.contains(target) && !sketch.has(target))) {
        continue;
      } else if (second > column) {
        sketch.addArrow(
            from,
            List.of(symbol, swapped ? cell : cells.get(second + 1)),
            known.known(target),
            place);
      } else if (sketch.states().get(0).output() != null) {
        String id =
            Slash.in(cell, List.of("/"))
                .map(pair -> pair.before() + "/" + pair.output())
                .orElseGet(() -> known.known(cell));
        sketch.addArrow(from, symbol, id, place);
      } else {
        Slash pair = pair(cell, sketch.source(), place);
        sketch.addArrow(from, List.of(symbol, pair.output()), known.known(pair.before()), place);
      }
    }
  }

  /** With no exercise, "p,q" is more likely the cell of an NFA. */
  private static Slash pair(String cell, Source source, Place place) {
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    return Slash.in(
            bracketed ? cell.substring(1, cell.length() - 1) : cell,
            source.expected().kind() == null ? List.of("/") : List.of("/", "|", ",", ";", ":"))
        .orElseThrow(
            () ->
                new InputException(
                    "no-output",
                    "The cell "
                        + Notation.quoted(cell)
                        + " has no output. In a Mealy machine write the next state and the output,"
                        + " as in `q1/0`. In a Moore machine add a last column headed `output`."
                        + " Each state takes one row; a list of transitions is not read.",
                    place));
  }
}
