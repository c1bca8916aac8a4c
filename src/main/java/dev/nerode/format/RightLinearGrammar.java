package dev.nerode.format;

import dev.nerode.automata.Drawing.State;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.format.tree.Element;
import dev.nerode.grading.Answer;
import dev.nerode.text.Notation;
import java.util.List;

/** Turns a JFLAP grammar into an automaton: a state for each variable, and one where words end. */
final class RightLinearGrammar {
  private static final String END = "end";

  private RightLinearGrammar() {}

  /**
   * Capitals are variables. With no {@code start} named, the first rule's variable is the start.
   */
  static Answer read(
      List<Element> productions, String leftTag, String rightTag, String start, Source source) {
    if (productions.isEmpty()) {
      throw new InputException(
          "no-rules",
          "The grammar has no rules. Check that this is the right file, and that it was saved.");
    }
    Sketch sketch = new Sketch(source);
    sketch.labelsAreLiteral();
    String first = start.isEmpty() ? productions.get(0).textOf(leftTag).strip() : start;
    sketch.mention(first);
    sketch.markStart(first, Place.NOWHERE);
    for (Element production : productions) {
      String left = production.textOf(leftTag).strip();
      String right = production.textOf(rightTag).strip();
      boolean continues = !right.isEmpty() && isVariable(right.charAt(right.length() - 1));
      String word = continues ? right.substring(0, right.length() - 1) : right;
      if (left.length() != 1
          || !isVariable(left.charAt(0))
          || word.chars().anyMatch(RightLinearGrammar::isVariable)) {
        throw new InputException(
            "not-right-linear",
            "The rule "
                + Notation.quoted(left + " → " + Notation.word(right))
                + " is not right-linear. A rule has one variable on the left, and at most one on"
                + " the right, in last place.",
            production.place());
      }
      String target = continues ? right.substring(word.length()) : END;
      sketch.mention(left);
      if (!sketch.has(target)) {
        sketch.addState(target, new State(target, false, !continues), production.place());
      }
      sketch.addArrow(left, word, target, production.place());
    }
    return new Answer.Grammar(sketch.finish(""));
  }

  private static boolean isVariable(int c) {
    return Character.isUpperCase(c) && c != 'Λ';
  }
}
