package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Element;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Objects;

/** Turns a grammar into an automaton: a state for each variable, and one where words end. */
final class RightLinearGrammar {
  private static final String END = "end";

  /** A rule; an empty right side is ε. */
  record Production(String left, String right, Place place) {}

  private RightLinearGrammar() {}

  /** The rules in a JFLAP file's elements. */
  static List<Production> in(List<Element> rules, String leftTag, String rightTag) {
    return rules.stream()
        .map(
            rule ->
                new Production(
                    rule.textOf(leftTag).strip(), rule.textOf(rightTag).strip(), rule.place()))
        .toList();
  }

  /**
   * Capitals are variables, but in the name of a symbol. With no {@code start} named, the first
   * rule's variable is the start.
   */
  static Answer read(List<Production> productions, String start, Source source) {
    if (productions.isEmpty()) {
      throw new InputException(
          "no-rules",
          "The grammar has no rules. Check that this is the right file, and that it was saved.");
    }
    Alphabet alphabet = Objects.requireNonNullElse(source.expected().alphabet(), Alphabet.EMPTY);
    Sketch sketch = new Sketch(source);
    sketch.labelsAreLiteral();
    String first = start.isEmpty() ? productions.get(0).left() : start;
    sketch.mention(first);
    sketch.markStart(first, Place.NOWHERE);
    for (Production production : productions) {
      String left = production.left();
      String right = production.right();
      List<String> symbols = alphabet.split(right);
      boolean continues =
          !right.isEmpty()
              && isVariable(right.charAt(right.length() - 1))
              && !isName(symbols.get(symbols.size() - 1), alphabet);
      String word = continues ? right.substring(0, right.length() - 1) : right;
      if (left.length() != 1
          || !isVariable(left.charAt(0))
          || alphabet.split(word).stream().anyMatch(symbol -> hasVariable(symbol, alphabet))) {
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
      sketch.addArrow(left, alphabet.join(alphabet.split(word)), target, production.place());
    }
    return RegularFormats.read(sketch, RegularAnswer.Grammar::new);
  }

  private static boolean isName(String symbol, Alphabet alphabet) {
    return Alphabet.isName(symbol) && alphabet.contains(symbol);
  }

  private static boolean hasVariable(String symbol, Alphabet alphabet) {
    return !isName(symbol, alphabet) && symbol.chars().anyMatch(RightLinearGrammar::isVariable);
  }

  private static boolean isVariable(int c) {
    return Character.isUpperCase(c) && c != 'Λ';
  }
}
