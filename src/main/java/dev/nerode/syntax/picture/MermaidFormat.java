package dev.nerode.syntax.picture;

import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.typed.Cursor;
import java.util.List;
import java.util.Locale;

/** A Mermaid state diagram or flowchart. */
public final class MermaidFormat implements DrawingFormat {
  private static final List<String> STATE_DIAGRAMS = List.of("statediagram", "statediagram-v2");
  private static final List<String> FLOWCHARTS = List.of("graph", "flowchart", "flowchart-elk");
  private static final List<String> DIRECTIONS = List.of("", "lr", "rl", "tb", "td", "bt");

  /** Whether a line is a diagram's header, such as "stateDiagram-v2" or "graph LR;". */
  public static boolean opens(String line) {
    return !header(new Cursor(line)).isEmpty();
  }

  @Override
  public String name() {
    return "Mermaid";
  }

  @Override
  public boolean recognises(Source source) {
    Cursor cursor = atHeader(source.text());
    boolean opens = !header(cursor).isEmpty();
    cursor.skipSpaces();
    // DOT's undirected graph may have its brace on the next line.
    return opens && cursor.peek() != '{';
  }

  @Override
  public Sketch read(Source source) {
    Cursor cursor = atHeader(source.text());
    MermaidDiagram diagram = new MermaidDiagram(cursor);
    boolean states = STATE_DIAGRAMS.contains(header(cursor));
    if (states) {
      new MermaidStates(cursor, diagram, source).read();
    } else {
      new MermaidFlowchart(cursor, diagram).read();
    }
    Sketch sketch = new Sketch(source);
    PictureReader.read(diagram.picture(), sketch);
    return states
        ? sketch.finish(
            "Add a line such as: [*] --> q0",
            "Give each accepting state a line such as: q1 --> [*]")
        : sketch.finish(
            "Add a line such as: start --> q0",
            "Give each accepting state three brackets, as in q1(((q1))).");
  }

  /** A cursor that is past the comments, directives and front matter. */
  private static Cursor atHeader(String text) {
    Cursor cursor = new Cursor(text);
    MermaidDiagram.skipBlanks(cursor);
    if (cursor.skip("---")) {
      for (cursor.skipPast("\n"); !cursor.atEnd() && !cursor.skip("---"); cursor.skipSpaces()) {
        cursor.skipPast("\n");
      }
      MermaidDiagram.skipBlanks(cursor);
    }
    return cursor;
  }

  /** Moves past a header and returns its keyword in lower case, or returns "". */
  private static String header(Cursor cursor) {
    String keyword = word(cursor);
    String rest = word(cursor);
    if (rest.equals("direction")) {
      rest = word(cursor);
    }
    cursor.skipSpacesOfLine();
    boolean ends = cursor.atEnd() || cursor.sees("\n") || cursor.sees(";") || cursor.sees("%%");
    boolean known = STATE_DIAGRAMS.contains(keyword) || FLOWCHARTS.contains(keyword);
    return known && ends && DIRECTIONS.contains(rest) ? keyword : "";
  }

  private static String word(Cursor cursor) {
    cursor.skipSpacesOfLine();
    return cursor.take(c -> Character.isLetterOrDigit(c) || c == '-').toLowerCase(Locale.ROOT);
  }
}
