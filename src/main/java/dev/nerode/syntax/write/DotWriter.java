package dev.nerode.syntax.write;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes Graphviz's DOT. */
public final class DotWriter {
  /** Graphviz refuses a string of 16,384 bytes, and our reader a label longer than this. */
  private static final int LONGEST_NAME = 1_000;

  private DotWriter() {}

  /** Writes the states and these edges. What is {@code declared} is for our own reader. */
  public static String write(Drawing drawing, List<Edge> edges, Map<String, String> declared) {
    List<String> shown = WritableNames.of(drawing, name -> true);
    List<String> ids = WritableNames.of(drawing, DotWriter::isId);
    List<String> names = ids.stream().map(DotWriter::quoted).toList();
    StringBuilder dot = new StringBuilder("digraph automaton {\n  rankdir=LR;\n");
    // Our own attributes, which Graphviz passes over.
    declared.forEach((key, value) -> dot.append("  " + key + "=" + quoted(value) + ";\n"));
    dot.append("  node [shape=circle];\n");
    for (int state = 0; state < drawing.size(); state++) {
      List<String> attributes = new ArrayList<>();
      String name = drawing.states().get(state).named(shown.get(state)).caption();
      if (!name.equals(ids.get(state))) {
        attributes.add(
            "label=" + quoted(name.length() > LONGEST_NAME ? Notation.shortened(name) : name));
      }
      if (drawing.states().get(state).accepting()) {
        attributes.add("shape=doublecircle");
      }
      dot.append("  " + names.get(state))
          .append(attributes.isEmpty() ? ";\n" : " [" + String.join(", ", attributes) + "];\n");
    }
    for (int start : drawing.starts()) {
      dot.append("  _start" + start + " [shape=none, label=\"\", width=0];\n")
          .append("  _start" + start + " -> " + names.get(start) + ";\n");
    }
    for (Edge edge : edges) {
      dot.append("  " + names.get(edge.from()) + " -> " + names.get(edge.to()))
          .append(
              " [label="
                  + quoted(String.join(drawing.stacksLabels() ? "\n" : ", ", edge.labels()))
                      .replace("\n", "\\n")
                  + "];\n");
    }
    return dot.append("}\n").toString();
  }

  /**
   * Whether a name can be its node's id; any other becomes the label. Graphviz keeps ids that start
   * with % for itself, and reads escapes in an id otherwise than in a label.
   */
  private static boolean isId(String name) {
    return !name.startsWith("%")
        && !name.startsWith("_start")
        && !name.contains("\\")
        && !name.contains("&")
        && name.length() <= LONGEST_NAME;
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
