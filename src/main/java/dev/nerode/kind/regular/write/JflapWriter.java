package dev.nerode.kind.regular.write;

import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** Writes the {@code .jff} files of JFLAP 7. */
public final class JflapWriter {
  private static final String HEAD =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n";

  private JflapWriter() {}

  /** Writes an automaton whose arrows each read at most one symbol. */
  public static String write(FiniteAutomaton automaton) {
    FiniteAutomaton drawing = withOneStart(automaton);
    StringBuilder xml = new StringBuilder(HEAD).append("\t<type>fa</type>\n\t<automaton>\n");
    List<String> names = WritableNames.of(drawing, name -> true);
    List<Point> points = Places.of(drawing);
    for (int id = 0; id < drawing.size(); id++) {
      State state = drawing.states().get(id);
      xml.append("\t\t<state id=\"" + id + "\" name=\"" + escaped(names.get(id)) + "\">\n")
          .append(element(3, "x", Math.round(points.get(id).x()) + ".0"))
          .append(element(3, "y", Math.round(points.get(id).y()) + ".0"))
          .append(state.note().isEmpty() ? "" : element(3, "label", state.note()))
          .append(state.start() ? element(3, "initial", "") : "")
          .append(state.accepting() ? element(3, "final", "") : "")
          .append("\t\t</state>\n");
    }
    for (Arrow arrow : drawing.arrows()) {
      xml.append("\t\t<transition>\n")
          .append(element(3, "from", Integer.toString(arrow.from())))
          .append(element(3, "to", Integer.toString(arrow.to())))
          .append(element(3, "read", arrow.label()))
          .append("\t\t</transition>\n");
    }
    xml.append("\t</automaton>\n");
    if (Symbols.needDeclaring(drawing)) {
      // Our own element, which JFLAP passes over.
      xml.append(element(1, Symbols.key(drawing.alphabet()), drawing.alphabet().joined()));
    }
    return xml.append("</structure>\n").toString();
  }

  /** Writes an expression with JFLAP's three operators. */
  public static String write(Regex regex) {

    // Undeclared, the symbols e, p and s would be read as a name of the empty word.
    Alphabet symbols = regex.alphabet();
    String alphabet =
        JflapExpression.isEmptySet(regex)
                || symbols.symbols().stream().allMatch(JflapWriter::isUnmistakable)
            ? ""
            : element(1, Symbols.key(symbols), symbols.joined());
    return HEAD
        + element(1, "type", "re")
        + element(1, "expression", JflapExpression.of(regex))
        + alphabet
        + "</structure>\n";
  }

  private static boolean isUnmistakable(String symbol) {
    return symbol.length() == 1 && Symbols.isPlain(symbol) && !"eElLU".contains(symbol);
  }

  /** JFLAP keeps only the last of several start states, so a new one leads to them all. */
  private static FiniteAutomaton withOneStart(FiniteAutomaton drawing) {
    if (drawing.starts().length < 2) {
      return drawing;
    }
    List<State> states = new ArrayList<>();
    drawing.states().forEach(state -> states.add(state.marked(false, state.accepting())));
    states.add(new State("start", true, false));
    List<Arrow> arrows = new ArrayList<>(drawing.arrows());
    for (int start : drawing.starts()) {
      arrows.add(new Arrow(drawing.size(), "", start));
    }
    return new FiniteAutomaton(drawing.alphabet(), states, arrows);
  }

  private static String element(int depth, String name, String text) {
    String rest = text.isEmpty() ? "/>" : ">" + escaped(text) + "</" + name + ">";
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
