package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing.Arrow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A word's way through a drawing.
 *
 * @param states the drawn states after each prefix, from ε to the whole word: δ*, closed under
 *     ε-moves and ascending
 */
public record Run(String word, List<List<Integer>> states, boolean accepted) {
  /** Runs the word. The budget pays for the length of the word times the states that are active. */
  public static Run of(FiniteAutomaton drawing, String word, Budget budget) {
    Nfa nfa = drawing.toNfa();
    int[] current = nfa.closure(nfa.starts());
    List<List<Integer>> states = new ArrayList<>(List.of(drawn(current, drawing)));
    for (String symbol : drawing.alphabet().split(word)) {
      budget.spend(16L * (1 + current.length) + nfa.size() / 32);
      current = nfa.read(current, symbol);
      states.add(drawn(current, drawing));
    }
    return new Run(word, List.copyOf(states), nfa.anyAccepting(current));
  }

  /**
   * The fewest arrows that read the word from a start to an accepting state. There are none for a
   * rejected word, and arrows that carry expressions are not followed.
   */
  public static Optional<List<Arrow>> acceptingPath(
      FiniteAutomaton drawing, String word, Budget budget) {
    record Position(int state, int read) {}
    record Visit(Position position, @Nullable Arrow arrow, int previous) {}
    List<List<Arrow>> leaving = drawing.arrowsByState();
    List<Visit> queue = new ArrayList<>();
    Set<Position> seen = new HashSet<>();
    for (int start : drawing.starts()) {
      seen.add(new Position(start, 0));
      queue.add(new Visit(new Position(start, 0), null, 0));
    }
    for (int i = 0; i < queue.size(); i++) {
      Position at = queue.get(i).position();
      if (at.read() == word.length() && drawing.states().get(at.state()).accepting()) {
        List<Arrow> path = new ArrayList<>();
        for (Visit visit = queue.get(i);
            visit.arrow() != null;
            visit = queue.get(visit.previous())) {
          path.add(visit.arrow());
        }
        Collections.reverse(path);
        return Optional.of(path);
      }
      for (Arrow arrow : leaving.get(at.state())) {
        budget.spend(64);
        Position next =
            new Position(arrow.to(), drawing.alphabet().after(word, at.read(), arrow.label()));
        if (!drawing.expressions().containsKey(arrow.label())
            && next.read() >= 0
            && seen.add(next)) {
          queue.add(new Visit(next, arrow, i));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Integer> drawn(int[] states, FiniteAutomaton drawing) {
    return Arrays.stream(states).filter(state -> state < drawing.size()).boxed().toList();
  }
}
