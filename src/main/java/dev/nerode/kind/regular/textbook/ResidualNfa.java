package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A small NFA for a language, though not always the smallest. It is the minimal DFA without each
 * state whose language is the union of others'; arrows to such a state go to those others instead.
 */
public final class ResidualNfa {
  private final Dfa dfa;

  /** Whether the first state accepts some word that the second rejects. */
  private final boolean[][] exceeds;

  private ResidualNfa(Dfa dfa, Budget budget) {
    this.dfa = dfa;
    int size = dfa.size();
    long round = (long) size * size * (1 + dfa.alphabet().size());
    budget.spend(round);
    exceeds = new boolean[size][size];
    for (boolean changed = true; changed; budget.spend(round)) {
      changed = false;
      for (int first = 0; first < size; first++) {
        for (int second = 0; second < size; second++) {
          if (!exceeds[first][second] && isSeenToExceed(first, second)) {
            exceeds[first][second] = true;
            changed = true;
          }
        }
      }
    }
  }

  /** The NFA of a minimal DFA, with one start state and no ε-move. */
  public static FiniteAutomaton of(Dfa minimal, Budget budget) {
    return new ResidualNfa(minimal, budget).build(budget);
  }

  private boolean isSeenToExceed(int first, int second) {
    boolean seen = dfa.isAccepting(first) && !dfa.isAccepting(second);
    for (int symbol = 0; !seen && symbol < dfa.alphabet().size(); symbol++) {
      seen = exceeds[dfa.next(first, symbol)][dfa.next(second, symbol)];
    }
    return seen;
  }

  private FiniteAutomaton build(Budget budget) {
    int[] kept =
        IntStream.range(0, dfa.size())
            .filter(state -> state == 0 || !isUnionOfOthers(state, budget))
            .toArray();
    Nfa.Builder nfa = new Nfa.Builder(dfa.alphabet()).addStates(kept.length).start(0);
    for (int from = 0; from < kept.length; from++) {
      if (dfa.isAccepting(kept[from])) {
        nfa.accept(from);
      }
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        int target = dfa.next(kept[from], symbol);
        int[] inside = Arrays.stream(kept).filter(state -> !exceeds[state][target]).toArray();
        budget.spend(kept.length + (long) inside.length * inside.length);
        for (int state : inside) {
          if (Arrays.stream(inside).allMatch(other -> other == state || exceeds[state][other])) {
            nfa.addEdge(from, symbol, Arrays.binarySearch(kept, state));
          }
        }
      }
    }
    return FiniteAutomaton.of(nfa.build());
  }

  /** Looks for a word that the state accepts and none of the states with smaller languages does. */
  private boolean isUnionOfOthers(int state, Budget budget) {
    record Position(int state, List<Integer> others) {}
    Position first =
        new Position(
            state,
            IntStream.range(0, dfa.size())
                .filter(other -> other != state && !exceeds[other][state])
                .boxed()
                .toList());
    Set<Position> seen = new HashSet<>(List.of(first));
    List<Position> pending = new ArrayList<>(List.of(first));
    while (!pending.isEmpty()) {
      Position at = pending.remove(pending.size() - 1);
      if (dfa.isAccepting(at.state()) && at.others().stream().noneMatch(dfa::isAccepting)) {
        return false;
      }
      for (int symbol = 0;
          symbol < dfa.alphabet().size() && !at.others().contains(at.state());
          symbol++) {
        int read = symbol;
        budget.spend(32 + 8L * at.others().size());
        Position next =
            new Position(
                dfa.next(at.state(), read),
                at.others().stream()
                    .map(other -> dfa.next(other, read))
                    .filter(Unseen.values())
                    .sorted()
                    .toList());
        if (seen.add(next)) {
          pending.add(next);
        }
      }
    }
    return true;
  }
}
