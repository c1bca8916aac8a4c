package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lists and counts a DFA's words. "First" means shortest, then in the alphabet's order. Listing c
 * words, or counting up to length c, visits each transition at most c times.
 */
public final class Words {
  private Words() {}

  /** The first {@code count} accepted words, or all if there are fewer, however long they are. */
  public static List<String> first(Dfa dfa, int count) {
    // Only the first `count` words into a state can begin one of the first `count` accepted words.
    int[] visits = new int[dfa.size()];
    IntList queue = new IntList();
    WordTree tree = new WordTree(1);
    List<String> words = new ArrayList<>();
    queue.add(0);
    visits[0] = 1;
    for (int node = 0; node < queue.size() && words.size() < count; node++) {
      int state = queue.get(node);
      if (dfa.isAccepting(state)) {
        words.add(tree.word(node, dfa.alphabet()));
      }
      for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
        int target = dfa.next(state, symbol);
        if (visits[target] < count) {
          visits[target]++;
          queue.add(target);
          tree.add(node, symbol);
        }
      }
    }
    return List.copyOf(words);
  }

  /** How many words of each length from 0 to {@code longest} are accepted. */
  public static List<BigInteger> counts(Dfa dfa, int longest, Budget budget) {
    // How many words of the current length each state accepts.
    BigInteger[] accepted = new BigInteger[dfa.size()];
    Arrays.setAll(accepted, state -> dfa.isAccepting(state) ? BigInteger.ONE : BigInteger.ZERO);
    List<BigInteger> counts = new ArrayList<>(List.of(accepted[0]));
    int width = dfa.alphabet().size();
    for (int length = 1; length <= longest; length++) {
      budget.spend((long) dfa.size() * width * (1 + length / 32));
      BigInteger[] longer = new BigInteger[dfa.size()];
      for (int state = 0; state < longer.length; state++) {
        longer[state] = BigInteger.ZERO;
        for (int symbol = 0; symbol < width; symbol++) {
          longer[state] = longer[state].add(accepted[dfa.next(state, symbol)]);
        }
      }
      accepted = longer;
      counts.add(accepted[0]);
    }
    return List.copyOf(counts);
  }
}
