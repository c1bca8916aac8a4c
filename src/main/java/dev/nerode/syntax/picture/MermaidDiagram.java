package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.picture.Picture.Line;
import dev.nerode.syntax.picture.Picture.Look;
import dev.nerode.syntax.picture.Picture.Note;
import dev.nerode.syntax.picture.Picture.Shape;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What Mermaid's two kinds of diagram share: nodes, lines, and the statements that style them. */
final class MermaidDiagram {
  private static final List<String> PASSED_OVER =
      List.of("direction", "linkStyle", "click", "scale", "hide", "title");
  private static final List<String> HIDING = List.of("display:none", "visibility:hidden");
  private static final List<String> NO_OUTLINE =
      List.of("stroke:none", "stroke:transparent", "stroke-width:0", "stroke-width:0px");
  private static final List<String> NO_FILL =
      List.of("fill:none", "fill:transparent", "fill:#fff", "fill:#ffffff", "fill:white");

  /** A node has no more classes than this, nor a class more settings, to any purpose. */
  private static final int MOST_STYLES = 30;

  private static final int LONGEST_STYLE = 40;
  private static final int MOST_NODES = 50_000;

  /** A node, which each later mention may change. */
  static final class Vertex {
    final String id;
    final Place place;
    String text;
    Look look;

    /** Its brackets, or the name of its shape. */
    String shape = "";

    boolean doubled;
    boolean inLegend;

    private Vertex(String id, Look look, Place place) {
      this.id = id;
      this.look = look;
      this.place = place;
      text = id;
    }
  }

  private final Cursor cursor;
  private final Picture picture = new Picture();
  private final Map<String, Vertex> vertices = new LinkedHashMap<>();
  private final Map<String, List<String>> classesOfNodes = new HashMap<>();
  private final Map<String, List<String>> cssOfNodes = new HashMap<>();
  private final Map<String, List<String>> cssOfClasses = new HashMap<>();

  MermaidDiagram(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Moves to the next statement. */
  static void skipBlanks(Cursor cursor) {
    for (cursor.skipSpaces(); cursor.sees("%%") || cursor.sees(";"); cursor.skipSpaces()) {
      cursor.skipPast(cursor.sees(";") ? ";" : cursor.sees("%%{") ? "}%%" : "\n");
    }
  }

  static InputException fault(String message, Place place) {
    return new InputException("mermaid-syntax", message, place);
  }

  /** The refusal of a part of Mermaid that no automaton has. */
  static InputException unsupported(String part, Place place) {
    return new InputException(
        "mermaid-unsupported",
        "This is "
            + part
            + ", which Nerode does not read. Draw only simple states, and arrows between them.",
        place);
  }

  /** Whether the statement ends here, spaces aside. */
  boolean atStatementEnd() {
    cursor.skipSpacesOfLine();
    return cursor.atEnd() || cursor.sees("\n") || cursor.sees(";") || cursor.sees("%%");
  }

  /** Whether the word just read is followed by more of a command, and not by an arrow or shape. */
  boolean commandFollows() {
    return cursor.skipSpacesOfLine() && !atStatementEnd() && "-=~<&:".indexOf(cursor.peek()) < 0;
  }

  /** Reads the rest of a statement that either kind has, if this word starts one. */
  boolean readsCommon(String word) {
    if (word.equals("accTitle") || word.equals("accDescr")) {
      cursor.skipSpacesOfLine();
      cursor.skipPast(cursor.sees("{") ? "}" : "\n");
      return true;
    }
    boolean styles = word.equals("class") || word.equals("classDef") || word.equals("style");
    if (!(styles || PASSED_OVER.contains(word)) || !commandFollows()) {
      return false;
    }
    List<String> names = new ArrayList<>();
    do {
      cursor.skipSpacesOfLine();
      names.add(cursor.take(c -> c != ',' && c != ';' && !Notation.isSpace(c)));
      cursor.skipSpacesOfLine();
    } while (cursor.skip(","));
    String rest = cursor.take(c -> c != '\n' && c != ';');
    String values = rest.contains("%%") ? rest.substring(0, rest.indexOf("%%")) : rest;
    if (values.length() < rest.length()) {
      cursor.skipPast("\n");
    }
    if (word.equals("class")) {
      addAll(classesOfNodes, names, values);
    } else if (styles) {
      addAll(
          word.equals("style") ? cssOfNodes : cssOfClasses, names, values.toLowerCase(Locale.ROOT));
    }
    return true;
  }

  private static void addAll(Map<String, List<String>> known, List<String> names, String list) {
    List<String> items = new ArrayList<>();
    for (Cursor item = new Cursor(list); !item.atEnd() && items.size() < MOST_STYLES; item.next()) {
      String style = item.take(c -> c != ',').replace(" ", "");
      items.add(style.substring(0, Math.min(style.length(), LONGEST_STYLE)));
    }
    for (String name : names) {
      List<String> own = known.computeIfAbsent(name, key -> new ArrayList<>());
      own.addAll(items.subList(0, Math.min(items.size(), MOST_STYLES - own.size())));
      Sketch.requireAtMost(MOST_NODES, known.size(), "styled nodes or classes");
    }
  }

  /** The node of this id, which gets this look if it is new. */
  Vertex vertex(String id, Look look, Place place) {
    Sketch.requireAtMost(MOST_NODES, vertices.size(), "nodes");
    return vertices.computeIfAbsent(id, key -> new Vertex(id, look, place));
  }

  /** Reads ":::name" after a node, if it is there. */
  void readClass(Vertex vertex) {
    while (cursor.skip(":::")) {
      String name = cursor.take(c -> Character.isLetterOrDigit(c) || c == '_' || isHyphen(c));
      addAll(classesOfNodes, List.of(vertex.id), name);
    }
  }

  /** Whether the next character is a hyphen inside a name, and not the start of an arrow. */
  boolean isHyphen(int next) {
    return next == '-' && !cursor.sees("--") && !cursor.sees("-.") && !cursor.sees("->");
  }

  void addLine(Line line) {
    picture.lines().add(line);
    TreeLimits.require(0, picture.lines().size());
  }

  void addNote(Note note) {
    picture.notes().add(note);
    TreeLimits.require(0, picture.notes().size());
  }

  List<Line> lines() {
    return picture.lines();
  }

  /** The picture, once every statement is read. */
  Picture picture() {
    Set<String> pointing = new HashSet<>();
    Set<String> inUse = new HashSet<>();
    for (Line line : picture.lines()) {
      inUse.add(line.to());
      (line.label().isEmpty() || Wording.isStart(line.label()) ? pointing : inUse).add(line.from());
    }
    pointing.removeAll(inUse);
    Set<String> legend = new HashSet<>();
    for (Vertex vertex : vertices.values()) {
      picture.shapes().add(shape(vertex, pointing.contains(vertex.id)));
      if (vertex.inLegend) {
        legend.add(vertex.id);
      }
    }
    return picture.withoutLegend(legend);
  }

  /**
   * The node with its classes applied.
   *
   * @param onlyPoints whether its only lines are arrows that leave it with no symbol
   */
  private Shape shape(Vertex vertex, boolean onlyPoints) {
    List<String> classes = classesOfNodes.getOrDefault(vertex.id, List.of());
    List<String> css = new ArrayList<>(cssOfNodes.getOrDefault(vertex.id, List.of()));
    classes.forEach(name -> css.addAll(cssOfClasses.getOrDefault(name, List.of())));
    boolean startClass = classes.stream().anyMatch(Wording::saysStart);
    boolean hidden = css.contains("opacity:0") || css.stream().anyMatch(HIDING::contains);
    boolean bare =
        css.stream().anyMatch(NO_OUTLINE::contains) && css.stream().anyMatch(NO_FILL::contains);
    Look look = hidden || (startClass && onlyPoints) ? Look.POINT : bare ? Look.TEXT : vertex.look;
    boolean marks = look != Look.POINT && look != Look.END;
    String text = marks ? vertex.text.replace('\n', ' ') : "";
    State state =
        new State(
            text.isEmpty() ? vertex.id : text,
            marks && startClass,
            marks
                && ((vertex.doubled && !bare)
                    || classes.stream().anyMatch(Wording::saysAccepting)));
    String style =
        vertex.shape
            + String.join(",", classes)
            + String.join(",", cssOfNodes.getOrDefault(vertex.id, List.of()));
    return new Shape(vertex.id, look, text, state, style, vertex.place);
  }
}
