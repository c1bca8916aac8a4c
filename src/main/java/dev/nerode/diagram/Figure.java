package dev.nerode.diagram;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The geometry of a diagram: where every circle, curve and label is.
 *
 * @param nodes one for each state, in the drawing's order
 * @param edges one for each {@link Link}
 * @param collisions how many labels touch a state, a line or another label
 */
public record Figure(List<Node> nodes, List<Edge> edges, Box bounds, int collisions) {
  private static final double MARGIN = 10;
  private static final double NOTE_SCALE = 0.8;

  /**
   * A state.
   *
   * @param lines its name, broken and cut to fit
   * @param start the arrow that marks it as a start
   */
  public record Node(
      Drawing.State state,
      Circle circle,
      List<String> lines,
      @Nullable Curve start,
      @Nullable Box note) {}

  /** The arrows from one state to another, and the box of their label. */
  public record Edge(Link link, Curve curve, Box label) {}

  /**
   * Routes the arrows of a drawing whose states all have places, and moves none of them. The time
   * is quadratic in the number of arrows: see {@link Diagram#fits}.
   */
  public static Figure of(Drawing placed) {
    return of(placed, Link.of(placed));
  }

  static Figure of(Drawing placed, List<Link> links) {
    List<Circle> circles = circles(placed);
    Router router = new Router(circles);
    Curve[] curves = new Curve[links.size()];
    List<Integer> order = shortestFirst(links, circles);
    Set<Integer> linked = new HashSet<>();
    links.forEach(link -> linked.add(link.from() * placed.size() + link.to()));
    for (int i : order) {
      Link link = links.get(i);
      if (!link.isLoop()) {
        boolean opposed = linked.contains(link.to() * placed.size() + link.from());
        curves[i] = router.between(link.from(), link.to(), opposed);
      }
    }
    Curve[] starts = new Curve[placed.size()];
    for (int state : placed.starts()) {
      starts[state] = router.start(state);
    }
    for (int i : order) {
      if (links.get(i).isLoop()) {
        curves[i] = router.loop(links.get(i));
      }
    }

    LabelPlacer labels = new LabelPlacer(circles, router.curves());
    Edge[] edges = new Edge[links.size()];
    for (int i : order) {
      edges[i] = new Edge(links.get(i), curves[i], labels.label(links.get(i), curves[i]));
    }
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < placed.size(); i++) {
      Drawing.State state = placed.states().get(i);
      double width = Lettering.width(noteOf(state)) * NOTE_SCALE;
      Box note = width == 0 ? null : labels.note(circles.get(i), width);
      nodes.add(
          new Node(state, circles.get(i), Lettering.nameLines(state.caption()), starts[i], note));
    }
    return new Figure(nodes, List.of(edges), bounds(nodes, edges), labels.collisions());
  }

  /** The radius that a state needs for its name. */
  public static double radius(Drawing.State state) {
    return Lettering.radius(Lettering.nameLines(state.caption()));
  }

  static String noteOf(Drawing.State state) {
    return Lettering.cut(Notation.printable(state.note().replace('\n', ' ').trim()));
  }

  static List<Circle> circles(Drawing placed) {
    List<Circle> circles = new ArrayList<>();
    for (Drawing.State state : placed.states()) {
      circles.add(new Circle(Vector.of(Objects.requireNonNull(state.point())), radius(state)));
    }
    return circles;
  }

  /**
   * Short arrows have the fewest ways round and the least room for labels, so they choose first.
   */
  private static List<Integer> shortestFirst(List<Link> links, List<Circle> circles) {
    double[] lengths = new double[links.size()];
    List<Integer> order = new ArrayList<>();
    for (Link link : links) {
      lengths[order.size()] =
          circles.get(link.from()).centre().distance(circles.get(link.to()).centre());
      order.add(order.size());
    }
    order.sort((one, other) -> Double.compare(lengths[one], lengths[other]));
    return order;
  }

  private static Box bounds(List<Node> nodes, Edge[] edges) {
    Box bounds = nodes.isEmpty() ? new Box(0, 0, 0, 0) : nodes.get(0).circle().bounds();
    for (Node node : nodes) {
      Curve start = node.start();
      Box note = node.note();
      bounds = bounds.with(node.circle().bounds());
      bounds = start == null ? bounds : bounds.with(start.bounds());
      bounds = note == null ? bounds : bounds.with(note);
    }
    for (Edge edge : edges) {
      bounds = bounds.with(edge.curve().bounds()).with(edge.label());
    }
    return bounds.grown(MARGIN);
  }
}
