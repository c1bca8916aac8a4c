package dev.nerode.syntax.table;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Caption;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A table with a row for each transition, under headings such as "from, input, to". */
public final class LongTable {
  private static final int MOST_LINES_ABOVE = 10;
  private static final List<List<String>> HEADINGS =
      List.of(
          List.of("from", "fromstate", "source", "src", "state", "currentstate", "presentstate"),
          List.of("input", "symbol", "inputsymbol", "on", "read", "label", "letter", "char"),
          List.of("to", "tostate", "target", "dest", "destination", "dst", "next", "nextstate"));

  private LongTable() {}

  /** The lines as rules and declarations, if they are such a table. */
  public static Optional<List<Line>> asRules(List<Line> lines) {
    for (int at = 0; at < Math.min(lines.size(), MOST_LINES_ABOVE); at++) {
      for (Separator separator : Separator.values()) {
        List<Integer> order = order(filled(separator, lines.get(at)));
        if (!order.contains(-1)) {
          List<Line> rules = new ArrayList<>();
          for (Line line : lines) {
            if (line.number() != lines.get(at).number() && !Separator.isRule(line)) {
              List<String> cells = filled(separator, line.withoutComment());
              add(line, cells, line.number() > lines.get(at).number(), order, rules);
            }
          }
          return Optional.of(rules);
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> filled(Separator separator, Line line) {
    return separator.split(line).stream().filter(cell -> !cell.isBlank()).map(Cell::text).toList();
  }

  /** Where the source, the symbol and the target stand; -1 for one that is missing. */
  private static List<Integer> order(List<String> cells) {
    List<Integer> order = new ArrayList<>(List.of(-1, -1, -1));
    for (int i = 0; cells.size() == 3 && i < 3; i++) {
      for (int role = 0; role < 3; role++) {
        if (HEADINGS.get(role).contains(Node.Mapping.folded(cells.get(i)))) {
          order.set(role, i);
        }
      }
    }
    return order;
  }

  private static void add(
      Line line, List<String> cells, boolean below, List<Integer> order, List<Line> rules) {
    // Below the headings, "start,0,p" is a move from a state of that name.
    boolean declares =
        cells.size() > 1 && !(below && cells.size() == 3) && Part.named(cells.get(0)).isPresent();
    if (Declaration.on(line).isPresent() || Caption.isUnderstood(line)) {
      rules.add(line);
    } else if (declares) {
      String states = String.join(", ", cells.subList(1, cells.size()));
      rules.add(new Line(line.number(), cells.get(0) + ": " + states));
    } else if (below && cells.size() == 3) {
      MarkedName from = MarkedName.of(cells.get(order.get(0)));
      MarkedName to = MarkedName.of(cells.get(order.get(2)));
      rules.add(
          new Line(
              line.number(),
              "(" + from.name() + "," + cells.get(order.get(1)) + ") = " + to.name()));
      for (MarkedName state : List.of(from, to)) {
        if (state.start()) {
          rules.add(new Line(line.number(), "start: " + state.name()));
        }
        if (state.accepting()) {
          rules.add(new Line(line.number(), "accept: " + state.name()));
        }
      }
    } else if (below) {
      throw new InputException(
          "table-shape", "This row needs a state, a symbol and the next state.", line.place(0));
    } else {
      rules.add(line);
    }
  }
}
