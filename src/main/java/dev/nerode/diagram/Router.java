package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * Chooses a curve for each arrow, among a few candidates, by what it would run into. Greedy: a
 * curve once chosen stays, and the first candidate wins a tie.
 */
final class Router {
  /** The slopes at which an arc may set off, gentlest first. */
  private static final double[] SLOPES = {0.25, 0.42, 0.62, 0.9, 1.3, 2};

  /** The sides of a state, in the order in which loops prefer them. */
  private static final List<Vector> LOOP_SIDES = sides();

  private static final double CLEARANCE = 13;
  private static final double START_LENGTH = 30;
  private static final double THROUGH_A_STATE = 60;
  private static final double CROSSING = 2.5;
  private static final double SHARED_END = 7;

  private final List<Circle> circles;
  private final List<Curve> curves = new ArrayList<>();

  Router(List<Circle> circles) {
    this.circles = circles;
  }

  private static List<Vector> sides() {
    List<Vector> upright = List.of(Vector.UP, Vector.DOWN, Vector.RIGHT, Vector.LEFT);
    List<Vector> sides = new ArrayList<>(upright);
    for (double slope : new double[] {-1, 1, -0.41, 0.41}) {
      for (Vector side : upright.subList(0, Math.abs(slope) == 1 ? 2 : 4)) {
        sides.add(side.turned(slope));
      }
    }
    return sides;
  }

  /** Every curve chosen so far. */
  List<Curve> curves() {
    return curves;
  }

  /**
   * An arrow between two states.
   *
   * @param opposed whether another comes back: then each keeps to its own left
   */
  Curve between(int from, int to, boolean opposed) {
    Circle tail = circles.get(from);
    Circle head = circles.get(to);
    double length = tail.centre().distance(head.centre());
    double natural = opposed ? Lengths.clamped(50 / length, 0.24, 0.4) : 0;
    Curve best = Curve.arc(tail, head, natural);
    double least = cost(best, from, to, Double.MAX_VALUE);
    for (int i = -1; i < 2 * SLOPES.length && least > 0; i++) {
      double slope = i < 0 ? 0 : SLOPES[i / 2] * (i % 2 == 0 ? 1 : -1);
      double detour = 2.6 + Math.abs(slope) * (2 + length / 60) + (opposed && slope <= 0 ? 4 : 0);
      if (slope != natural && detour < least) {
        Curve curve = Curve.arc(tail, head, slope);
        double cost = detour + cost(curve, from, to, least - detour);
        if (cost < least) {
          least = cost;
          best = curve;
        }
      }
    }
    curves.add(best);
    return best;
  }

  /** The arrow that marks a start state: from the left, unless something is there. */
  Curve start(int state) {
    Circle circle = circles.get(state);
    return leastCrowded(
        state,
        1 + LOOP_SIDES.size(),
        choice -> {
          Vector side = choice == 0 ? Vector.LEFT : LOOP_SIDES.get(LOOP_SIDES.size() - choice);
          return Curve.line(circle.rim(side).plus(side, START_LENGTH), circle.rim(side));
        },
        curve -> crowding(Box.around(curve.tail(), 7, 7)));
  }

  /** A loop, on the side where it and its label have most room. */
  Curve loop(Link link) {
    return leastCrowded(
        link.from(),
        LOOP_SIDES.size(),
        choice -> Curve.loop(circles.get(link.from()), LOOP_SIDES.get(choice)),
        curve ->
            crowding(Box.around(curve.at(0.5), 9, 9))
                + crowding(LabelPlacer.beside(curve, 0.5, 1, link)));
  }

  private Curve leastCrowded(
      int state, int choices, IntFunction<Curve> candidates, ToDoubleFunction<Curve> surroundings) {
    Curve best = candidates.apply(0);
    double least = cost(best, state, state, Double.MAX_VALUE) + surroundings.applyAsDouble(best);
    for (int choice = 1; choice < choices && least > choice * 0.1; choice++) {
      Curve curve = candidates.apply(choice);
      double cost = choice * 0.1 + cost(curve, state, state, least);
      if (cost < least) {
        cost += surroundings.applyAsDouble(curve);
      }
      if (cost < least) {
        least = cost;
        best = curve;
      }
    }
    curves.add(best);
    return best;
  }

  private double crowding(Box box) {
    double cost = 0;
    for (Circle circle : circles) {
      cost += circle.meets(box, 2) ? 4 * CROSSING : 0;
    }
    for (Curve curve : curves) {
      cost += curve.meets(box) ? CROSSING : 0;
    }
    return cost;
  }

  /** How much a curve gets in the way. Counting stops at {@code enough}. */
  private double cost(Curve curve, int from, int to, double enough) {
    double cost = 0;
    for (int state = 0; state < circles.size(); state++) {
      if (state != from && state != to) {
        Circle circle = circles.get(state);
        double wanted = circle.radius() + CLEARANCE;
        double lacking = wanted - curve.distance(circle.centre(), wanted);
        cost += lacking > CLEARANCE - 3 ? THROUGH_A_STATE + lacking : lacking;
      }
    }
    Box near = curve.bounds().grown(CLEARANCE);
    for (int i = 0; i < curves.size() && cost < enough; i++) {
      if (near.meets(curves.get(i).bounds())) {
        cost += clash(curve, curves.get(i));
      }
    }
    return cost;
  }

  /** The cost of two curves that cross, or that end so close together as to look like one. */
  private static double clash(Curve one, Curve other) {
    double ends =
        Lengths.max(0, 1 - one.tip().distance(other.tip()) / 8)
            + Lengths.max(0, 1 - one.tip().distance(other.tail()) / 8)
            + Lengths.max(0, 1 - one.tail().distance(other.tip()) / 8)
            + Lengths.max(0, 1 - one.tail().distance(other.tail()) / 6);
    return ends * 2 * SHARED_END + (one.crosses(other) ? CROSSING : 0);
  }
}
