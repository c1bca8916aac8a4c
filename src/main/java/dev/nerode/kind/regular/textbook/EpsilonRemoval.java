package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * From an ε-NFA to an NFA on the same states: δ′(q,a) = closure(δ(closure(q),a)), and q accepts if
 * its closure holds an accepting state. With n states, m arrows and k symbols it takes O(k·n)
 * searches of at most n + m steps, and makes at most k·n² arrows.
 */
public final class EpsilonRemoval {
  private static final int STEPS_PER_ARROW = 32;

  private final Closures closures;
  private final FiniteAutomaton source;
  private final Nfa nfa;
  private final FiniteAutomaton result;

  private EpsilonRemoval(Closures closures, Budget budget) {
    this.closures = closures;
    source = closures.automaton();
    nfa = source.toNfa();
    List<Drawing.State> states = new ArrayList<>();
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (int state = 0; state < source.size(); state++) {
      int[] closure = closures.of(state);
      Drawing.State old = source.states().get(state);
      states.add(old.marked(old.start(), nfa.anyAccepting(closure)));
      for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
        int[] targets = nfa.closure(nfa.move(closure, symbol));
        budget.spend(
            Closures.edgesFrom(nfa, closure)
                + Closures.edgesFrom(nfa, targets)
                + (long) STEPS_PER_ARROW * targets.length);
        for (int target : targets) {
          arrows.add(new Drawing.Arrow(state, nfa.alphabet().symbol(symbol), target));
        }
      }
    }
    result = new FiniteAutomaton(source.alphabet(), states, arrows);
  }

  /** Removes the ε-moves. */
  public static EpsilonRemoval of(FiniteAutomaton automaton, Budget budget) {
    return new EpsilonRemoval(Closures.of(automaton, budget), budget);
  }

  public FiniteAutomaton result() {
    return result;
  }

  /** Writes the closures, and then each cell. */
  public void explain(Working working) {
    closures.list(working);
    working.heading("Removing the ε-moves");
    working.say("The states stay. Each new cell is δ′(q,a) = closure(δ(closure(q),a)).");
    working.table("q", "a", "closure(q)", "δ(closure(q),a)", "δ′(q,a)");
    for (int state = 0; state < source.size(); state++) {
      for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
        int[] moved = nfa.move(closures.of(state), symbol);
        working.row(
            source.name(state),
            nfa.alphabet().symbol(symbol),
            StateNames.set(source, closures.of(state)),
            StateNames.set(source, moved),
            StateNames.set(source, nfa.closure(moved)));
      }
    }
    List<String> added =
        Arrays.stream(Drawings.accepting(result))
            .filter(state -> !nfa.isAccepting(state))
            .mapToObj(source::name)
            .toList();
    working.say(
        "A state accepts if its closure holds an accepting state. That adds "
            + (added.isEmpty() ? "none" : English.and(added))
            + ".");
  }
}
