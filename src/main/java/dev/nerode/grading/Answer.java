package dev.nerode.grading;

import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.text.Alphabet;
import java.util.Optional;

/** What a student handed in, whatever file it came from. */
public sealed interface Answer {
  /** A drawn or typed automaton. */
  record Automaton(Drawing drawing) implements Answer {}

  /** A regular expression. */
  record Expression(RegexParser.Parsed parsed) implements Answer {}

  /** A right-linear grammar, as an automaton whose states are its variables. */
  record Grammar(Drawing drawing) implements Answer {}

  /** Text that the task reads for itself, such as a list of words. */
  record Text(String text) implements Answer {}

  /** The states and arrows that the student wrote down, if any. */
  default Optional<Drawing> drawn() {
    if (this instanceof Automaton automaton) {
      return Optional.of(automaton.drawing());
    }
    return this instanceof Grammar grammar ? Optional.of(grammar.drawing()) : Optional.empty();
  }

  /** The symbols that the answer uses, in code point order. */
  default Alphabet symbols() {
    if (this instanceof Expression expression) {
      return expression.parsed().regex().symbols();
    }
    return drawn().map(Drawing::usedSymbols).orElse(Alphabet.EMPTY);
  }

  /** The answer's language over an alphabet. Text has none, and is refused. */
  default Nfa toNfa(Alphabet alphabet) {
    if (this instanceof Expression expression) {
      return Thompson.of(expression.parsed().regex(), alphabet).nfa();
    }
    return drawn()
        .orElseThrow(
            () ->
                new InputException(
                    "no-language", "This is text, not an automaton or an expression."))
        .toNfa(alphabet);
  }
}
