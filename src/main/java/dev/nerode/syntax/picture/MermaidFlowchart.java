package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.picture.MermaidDiagram.Vertex;
import dev.nerode.syntax.picture.Picture.Line;
import dev.nerode.syntax.picture.Picture.Look;
import dev.nerode.syntax.picture.Picture.Note;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** The statements of a Mermaid flowchart. */
final class MermaidFlowchart {
  /** The brackets round a node's text, each before any that it starts with. */
  private static final String[][] BRACKETS = {
    {"(((", ")))"},
    {"((", "))"},
    {"([", "])"},
    {"(", ")"},
    {"[[", "]]"},
    {"[(", ")]"},
    {"[", "]"},
    {"{{", "}}"},
    {"{", "}"},
    {">", "]"}
  };

  private static final List<String> DOUBLED = List.of("(((", "dbl-circ", "double-circle");
  private static final List<String> ROUND = List.of("((", "circle", "circ");
  private static final List<String> DOTS =
      List.of("sm-circ", "small-circle", "start", "f-circ", "filled-circle", "junction");
  private static final List<String> ENDS = List.of("fr-circ", "framed-circle", "stop");
  private static final List<String> TEXTS =
      List.of("text", "comment", "brace", "brace-l", "brace-r", "braces");
  private static final String HOW_TO_DRAW = "Write each transition as in: p -->|a| q";

  /** A link, but for its nodes. */
  private record Link(String label, boolean forward, boolean backward, String stroke) {}

  private final Cursor cursor;
  private final MermaidDiagram diagram;

  /** Whether each open subgraph is part of a legend, innermost first. */
  private final Deque<Boolean> open = new ArrayDeque<>();

  private final Set<String> subgraphIds = new HashSet<>();
  private final Set<String> linkIds = new HashSet<>();

  MermaidFlowchart(Cursor cursor, MermaidDiagram diagram) {
    this.cursor = cursor;
    this.diagram = diagram;
  }

  void read() {
    for (MermaidDiagram.skipBlanks(cursor); !cursor.atEnd(); MermaidDiagram.skipBlanks(cursor)) {
      Place place = cursor.place();
      String word = id();
      if (word.equals("subgraph")) {
        subgraph(place);
      } else if (word.equals("end") && !open.isEmpty() && diagram.atStatementEnd()) {
        open.pop();
      } else if (linkIds.contains(word) && cursor.skip("@")) {
        cursor.skipPast("}");
      } else if (!diagram.readsCommon(word)) {
        chain(word, place);
      }
    }
    for (Line line : diagram.lines()) {
      if (subgraphIds.contains(line.from()) || subgraphIds.contains(line.to())) {
        throw MermaidDiagram.unsupported("an arrow to or from a whole subgraph", line.place());
      }
    }
  }

  private void subgraph(Place place) {
    cursor.skipSpacesOfLine();
    String id = id();
    String title = id + cursor.take(c -> c != '\n' && c != ';');
    subgraphIds.add(id);
    boolean legend = Wording.saysLegend(title) || (!open.isEmpty() && open.getFirst());
    open.push(legend);
    TreeLimits.require(open.size(), subgraphIds.size());
    diagram.addNote(new Note(title, null, place));
  }

  /** Groups of nodes with links between them: "p & q -->|a| r --> s". */
  private void chain(String first, Place place) {
    List<Vertex> tails = group(first, place);
    while (!diagram.atStatementEnd()) {
      Place at = cursor.place();
      Link link = link(at);
      cursor.skipSpaces();
      Place next = cursor.place();
      List<Vertex> heads = group(id(), next);
      if (!link.stroke().startsWith("~")) {
        addLines(tails, link, heads, at);
      }
      tails = heads;
    }
  }

  private void addLines(List<Vertex> tails, Link link, List<Vertex> heads, Place place) {
    boolean dashed = link.stroke().contains(".");
    for (Vertex tail : tails) {
      for (Vertex head : heads) {
        if (link.forward() || !link.backward()) {
          diagram.addLine(new Line(tail.id, head.id, link.label(), link.forward(), dashed, place));
        }
        if (link.backward()) {
          diagram.addLine(new Line(head.id, tail.id, link.label(), true, dashed, place));
        }
      }
    }
  }

  private List<Vertex> group(String first, Place place) {
    List<Vertex> group = new ArrayList<>(List.of(node(first, place)));
    while (cursor.skip("&")) {
      cursor.skipSpacesOfLine();
      Place next = cursor.place();
      group.add(node(id(), next));
      TreeLimits.require(0, group.size());
    }
    return group;
  }

  /** The node of an id just read, with its shape, text and class. */
  private Vertex node(String id, Place place) {
    if (id.isEmpty()) {
      throw MermaidDiagram.fault("A node's name is missing here. " + HOW_TO_DRAW, place);
    }
    Vertex node = diagram.vertex(id, Look.BOX, place);
    node.inLegend |= !open.isEmpty() && open.getFirst();
    cursor.skipSpacesOfLine();
    for (String[] pair : BRACKETS) {
      if (cursor.skip(pair[0])) {
        node.text = text(() -> cursor.sees(pair[1]), pair[1], place);
        cursor.skip(pair[1]);
        shape(node, pair[0]);
        break;
      }
    }
    diagram.readClass(node);
    if (cursor.skip("@{")) {
      properties(node, place);
      diagram.readClass(node);
    }
    cursor.skipSpacesOfLine();
    return node;
  }

  /** The rest of "@{ shape: circle, label: p }". */
  private void properties(Vertex node, Place place) {
    for (cursor.skipSpaces(); !cursor.skip("}"); cursor.skipSpaces()) {
      String key = cursor.take(c -> c != ':' && c != '}').strip();
      cursor.skip(":");
      String value = text(() -> ",}\n".indexOf(cursor.peek()) >= 0, "}", place);
      cursor.skip(",");
      if (key.equals("shape")) {
        shape(node, value);
      } else if (key.equals("label")) {
        node.text = value;
      }
    }
  }

  private static void shape(Vertex node, String shape) {
    node.shape = shape;
    node.doubled = DOUBLED.contains(shape);
    if (node.doubled || ROUND.contains(shape)) {
      node.look = Look.STATE;
    } else if (DOTS.contains(shape) || ENDS.contains(shape)) {
      node.look = DOTS.contains(shape) ? Look.POINT : Look.END;
    } else {
      node.look = TEXTS.contains(shape) ? Look.TEXT : Look.BOX;
    }
  }

  /** "-->", "-- a -->", "-.->|a|", "<==>" or the like. */
  private Link link(Place place) {
    String id = id();
    if (cursor.skip("@")) {
      linkIds.add(id);
    } else if (!id.isEmpty() && !id.equals("x") && !id.equals("o")) {
      throw MermaidDiagram.fault("An arrow is missing here. " + HOW_TO_DRAW, place);
    }
    boolean backward = cursor.skip("<");
    String stroke = stroke();
    String label = "";
    boolean opensText = List.of("--", "==", "-.").contains(stroke) && !cursor.sees(">");
    if (opensText && !(backward && cursor.sees("|"))) {
      String closer = stroke.equals("-.") ? ".-" : stroke;
      label = text(() -> cursor.sees(closer) || cursor.sees("..-"), closer + ">", place);
      stroke();
    }
    boolean forward = cursor.skip(">");
    if (stroke.isEmpty() || (stroke.length() == 1 && !forward)) {
      throw MermaidDiagram.fault("The line cannot be read from here. " + HOW_TO_DRAW, place);
    } else if (!forward && (cursor.sees("x") || cursor.sees("o"))) {
      // A cross or a ring, which is no arrowhead.
      cursor.next();
    }
    cursor.skipSpacesOfLine();
    if (label.isEmpty() && cursor.skip("|")) {
      label = text(() -> cursor.sees("|"), "|", place);
      cursor.next();
    }
    return new Link(label.replace('\n', ','), forward, backward, stroke);
  }

  private String stroke() {
    return cursor.take(c -> "-=.~".indexOf(c) >= 0);
  }

  /** Reads up to an end that is outside quotes. Only text in quotes may have several lines. */
  private String text(BooleanSupplier ends, String closer, Place place) {
    cursor.skipSpacesOfLine();
    String quoted = "";
    if (cursor.skip("\"")) {
      quoted = '"' + cursor.take(c -> c != '"') + cursor.next();
    }
    String rest = cursor.take(c -> c != '\n' && !ends.getAsBoolean());
    if (!ends.getAsBoolean()) {
      throw MermaidDiagram.fault("This text is never closed. Add " + closer + " after it.", place);
    }
    return MermaidText.shown(quoted + rest);
  }

  private String id() {
    return cursor.take(
        c ->
            Character.isLetterOrDigit(c)
                || "_'*+.,!?$#/".indexOf(c) >= 0
                || diagram.isHyphen(c)
                || (c >= 0x80 && !Notation.isSpace(c) && "→–—".indexOf(c) < 0));
  }
}
