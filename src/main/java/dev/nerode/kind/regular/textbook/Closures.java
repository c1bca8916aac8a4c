package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.step.Working;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Every state's ε-closure. It takes one search of the arrows for each state, and O(n²) space for n
 * states.
 */
public final class Closures {
  private final FiniteAutomaton drawing;
  private final Nfa nfa;
  private final int[][] closures;

  private Closures(FiniteAutomaton drawing, Budget budget) {
    this.drawing = drawing;
    nfa = drawing.toNfa();
    closures = new int[nfa.size()][];
    for (int state = 0; state < nfa.size(); state++) {
      closures[state] = nfa.closure(state);
      budget.spend(edgesFrom(nfa, closures[state]));
    }
  }

  /** Finds the closures. */
  public static Closures of(FiniteAutomaton automaton, Budget budget) {
    return new Closures(StateNames.plain(automaton), budget);
  }

  /** The work of visiting some states and their edges. */
  static long edgesFrom(Nfa nfa, int[] states) {
    return Arrays.stream(states)
        .mapToLong(state -> 1 + nfa.firstEdge(state + 1) - nfa.firstEdge(state))
        .sum();
  }

  /** The automaton whose states the closures are of. */
  public FiniteAutomaton automaton() {
    return drawing;
  }

  /** The states that ε-moves lead to from a state, itself included, ascending. */
  public int[] of(int state) {
    return closures[state].clone();
  }

  /** Writes the table of closures. */
  public void list(Working working) {
    working.heading("ε-closures");
    working.table("state", "ε-closure");
    for (int state = 0; state < closures.length; state++) {
      working.row(drawing.name(state), StateNames.set(drawing, closures[state]));
    }
  }

  /** Writes how the stack finds each closure. */
  public void explain(Working working) {
    working.heading("Following the ε-moves");
    working.say(
        "Push the state. Then pop a state and push those of its ε-targets that are new, until the"
            + " stack is empty. No state is pushed twice, so a cycle of ε-moves ends too.");
    working.table("closure of", "pop", "push", "stack", "found so far");
    for (int state = 0; state < closures.length; state++) {
      List<Integer> stack = new ArrayList<>(List.of(state));
      Set<Integer> found = new TreeSet<>(stack);
      while (!stack.isEmpty()) {
        int popped = stack.remove(stack.size() - 1);
        List<Integer> pushed = new ArrayList<>();
        for (int target : nfa.move(new int[] {popped}, Nfa.EPSILON)) {
          if (found.add(target)) {
            pushed.add(target);
          }
        }
        stack.addAll(pushed);
        working.row(
            popped == state ? drawing.name(state) : "",
            drawing.name(popped),
            spaced(pushed),
            spaced(stack),
            Notation.set(found.stream().map(drawing::name).toList()));
      }
    }
  }

  private String spaced(List<Integer> states) {
    return states.isEmpty() ? "-" : String.join(" ", states.stream().map(drawing::name).toList());
  }
}
