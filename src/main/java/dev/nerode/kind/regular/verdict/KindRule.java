package dev.nerode.kind.regular.verdict;

import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.BrokenRule;
import dev.nerode.grading.Names;
import dev.nerode.graph.Drawing;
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
  static List<String> faults(AnswerKind asked, Answer answer) {
    if (asked == AnswerKind.ANY || asked == AnswerKind.TEXT) {
      return List.of();
    } else if (answer instanceof Answer.Expression) {
      return asked == AnswerKind.REGEX ? List.of() : List.of("this is a regular expression");
    } else if (!(answer instanceof Answer.Automaton automaton)) {
      return List.of("this is a grammar");
    } else if (asked == AnswerKind.REGEX) {
      return List.of("this is an automaton");
    } else {
      return asked == AnswerKind.EPSILON_NFA
          ? List.of()
          : faults(automaton.drawing(), asked == AnswerKind.DFA);
    }
  }

  /** What was handed in, in place of the kind asked for. */
  static BrokenRule broken(AnswerKind asked, Answer answer) {
    if (answer instanceof Answer.Expression) {
      return BrokenRule.REGEX;
    } else if (!(answer instanceof Answer.Automaton)) {
      return BrokenRule.GRAMMAR;
    }
    return asked == AnswerKind.REGEX
        ? BrokenRule.AUTOMATON
        : asked == AnswerKind.DFA ? BrokenRule.NFA : BrokenRule.EPSILON_NFA;
  }

  private static List<String> faults(Drawing drawing, boolean deterministic) {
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
        String name = Names.state(drawing, state);
        if (first.isEpsilon()) {
          faults.add(name + " has an ε-move");
        } else if (deterministic && first.isCompound()) {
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
