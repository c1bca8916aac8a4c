package dev.nerode.syntax.write;

import dev.nerode.graph.Drawing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** One line of a picture: the labels of some arrows from one state to another. */
public record Edge(int from, int to, List<String> labels) {
  /**
   * One edge for all arrows between two states, but for those that must stand alone.
   *
   * @param label how an arrow's label is written
   */
  public static List<Edge> of(
      Drawing drawing, Predicate<Drawing.Arrow> joins, Function<Drawing.Arrow, String> label) {
    Map<Drawing.Arrow, Edge> edges = new LinkedHashMap<>();
    for (Drawing.Arrow arrow : drawing.arrows()) {
      edges
          .computeIfAbsent(
              joins.test(arrow) ? new Drawing.Arrow(arrow.from(), "joined", arrow.to()) : arrow,
              key -> new Edge(arrow.from(), arrow.to(), new ArrayList<>()))
          .labels()
          .add(label.apply(arrow));
    }
    return List.copyOf(edges.values());
  }
}
