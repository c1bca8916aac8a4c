package dev.nerode.syntax.picture;

import static dev.nerode.syntax.picture.TikzOptions.inherit;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.picture.TikzPicture.Edge;
import dev.nerode.syntax.picture.TikzPicture.Trait;
import dev.nerode.syntax.picture.TikzPicture.Vertex;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one path, up to its semicolon, and adds its nodes and lines to the picture. */
final class TikzPath {
  private static final List<String> FRAMES = List.of("rectangle", "grid");
  private static final List<String> CURVES = List.of("circle", "ellipse", "arc");
  private static final List<String> COMPUTED =
      List.of("foreach", "let", "plot", "pic", "child", "graph", "parabola", "sin", "cos");

  private final Cursor cursor;
  private final TikzOptions options;
  private final TikzPicture picture;
  private Set<Trait> pathTraits;

  /** The path's traits outside each open brace, innermost first. */
  private final Deque<Set<Trait>> braces = new ArrayDeque<>();

  /** The node that the pen is at, or "" at a mere point. */
  private String pen = "";

  private String penCoordinate = "";

  /** The line being drawn, which may bend at several points before it reaches a node. */
  private @Nullable Stroke stroke;

  /** The labels of the line that has just ended, which a node after its end joins. */
  private @Nullable List<String> lastLabels;

  private record Stroke(
      String from, boolean movesPen, Set<Trait> traits, List<String> labels, Place place) {}

  /** Whether the stroke waits for its next point. */
  private boolean drawing;

  TikzPath(Cursor cursor, TikzOptions options, TikzPicture picture, Set<Trait> scope) {
    this.cursor = cursor;
    this.options = options;
    this.picture = picture;
    pathTraits = scope;
  }

  /** Reads the path of this command, and returns how many of its braces are still open. */
  int read(String command) {
    pathTraits = inherit(pathTraits, options.style("every path"));
    if (command.endsWith("draw")) {
      pathTraits = inherit(pathTraits, EnumSet.of(Trait.DRAWN));
    } else if (command.equals("node") || command.equals("coordinate")) {
      node(command.equals("node"));
    }
    for (cursor.skipSpaces(); !cursor.skip(";"); cursor.skipSpaces()) {
      Place place = cursor.place();
      if (cursor.peek() == '[') {
        pathTraits = inherit(pathTraits, options.traits(cursor.bracketed(']')));
      } else if (cursor.skip("{")) {
        braces.push(pathTraits);
        TreeLimits.require(braces.size(), 0);
      } else if (!braces.isEmpty() && cursor.skip("}")) {
        pathTraits = braces.pop();
      } else if (cursor.peek() == '(' || cursor.peek() == '+') {
        point();
      } else if (cursor.skip("--") || cursor.skip("-|") || cursor.skip("|-") || cursor.skip("to")) {
        begin(true, place);
      } else if (cursor.skip("..")) {
        cursor.skipPast("..");
        begin(true, place);
      } else if (cursor.skip("edge")) {
        begin(false, place);
      } else if (cursor.skip("node")) {
        node(true);
      } else if (cursor.skip("coordinate")) {
        node(false);
      } else {
        otherOperation(place);
      }
    }
    end("");
    return braces.size();
  }

  private void otherOperation(Place place) {
    String sign = cursor.skip("\\") ? "\\" : "";
    String word = cursor.take(Character::isLetter);
    if (!sign.isEmpty() ? !TikzParser.endsPath(word) : COMPUTED.contains(word)) {
      throw TikzParser.needsTex(sign + word, place);
    } else if (!sign.isEmpty()
        || !(FRAMES.contains(word) || CURVES.contains(word) || word.equals("cycle"))) {
      throw TikzParser.fault(
          "The path cannot be read from here. End each path with a ; and draw each transition as"
              + " in (p) edge node {a} (q).",
          place);
    }
    end("");
    lastLabels = null;
    pen = "";
    if (CURVES.contains(word)) {
      picture.curves().add(place);
      TreeLimits.require(0, picture.curves().size());
      cursor.skipSpaces();
      if (cursor.peek() == '(') {
        cursor.bracketed(')');
      }
    }
  }

  private void begin(boolean movesPen, Place place) {
    cursor.skipSpaces();
    String list = cursor.peek() == '[' ? cursor.bracketed(']') : "";
    if (stroke == null || !movesPen) {
      end("");
      // An edge draws itself, whichever command it is in.
      Set<Trait> every =
          movesPen
              ? pathTraits
              : inherit(inherit(pathTraits, EnumSet.of(Trait.DRAWN)), options.style("every edge"));
      stroke =
          new Stroke(pen, movesPen, inherit(every, options.traits(list)), new ArrayList<>(), place);
    }
    stroke.labels().addAll(TikzOptions.labels(list));
    drawing = true;
  }

  private void point() {
    boolean relative = !cursor.take(c -> c == '+' || c == ' ').isEmpty();
    if (cursor.peek() != '(') {
      throw TikzParser.fault("A point in round brackets is missing here. Add it.", cursor.place());
    }
    String typed = cursor.bracketed(')').strip();
    String id = relative ? "" : nodeIn(typed);
    Stroke open = stroke;
    if (open == null || !drawing) {
      end("");
      lastLabels = null;
    } else if (!open.movesPen()) {
      end(typed.isEmpty() ? open.from() : id);
      return;
    } else if (!id.isEmpty() || typed.isEmpty()) {
      id = typed.isEmpty() ? open.from() : id;
      end(id);
    }
    drawing = false;
    pen = id;
    penCoordinate = relative ? "" : typed;
  }

  /** The node in "q0" or "q0.west"; "" for a point that is computed or given by numbers. */
  private static String nodeIn(String typed) {
    if (typed.chars().anyMatch(c -> "$:[|".indexOf(c) >= 0) || isPair(typed)) {
      return "";
    }
    return typed.indexOf('.') > 0 ? typed.substring(0, typed.indexOf('.')) : typed;
  }

  private static boolean isPair(String typed) {
    return typed.contains(",") && "+-.0123456789".indexOf(typed.charAt(0)) >= 0;
  }

  private void end(String to) {
    Stroke done = stroke;
    if (done == null) {
      return;
    }
    Set<Trait> traits = done.traits();
    if (!traits.contains(Trait.BACKWARD)) {
      picture.edges().add(new Edge(done.from(), to, done.labels(), traits, done.place()));
    }
    if (traits.contains(Trait.BACKWARD) || traits.contains(Trait.TWO_WAY)) {
      picture.edges().add(new Edge(to, done.from(), done.labels(), traits, done.place()));
    }
    TreeLimits.require(0, picture.edges().size());
    lastLabels = done.labels();
    stroke = null;
    drawing = false;
  }

  /** A node's name, options and place come in any order, and its text last. */
  private void node(boolean hasText) {
    Place place = cursor.place();
    StringBuilder list = new StringBuilder();
    String id = "";
    String at = penCoordinate;
    for (cursor.skipSpaces();
        cursor.peek() == '[' || cursor.peek() == '(' || cursor.sees("at");
        cursor.skipSpaces()) {
      if (cursor.peek() == '[') {
        list.append(cursor.bracketed(']')).append(',');
      } else if (cursor.skip("at")) {
        cursor.skipSpaces();
        at = cursor.peek() == '(' ? cursor.bracketed(')') : "";
      } else {
        id = cursor.bracketed(')').strip();
      }
    }
    if (hasText && cursor.peek() != '{') {
      throw TikzParser.fault("A node's text is missing here. Add it in braces.", cursor.place());
    }
    String text = hasText ? cursor.bracketed('}') : "";
    Set<Trait> traits = options.traits(list.toString());
    List<String> labels = stroke != null ? stroke.labels() : lastLabels;
    if (hasText && labels != null && (drawing || !traits.contains(Trait.STATE))) {
      labels.add(text);
      return;
    }
    traits = inherit(hasText ? options.style("every node") : Set.of(), traits);
    traits =
        inherit(traits.contains(Trait.STATE) ? options.style("every state") : Set.of(), traits);
    id = id.isEmpty() ? TikzOptions.value(list.toString(), "name") : id;
    // Text beside a node, as in (p) node[above] {even}, leaves the pen at that node.
    boolean beside = id.isEmpty() && !pen.isEmpty();
    id = id.isEmpty() ? "(" + picture.nodes().size() + ")" : id;
    pen = beside || stroke != null ? pen : id;
    picture.nodes().add(new Vertex(id, traits, list.toString(), at, text, place));
    TreeLimits.require(0, picture.nodes().size());
  }
}
