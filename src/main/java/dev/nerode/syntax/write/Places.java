package dev.nerode.syntax.write;

import dev.nerode.diagram.ColumnLayout;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Point;
import java.util.List;
import java.util.Objects;

/** Where the states of a written picture go, in JFLAP's pixels. */
final class Places {
  private static final int MARGIN = 60;

  private Places() {}

  /** The drawing's own places, moved onto the page; if it lacks some, a layout. */
  static List<Point> of(Drawing drawing) {
    List<Point> points =
        ColumnLayout.placed(drawing).states().stream()
            .map(state -> Objects.requireNonNull(state.point()))
            .toList();
    double left = points.stream().mapToDouble(Point::x).min().orElse(MARGIN);
    double top = points.stream().mapToDouble(Point::y).min().orElse(MARGIN);
    return points.stream()
        .map(
            point ->
                new Point(
                    point.x() + (left > 0 ? 0 : MARGIN - left),
                    point.y() + (top > 0 ? 0 : MARGIN - top)))
        .toList();
  }
}
