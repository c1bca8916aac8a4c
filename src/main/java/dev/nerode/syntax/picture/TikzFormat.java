package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.Coordinates;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.latex.Tex;
import dev.nerode.syntax.picture.TikzPicture.Edge;
import dev.nerode.syntax.picture.TikzPicture.Trait;
import dev.nerode.syntax.picture.TikzPicture.Vertex;
import dev.nerode.text.Alphabet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A picture made with TikZ's {@code automata} library. */
public final class TikzFormat implements DrawingFormat {
  /** The scale of a picture's coordinates. */
  public static final int PIXELS_IN_A_CENTIMETRE = 50;

  private static final String LOWER_PART = "\\nodepart";
  private static final String ALPHABET = "\n% alphabet: '";

  private static final String NAMES = "\n% symbols: '";
  private static final int LONGEST_COORDINATE = 100;

  @Override
  public String name() {
    return "TikZ";
  }

  @Override
  public boolean recognises(Source source) {
    return source.text().contains("\\begin{tikzpicture}") || source.text().contains("\\node");
  }

  @Override
  public Sketch read(Source source) {
    TikzPicture picture = TikzPicture.parse(source.text());
    Sketch sketch = new Sketch(source);
    sketch.declare(Alphabet.of(declared(ALPHABET, source.text())).symbols(), Place.NOWHERE);
    sketch.declareNames(declared(NAMES, source.text()));
    Set<String> connected = new HashSet<>();
    for (Edge edge : picture.edges()) {
      connected.add(edge.to());
      if (!Sketch.isStartLabel(label(edge))) {
        connected.add(edge.from());
      }
    }
    Set<String> markers = new HashSet<>(Set.of(""));
    int index = 0;
    for (Vertex node : picture.nodes()) {
      if (isState(node)
          || (!node.id().isEmpty() && connected.contains(node.id()) && !node.text().isBlank())) {
        sketch.addState(
            node.id().isEmpty() ? "(" + index++ + ")" : node.id(), state(node), node.place());
      } else {
        markers.add(node.id());
      }
    }
    for (Edge edge : picture.edges()) {
      if (markers.contains(edge.to())
          || (markers.contains(edge.from()) && !Sketch.isStartLabel(label(edge)))) {
        throw new InputException(
            "loose-arrow",
            "This line does not run from a state to a state. Name both, as in (p) edge node {a}"
                + " (q).",
            edge.place());
      } else if (markers.contains(edge.from())) {
        sketch.markStart(edge.to(), edge.place());
      } else {
        sketch.addDrawnArrow(edge.from(), label(edge), edge.to(), edge.place());
      }
    }

    return sketch.finish(
        "Give the first state the option 'initial'.",
        "Give each accepting state the option 'accepting'.");
  }

  private static boolean isState(Vertex node) {

    return Stream.of(Trait.STATE, Trait.OUTPUT, Trait.INITIAL, Trait.ACCEPTING)
        .anyMatch(node.traits()::contains);
  }

  private static State state(Vertex node) {
    int lower = node.text().indexOf(LOWER_PART);
    String name = Tex.plain(lower < 0 ? node.text() : node.text().substring(0, lower)).strip();
    String output =
        lower >= 0
            ? Tex.plain(node.text().substring(node.text().indexOf('}', lower) + 1)).strip()
            : node.traits().contains(Trait.OUTPUT) ? "" : null;
    String at = node.at().length() > LONGEST_COORDINATE ? "" : node.at().replace("cm", "");
    int comma = at.indexOf(',');
    int scale = PIXELS_IN_A_CENTIMETRE;
    Point point =
        comma < 0
            ? null
            : Coordinates.of(at.substring(0, comma), at.substring(comma + 1), scale, -scale);
    return new State(
        name.isEmpty() ? node.id() : name,
        node.traits().contains(Trait.INITIAL),
        node.traits().contains(Trait.ACCEPTING),
        point,
        "",
        output);
  }

  private static String label(Edge edge) {
    List<String> labels = edge.labels().stream().filter(label -> !label.isBlank()).toList();
    return Tex.label(String.join(",", labels), edge.place());
  }

  /** The symbols in the comment that we write where a label could be misread. */
  private static String declared(String opening, String text) {
    int from = text.indexOf(opening) + opening.length();
    int to = text.indexOf("'\n", from);
    return text.contains(opening) && to >= 0 ? text.substring(from, to) : "";
  }
}
