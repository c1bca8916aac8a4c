package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds each label a free spot where it is plain what it belongs to. */
final class LabelPlacer {
  private static final double[] SHARES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86};
  private static final double HALF_HEIGHT = 7;
  private static final double GAP = 3.5;
  private static final double COVERED = 200;
  private static final double STRUCK_THROUGH = 40;
  private static final double AMBIGUOUS = 4;

  private final List<Circle> circles;
  private final List<Curve> curves;
  private final List<Box> taken = new ArrayList<>();
  private int collisions;

  LabelPlacer(List<Circle> circles, List<Curve> curves) {
    this.circles = circles;
    this.curves = curves;
  }

  /** The box of a label at a share of a curve's way, on its left (1) or its right (-1). */
  static Box beside(Curve curve, double share, int side, Link link) {
    double halfHeight = HALF_HEIGHT + (link.lines().size() - 1) * Lettering.LINE_HEIGHT / 2;
    return touching(
        curve.at(share), curve.leftAt(share).times(side), link.labelWidth(), halfHeight);
  }

  private static Box touching(Vector point, Vector direction, double width, double halfHeight) {
    // A wide label slides sideways, so that it is a corner that comes close to a slanting line.
    double sideways = Lengths.clamped(direction.x() * 2.5, -1, 1) * width / 2;
    double upwards = Lengths.clamped(direction.y() * 2.5, -1, 1) * halfHeight;
    Vector centre = point.plus(direction, GAP).plus(new Vector(sideways, upwards), 1);
    return Box.around(centre, width / 2, halfHeight);
  }

  /** How many labels found no spot clear of all states, lines and other labels. */
  int collisions() {
    return collisions;
  }

  /**
   * Places an arrow's label: outside a bend, above a straight line, as near the middle as can be.
   */
  Box label(Link link, Curve curve) {
    Vector left = curve.leftAt(0.5);
    double outwards =
        curve.isStraight()
            ? left.dot(new Vector(0.2, -1))
            : left.dot(curve.at(0.5).minus(curve.tail()));
    int side = outwards >= 0 ? 1 : -1;
    return link.isLoop()
        ? best(5, curve, choice -> beside(curve, SHARES[choice], side, link))
        : best(
            2 * SHARES.length,
            curve,
            choice -> beside(curve, SHARES[choice / 2], choice % 2 == 0 ? side : -side, link));
  }

  /** Places a state's note, below it if there is room. */
  Box note(Circle circle, double width) {
    List<Vector> sides =
        List.of(
            Vector.DOWN,
            Vector.UP,
            Vector.DOWN.turned(1),
            Vector.DOWN.turned(-1),
            Vector.UP.turned(1),
            Vector.UP.turned(-1),
            Vector.RIGHT,
            Vector.LEFT);
    return best(
        sides.size(),
        null,
        choice -> touching(circle.rim(sides.get(choice)), sides.get(choice), width, HALF_HEIGHT));
  }

  private Box best(int choices, @Nullable Curve own, IntFunction<Box> candidates) {
    Box best = candidates.apply(0);
    double least = cost(best, own, Double.MAX_VALUE);
    for (int choice = 1; choice < choices && least > choice * 0.3; choice++) {
      Box box = candidates.apply(choice);
      double cost = choice * 0.3 + cost(box, own, least);
      if (cost < least) {
        least = cost;
        best = box;
      }
    }
    collisions += least >= STRUCK_THROUGH ? 1 : 0;
    taken.add(best);
    return best;
  }

  /** How badly a label would sit in a box. Counting stops at {@code enough}. */
  private double cost(Box box, @Nullable Curve own, double enough) {
    double cost = 0;
    Box near = box.grown(GAP + 2);
    Box nearby = box.grown(GAP + 8);
    for (Box other : taken) {
      cost += other.meets(box) ? COVERED : other.meets(near) ? AMBIGUOUS : 0;
    }
    for (Circle circle : circles) {
      cost += circle.meets(box, 1) ? COVERED : 0;
    }
    for (int i = 0; i < curves.size() && cost < enough; i++) {
      Curve curve = curves.get(i);
      if (curve != own && curve.meets(nearby)) {
        cost += curve.meets(box) ? STRUCK_THROUGH : curve.meets(near) ? AMBIGUOUS : AMBIGUOUS / 2;
      }
    }
    return cost;
  }
}
