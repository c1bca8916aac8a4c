package dev.nerode.diagram;

import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The transition table of an automaton that is too large to draw, as SVG. */
final class TableFigure {
  private static final int MOST_COLUMNS = 40;
  private static final double ROW_HEIGHT = 22;
  private static final double PADDING = 12;

  /** The heading, and then a row for each of the first states. */
  private final List<List<String>> rows = new ArrayList<>();

  private final String caption;

  TableFigure(Drawing drawing, int mostStates) {
    Set<String> allLabels = new TreeSet<>();
    drawing.arrows().forEach(arrow -> allLabels.add(arrow.label()));
    List<String> labels = allLabels.stream().limit(MOST_COLUMNS).toList();
    List<String> heading = new ArrayList<>(List.of("δ"));
    labels.forEach(label -> heading.add(Lettering.cut(Lettering.shown(label))));
    rows.add(heading);
    List<List<Drawing.Arrow>> leaving = drawing.arrowsByState();
    int shown = Math.min(drawing.size(), mostStates);
    for (int state = 0; state < shown; state++) {
      rows.add(row(drawing, state, leaving.get(state), labels));
    }
    caption =
        "Too large to draw: "
            + English.count(drawing.size(), "state")
            + "."
            + (shown < drawing.size() ? " Here are the first " + English.grouped(shown) + "." : "")
            + (labels.size() < allLabels.size()
                ? " Only " + labels.size() + " of the " + allLabels.size() + " labels are shown."
                : "");
  }

  private static List<String> row(
      Drawing drawing, int index, List<Drawing.Arrow> leaving, List<String> labels) {
    Drawing.State state = drawing.states().get(index);
    String marks = (state.start() ? "→" : "") + (state.accepting() ? "*" : "");
    List<String> row = new ArrayList<>(List.of(marks + Notation.shortened(state.caption())));
    for (String label : labels) {
      List<String> targets = new ArrayList<>();
      for (Drawing.Arrow arrow : leaving) {
        if (arrow.label().equals(label)) {
          targets.add(drawing.name(arrow.to()));
        }
      }
      row.add(Notation.shortened(targets.size() == 1 ? targets.get(0) : Notation.set(targets)));
    }
    return row;
  }

  String svg(Highlight highlight, boolean standalone) {
    int columns = rows.get(0).size();
    double[] lefts = new double[columns + 1];
    for (int column = 0; column < columns; column++) {
      double widest = 0;
      for (List<String> row : rows) {
        widest = Math.max(widest, Lettering.width(Notation.printable(row.get(column))));
      }
      lefts[column + 1] = lefts[column] + Math.ceil(widest) + 2 * PADDING;
    }
    StringBuilder svg = new StringBuilder();
    Svg.text(svg, "cell", new Vector(PADDING, -ROW_HEIGHT), Svg.escaped(caption));
    for (int i = 0; i < rows.size(); i++) {
      if (i > 0) {
        Svg.openState(svg, i - 1, highlight);
      }
      for (int column = 0; column < columns; column++) {
        Vector place = new Vector(lefts[column] + PADDING, (i + 0.5) * ROW_HEIGHT);
        Svg.text(svg, "cell", place, Svg.escaped(rows.get(i).get(column)));
      }
      svg.append(i > 0 ? "</g>" : "");
    }
    double bottom = rows.size() * ROW_HEIGHT;
    svg.append("<path d=\"M0 " + (int) ROW_HEIGHT + "H" + (int) lefts[columns]);
    svg.append("M" + (int) lefts[1] + " 0V" + (int) bottom + "\"/>");
    double right = Math.max(lefts[columns], Lettering.width(caption) + PADDING);
    Box bounds = new Box(0, -1.5 * ROW_HEIGHT, right, bottom).grown(PADDING);
    return Svg.element(svg.toString(), bounds, "A transition table. " + caption, standalone);
  }
}
