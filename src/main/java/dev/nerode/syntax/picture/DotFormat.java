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
import dev.nerode.syntax.picture.Picture.Line;
import dev.nerode.syntax.picture.Picture.Look;
import dev.nerode.syntax.picture.Picture.Note;
import dev.nerode.syntax.picture.Picture.Shape;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Graphviz's DOT, by its conventions: a double circle accepts, and an arrow from nothing starts.
 */
public final class DotFormat implements DrawingFormat {
  private static final List<String> TEXT_SHAPES =
      List.of("none", "plaintext", "plain", "note", "underline");
  private static final List<String> ROUND_SHAPES =
      List.of("", "circle", "doublecircle", "ellipse", "oval", "mcircle");
  private static final List<String> UNSEEN_COLOURS = List.of("transparent", "invis", "none");
  private static final List<String> LABELS =
      List.of("label", "xlabel", "taillabel", "headlabel", "texlbl");
  private static final List<String> STYLES =
      List.of("shape", "style", "color", "fillcolor", "penwidth");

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
    Sketch sketch = new Sketch(source);
    sketch.declare(
        Alphabet.of(graph.attributes().getOrDefault("alphabet", "")).symbols(), Place.NOWHERE);
    sketch.declareNames(graph.attributes().getOrDefault("symbols", ""));
    Picture picture = new Picture();
    graph.nodes().keySet().forEach(id -> addNode(id, graph, picture));
    edges.forEach(edge -> picture.lines().add(line(edge, source)));
    picture.notes().addAll(graph.captions());
    PictureReader.read(picture.withoutLegend(graph.legend()), sketch);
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

  private static void addNode(String id, DotGraph graph, Picture picture) {
    Map<String, String> node = graph.nodes().getOrDefault(id, Map.of());
    Place place = graph.places().getOrDefault(id, Place.NOWHERE);
    String label = node.getOrDefault("label", "\\N").replace('\n', ' ').strip();
    String text = label.equals("\\N") ? id : label;
    Look look = look(node);
    boolean invisible = value(node, "style").contains("invis");
    State state = new State(text.isEmpty() ? id : text, false, !invisible && isAccepting(node));
    String style = String.join("", STYLES.stream().map(key -> value(node, key)).toList());
    String shown = look == Look.POINT ? "" : withoutMaths(text);
    picture.shapes().add(new Shape(id, look, shown, state, style, place));
    if (node.containsKey("xlabel")) {
      picture.notes().add(new Note(node.getOrDefault("xlabel", ""), id, place));
    }
  }

  private static Look look(Map<String, String> node) {
    String shape = value(node, "shape");
    if (shape.equals("point") || value(node, "style").contains("invis")) {
      return Look.POINT;
    }
    boolean noOutline =
        value(node, "peripheries").equals("0")
            || (!value(node, "style").contains("filled")
                && (value(node, "penwidth").equals("0")
                    || value(node, "color").equals("white")
                    || UNSEEN_COLOURS.contains(value(node, "color"))));
    return noOutline || TEXT_SHAPES.contains(shape)
        ? Look.TEXT
        : ROUND_SHAPES.contains(shape) ? Look.STATE : Look.BOX;
  }

  private static Line line(Edge edge, Source source) {
    Map<String, String> attributes = edge.attributes();
    if (labels(edge).size() > 1 && !attributes.containsKey("texlbl")) {
      source.unexplained(
          "several-labels",
          "This edge has several labels, and only "
              + Notation.quoted(label(edge))
              + " was read. Put all its symbols in one, as in label=\"a,b\".",
          edge.place());
    }
    String direction = value(attributes, "dir");
    String style = value(attributes, "style");
    return new Line(
        edge.from(),
        edge.to(),
        label(edge),
        direction.equals("back")
            || !(direction.equals("none") || value(attributes, "arrowhead").equals("none")),
        style.contains("dashed") || style.contains("dotted"),
        edge.place());
  }

  private static boolean isAccepting(Map<String, String> node) {
    return node.containsKey("peripheries")
        ? Coordinates.number(value(node, "peripheries")) >= 2
        : value(node, "shape").startsWith("double");
  }

  private static String label(Edge edge) {
    List<String> labels = labels(edge);
    return labels.isEmpty() ? "" : withoutMaths(labels.get(0)).replace('\n', ',');
  }

  private static List<String> labels(Edge edge) {
    return LABELS.stream()
        .map(key -> edge.attributes().getOrDefault(key, ""))
        .filter(label -> !label.isEmpty())
        .filter(Unseen.values())
        .toList();
  }

  private static String withoutMaths(String label) {
    boolean maths = label.length() > 2 && label.startsWith("$") && label.endsWith("$");
    return maths ? Tex.plain(label) : label;
  }

  private static String value(Map<String, String> attributes, String key) {
    String value = attributes.getOrDefault(key, "");
    return value.length() > 100 ? "" : value.toLowerCase(Locale.ROOT);
  }
}
