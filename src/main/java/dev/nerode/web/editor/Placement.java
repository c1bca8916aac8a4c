package dev.nerode.web.editor;

import dev.nerode.diagram.ColumnLayout;
import dev.nerode.diagram.Diagram;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Finds places for states that were typed or opened rather than drawn. */
final class Placement {
  private static final Point FIRST = new Point(90, 90);
  private static final double SPACING = 120;
  private static final int PER_ROW = 4;

  private Placement() {}

  /** Lays every state out. */
  static Drawing afresh(Drawing drawing) {
    List<Drawing.State> unplaced = drawing.states().stream().map(state -> state.at(null)).toList();
    return ColumnLayout.placed(Drawing.of(unplaced, drawing.arrows()));
  }

  /** Whether nobody has moved a state from where the layout puts it. */
  static boolean isTidy(Drawing drawing) {
    return afresh(drawing).states().equals(drawing.states());
  }

  /** The drawing at its author's places, unless they are missing or on top of each other. */
  static Drawing legible(Drawing drawing) {
    return drawing.isPlaced() && !Diagram.needsLayout(drawing) ? drawing : afresh(drawing);
  }

  /** A typed automaton as the successor of a drawing: states that were placed by hand stay put. */
  static Drawing following(Drawing earlier, Drawing typed) {
    if (typed.isPlaced()) {
      return legible(typed);
    }
    Drawing placed = typed;
    for (int state = 0; state < typed.size(); state++) {
      int known = Edits.indexOf(earlier, typed.name(state));
      Point place = known < 0 ? null : Edits.place(earlier, known);
      placed = Edits.changeState(placed, state, old -> old.at(place));
    }
    boolean unrelated = placed.states().stream().allMatch(state -> state.point() == null);
    return unrelated || isTidy(earlier) ? afresh(typed) : completed(placed);
  }

  /** Puts each state that has no place on the first free spot of a grid, and moves no other. */
  static Drawing completed(Drawing drawing) {
    List<Point> taken = new ArrayList<>();
    drawing.states().stream()
        .map(Drawing.State::point)
        .filter(Objects::nonNull)
        .forEach(taken::add);
    Point origin = taken.isEmpty() ? FIRST : taken.get(0);
    Drawing placed = drawing;
    for (int state = 0; state < drawing.size(); state++) {
      if (drawing.states().get(state).point() == null) {
        Point spot = freeSpot(origin, taken);
        taken.add(spot);
        placed = Edits.changeState(placed, state, old -> old.at(spot));
      }
    }
    return placed;
  }

  private static Point freeSpot(Point origin, List<Point> taken) {
    for (int slot = 0; ; slot++) {
      int row = slot / PER_ROW;
      Point spot = new Point(origin.x() + slot % PER_ROW * SPACING, origin.y() + row * SPACING);
      if (taken.stream().allMatch(other -> Pointer.distance(spot, other) > 0.8 * SPACING)) {
        return spot;
      }
    }
  }
}
