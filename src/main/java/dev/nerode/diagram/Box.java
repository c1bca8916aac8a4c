package dev.nerode.diagram;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
  static Box around(Vector centre, double halfWidth, double halfHeight) {
    return new Box(
        centre.x() - halfWidth,
        centre.y() - halfHeight,
        centre.x() + halfWidth,
        centre.y() + halfHeight);
  }

  /** The least box that holds some points, of which there is at least one. */
  static Box around(Vector... points) {
    double left = points[0].x();
    double top = points[0].y();
    double right = left;
    double bottom = top;
    for (Vector point : points) {
      left = Lengths.min(left, point.x());
      top = Lengths.min(top, point.y());
      right = Lengths.max(right, point.x());
      bottom = Lengths.max(bottom, point.y());
    }
    return new Box(left, top, right, bottom);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return bottom - top;
  }

  public Vector centre() {
    return new Vector((left + right) / 2, (top + bottom) / 2);
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  Box with(Box other) {
    return new Box(
        Lengths.min(left, other.left),
        Lengths.min(top, other.top),
        Lengths.max(right, other.right),
        Lengths.max(bottom, other.bottom));
  }

  boolean meets(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  /** How far a point is outside the box; 0 if it is inside. */
  double distance(Vector point) {
    double across = Lengths.max(0, Lengths.max(left - point.x(), point.x() - right));
    double down = Lengths.max(0, Lengths.max(top - point.y(), point.y() - bottom));
    return Math.sqrt(across * across + down * down);
  }

  /** Whether the straight line between two points passes through the box. */
  boolean meets(Vector from, Vector to) {
    if (Lengths.max(from.x(), to.x()) < left
        || Lengths.min(from.x(), to.x()) > right
        || Lengths.max(from.y(), to.y()) < top
        || Lengths.min(from.y(), to.y()) > bottom) {
      return false;
    }
    Vector normal = to.minus(from).normal();
    double reach = Math.abs(normal.x()) * width() / 2 + Math.abs(normal.y()) * height() / 2;
    return Math.abs(centre().minus(from).dot(normal)) <= reach;
  }
}
