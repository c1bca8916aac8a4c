package dev.nerode.syntax;

import dev.nerode.graph.Drawing.Point;
import org.jspecify.annotations.Nullable;

/** Reads coordinates. They never affect the language, so a bad one is just no place. */
public final class Coordinates {
  private static final int LONGEST_NUMBER = 40;
  private static final double FARTHEST = 1e7;

  private Coordinates() {}

  /** The point in pixels, if both texts are numbers of a sane size. */
  public static @Nullable Point of(String x, String y, double xScale, double yScale) {
    double across = number(x) * xScale;
    double down = number(y) * yScale;
    return Math.abs(across) < FARTHEST && Math.abs(down) < FARTHEST
        ? new Point(across, down)
        : null;
  }

  /** The number, or NaN. */
  public static double number(String text) {
    try {
      return text.isBlank() || text.length() > LONGEST_NUMBER
          ? Double.NaN
          : Double.parseDouble(text.strip());
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
