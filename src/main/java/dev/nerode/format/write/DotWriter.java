package dev.nerode.format.write;

import dev.nerode.automata.Drawing;
import java.util.List;

/** Writes Graphviz's DOT. */
public final class DotWriter {
  private DotWriter() {}

  /** Writes an automaton whose arrows each read at most one symbol. */
  public static String write(Drawing drawing) {
    List<String> names =
        StateNames.of(drawing, name -> !name.startsWith("_start") && !name.contains("\\")).stream()
            .map(DotWriter::quoted)
            .toList();
    StringBuilder dot = new StringBuilder("digraph automaton {\n  rankdir=LR;\n");
    if (Symbols.needDeclaring(drawing)) {
      // Our own attribute, which Graphviz passes over.
      dot.append("  alphabet=" + quoted(drawing.alphabet().joined()) + ";\n");
    }
    dot.append("  node [shape=circle];\n");
    for (int state = 0; state < drawing.size(); state++) {
      boolean accepting = drawing.states().get(state).accepting();
      dot.append("  " + names.get(state) + (accepting ? " [shape=doublecircle]" : "") + ";\n");
    }
    for (int start : drawing.starts()) {
      dot.append("  _start" + start + " [shape=none, label=\"\", width=0];\n")
          .append("  _start" + start + " -> " + names.get(start) + ";\n");
    }
    for (Symbols.Edge edge : Symbols.edges(drawing)) {
      dot.append("  " + names.get(edge.from()) + " -> " + names.get(edge.to()))
          .append(" [label=" + quoted(String.join(", ", edge.labels())) + "];\n");
    }
    return dot.append("}\n").toString();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
