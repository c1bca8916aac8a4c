package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.Coordinates;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.latex.Tex;
import dev.nerode.syntax.picture.DotGraph.Edge;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Graphviz's DOT, by its conventions: a double circle accepts, and an arrow from nothing starts.
 */
public final class DotFormat implements DrawingFormat {
  private static final List<String> UNSEEN_SHAPES = List.of("point", "none", "plaintext", "plain");

  @Override
  public String name() {
    return "Graphviz DOT";
  }

  @Override
  public boolean recognises(Source source) {
    return DotGraph.startsIn(source.text());
  }

  @Override
  public Sketch read(Source source) {
    DotGraph graph = DotGraph.parse(source.text());
    List<Edge> edges = drawnEdges(graph);
    Set<String> connected = new HashSet<>();
    for (Edge edge : edges) {
      connected.add(edge.to());
      if (!Sketch.isStartLabel(label(edge))) {
        connected.add(edge.from());
      }
    }
    Sketch sketch = new Sketch(source);
    sketch.declare(
        Alphabet.of(graph.attributes().getOrDefault("alphabet", "")).symbols(), Place.NOWHERE);
    sketch.declareNames(graph.attributes().getOrDefault("symbols", ""));
    graph
        .nodes()
        .forEach(
            (id, node) -> {
              if (connected.contains(id) || isAccepting(node) || !isMarker(id, node)) {
                sketch.addState(
                    id, new State(name(id, node), false, isAccepting(node)), Place.NOWHERE);
              }
            });
    for (Edge edge : edges) {
      if (sketch.has(edge.from())) {
        sketch.addDrawnArrow(edge.from(), label(edge), edge.to(), edge.place());
      } else {
        sketch.markStart(edge.to(), edge.place());
      }
    }
    if (graph.strict()) {
      reportMerged(edges, source);
    }

    return sketch.finish(
        "Add lines such as: start [shape=point]; start -> q0;",
        "Give each accepting state [shape=doublecircle].");
  }

  /** The visible edges, each from its tail to its arrowhead. */
  private static List<Edge> drawnEdges(DotGraph graph) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      String direction = value(edge.attributes(), "dir");
      if (!value(edge.attributes(), "style").contains("invis")) {
        if (!direction.equals("back")) {
          edges.add(edge);
        }
        if (direction.equals("back") || direction.equals("both")) {
          edges.add(new Edge(edge.to(), edge.from(), edge.attributes(), edge.place()));
        }
      }
    }
    return edges;
  }

  /** The picture and the text disagree where a strict graph drops a label. */
  private static void reportMerged(List<Edge> edges, Source source) {
    Map<List<String>, String> labels = new HashMap<>();
    for (Edge edge : edges) {
      String earlier = labels.put(List.of(edge.from(), edge.to()), label(edge));
      if (earlier != null && !earlier.equals(label(edge))) {
        source.report(
            Diagnostic.review(
                    "merged-edges",
                    "In a strict graph Graphviz draws this edge in place of an earlier one. Both"
                        + " were read. Remove 'strict', or write one edge with both symbols.")
                .at(edge.place()));
      }
    }
  }

  /** Whether a node looks like the tail of a start arrow. */
  private static boolean isMarker(String id, Map<String, String> node) {
    return UNSEEN_SHAPES.contains(value(node, "shape"))
        || value(node, "style").contains("invis")
        || value(node, "peripheries").equals("0")
        || Sketch.isStartLabel(id);
  }

  private static boolean isAccepting(Map<String, String> node) {
    return node.containsKey("peripheries")
        ? Coordinates.number(value(node, "peripheries")) >= 2
        : value(node, "shape").startsWith("double");
  }

  private static String name(String id, Map<String, String> node) {
    String label = node.getOrDefault("label", "").replace('\n', ' ').strip();
    return label.isEmpty() || label.equals("\\N") ? id : label;
  }

  private static String label(Edge edge) {
    for (String key : List.of("label", "xlabel", "taillabel", "headlabel", "texlbl")) {
      String label = edge.attributes().getOrDefault(key, "");
      if (!label.isEmpty()) {
        boolean maths = label.length() > 2 && label.startsWith("$") && label.endsWith("$");
        return (maths ? Tex.plain(label) : label).replace('\n', ',');
      }
    }
    return "";
  }

  private static String value(Map<String, String> attributes, String key) {
    String value = attributes.getOrDefault(key, "");
    return value.length() > 100 ? "" : value.toLowerCase(Locale.ROOT);
  }
}
