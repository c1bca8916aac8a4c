package dev.nerode.kind.regular.verdict;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Run;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Tells in one line how a word goes through a drawing: "q0 -1→ q1 -0→ q2, which does not accept".
 */
public final class PathText {
  private static final int BUDGET = 2_000_000;
  private static final int STEPS_SHOWN = 24;
  private static final int STATES_SHOWN = 8;

  private PathText() {}

  /** The line, or "" for a path too long to follow. */
  public static String of(FiniteAutomaton drawing, String word, Budget whole) {
    try {
      Budget budget = whole.part(BUDGET);
      Optional<List<Drawing.Arrow>> accepting = Run.acceptingPath(drawing, word, budget);
      return accepting.isPresent()
          ? along(drawing, accepting.get())
          : sets(drawing.expanded(), word, budget);
    } catch (BudgetExceededException e) {
      return "";
    }
  }

  private static String along(FiniteAutomaton drawing, List<Drawing.Arrow> path) {
    if (path.isEmpty()) {
      int start =
          Arrays.stream(drawing.starts())
              .filter(state -> drawing.states().get(state).accepting())
              .findFirst()
              .orElseThrow();
      return "stays in the start state " + drawing.shortName(start) + ", which accepts";
    }
    List<String> steps =
        path.stream().map(arrow -> step(arrow.label(), drawing.shortName(arrow.to()))).toList();
    return drawing.shortName(path.get(0).from()) + joined(steps) + ", which accepts";
  }

  private static String sets(FiniteAutomaton drawing, String word, Budget budget) {
    Run run = Run.of(drawing, word, budget);
    List<String> symbols = drawing.alphabet().split(word);
    List<String> steps = new ArrayList<>();
    int read = 0;
    for (; read < symbols.size() && !run.states().get(read + 1).isEmpty(); read++) {
      steps.add(step(symbols.get(read), set(drawing, run.states().get(read + 1))));
    }
    boolean single = run.states().get(read).size() == 1;
    String path = set(drawing, run.states().get(0)) + joined(steps);
    if (read < symbols.size()) {
      return path
          + (single ? ", which has no" : ", none of which has a")
          + " transition on "
          + symbols.get(read);
    }
    String ending =
        run.accepted()
            ? (single ? ", which accepts" : ", one of which accepts")
            : single ? ", which does not accept" : ", none of which accepts";
    return (word.isEmpty() ? (single ? "stays in the start state " : "stays in ") : "")
        + path
        + ending;
  }

  private static String set(FiniteAutomaton drawing, List<Integer> states) {
    List<String> names =
        new ArrayList<>(
            states.stream().limit(STATES_SHOWN).map(state -> drawing.shortName(state)).toList());
    if (states.size() > STATES_SHOWN) {
      names.add("…");
    }
    return names.size() == 1 ? names.get(0) : Notation.set(names);
  }

  private static String step(String label, String target) {
    return " -" + Notation.word(label) + "→ " + target;
  }

  private static String joined(List<String> steps) {
    if (steps.size() <= STEPS_SHOWN) {
      return String.join("", steps);
    }
    int half = STEPS_SHOWN / 2;
    return String.join("", steps.subList(0, half))
        + " …"
        + String.join("", steps.subList(steps.size() - half, steps.size()));
  }
}
