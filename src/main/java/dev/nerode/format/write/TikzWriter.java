package dev.nerode.format.write;

import dev.nerode.automata.Drawing;
import dev.nerode.automata.Drawing.Point;
import dev.nerode.format.typed.Tex;
import java.util.List;

/** Writes a picture for TikZ's {@code automata} library. */
public final class TikzWriter {
  /** The scale between our places and those of TikZ. */
  public static final int PIXELS_IN_A_CENTIMETRE = 50;

  private TikzWriter() {}

  /** Writes an automaton whose arrows each read at most one symbol. */
  public static String write(Drawing drawing) {
    StringBuilder tex = new StringBuilder("% In the preamble: \\usetikzlibrary{automata}\n");
    if (Symbols.needDeclaring(drawing)) {
      tex.append("% alphabet: '" + drawing.alphabet().joined() + "'\n");
    }
    tex.append("\\begin{tikzpicture}[->, >=stealth, auto, initial text=]\n");
    List<String> names = StateNames.of(drawing, name -> true);
    List<Point> points = Places.of(drawing);
    for (int index = 0; index < drawing.size(); index++) {
      Drawing.State state = drawing.states().get(index);
      Point point = points.get(index);
      tex.append("  \\node[state")
          .append(state.start() ? ", initial" : "")
          .append(state.accepting() ? ", accepting" : "")
          .append("] (s" + index + ") at (")
          .append(centimetres(point.x()) + ", " + centimetres(-point.y()))
          .append(") {$" + Tex.name(names.get(index)) + "$};\n");
    }
    for (Symbols.Edge edge : Symbols.edges(drawing)) {
      String shape = edge.from() == edge.to() ? "loop above" : "bend left=20";
      tex.append("  \\path (s" + edge.from() + ") edge[" + shape + "] node {$")
          .append(String.join(", ", edge.labels().stream().map(Tex::escaped).toList()))
          .append("$} (s" + edge.to() + ");\n");
    }
    return tex.append("\\end{tikzpicture}\n").toString();
  }

  private static String centimetres(double pixels) {
    long tenths = Math.round(Math.abs(pixels) * 10 / PIXELS_IN_A_CENTIMETRE);
    return (pixels < 0 && tenths > 0 ? "-" : "") + tenths / 10 + "." + tenths % 10;
  }
}
