package dev.nerode.web.editor;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.web.html.Html;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which part of the drawing the canvas shows. A screen point is in pixels from its corner. */
public final class Viewport {
  private static final double SMALLEST_SCALE = 0.15;
  private static final double LARGEST_SCALE = 2.5;

  /** Room around a state's centre for its loop, its start arrow and their labels. */
  private static final double MARGIN = 78;

  private double width = 640;
  private double height = 400;
  private Point corner = new Point(0, 0);
  private double scale = 1;

  double scale() {
    return scale;
  }

  /** Takes the canvas's size, and says whether it is new. */
  boolean resize(double newWidth, double newHeight) {
    boolean changed = newWidth != width || newHeight != height;
    width = newWidth;
    height = newHeight;
    return changed;
  }

  Point size() {
    return new Point(width, height);
  }

  Point toDrawing(Point screen) {
    return new Point(corner.x() + screen.x() / scale, corner.y() + screen.y() / scale);
  }

  Point toScreen(Point point) {
    return new Point((point.x() - corner.x()) * scale, (point.y() - corner.y()) * scale);
  }

  /** Slides the view until a point of the drawing lies under a point of the screen. */
  void pin(Point point, Point screen) {
    corner = new Point(point.x() - screen.x() / scale, point.y() - screen.y() / scale);
  }

  /** Zooms, keeping what is under a point of the screen there. */
  public void zoom(double factor, Point screen) {
    Point fixed = toDrawing(screen);
    scale = Math.max(SMALLEST_SCALE, Math.min(LARGEST_SCALE, scale * factor));
    pin(fixed, screen);
  }

  /** Zooms about the middle. */
  void zoom(double factor) {
    zoom(factor, new Point(width / 2, height / 2));
  }

  /** Shows the whole drawing in the middle, at no more than the usual scale. */
  void fit(Drawing drawing) {
    if (drawing.size() == 0) {
      corner = new Point(0, 0);
      scale = usualScale();
      return;
    }
    double[] xs = coordinates(drawing).mapToDouble(Point::x).sorted().toArray();
    double[] ys = coordinates(drawing).mapToDouble(Point::y).sorted().toArray();
    int last = xs.length - 1;
    double fitting =
        Math.min(width / (xs[last] - xs[0] + 2 * MARGIN), height / (ys[last] - ys[0] + 2 * MARGIN));
    scale = Math.max(SMALLEST_SCALE, Math.min(usualScale(), fitting));
    pin(
        new Point((xs[0] + xs[last]) / 2, (ys[0] + ys[last]) / 2),
        new Point(width / 2, height / 2));
  }

  /** Fits the drawing if a state is out of sight. */
  void reveal(Drawing drawing) {
    double edge = 20 * scale;
    if (coordinates(drawing)
        .map(this::toScreen)
        .anyMatch(
            at ->
                at.x() < edge
                    || at.y() < edge
                    || at.x() > width - edge
                    || at.y() > height - edge)) {
      fit(drawing);
    }
  }

  /** A phone has no room for states of a comfortable size. */
  private double usualScale() {
    return width < 600 ? 1 : 1.25;
  }

  /** The SVG transform from the drawing to the screen. */
  String transform() {
    Point origin = toScreen(new Point(0, 0));
    return "translate("
        + Html.number(origin.x())
        + " "
        + Html.number(origin.y())
        + ") scale("
        + scale
        + ")";
  }

  private static Stream<Point> coordinates(Drawing drawing) {
    return IntStream.range(0, drawing.size()).mapToObj(state -> Edits.place(drawing, state));
  }
}
