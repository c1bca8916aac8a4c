package dev.nerode.kind.regular.task.subsets;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Credit;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.EpsilonRemoval;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One textbook's result of removing the ε-moves, to check an answer against cell by cell. */
final class EpsilonTable {
  private final FiniteAutomaton right;
  private final Nfa wanted;
  private final int[] reachable;

  /** The mistakes of the given automaton with its ε-moves rubbed out, which takes no effort. */
  private final int effortless;

  private EpsilonTable(FiniteAutomaton right, FiniteAutomaton rubbedOut) {
    this.right = right;
    wanted = right.toNfa();
    reachable = Drawings.reachable(wanted);
    effortless = compared(rubbedOut, IntStream.range(0, right.size()).toArray()).mistakes().count();
  }

  /**
   * The course's table, with the closure before and after each move; the same with no new accepting
   * state but a start; and those with the closure only before, and only after.
   */
  static List<EpsilonTable> all(FiniteAutomaton given, FiniteAutomaton rubbedOut) {
    FiniteAutomaton course = EpsilonRemoval.of(given, Budget.standard()).result();
    Nfa nfa = given.toNfa();
    int[] closedStarts = nfa.closure(nfa.starts());
    List<Drawing.State> onlyStartMarked = new ArrayList<>();
    List<Drawing.State> startsClosed = new ArrayList<>();
    List<Drawing.Arrow> before = new ArrayList<>();
    List<Drawing.Arrow> after = new ArrayList<>();
    for (int state = 0; state < given.size(); state++) {
      Drawing.State old = given.states().get(state);
      onlyStartMarked.add(old.start() ? course.states().get(state) : old);
      startsClosed.add(old.marked(Arrays.binarySearch(closedStarts, state) >= 0, old.accepting()));
      int[] closure = nfa.closure(state);
      for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
        String label = nfa.alphabet().symbol(symbol);
        for (int target : nfa.move(closure, symbol)) {
          before.add(new Drawing.Arrow(state, label, target));
        }
        for (int target : nfa.closure(nfa.move(new int[] {state}, symbol))) {
          after.add(new Drawing.Arrow(state, label, target));
        }
      }
    }
    return List.of(
        new EpsilonTable(course, rubbedOut),
        new EpsilonTable(
            new FiniteAutomaton(given.alphabet(), onlyStartMarked, course.arrows()), rubbedOut),
        new EpsilonTable(new FiniteAutomaton(given.alphabet(), course.states(), before), rubbedOut),
        new EpsilonTable(new FiniteAutomaton(given.alphabet(), startsClosed, after), rubbedOut));
  }

  /**
   * Where a drawing differs from this table. It earns credit only if it has no ε-move, and is
   * nearer than the given with its ε-moves rubbed out.
   *
   * @param givenState for each drawn state the given one of its name, or -1
   */
  CheckedWorking check(FiniteAutomaton drawing, int[] givenState) {
    CheckedWorking found = compared(drawing, givenState);
    int wrong = found.entries() - found.right();
    Credit credit =
        wrong > 0 && wrong < effortless && !Drawings.hasEpsilonMove(drawing)
            ? ItemMistakes.credit(wrong, effortless, "rubbing out the ε-moves")
            : null;
    return new CheckedWorking(found.mistakes(), found.entries(), found.unchecked(), credit);
  }

  /** A state that neither automaton reaches is passed over, and so may be left out. */
  private CheckedWorking compared(FiniteAutomaton drawing, int[] givenState) {
    Nfa own = drawing.toNfa(right.alphabet());
    int[] reached = Drawings.reachable(own);
    int entriesInRow = right.alphabet().size() + 2;
    ItemMistakes mistakes = new ItemMistakes();
    boolean[] present = new boolean[right.size()];
    int rows = 0;
    int unchecked = 0;
    for (int state = 0; state < drawing.size(); state++) {
      int model = givenState[state];
      if (Arrays.binarySearch(reached, state) < 0 && Arrays.binarySearch(reachable, model) < 0) {
        continue;
      }
      rows++;
      if (model < 0) {
        unchecked += entriesInRow;
      } else {
        present[model] = true;
        checkCells(own, state, givenState, mistakes);
        checkMarks(drawing.states().get(state), state, right.states().get(model), mistakes);
      }
    }
    for (int model : reachable) {
      if (!present[model]) {
        rows++;
        unchecked += entriesInRow;
      }
    }
    return new CheckedWorking(mistakes, rows * entriesInRow, unchecked, null);
  }

  private void checkCells(Nfa own, int state, int[] givenState, ItemMistakes mistakes) {
    String name = right.name(givenState[state]);
    for (int symbol = 0; symbol < right.alphabet().size(); symbol++) {
      int[] targets = wanted.move(new int[] {givenState[state]}, symbol);
      int[] written =
          Arrays.stream(own.move(new int[] {state}, symbol))
              .map(target -> target < givenState.length ? givenState[target] : -1)
              .sorted()
              .toArray();
      if (!Arrays.equals(written, targets)) {
        String cell = name + " on " + Notation.quoted(right.alphabet().symbol(symbol));
        mistakes.add(state, cell, cell + " goes to " + StateNames.set(right, targets));
      }
    }
  }

  private static void checkMarks(
      Drawing.State drawn, int state, Drawing.State model, ItemMistakes mistakes) {
    if (drawn.accepting() != model.accepting()) {
      mistakes.add(
          state,
          "whether " + model.name() + " accepts",
          model.name() + (model.accepting() ? " accepts" : " does not accept"));
    }
    if (drawn.start() != model.start()) {
      mistakes.add(
          state,
          "the start state",
          model.name() + (model.start() ? " is a start state" : " is no start state"));
    }
  }
}
