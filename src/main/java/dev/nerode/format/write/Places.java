package dev.nerode.format.write;

import dev.nerode.automata.Drawing;
import dev.nerode.automata.Drawing.Point;
import dev.nerode.diagram.ColumnLayout;
import java.util.List;
import java.util.Objects;

/** Where the states of a written picture go, in JFLAP's pixels. */
final class Places {
  private Places() {}

  /** The drawing's own places, and a layout for the states that have none. */
  static List<Point> of(Drawing drawing) {
    return ColumnLayout.placed(drawing).states().stream()
        .map(state -> Objects.requireNonNull(state.point()))
        .toList();
  }
}
