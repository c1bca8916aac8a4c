package dev.nerode.grading;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;

/** What messages call the parts of an answer. */
public final class Names {
  private Names() {}

  /** The state's own name, cut if it is long. */
  public static String state(Drawing drawing, int state) {
    return Notation.shortened(drawing.name(state));
  }

  /** "automaton", "expression" or "grammar", as in "your automaton". */
  public static String answer(Answer answer) {
    if (answer instanceof Answer.Expression) {
      return "expression";
    }
    return answer instanceof Answer.Grammar
        ? "grammar"
        : answer instanceof Answer.Automaton ? "automaton" : "answer";
  }
}
