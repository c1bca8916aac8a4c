package dev.nerode.syntax.write;

import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Map;

/** The XML of JFLAP 7, for any of its types. */
public final class JflapXml {
  /**
   * An arrow as JFLAP has it.
   *
   * @param slots the tag, with any attributes, and the text of each part of its label
   */
  public record Transition(int from, int to, List<Map.Entry<String, String>> slots) {}

  private JflapXml() {}

  /** A file with a drawing's states and these transitions. JFLAP passes over what is declared. */
  public static String machine(
      String type, Drawing drawing, List<Transition> transitions, Map<String, String> declared) {
    StringBuilder xml = new StringBuilder("\t<automaton>\n");
    List<String> names = WritableNames.of(drawing, name -> true);
    List<Drawing.Point> points = Places.of(drawing);
    for (int id = 0; id < drawing.size(); id++) {
      Drawing.State state = drawing.states().get(id);
      String output = state.output();
      xml.append("\t\t<state id=\"" + id + "\" name=\"" + escaped(names.get(id)) + "\">\n")
          .append(element(3, "x", Math.round(points.get(id).x()) + ".0"))
          .append(element(3, "y", Math.round(points.get(id).y()) + ".0"))
          .append(state.note().isEmpty() ? "" : element(3, "label", state.note()))
          .append(state.start() ? element(3, "initial", "") : "")
          .append(state.accepting() ? element(3, "final", "") : "")
          .append(output == null ? "" : element(3, "output", output))
          .append("\t\t</state>\n");
    }
    for (Transition transition : transitions) {
      xml.append("\t\t<transition>\n")
          .append(element(3, "from", Integer.toString(transition.from())))
          .append(element(3, "to", Integer.toString(transition.to())));
      transition.slots().forEach(slot -> xml.append(element(3, slot.getKey(), slot.getValue())));
      xml.append("\t\t</transition>\n");
    }
    return structure(type, xml.append("\t</automaton>\n").toString(), declared);
  }

  /** A file with an expression in JFLAP's syntax. */
  public static String expression(String text, Map<String, String> declared) {
    return structure("re", element(1, "expression", text), declared);
  }

  /** A file with a grammar's rules, the start's first. */
  public static String grammar(List<Map.Entry<String, String>> rules) {
    StringBuilder xml = new StringBuilder();
    for (Map.Entry<String, String> rule : rules) {
      xml.append("\t<production>\n")
          .append(element(2, "left", rule.getKey()))
          .append(element(2, "right", rule.getValue()))
          .append("\t</production>\n");
    }
    return structure("grammar", xml.toString(), Map.of());
  }

  private static String structure(String type, String body, Map<String, String> declared) {
    StringBuilder xml =
        new StringBuilder(
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n");
    xml.append(element(1, "type", type)).append(body);
    declared.forEach((key, value) -> xml.append(element(1, key, value)));
    return xml.append("</structure>\n").toString();
  }

  private static String element(int depth, String name, String text) {
    String rest = text.isEmpty() ? "/>" : ">" + escaped(text) + "</" + name.split(" ")[0] + ">";
    return "\t".repeat(depth) + "<" + name + rest + "\n";
  }

  private static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (char c : text.toCharArray()) {
      if ("&<>\"\t\n\r".indexOf(c) >= 0) {
        xml.append("&#").append((int) c).append(';');
      } else if (c < ' ' || c >= 0xFFFE) {
        throw new InputException(
            "wrong-format",
            "A JFLAP file cannot hold the control character in "
                + Notation.quoted(Notation.printable(text))
                + ". Write YAML instead.");
      } else {
        xml.append(c);
      }
    }
    return xml.toString();
  }
}
