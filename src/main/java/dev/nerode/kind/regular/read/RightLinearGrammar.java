package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.grammar.WrittenGrammar;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Objects;

/** Turns a grammar into an automaton: a state for each variable, and one where words end. */
final class RightLinearGrammar {
  /** An id that no variable can have. */
  private static final String END = "(end)";

  private RightLinearGrammar() {}

  /** With no start named, it is the first rule's variable. */
  static Answer read(WrittenGrammar grammar, Source source) {
    Alphabet alphabet = Objects.requireNonNullElse(source.expected().alphabet(), Alphabet.EMPTY);
    Sketch sketch = new Sketch(source);
    sketch.labelsAreLiteral();
    String first =
        grammar.start().isEmpty() ? grammar.productions().get(0).left() : grammar.start();
    sketch.mention(first);
    sketch.markStart(first, Place.NOWHERE);
    for (WrittenGrammar.Production production : grammar.productions()) {
      List<WrittenGrammar.Symbol> right = production.right();
      boolean continues = !right.isEmpty() && right.get(right.size() - 1).isVariable();
      List<WrittenGrammar.Symbol> word = right.subList(0, right.size() - (continues ? 1 : 0));
      if (word.stream().anyMatch(WrittenGrammar.Symbol::isVariable)) {
        throw new InputException(
            WrongMachine.NOT_RIGHT_LINEAR,
            "The rule "
                + Notation.quoted(production.text())
                + " is not right-linear. A rule has one variable on the left, and at most one on"
                + " the right, in last place.",
            production.place());
      }
      String target = continues ? right.get(word.size()).name() : END;
      sketch.mention(production.left());
      if (!sketch.has(target)) {
        sketch.addState(
            target, new State(continues ? target : "end", false, !continues), production.place());
      }
      sketch.addArrow(
          production.left(),
          alphabet.join(word.stream().map(WrittenGrammar.Symbol::name).toList()),
          target,
          production.place());
    }
    return RegularFormats.read(sketch, RegularAnswer.Grammar::new);
  }
}
