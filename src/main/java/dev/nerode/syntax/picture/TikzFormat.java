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
import dev.nerode.syntax.picture.Picture.Line;
import dev.nerode.syntax.picture.Picture.Look;
import dev.nerode.syntax.picture.Picture.Note;
import dev.nerode.syntax.picture.Picture.Shape;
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
    TikzPicture tikz = TikzPicture.parse(source.text());
    Sketch sketch = new Sketch(source);
    sketch.declare(Alphabet.of(declared(ALPHABET, source.text())).symbols(), Place.NOWHERE);
    sketch.declareNames(declared(NAMES, source.text()));
    Picture picture = new Picture();
    tikz.edges().forEach(edge -> addLine(edge, picture, source));
    Set<String> joined = new HashSet<>();
    picture.lines().forEach(line -> joined.addAll(List.of(line.from(), line.to())));
    tikz.nodes().forEach(node -> addNode(node, joined.contains(node.id()), picture, source));
    for (Place curve : tikz.curves()) {
      source.unexplained(
          "unclear-line",
          "This circle or arc was left out. If it is part of the automaton, draw a state"
              + " with \\node[state], and a transition with edge.",
          curve);
    }
    PictureReader.read(picture, sketch);
    return sketch.finish(
        "Give the first state the option 'initial'.",
        "Give each accepting state the option 'accepting'.");
  }

  private static void addNode(Vertex node, boolean joined, Picture picture, Source source) {
    checkMacro(node.traits(), node.place(), source);
    // A style may fill every state in place of outlining it, so only a node's own options hide it.
    boolean hidden =
        node.traits().contains(Trait.UNDRAWN)
            && TikzOptions.value(node.options(), "draw").equals("none")
            && !node.options().contains("fill");
    // A box that no line meets is a frame or a caption.
    boolean boxed = joined && node.traits().contains(Trait.DRAWN);
    Look look = isState(node) && !hidden ? Look.STATE : boxed ? Look.BOX : Look.TEXT;
    String text = Tex.plain(node.text()).strip();
    String style = TikzOptions.looks(node.options());
    picture.shapes().add(new Shape(node.id(), look, text, state(node), style, node.place()));
    for (String key : List.of("label", "pin")) {
      String beside = Tex.plain(TikzOptions.value(node.options(), key));
      if (!beside.isEmpty()) {
        String note = beside.substring(beside.indexOf(':') + 1);
        picture.notes().add(new Note(note, node.id(), node.place()));
      }
    }
  }

  private static void addLine(Edge edge, Picture picture, Source source) {
    Set<Trait> traits = edge.traits();
    checkMacro(traits, edge.place(), source);
    String typed =
        String.join(",", edge.labels().stream().filter(label -> !label.isBlank()).toList());
    String shown = Tex.plain(typed).strip();
    boolean headed =
        Stream.of(Trait.FORWARD, Trait.BACKWARD, Trait.TWO_WAY).anyMatch(traits::contains);
    boolean dashed = traits.contains(Trait.DASHED);
    boolean loose = edge.from().isEmpty() || edge.to().isEmpty();
    if (!traits.contains(Trait.DRAWN) && Wording.isDots(shown)) {
      picture.notes().add(new Note(shown, null, edge.place()));
    } else if (!traits.contains(Trait.DRAWN)) {
      if (!shown.isEmpty()) {
        leaveOut("This line has a label, but is not drawn", edge, source);
      }
    } else if (traits.contains(Trait.DECORATED)) {
      if (!shown.isEmpty() || headed) {
        leaveOut("This is a brace or another decorated line", edge, source);
      }
    } else if (loose && !shown.isEmpty() && !Wording.isStart(shown)) {
      if (!dashed && !Wording.isRemark(shown, source.expected().alphabet())) {
        throw new InputException(
            "loose-arrow",
            "This line does not run from a state to a state. Name both, as in (p) edge node {a}"
                + " (q).",
            edge.place());
      }
      leaveOut("This line has a label, but does not run from a state to a state", edge, source);
    } else {
      String from = edge.from().isEmpty() ? point(edge, picture) : edge.from();
      String to = edge.to().isEmpty() ? point(edge, picture) : edge.to();
      String label = Wording.isDots(shown) ? shown : Tex.label(typed, edge.place());
      picture.lines().add(new Line(from, to, label, headed, dashed, edge.place()));
    }
  }

  /** Adds a shape for a line's end that is at no node, and returns its id. */
  private static String point(Edge edge, Picture picture) {
    String id = "(point " + picture.shapes().size() + ")";
    picture
        .shapes()
        .add(new Shape(id, Look.POINT, "", new State(id, false, false), "", edge.place()));
    return id;
  }

  private static void leaveOut(String why, Edge edge, Source source) {
    source.unexplained(
        "unclear-line",
        why
            + ", so it was left out. If it is a transition, draw it as in (p) edge node {a}"
            + " (q).",
        edge.place());
  }

  private static void checkMacro(Set<Trait> traits, Place place, Source source) {
    if (traits.contains(Trait.MACRO)) {
      source.unexplained(
          "tex-macro",
          "Nerode does not run TeX, so it passed over a macro among these options. Write"
              + " the options out.",
          place);
    }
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

  /** The symbols in the comment that we write where a label could be misread. */
  private static String declared(String opening, String text) {
    int from = text.indexOf(opening) + opening.length();
    int to = text.indexOf("'\n", from);
    return text.contains(opening) && to >= 0 ? text.substring(from, to) : "";
  }
}
