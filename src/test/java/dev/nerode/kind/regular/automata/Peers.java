package dev.nerode.kind.regular.automata;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.StatePair;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;

/** Our automata as AutomataLib's and dk.brics's, which serve as oracles and in benchmarks. */
public final class Peers {
  private Peers() {}

  /** The same DFA. A symbol is its index. */
  public static CompactDFA<Integer> automataLib(Dfa dfa) {
    int width = dfa.alphabet().size();
    CompactDFA<Integer> copy = new CompactDFA<>(Alphabets.integers(0, width - 1), dfa.size());
    for (int state = 0; state < dfa.size(); state++) {
      copy.addIntState(dfa.isAccepting(state));
    }
    for (int state = 0; state < dfa.size(); state++) {
      for (int symbol = 0; symbol < width; symbol++) {
        copy.setTransition(state, symbol, dfa.next(state, symbol));
      }
    }
    copy.setInitialState(0);
    return copy;
  }

  /** The same NFA, which must have no ε-move. A symbol is its index. */
  public static CompactNFA<Integer> automataLib(Nfa nfa) {
    CompactNFA<Integer> copy = new CompactNFA<>(Alphabets.integers(0, nfa.alphabet().size() - 1));
    for (int state = 0; state < nfa.size(); state++) {
      copy.addState(nfa.isAccepting(state));
    }
    for (int state = 0; state < nfa.size(); state++) {
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        copy.addTransition(state, nfa.symbol(edge), nfa.target(edge));
      }
    }
    Arrays.stream(nfa.starts()).forEach(start -> copy.setInitial(start, true));
    return copy;
  }

  /** The same DFA. */
  public static Automaton brics(Dfa dfa) {
    Automaton copy = brics(dfa.toNfa());
    copy.setDeterministic(true);
    return copy;
  }

  /** An automaton of the same language. */
  public static Automaton brics(Nfa nfa) {
    State[] states = new State[nfa.size()];
    Arrays.setAll(states, state -> new State());
    List<StatePair> epsilonMoves = new ArrayList<>();
    for (int state = 0; state < nfa.size(); state++) {
      states[state].setAccept(nfa.isAccepting(state));
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        State target = states[nfa.target(edge)];
        if (nfa.symbol(edge) == Nfa.EPSILON) {
          epsilonMoves.add(new StatePair(states[state], target));
        } else {
          char symbol = nfa.alphabet().symbol(nfa.symbol(edge)).charAt(0);
          states[state].addTransition(new Transition(symbol, target));
        }
      }
    }
    Automaton copy = new Automaton();
    copy.setDeterministic(false);
    int[] starts = nfa.starts();
    if (starts.length == 1) {
      copy.setInitialState(states[starts[0]]);
    } else {
      for (int start : starts) {
        epsilonMoves.add(new StatePair(copy.getInitialState(), states[start]));
      }
    }
    if (!epsilonMoves.isEmpty()) {
      copy.addEpsilons(epsilonMoves);
    }
    return copy;
  }
}
