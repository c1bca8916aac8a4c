package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;
import java.util.Optional;

/**
 * Finds the first word that tells two states apart, by Hopcroft and Karp's test, in nearly linear
 * time.
 *
 * <p>It walks pairs of states breadth first and merges the two states of each. A pair that is
 * merged already is skipped: a word that told it apart would do so for an earlier pair too. So the
 * walk meets fewer pairs than there are states, and still finds the first word.
 */
public final class SeparatingWord {
  private static final int STEPS_PER_PAIR = 4;
  private static final int STATES_PER_STEP = 8;

  private SeparatingWord() {}

  /** The first word that exactly one of two automata over one alphabet accepts. */
  public static Optional<String> shortest(Dfa first, Dfa second, Budget budget) {
    return shortest(first, 0, second, 0, budget);
  }

  /**
   * The first word that is accepted from exactly one of two states; shortest, then alphabetical.
   */
  public static Optional<String> shortest(
      Dfa first, int firstState, Dfa second, int secondState, Budget budget) {
    Product.requireOneAlphabet(first, second);
    if (first.isAccepting(firstState) != second.isAccepting(secondState)) {
      return Optional.of("");
    }
    int width = first.alphabet().size();
    int offset = first.size();
    int states = offset + second.size();
    budget.spend(states / STATES_PER_STEP);
    // A forest over the first automaton's states and then the second's.
    int[] parentPlusOne = new int[states];
    int[] pairs = new int[2 * states];
    WordTree tree = new WordTree(states);
    merge(parentPlusOne, firstState, offset + secondState);
    pairs[0] = firstState;
    pairs[1] = secondState;
    for (int node = 0; node < tree.size(); node++) {
      budget.spend(STEPS_PER_PAIR + width);
      for (int symbol = 0; symbol < width; symbol++) {
        int p = first.next(pairs[2 * node], symbol);
        int q = second.next(pairs[2 * node + 1], symbol);
        if (merge(parentPlusOne, p, offset + q)) {
          int child = tree.add(node, symbol);
          if (first.isAccepting(p) != second.isAccepting(q)) {
            return Optional.of(tree.word(child, first.alphabet()));
          }
          pairs[2 * child] = p;
          pairs[2 * child + 1] = q;
        }
      }
    }
    return Optional.empty();
  }

  /** Joins the trees of two states, and tells whether they were apart. */
  private static boolean merge(int[] parentPlusOne, int first, int second) {
    int kept = root(parentPlusOne, first);
    int joined = root(parentPlusOne, second);
    if (kept == joined) {
      return false;
    }
    parentPlusOne[joined] = kept + 1;
    return true;
  }

  /** Finds a state's root, and shortens the way there for the next search. */
  private static int root(int[] parentPlusOne, int state) {
    int at = state;
    for (int below = state; parentPlusOne[at] != 0; at = parentPlusOne[at] - 1) {
      parentPlusOne[below] = parentPlusOne[at];
      below = at;
    }
    return at;
  }
}
