package dev.nerode.diagram;

import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;

/**
 * Writes a figure as SVG. A state is a group {@code g.state[data-state="2"]} and an arrow is a
 * group {@code g.edge[data-edge="2-0"]}, by the states' indices. A script highlights one by giving
 * it the class {@code path}, {@code current} or {@code repair}.
 */
public final class Svg {
  /**
   * The rules that inline diagrams need, once in a page. Lines take the text's colour; the page
   * defines {@code --paper}, {@code --path}, {@code --path-fill} and {@code --repair}.
   */
  public static final String STYLE =
      style("var(--paper)", "var(--path)", "var(--path-fill)", "var(--repair)");

  private static final double BASELINE = 5;

  private Svg() {}

  private static String style(String paper, String path, String pathFill, String repair) {
    return ".automaton{font:16px 'STIX Two Text',Cambria,'Times New Roman',Times,serif}"
        + ".automaton path,.automaton circle{fill:none;stroke:currentColor;stroke-width:1.3}"
        + ".automaton circle{fill:"
        + paper
        + "}.automaton path.head{fill:currentColor;stroke-width:.4}"
        + ".automaton text{fill:currentColor;text-anchor:middle}"
        + ".automaton .name{font-style:italic}"
        + ".automaton tspan{font-size:12px;font-style:normal}"
        + ".automaton .note{font-size:12px;opacity:.7}"
        + ".automaton .cell{text-anchor:start}"
        + ".automaton .path,.automaton .current{color:"
        + path
        + ";font-weight:bold}"
        + ".automaton .path path,.automaton .path circle{stroke-width:2.4}"
        + ".automaton .current path,.automaton .current circle{stroke-width:3.6}"
        + ".automaton .state.current circle{fill:"
        + pathFill
        + "}.automaton .state circle+circle{stroke-width:1.3}"
        + ".automaton .edge.repair{color:"
        + repair
        + "}.automaton .edge.repair path:first-child,.automaton .state"
        + " circle.ring{fill:none;stroke:"
        + repair
        + ";stroke-width:2.4;stroke-dasharray:6 4}"
        + ".automaton .edge.repair.current path:first-child{stroke-width:4.5}";
  }

  /** The groups of a figure's arrows and states, for a page that has its own svg.automaton. */
  public static String groups(Figure figure, Highlight highlight) {
    StringBuilder svg = new StringBuilder(256 * (figure.nodes().size() + figure.edges().size()));
    for (Figure.Edge edge : figure.edges()) {
      edge(svg, edge, highlight);
    }
    for (int state = 0; state < figure.nodes().size(); state++) {
      node(svg, state, figure.nodes().get(state), highlight);
    }
    return svg.toString();
  }

  /** An svg element around some groups; as a file of its own, it has its style and white paper. */
  static String element(String groups, Box bounds, String description, boolean standalone) {
    int left = (int) Math.floor(bounds.left());
    int top = (int) Math.floor(bounds.top());
    int width = (int) Math.ceil(bounds.right()) - left;
    int height = (int) Math.ceil(bounds.bottom()) - top;
    String size = "width=\"" + width + "\" height=\"" + height + "\"";
    StringBuilder svg = new StringBuilder(groups.length() + 256).append("<svg ");
    svg.append(standalone ? "xmlns=\"http://www.w3.org/2000/svg\" " : "");
    svg.append("class=\"automaton\" role=\"img\" aria-label=\"").append(escaped(description));
    svg.append("\" viewBox=\"" + left + " " + top + " " + width + " " + height + "\" ");
    svg.append(size).append('>');
    if (standalone) {
      svg.append("<style>").append(style("#fff", "#0b57d0", "#dbe7ff", "#b3261e"));
      svg.append("</style><rect x=\"" + left + "\" y=\"" + top + "\" " + size + " fill=\"#fff\"/>");
    }
    return svg.append(groups).append("</svg>").append(standalone ? "\n" : "").toString();
  }

  private static void edge(StringBuilder svg, Figure.Edge edge, Highlight highlight) {
    Link link = edge.link();
    svg.append("<g class=\"edge").append(highlight.classes(link)).append("\" data-edge=\"");
    svg.append(link.from()).append('-').append(link.to()).append("\">");
    arrow(svg, edge.curve());
    List<String> lines = link.lines();
    for (int i = 0; i < lines.size(); i++) {
      double below = (i - (lines.size() - 1) / 2.0) * Lettering.LINE_HEIGHT;
      text(svg, "", edge.label().centre().plus(Vector.DOWN, below), escaped(lines.get(i)));
    }
    end(svg, String.join("\n", lines).equals(link.label()) ? "" : link.label().replace("\n", "; "));
  }

  private static void node(StringBuilder svg, int state, Figure.Node node, Highlight highlight) {
    Circle circle = node.circle();
    openState(svg, state, highlight);
    Curve start = node.start();
    if (start != null) {
      arrow(svg, start);
    }
    circle(svg, "", circle, 0);
    if (node.state().accepting()) {
      circle(svg, "", circle, -4);
    }
    if (highlight.repairStates().contains(state)) {
      circle(svg, " class=\"ring\"", circle, 6);
    }
    List<String> lines = node.lines();
    for (int i = 0; i < lines.size(); i++) {
      double below = (i - (lines.size() - 1) / 2.0) * Lettering.LINE_HEIGHT;
      name(svg, circle.centre().plus(Vector.DOWN, below), lines.get(i));
    }
    Box note = node.note();
    if (note != null) {
      text(svg, "note", note.centre(), escaped(Figure.noteOf(node.state())));
    }
    end(svg, lines.get(lines.size() - 1).endsWith("…") ? node.state().caption() : "");
  }

  static void openState(StringBuilder svg, int state, Highlight highlight) {
    svg.append("<g class=\"state").append(highlight.classes(state));
    svg.append("\" data-state=\"").append(state).append("\">");
  }

  /** Ends a group. Text that was cut is given at more length when the pointer rests on it. */
  private static void end(StringBuilder svg, String uncut) {
    if (!uncut.isEmpty()) {
      svg.append("<title>").append(escaped(Notation.shortened(uncut))).append("</title>");
    }
    svg.append("</g>");
  }

  /** A letter and a number are set as in print: q₀. */
  private static void name(StringBuilder svg, Vector centre, String name) {
    boolean indexed = !name.isEmpty() && name.charAt(0) < 128 && Character.isLetter(name.charAt(0));
    for (int i = 1; i < name.length(); i++) {
      indexed &= name.charAt(i) >= '0' && name.charAt(i) <= '9';
    }
    if (indexed && name.length() > 1) {
      String markup = name.charAt(0) + "<tspan dy=\"4\">" + name.substring(1) + "</tspan>";
      text(svg, "name", centre.plus(Vector.UP, 2), markup);
    } else {
      text(svg, indexed ? "name" : "", centre, escaped(name));
    }
  }

  private static void arrow(StringBuilder svg, Curve curve) {
    svg.append("<path d=\"").append(curve.path()).append("\"/>");
    svg.append("<path class=\"head\" d=\"").append(curve.head()).append("\"/>");
  }

  private static void circle(StringBuilder svg, String attributes, Circle circle, double wider) {
    Vector.append(svg.append("<circle").append(attributes).append(" cx=\""), circle.centre().x());
    Vector.append(svg.append("\" cy=\""), circle.centre().y());
    Vector.append(svg.append("\" r=\""), circle.radius() + wider).append("\"/>");
  }

  static void text(StringBuilder svg, String kind, Vector centre, String markup) {
    svg.append(kind.isEmpty() ? "<text" : "<text class=\"" + kind + "\"");
    svg.append(" x=\"").append((int) Math.floor(centre.x() + 0.5));
    svg.append("\" y=\"").append((int) Math.floor(centre.y() + BASELINE + 0.5));
    svg.append("\">").append(markup).append("</text>");
  }

  /** Text as XML, whatever it holds. */
  static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (int c : Alphabet.codePoints(Notation.printable(text))) {
      if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
        xml.append("&#").append(c).append(';');
      } else {
        boolean forbidden = (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
        xml.appendCodePoint(forbidden ? 0xFFFD : c);
      }
    }
    return xml.toString();
  }
}
