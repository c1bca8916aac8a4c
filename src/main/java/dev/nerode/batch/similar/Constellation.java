package dev.nerode.batch.similar;

import dev.nerode.graph.Drawing;
import java.util.Arrays;
import java.util.List;

/** The places of a drawing's states, in whole pixels, sorted and without names or arrows. */
final class Constellation {
  /** More states than this were not placed by hand. */
  private static final int MOST_STATES = 200;

  private static final double FURTHEST = 1e6;

  /** Triangles are made of places at most this far apart in the sorted order. */
  private static final int WINDOW = 6;

  /** Receives three places by their indices, and a hash of their shape that ignores a shift. */
  interface TriangleVisitor {
    void visit(long shape, int first, int second, int third);
  }

  /** Each place as x in the high half and y in the low half, so that adding two shifts one. */
  private final long[] places;

  private Constellation(long[] places) {
    this.places = places;
  }

  /** The distinct places of a drawing; none if it has too many to be a person's work. */
  static Constellation of(Drawing drawing) {
    List<Drawing.Point> points =
        drawing.size() > MOST_STATES
            ? List.of()
            : drawing.states().stream()
                .map(Drawing.State::point)
                .filter(at -> at != null && Math.abs(at.x()) + Math.abs(at.y()) < FURTHEST)
                .toList();
    long[] places = new long[points.size()];
    for (int i = 0; i < places.length; i++) {
      // Rounding distances, not places, keeps the shape through a shift by part of a pixel.
      Drawing.Point origin = points.get(0);
      long x = Math.round(origin.x()) + Math.round(points.get(i).x() - origin.x());
      long y = Math.round(origin.y()) + Math.round(points.get(i).y() - origin.y());
      places[i] = (x << 32) + y;
    }
    return new Constellation(Arrays.stream(places).sorted().distinct().toArray());
  }

  static int x(long place) {
    return (int) ((place - y(place)) >> 32);
  }

  static int y(long place) {
    return (int) place;
  }

  /** Spreads a value's bits over the whole of a long. */
  static long hash(long value) {
    long mixed = (value ^ value >>> 29) * 0x9E3779B97F4A7C15L;
    return (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
  }

  int size() {
    return places.length;
  }

  long place(int index) {
    return places[index];
  }

  /** The index of a place, or a negative number. */
  int indexOf(long place) {
    return Arrays.binarySearch(places, place);
  }

  /** Visits a linear number of triangles: enough that moving a few states leaves some whole. */
  void forEachTriangle(TriangleVisitor visitor) {
    for (int first = 0; first < places.length; first++) {
      int end = Math.min(places.length, first + WINDOW + 1);
      for (int second = first + 1; second < end; second++) {
        long side = hash(places[second] - places[first]);
        for (int third = second + 1; third < end; third++) {
          visitor.visit(hash(side + places[third] - places[first]), first, second, third);
        }
      }
    }
  }
}
