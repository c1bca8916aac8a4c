package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.SubsetConstruction;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The subset construction, with a queue and over reachable subsets only. There may be 2ⁿ of them
 * for n states, so only the budget bounds it.
 */
final class Determinisation {
  private final FiniteAutomaton source;
  private final SubsetConstruction subsets;

  /** The DFA's states as they were found, but for ∅, which the course lists last. */
  private final int[] order;

  private Determinisation(FiniteAutomaton source, Budget budget) {
    this.source = source;
    subsets = SubsetConstruction.of(source.toNfa(), budget);
    int size = subsets.dfa().size();
    int empty =
        IntStream.range(0, size)
            .filter(state -> subsets.subset(state).length == 0)
            .findFirst()
            .orElse(size - 1);
    order =
        IntStream.range(0, size).map(i -> i == size - 1 ? empty : i < empty ? i : i + 1).toArray();
  }

  /** Runs the construction. */
  static Determinisation of(FiniteAutomaton automaton, Budget budget) {
    return new Determinisation(StateNames.plain(automaton), budget);
  }

  /** The complete DFA, each state named as its subset. The budget pays for the names. */
  FiniteAutomaton result(Budget budget) {
    return StateNames.renamed(
        unnamed(),
        row -> {
          String name = name(row);
          budget.spend(name.length());
          return name;
        });
  }

  /** The same DFA, for a caller that has no use for so long names. */
  FiniteAutomaton unnamed() {
    return Drawings.restricted(FiniteAutomaton.of(subsets.dfa().toNfa()), order);
  }

  /** The subset that a state of the result stands for. */
  String name(int row) {
    return subset(order[row]);
  }

  private String subset(int state) {
    return StateNames.set(source, subsets.subset(state));
  }

  /** Writes each subset as it is found. */
  void explain(Working working) {
    Nfa nfa = source.toNfa();
    Dfa dfa = subsets.dfa();
    boolean closing = Drawings.hasEpsilonMove(source);
    working.heading("Subset construction");
    working.say(
        "The queue begins with "
            + subset(0)
            + (closing ? ", the ε-closure of the start" : "")
            + ". Take each subset in turn, follow each symbol from all of its states"
            + (closing ? ", close the result under ε-moves" : "")
            + ", and queue what is new.");
    working.table(
        closing
            ? List.of("subset", "symbol", "moves to", "ε-closure", "new?")
            : List.of("subset", "symbol", "moves to", "new?"));
    int found = 1;
    for (int state = 0; state < dfa.size(); state++) {
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        int target = dfa.next(state, symbol);
        List<String> row =
            new ArrayList<>(
                List.of(symbol == 0 ? subset(state) : "", dfa.alphabet().symbol(symbol)));
        if (closing) {
          row.add(StateNames.set(source, nfa.move(subsets.subset(state), symbol)));
        }
        row.add(subset(target));
        row.add(target == found ? "new" : "");
        found = Math.max(found, target + 1);
        working.row(row);
      }
    }
    working.say(
        "The queue is empty after "
            + English.count(dfa.size(), "subset")
            + ". A subset accepts if it holds an accepting state.");
  }
}
