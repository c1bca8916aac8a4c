package dev.nerode.kind.regular.verdict;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.text.Alphabet;
import java.util.Arrays;

/** A deterministic drawing as a table over an exercise's alphabet, with the drawn state numbers. */
public final class DrawnDfa {
  private final FiniteAutomaton drawing;
  private final Dfa table;

  /** Arrows on other symbols are left out. */
  public DrawnDfa(FiniteAutomaton drawing, Alphabet alphabet) {
    this.drawing = drawing;
    int width = alphabet.size();
    int[] targets = new int[(drawing.size() + 1) * width];
    Arrays.fill(targets, drawing.size());
    for (Drawing.Arrow arrow : drawing.arrows()) {
      int symbol = alphabet.indexOf(arrow.label());
      if (symbol >= 0) {
        targets[arrow.from() * width + symbol] = arrow.to();
      }
    }
    table =
        Dfa.of(
            alphabet,
            drawing.size() + 1,
            (state, symbol) -> targets[state * width + symbol],
            state -> state < drawing.size() && drawing.states().get(state).accepting());
  }

  public FiniteAutomaton drawing() {
    return drawing;
  }

  /** The transitions and marks. Its start is {@link #start}, not state 0. */
  public Dfa table() {
    return table;
  }

  public int start() {
    return drawing.starts()[0];
  }

  /** The extra state where missing transitions lead. */
  public int nowhere() {
    return drawing.size();
  }

  /** The drawn states that some word reaches, in the order of the first word to each. */
  public int[] reachable() {
    boolean[] seen = new boolean[table.size()];
    IntList queue = new IntList();
    seen[nowhere()] = true;
    seen[start()] = true;
    queue.add(start());
    for (int i = 0; i < queue.size(); i++) {
      for (int symbol = 0; symbol < table.alphabet().size(); symbol++) {
        int target = table.next(queue.get(i), symbol);
        if (!seen[target]) {
          seen[target] = true;
          queue.add(target);
        }
      }
    }
    return queue.toArray();
  }
}
