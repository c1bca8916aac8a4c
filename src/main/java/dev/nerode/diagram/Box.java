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
      left = Math.min(left, point.x());
      top = Math.min(top, point.y());
      right = Math.max(right, point.x());
      bottom = Math.max(bottom, point.y());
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
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  boolean meets(Box other) {
    return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
  }

  /** How far a point is outside the box; 0 if it is inside. */
  double distance(Vector point) {
    double across = Math.max(0, Math.max(left - point.x(), point.x() - right));
    double down = Math.max(0, Math.max(top - point.y(), point.y() - bottom));
    return Math.sqrt(across * across + down * down);
  }

  /** Whether the straight line between two points passes through the box. */
  boolean meets(Vector from, Vector to) {
    if (Math.max(from.x(), to.x()) < left
        || Math.min(from.x(), to.x()) > right
        || Math.max(from.y(), to.y()) < top
        || Math.min(from.y(), to.y()) > bottom) {
      return false;
    }
    Vector normal = to.minus(from).normal();
    double reach = Math.abs(normal.x()) * width() / 2 + Math.abs(normal.y()) * height() / 2;
    return Math.abs(centre().minus(from).dot(normal)) <= reach;
  }
}
