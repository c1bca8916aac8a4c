package dev.nerode.diagram;

/** The outline of a state. */
public record Circle(Vector centre, double radius) {
  /** The radius of a state with a short name. */
  public static final double LEAST_RADIUS = 21;

  /** The point of the outline in a direction, given as a unit vector. */
  Vector rim(Vector direction) {
    return centre.plus(direction, radius);
  }

  /** Whether a box comes within a margin of the circle. */
  boolean meets(Box box, double margin) {
    double reach = radius + margin;
    return centre.x() > box.left() - reach
        && centre.x() < box.right() + reach
        && box.distance(centre) < reach;
  }

  Box bounds() {
    return Box.around(centre, radius, radius);
  }
}
