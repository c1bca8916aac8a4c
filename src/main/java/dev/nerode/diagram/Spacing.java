package dev.nerode.diagram;

import dev.nerode.graph.Drawing;
import java.util.ArrayList;
import java.util.List;

/**
 * Scales a drawing, and nudges states that overlap, until its labels have room. The shape stays, so
 * that its author knows it again.
 */
final class Spacing {
  private static final double ROOM_FOR_AN_ARROW = 40;
  private static final double ROOM_BETWEEN_STATES = 14;
  private static final double ROOMY = 1.3;
  private static final double MOST_GROWTH = 1.7;
  private static final double WIDEST = 6000;
  private static final int ATTEMPTS = 4;
  private static final int NUDGES = 30;

  private Spacing() {}

  /** Whether the places can be drawn: there, finite, not heaped on one spot, not miles apart. */
  static boolean isUsable(Drawing drawing) {
    if (!drawing.isPlaced() || drawing.size() == 0) {
      return drawing.size() == 0;
    }
    Vector[] centres = centres(Figure.circles(drawing));
    Box bounds = Box.around(centres);
    double extent = Math.max(bounds.width(), bounds.height());
    return extent <= WIDEST && (centres.length == 1 || extent >= 12 * Math.sqrt(centres.length));
  }

  /**
   * The figure at the least of a few scales that frees every label, or else at the best of them.
   */
  static Figure fitted(Drawing placed, List<Link> links) {
    if (placed.size() == 0) {
      return Figure.of(placed, links);
    }
    List<Circle> circles = Figure.circles(placed);
    double[][] wanted = wantedDistances(circles, links);
    double needed = 0;
    for (int one = 0; one < circles.size(); one++) {
      for (int other = 0; other < one; other++) {
        double distance = circles.get(one).centre().distance(circles.get(other).centre());
        needed = Math.max(needed, wanted[one][other] / Math.max(1, distance));
      }
    }
    double scale = Math.min(MOST_GROWTH, Math.max(needed, Math.min(1, needed * ROOMY)));
    Figure best = Figure.of(spread(placed, circles, wanted, scale), links);
    for (int attempt = 1; attempt < ATTEMPTS && best.collisions() > 0; attempt++) {
      scale *= 1.2;
      Figure larger = Figure.of(spread(placed, circles, wanted, scale), links);
      best = larger.collisions() < best.collisions() ? larger : best;
    }
    return best;
  }

  /** For each two states, the greater index first, how far apart their centres should be. */
  private static double[][] wantedDistances(List<Circle> circles, List<Link> links) {
    double[][] wanted = new double[circles.size()][];
    for (int one = 0; one < wanted.length; one++) {
      wanted[one] = new double[one];
      for (int other = 0; other < one; other++) {
        wanted[one][other] =
            circles.get(one).radius() + circles.get(other).radius() + ROOM_BETWEEN_STATES;
      }
    }
    for (Link link : links) {
      if (!link.isLoop()) {
        Circle from = circles.get(link.from());
        Circle to = circles.get(link.to());
        double level = Math.abs(to.centre().minus(from.centre()).unit().x());
        double room = Math.max(ROOM_FOR_AN_ARROW, link.labelWidth() * level + 12);
        double[] row = wanted[Math.max(link.from(), link.to())];
        int other = Math.min(link.from(), link.to());
        row[other] = Math.max(row[other], from.radius() + to.radius() + room);
      }
    }
    return wanted;
  }

  private static Drawing spread(
      Drawing placed, List<Circle> circles, double[][] wanted, double scale) {
    Vector[] centres = centres(circles);
    Vector origin = centres[0];
    for (int state = 0; state < centres.length; state++) {
      centres[state] = centres[state].minus(origin).times(scale);
    }
    boolean moved = true;
    for (int round = 0; round < NUDGES && moved; round++) {
      moved = nudge(centres, wanted);
    }
    List<Drawing.State> states = new ArrayList<>();
    for (Vector centre : centres) {
      Vector whole = new Vector(Math.floor(centre.x() + 0.5), Math.floor(centre.y() + 0.5));
      states.add(placed.states().get(states.size()).at(whole.toPoint()));
    }
    // The figure takes its arrows from the links.
    return Drawing.of(states, List.of());
  }

  private static boolean nudge(Vector[] centres, double[][] wanted) {
    boolean moved = false;
    for (int one = 0; one < centres.length; one++) {
      for (int other = 0; other < one; other++) {
        double lacking = wanted[one][other] - centres[one].distance(centres[other]);
        if (lacking > 1) {
          Vector apart = centres[one].minus(centres[other]).unit();
          centres[one] = centres[one].plus(apart, lacking / 2);
          centres[other] = centres[other].plus(apart, -lacking / 2);
          moved = true;
        }
      }
    }
    return moved;
  }

  private static Vector[] centres(List<Circle> circles) {
    Vector[] centres = new Vector[circles.size()];
    for (int state = 0; state < centres.length; state++) {
      centres[state] = circles.get(state).centre();
    }
    return centres;
  }
}
