package dev.nerode.syntax.write;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.syntax.latex.Latex;
import dev.nerode.syntax.picture.TikzFormat;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a picture for TikZ's {@code automata} library. */
public final class TikzWriter {

  private static final List<String> SIDES = List.of("above", "below", "right", "left");

  /** From about 36 cm on, the arithmetic of TikZ's "bend" overflows. */
  private static final int LONGEST_BENT = 30 * TikzFormat.PIXELS_IN_A_CENTIMETRE;

  private TikzWriter() {}

  /** Writes the states and these edges. What is {@code declared} is for our own reader. */
  public static String write(Drawing drawing, List<Edge> edges, Map<String, String> declared) {
    StringBuilder tex = new StringBuilder("% In the preamble: \\usetikzlibrary{automata}\n");
    declared.forEach((key, value) -> tex.append("% " + key + ": '" + value + "'\n"));
    tex.append("\\begin{tikzpicture}[->, >=stealth, auto, initial text=]\n");
    List<String> names = WritableNames.of(drawing, name -> true);
    List<Point> points = Places.of(drawing);
    for (int index = 0; index < drawing.size(); index++) {
      Drawing.State state = drawing.states().get(index);
      Point point = points.get(index);
      String output = state.output();
      tex.append("  \\node[state")
          .append(output == null ? "" : " with output")
          .append(state.start() ? ", initial" : "")
          .append(state.accepting() ? ", accepting" : "")
          .append("] (s" + index + ") at " + place(point.x(), point.y()))
          .append(" {$" + Latex.name(names.get(index)) + "$")
          .append(output == null ? "" : " \\nodepart{lower} $" + label(Notation.word(output)) + "$")
          .append("};\n");
    }
    Map<List<Integer>, Integer> drawn = new HashMap<>();
    for (Edge edge : edges) {
      int earlier = drawn.merge(List.of(edge.from(), edge.to()), 1, Integer::sum) - 1;
      String shape =
          edge.from() == edge.to()
              ? "loop " + SIDES.get(earlier % SIDES.size())
              : curve(points.get(edge.from()), points.get(edge.to()), earlier);
      tex.append(
              "  \\path (s"
                  + edge.from()
                  + ") edge["
                  + shape
                  + (drawing.stacksLabels() ? "] node[align=center] {$" : "] node {$"))
          .append(
              String.join(
                  drawing.stacksLabels() ? "$\\\\$" : ", ",
                  edge.labels().stream().map(TikzWriter::label).toList()))
          .append("$} (s" + edge.to() + ");\n");
    }
    return tex.append("\\end{tikzpicture}\n").toString();
  }

  private static String label(String symbol) {
    return Alphabet.isName(symbol) ? "\\mathit{" + Latex.maths(symbol) + "}" : Latex.maths(symbol);
  }

  private static String curve(Point from, Point to, int earlier) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double length = Math.sqrt(dx * dx + dy * dy);
    if (length <= LONGEST_BENT) {
      return "bend left=" + bend(from, to, earlier);
    }
    double aside = (8 + earlier) * TikzFormat.PIXELS_IN_A_CENTIMETRE / length;
    return "controls={"
        + place(from.x() + dx / 4 + aside * dy, from.y() + dy / 4 - aside * dx)
        + " and "
        + place(to.x() - dx / 4 + aside * dy, to.y() - dy / 4 - aside * dx)
        + "}";
  }

  private static String place(double x, double y) {
    return "(" + centimetres(x) + ", " + centimetres(-y) + ")";
  }

  /** In degrees. A long edge bends further, to clear those under it, as does a parallel one. */
  private static long bend(Point from, Point to, int earlier) {
    double length = Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y());
    return Math.min(45, 10 + Math.round(5 * length / TikzFormat.PIXELS_IN_A_CENTIMETRE))
        + 25L * earlier;
  }

  private static String centimetres(double pixels) {
    long tenths = Math.round(Math.abs(pixels) * 10 / TikzFormat.PIXELS_IN_A_CENTIMETRE);
    return (pixels < 0 && tenths > 0 ? "-" : "") + tenths / 10 + "." + tenths % 10;
  }
}
