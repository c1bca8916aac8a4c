package dev.nerode.kind.contextfree.words;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.text.Alphabet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A language whose words can only be listed. Each length is listed once, within a budget of its
 * own, so what an answer is charged never depends on the answers before it. Safe for all threads:
 * at worst two of them work out the same length.
 */
public final class ListedWords {
  /** A dense language is out of reach early, and a sparse one is cheap at any length. */
  private static final int SHORT = 20;

  private static final int STEPS_FOR_A_SHORT_LENGTH = 3_000_000;
  private static final int STEPS_FOR_A_LONG_LENGTH = 150_000;

  /** The words of one length, in sets that are only read from here on; null if out of reach. */
  private record Listed(@Nullable WordSets sets, int words) {}

  private final Alphabet alphabet;
  private final BiFunction<Integer, Budget, List<String>> lister;
  private final @Nullable Listed[] lengths = new Listed[WordsByLength.LONGEST + 1];

  /** The lister gives the words of a length in order, coded as in {@link Samples}. */
  public ListedWords(Alphabet alphabet, BiFunction<Integer, Budget, List<String>> lister) {
    this.alphabet = alphabet;
    this.lister = lister;
  }

  /** The words among other sets, whose alphabet may have further symbols. */
  public WordsByLength in(WordSets sets) {
    Map<Integer, Integer> copied = new HashMap<>();
    return length -> {
      if (!copied.containsKey(length)) {
        Listed listed = listed(length);
        WordSets own = listed.sets;
        if (own == null) {
          throw new BudgetExceededException(
              "The set has too many words of length " + length + " to list.");
        }
        copied.put(length, copy(listed.words, own, sets, new HashMap<>()));
      }
      return copied.getOrDefault(length, WordSets.NONE);
    };
  }

  private Listed listed(int length) {
    Listed listed = lengths[length];
    if (listed == null) {
      WordSets sets = new WordSets(alphabet, Budget.standard());
      Budget budget =
          new Budget(length <= SHORT ? STEPS_FOR_A_SHORT_LENGTH : STEPS_FOR_A_LONG_LENGTH);
      listed =
          Budget.attempt(() -> new Listed(sets, diagram(lister.apply(length, budget), 0, sets)))
              .orElse(new Listed(null, 0));
      lengths[length] = listed;
    }
    return listed;
  }

  /** Of what follows the first {@code depth} symbols, which these words have in common. */
  private static int diagram(List<String> words, int depth, WordSets sets) {
    if (words.isEmpty() || words.get(0).length() == depth) {
      return words.isEmpty() ? WordSets.NONE : WordSets.EPSILON;
    }
    int[] from = {0};
    return sets.branching(
        symbol -> {
          int first = from[0];
          while (from[0] < words.size() && words.get(from[0]).charAt(depth) == symbol) {
            from[0]++;
          }
          return diagram(words.subList(first, from[0]), depth + 1, sets);
        });
  }

  private int copy(int set, WordSets own, WordSets sets, Map<Integer, Integer> known) {
    Integer copy = set <= WordSets.EPSILON ? Integer.valueOf(set) : known.get(set);
    if (copy == null) {
      copy =
          sets.branching(
              symbol -> {
                int index = alphabet.indexOf(sets.alphabet().symbol(symbol));
                return index < 0 ? WordSets.NONE : copy(own.after(set, index), own, sets, known);
              });
      known.put(set, copy);
    }
    return copy;
  }
}
