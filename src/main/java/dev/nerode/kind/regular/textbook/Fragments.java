package dev.nerode.kind.regular.textbook;

import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;

/** From a regular expression to an ε-NFA: to postfix, then one of Thompson's fragments a token. */
final class Fragments {
  private final Regex regex;
  private final Thompson thompson;

  Fragments(Regex regex, Alphabet alphabet) {
    this.regex = regex;
    thompson = Thompson.of(regex, alphabet.with(regex.alphabet()));
  }

  FiniteAutomaton result() {
    return FiniteAutomaton.of(thompson.nfa());
  }

  void explain(Working working) {
    Postfix.explain(regex, working);
    working.heading("Thompson's construction");
    working.say(
        "Each token of the postfix form takes its operands' fragments from a stack and pushes its"
            + " own.");
    working.table("token", "fragment for", "entry", "exit", "new moves");
    for (int node = 0; node < regex.size(); node++) {
      working.row(
          Postfix.sign(regex, node),
          Notation.shortened(regex.subtree(node).toString()),
          "q" + thompson.entry(node),
          "q" + thompson.exit(node),
          String.join(", ", moves(node)));
    }
  }

  private List<String> moves(int node) {
    int entry = thompson.entry(node);
    int exit = thompson.exit(node);
    int last = node - 1;
    return switch (regex.kind(node)) {
      case SYMBOL -> List.of(move(entry, regex.symbolAt(node), exit));
      case EMPTY_WORD -> List.of(move(entry, "", exit));
      case EMPTY_SET -> List.of("none");
      case CONCAT ->
          List.of(move(thompson.exit(regex.firstNodeOf(last) - 1), "", thompson.entry(last)));
      case UNION -> List.of(through(node, regex.firstNodeOf(last) - 1), through(node, last));
      case OPTIONAL -> List.of(through(node, last), move(entry, "", exit));
      case PLUS -> List.of(through(node, last), back(last));
      case STAR -> List.of(through(node, last), back(last), move(entry, "", exit));
    };
  }

  /** The ε-moves into an operand's fragment and out of it. */
  private String through(int node, int operand) {
    return move(thompson.entry(node), "", thompson.entry(operand))
        + ", "
        + move(thompson.exit(operand), "", thompson.exit(node));
  }

  private String back(int operand) {
    return move(thompson.exit(operand), "", thompson.entry(operand));
  }

  private static String move(int from, String word, int to) {
    return "q" + from + " -" + Notation.word(word) + "→ q" + to;
  }
}
