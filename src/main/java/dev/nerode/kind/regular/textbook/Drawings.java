package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Small operations on drawings with one symbol or ε on each arrow. */
public final class Drawings {
  private Drawings() {}

  public static boolean hasEpsilonMove(FiniteAutomaton drawing) {
    return drawing.arrows().stream().anyMatch(Drawing.Arrow::isEpsilon);
  }

  /** "DFA", "NFA" or "ε-NFA": the narrowest kind that the drawing is. */
  public static String kind(FiniteAutomaton drawing) {
    return drawing.isDeterministic() ? "DFA" : hasEpsilonMove(drawing) ? "ε-NFA" : "NFA";
  }

  /** The accepting states, ascending. */
  public static int[] accepting(FiniteAutomaton drawing) {
    return IntStream.range(0, drawing.size())
        .filter(state -> drawing.states().get(state).accepting())
        .toArray();
  }

  /** The states that some path from a start leads to, ascending. */
  public static int[] reachable(Nfa nfa) {
    boolean[] seen = new boolean[nfa.size()];
    IntList pending = new IntList();
    for (int start : nfa.starts()) {
      seen[start] = true;
      pending.add(start);
    }
    while (!pending.isEmpty()) {
      int state = pending.pop();
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        if (!seen[nfa.target(edge)]) {
          seen[nfa.target(edge)] = true;
          pending.add(nfa.target(edge));
        }
      }
    }
    return IntStream.range(0, seen.length).filter(state -> seen[state]).toArray();
  }

  /** The states that lie on a path from a start to an accepting state, ascending. */
  public static int[] useful(Nfa nfa) {
    int[] live = reachable(nfa.reversed());
    return Arrays.stream(reachable(nfa))
        .filter(state -> Arrays.binarySearch(live, state) >= 0)
        .toArray();
  }

  /** Only the given states, in the given order, and the arrows between them. */
  public static FiniteAutomaton restricted(FiniteAutomaton drawing, int[] kept) {
    int[] numbers = new int[drawing.size()];
    Arrays.fill(numbers, -1);
    for (int i = 0; i < kept.length; i++) {
      numbers[kept[i]] = i;
    }
    return new FiniteAutomaton(
        drawing.alphabet(),
        Arrays.stream(kept).mapToObj(drawing.states()::get).toList(),
        drawing.arrows().stream()
            .filter(arrow -> numbers[arrow.from()] >= 0 && numbers[arrow.to()] >= 0)
            .map(
                arrow ->
                    new Drawing.Arrow(numbers[arrow.from()], arrow.label(), numbers[arrow.to()]))
            .toList());
  }

  /** The names of the states that are not among {@code kept}, which ascends. */
  static List<String> namesOutside(FiniteAutomaton drawing, int[] kept) {
    return IntStream.range(0, drawing.size())
        .filter(state -> Arrays.binarySearch(kept, state) < 0)
        .mapToObj(drawing::name)
        .toList();
  }

  /**
   * A deterministic drawing with a last, dead state ∅ for its missing transitions, if it has any.
   */
  public static FiniteAutomaton completed(FiniteAutomaton dfa, Budget budget) {
    Alphabet alphabet = dfa.alphabet();
    if (dfa.arrows().size() == (long) dfa.size() * alphabet.size()) {
      return dfa;
    }
    budget.spend(16L * dfa.size() * alphabet.size());
    int dead = dfa.size();
    List<Drawing.State> states = new ArrayList<>(dfa.states());
    states.add(new Drawing.State(StateNames.unused(Notation.EMPTY_SET, dfa), false, false));
    boolean[][] present = new boolean[dead + 1][alphabet.size()];
    for (Drawing.Arrow arrow : dfa.arrows()) {
      present[arrow.from()][alphabet.indexOf(arrow.label())] = true;
    }
    List<Drawing.Arrow> arrows = new ArrayList<>(dfa.arrows());
    for (int state = 0; state <= dead; state++) {
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        if (!present[state][symbol]) {
          arrows.add(new Drawing.Arrow(state, alphabet.symbol(symbol), dead));
        }
      }
    }
    return new FiniteAutomaton(alphabet, states, arrows);
  }

  /**
   * The table of a complete deterministic drawing, under the drawing's own state numbers. It serves
   * to compare states: its state 0 need not be the drawing's start.
   */
  public static Dfa table(FiniteAutomaton complete) {
    Nfa nfa = complete.toNfa();
    return Dfa.of(
        nfa.alphabet(),
        nfa.size(),
        (state, symbol) -> nfa.target(nfa.firstEdge(state) + symbol),
        nfa::isAccepting);
  }

  /** For each state the first word that leads to it from {@code start}; "" if none does. */
  public static List<String> firstWords(Dfa dfa, int start, Budget budget) {
    List<String> words = new ArrayList<>(Collections.nCopies(dfa.size(), ""));
    IntList queue = new IntList();
    queue.add(start);
    for (int i = 0; i < queue.size(); i++) {
      String word = words.get(queue.get(i));
      budget.spend(word.length() + dfa.alphabet().size());
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        int target = dfa.next(queue.get(i), symbol);
        if (target != start && words.get(target).isEmpty()) {
          words.set(target, dfa.alphabet().join(word, dfa.alphabet().symbol(symbol)));
          queue.add(target);
        }
      }
    }
    return words;
  }
}
