package dev.nerode.diagram;

import dev.nerode.graph.Drawing;
import java.util.ArrayList;
import java.util.List;

/**
 * A small layout, in near-linear time: a column for each distance from the start, with each state
 * near those that lead to it. A long, thin automaton turns back at the right-hand side.
 */
public final class ColumnLayout {
  private static final double MARGIN = 90;
  private static final double COLUMN_GAP = 72;
  private static final double ROW_GAP = 68;
  private static final int MOST_COLUMNS = 8;

  private ColumnLayout() {}

  /**
   * Gives every state a place, at positive whole coordinates. States that have one keep it, and the
   * others go below them.
   */
  public static Drawing placed(Drawing drawing) {
    if (drawing.isPlaced()) {
      return drawing;
    }
    double top = MARGIN;
    double diameter = 0;
    for (Drawing.State state : drawing.states()) {
      Drawing.Point point = state.point();
      top = point == null ? top : Math.max(top, Math.ceil(point.y()) + MARGIN + ROW_GAP);
      diameter = Math.max(diameter, 2 * Figure.radius(state));
    }
    List<List<Integer>> columns = columns(drawing);
    int tallest = columns.stream().mapToInt(List::size).max().orElse(0);
    int bands = tallest > 2 ? 1 : (columns.size() + MOST_COLUMNS - 1) / MOST_COLUMNS;
    int perBand = (columns.size() + bands - 1) / bands;
    double across = diameter + COLUMN_GAP + Math.min(tallest - 1, 6) * 10;
    double down = diameter + ROW_GAP;

    List<Drawing.State> states = new ArrayList<>(drawing.states());
    for (int i = 0; i < columns.size(); i++) {
      List<Integer> column = columns.get(i);
      int band = i / perBand;
      int slot = band % 2 == 0 ? i % perBand : perBand - 1 - i % perBand;
      for (int row = 0; row < column.size(); row++) {
        double y = (band * (tallest + 0.5) + (tallest - column.size()) / 2.0 + row) * down;
        Drawing.Point point = new Drawing.Point(MARGIN + slot * across, top + Math.floor(y));
        states.set(column.get(row), states.get(column.get(row)).at(point));
      }
    }
    return drawing.redrawn(states);
  }

  /** The states, start states first, breadth first; then those that cannot be reached. */
  public static List<Integer> readingOrder(Drawing drawing) {
    List<Integer> order = new ArrayList<>();
    layers(drawing).forEach(order::addAll);
    return order;
  }

  private static List<List<Integer>> columns(Drawing drawing) {
    List<List<Integer>> columns = layers(drawing);
    columns.forEach(column -> column.removeIf(i -> drawing.states().get(i).point() != null));
    columns.removeIf(List::isEmpty);
    return columns;
  }

  /** Breadth-first order keeps the states that share a predecessor together. */
  private static List<List<Integer>> layers(Drawing drawing) {
    List<List<Drawing.Arrow>> leaving = drawing.arrowsByState();
    boolean[] seen = new boolean[drawing.size()];
    List<List<Integer>> layers = new ArrayList<>();
    List<Integer> layer = new ArrayList<>();
    for (int start : drawing.starts()) {
      seen[start] = true;
      layer.add(start);
    }
    for (int unseen = 0; unseen < seen.length || !layer.isEmpty(); ) {
      if (layer.isEmpty()) {
        if (!seen[unseen]) {
          seen[unseen] = true;
          layer.add(unseen);
        }
        unseen++;
        continue;
      }
      layers.add(layer);
      List<Integer> next = new ArrayList<>();
      for (int state : layer) {
        for (Drawing.Arrow arrow : leaving.get(state)) {
          if (!seen[arrow.to()]) {
            seen[arrow.to()] = true;
            next.add(arrow.to());
          }
        }
      }
      layer = next;
    }
    return layers;
  }
}
