package dev.nerode.kind.regular.verdict;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.result.BrokenRule;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds what keeps an answer from being of the kind asked for. */
final class KindRule {
  private KindRule() {}

  /** Clauses that complete "The exercise asks for a DFA, but …". */
  static List<String> faults(AnswerKind asked, RegularAnswer answer) {
    if (asked == Regular.ANY || asked == AnswerKind.TEXT) {
      return List.of();
    } else if (answer instanceof RegularAnswer.Expression) {
      return asked == Regular.REGEX ? List.of() : List.of("this is a regular expression");
    } else if (!(answer instanceof RegularAnswer.Automaton automaton)) {
      return List.of("this is a grammar");
    } else if (asked == Regular.REGEX) {
      return List.of("this is an automaton");
    } else {
      return asked == Regular.EPSILON_NFA
          ? List.of()
          : faults(automaton.drawing(), asked == Regular.DFA);
    }
  }

  /** What was handed in, in place of the kind asked for. */
  static BrokenRule broken(AnswerKind asked, RegularAnswer answer) {
    if (answer instanceof RegularAnswer.Expression) {
      return new BrokenRule("regex", "an expression");
    } else if (!(answer instanceof RegularAnswer.Automaton)) {
      return new BrokenRule("grammar", "a grammar");
    }
    return asked == Regular.REGEX
        ? new BrokenRule("automaton", "an automaton")
        : asked == Regular.DFA
            ? new BrokenRule("nfa", "an NFA")
            : new BrokenRule("epsilon-nfa", "an NFA with ε-moves");
  }

  private static List<String> faults(FiniteAutomaton drawing, boolean deterministic) {
    List<String> faults = new ArrayList<>();
    if (deterministic && drawing.starts().length > 1) {
      faults.add("there are " + drawing.starts().length + " start states");
    }
    List<List<Drawing.Arrow>> leaving = drawing.arrowsByState();
    for (int state = 0; state < drawing.size(); state++) {
      Map<String, List<Drawing.Arrow>> byLabel = new TreeMap<>();
      leaving
          .get(state)
          .forEach(
              arrow ->
                  byLabel.computeIfAbsent(arrow.label(), label -> new ArrayList<>()).add(arrow));
      for (List<Drawing.Arrow> arrows : byLabel.values()) {
        Drawing.Arrow first = arrows.get(0);
        String name = drawing.shortName(state);
        if (first.isEpsilon()) {
          faults.add(name + " has an ε-move");
        } else if (deterministic && drawing.isCompound(first)) {
          faults.add(name + " reads " + Notation.quoted(first.label()) + " in one step");
        } else if (deterministic && arrows.size() > 1) {
          faults.add(
              name
                  + " has "
                  + English.number(arrows.size())
                  + " transitions on "
                  + Notation.quoted(first.label()));
        }
      }
    }
    return faults;
  }
}
