package dev.nerode.kind.regular.automata;

import java.util.List;

/** Automata with known answers. */
public final class Examples {
  private Examples() {}

  /** The NFA of {@code (a|b)*a(a|b){n}}, whose minimal DFA has 2ⁿ⁺¹ states. */
  public static Nfa aFollowedBy(int n) {
    Nfa.Builder nfa = new Nfa.Builder(RandomAutomata.AB).addStates(n + 2).start(0).accept(n + 1);
    nfa.addEdge(0, 0, 0).addEdge(0, 1, 0).addEdge(0, 0, 1);
    for (int state = 1; state <= n; state++) {
      nfa.addEdge(state, 0, state + 1).addEdge(state, 1, state + 1);
    }
    return nfa.build();
  }

  /** The words over {a, b} whose number of a's is a multiple of {@code n}. */
  static Dfa multipleOf(int n) {
    return Dfa.of(
        RandomAutomata.AB,
        n,
        (state, symbol) -> symbol == 0 ? (state + 1) % n : state,
        state -> state == 0);
  }

  /** The DFA over {a, b} with this table, row by row, and these accepting states. */
  static Dfa dfa(int[] table, Integer... accepting) {
    return Dfa.of(
        RandomAutomata.AB,
        table.length / 2,
        (state, symbol) -> table[2 * state + symbol],
        List.of(accepting)::contains);
  }
}
