package dev.nerode.diagram;

import dev.nerode.graph.Drawing;

/** A place or a direction on the page, where y grows downwards. */
public record Vector(double x, double y) {
  static final Vector UP = new Vector(0, -1);
  static final Vector DOWN = new Vector(0, 1);
  static final Vector LEFT = new Vector(-1, 0);
  static final Vector RIGHT = new Vector(1, 0);

  static Vector of(Drawing.Point point) {
    return new Vector(point.x(), point.y());
  }

  Drawing.Point toPoint() {
    return new Drawing.Point(x, y);
  }

  Vector plus(Vector direction, double times) {
    return new Vector(x + direction.x * times, y + direction.y * times);
  }

  Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y);
  }

  Vector times(double factor) {
    return new Vector(x * factor, y * factor);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y;
  }

  double distance(Vector other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** The same direction at length 1; rightwards if there is none. */
  Vector unit() {
    double length = Math.sqrt(dot(this));
    return length == 0 ? RIGHT : new Vector(x / length, y / length);
  }

  /** A quarter turn to the left. */
  Vector normal() {
    return new Vector(y, -x);
  }

  /**
   * The unit vector to the left of this one by the angle whose tangent is {@code slope}. Angles are
   * slopes throughout, because square roots are the same on every machine and sines are not.
   */
  Vector turned(double slope) {
    return plus(normal(), slope).unit();
  }

  /** Appends "x y", in whole pixels or tenths. */
  StringBuilder appendTo(StringBuilder text) {
    return append(append(text, x).append(' '), y);
  }

  /** Appends a length to a tenth of a pixel, the same way on every platform. */
  static StringBuilder append(StringBuilder text, double length) {
    int tenths = (int) (Math.abs(length) * 10 + 0.5);
    text.append(length < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
    return tenths % 10 == 0 ? text : text.append('.').append(tenths % 10);
  }
}
