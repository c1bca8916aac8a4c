package dev.nerode.diagram;

/** The line of an arrow: a cubic Bézier curve, from its tail to the tip of its head. */
public final class Curve {
  private static final int SEGMENTS = 8;
  private static final double HEAD_LENGTH = 10;
  private static final double HEAD_HALF_WIDTH = 3.8;
  private static final double LOOP_OPENING = 0.42;

  private final Vector tail;
  private final Vector leaving;
  private final Vector arriving;
  private final Vector tip;

  /** Points along the curve, to be joined by straight lines. A straight curve has two. */
  private final Vector[] points;

  private final Box bounds;

  private Curve(Vector tail, Vector leaving, Vector arriving, Vector tip, int segments) {
    this.tail = tail;
    this.leaving = leaving;
    this.arriving = arriving;
    this.tip = tip;
    points = new Vector[segments + 1];
    for (int i = 0; i <= segments; i++) {
      points[i] = at((double) i / segments);
    }
    // The margin gives a level or upright line an inside, for other boxes to meet.
    bounds = Box.around(points).grown(1);
  }

  /** A straight arrow. */
  public static Curve line(Vector tail, Vector tip) {
    Vector way = tip.minus(tail);
    return new Curve(tail, tail.plus(way, 1 / 3.0), tail.plus(way, 2 / 3.0), tip, 1);
  }

  /** An arc between two circles, which sets off to the left of the straight line at a slope. */
  static Curve arc(Circle from, Circle to, double slope) {
    Vector way = to.centre().minus(from.centre()).unit();
    Vector out = way.turned(slope);
    Vector back = way.times(-1).turned(-slope);
    Vector tail = from.rim(out);
    Vector tip = to.rim(back);
    if (slope == 0) {
      return line(tail, tip);
    }
    // Handles of this length make the curve very nearly part of a circle.
    double handle = tail.distance(tip) * 2 / (3 * (1 + out.dot(way)));
    return new Curve(tail, tail.plus(out, handle), tip.plus(back, handle), tip, SEGMENTS);
  }

  /** A clockwise loop on one side of a circle. */
  static Curve loop(Circle circle, Vector side) {
    double opening = LOOP_OPENING * Circle.LEAST_RADIUS / circle.radius();
    Vector tail = circle.rim(side.turned(opening));
    Vector tip = circle.rim(side.turned(-opening));
    return new Curve(
        tail, tail.plus(side.turned(0.5), 44), tip.plus(side.turned(-0.5), 44), tip, SEGMENTS);
  }

  /** SVG path data for the line, which stops inside the head so that the tip stays sharp. */
  public String path() {
    StringBuilder path = tail.appendTo(new StringBuilder("M"));
    if (isStraight()) {
      path.append('L');
    } else {
      arriving.appendTo(leaving.appendTo(path.append('C')).append(' ')).append(' ');
    }
    return tip.plus(backwards(), HEAD_LENGTH * 0.6).appendTo(path).toString();
  }

  /** SVG path data for the head, to be filled. */
  public String head() {
    Vector back = backwards();
    Vector base = tip.plus(back, HEAD_LENGTH);
    StringBuilder path = tip.appendTo(new StringBuilder("M")).append(' ');
    base.plus(back.normal(), HEAD_HALF_WIDTH).appendTo(path).append(' ');
    return base.plus(back.normal(), -HEAD_HALF_WIDTH).appendTo(path).append('z').toString();
  }

  private Vector backwards() {
    return arriving.minus(tip).unit();
  }

  boolean isStraight() {
    return points.length == 2;
  }

  Box bounds() {
    return bounds;
  }

  Vector tail() {
    return tail;
  }

  Vector tip() {
    return tip;
  }

  /** The point at a share of the way, from 0 to 1. */
  Vector at(double share) {
    double rest = 1 - share;
    double a = rest * rest * rest;
    double b = 3 * rest * rest * share;
    double c = 3 * rest * share * share;
    double d = share * share * share;
    return new Vector(
        a * tail.x() + b * leaving.x() + c * arriving.x() + d * tip.x(),
        a * tail.y() + b * leaving.y() + c * arriving.y() + d * tip.y());
  }

  /** The unit vector that points to the curve's left at a share of the way. */
  Vector leftAt(double share) {
    return at(share + 0.01).minus(at(share - 0.01)).unit().normal();
  }

  /** The distance to a point, or {@code enough} if it is no less. */
  double distance(Vector point, double enough) {
    double least = enough;
    if (bounds.distance(point) >= enough) {
      return least;
    }
    for (int i = 1; i < points.length; i++) {
      Vector way = points[i].minus(points[i - 1]);
      double length = way.dot(way);
      double share = length == 0 ? 0 : point.minus(points[i - 1]).dot(way) / length;
      least =
          Lengths.min(least, point.distance(points[i - 1].plus(way, Lengths.clamped(share, 0, 1))));
    }
    return least;
  }

  boolean meets(Box box) {
    if (bounds.meets(box)) {
      for (int i = 1; i < points.length; i++) {
        if (box.meets(points[i - 1], points[i])) {
          return true;
        }
      }
    }
    return false;
  }

  boolean crosses(Curve other) {
    for (int i = 1; i < points.length; i++) {
      if (other.bounds.meets(points[i - 1], points[i])) {
        for (int j = 1; j < other.points.length; j++) {
          Vector from = other.points[j - 1];
          Vector to = other.points[j];
          if (separates(points[i - 1], points[i], from, to)
              && separates(from, to, points[i - 1], points[i])) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean separates(Vector from, Vector to, Vector one, Vector other) {
    return isLeft(from, to, one) != isLeft(from, to, other);
  }

  private static boolean isLeft(Vector from, Vector to, Vector point) {
    return (to.x() - from.x()) * (point.y() - from.y())
        < (to.y() - from.y()) * (point.x() - from.x());
  }
}
