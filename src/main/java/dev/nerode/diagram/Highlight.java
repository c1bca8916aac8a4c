package dev.nerode.diagram;

import dev.nerode.graph.Drawing;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * What stands out in a diagram. A path is drawn thick and a place to repair dashed, so that neither
 * depends on colour.
 *
 * @param pathStates the states that a word visits
 * @param pathArrows the arrows that it takes
 */
public record Highlight(
    Set<Integer> pathStates,
    Set<Drawing.Arrow> pathArrows,
    Set<Integer> repairStates,
    Set<Drawing.Arrow> repairArrows) {
  public static final Highlight NONE = new Highlight(Set.of(), Set.of(), Set.of(), Set.of());

  /** This, with another path. */
  public Highlight path(Collection<Integer> states, Collection<Drawing.Arrow> arrows) {
    return new Highlight(new HashSet<>(states), new HashSet<>(arrows), repairStates, repairArrows);
  }

  /** This, with another place to repair. */
  public Highlight repair(Collection<Integer> states, Collection<Drawing.Arrow> arrows) {
    return new Highlight(pathStates, pathArrows, new HashSet<>(states), new HashSet<>(arrows));
  }

  String classes(int state) {
    return classes(pathStates.contains(state), repairStates.contains(state));
  }

  String classes(Link link) {
    return classes(holds(pathArrows, link), holds(repairArrows, link));
  }

  private static String classes(boolean path, boolean repair) {
    return (path ? " path" : "") + (repair ? " repair" : "");
  }

  private static boolean holds(Set<Drawing.Arrow> arrows, Link link) {
    for (Drawing.Arrow arrow : arrows) {
      if (arrow.from() == link.from() && arrow.to() == link.to()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it marks a place to repair. */
  public boolean marksRepair() {
    return !repairStates.isEmpty() || !repairArrows.isEmpty();
  }
}
