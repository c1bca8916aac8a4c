package dev.nerode.kind.contextfree.words;

import dev.nerode.text.Sha256;
import java.util.HashMap;
import java.util.Map;

/**
 * A hash of a language's words, length after length. It depends on the words and the order of the
 * alphabet alone. Users store it in overrides and seals, so what is hashed must never change.
 */
public final class WordsHash {
  private static final int DIGITS = 16;
  private static final int NODES_IN_A_FINGERPRINT = 600;
  private static final int LONGEST_IN_A_FINGERPRINT = 24;

  private final WordSets sets;
  private final Sha256 hash = new Sha256();
  private final Map<Integer, Integer> numbers = new HashMap<>(Map.of(WordSets.EPSILON, 0));

  private WordsHash(WordSets sets) {
    this.sets = sets;
  }

  /**
   * Names a language by its words up to length 24, or fewer where their diagram grows past 600
   * nodes, but at least up to {@code atLeast}.
   */
  public static String fingerprint(WordsByLength words, WordSets sets, int atLeast) {
    WordsHash all = new WordsHash(sets);
    for (int length = 0;
        length <= atLeast
            || (length <= LONGEST_IN_A_FINGERPRINT && all.numbers.size() <= NODES_IN_A_FINGERPRINT);
        length++) {
      all.add(words.of(length));
    }
    return named(all.hash);
  }

  /** The fingerprint that a hash makes. */
  public static String named(Sha256 hash) {
    return "words:" + hash.finish().substring(0, DIGITS);
  }

  /** The salted hash of one set. */
  public static String salted(int set, WordSets sets, String salt) {
    WordsHash one = new WordsHash(sets);
    one.hash.add(salt);
    one.add(set);
    return one.hash.finish();
  }

  private void add(int set) {
    hash.add(set == WordSets.NONE ? -1 : numberOf(set));
  }

  /** Nodes are numbered, and added to the hash, after their children. */
  private int numberOf(int set) {
    Integer known = numbers.get(set);
    if (known != null) {
      return known;
    }
    for (int symbol = 0; symbol < sets.alphabet().size(); symbol++) {
      int rest = sets.after(set, symbol);
      if (rest != WordSets.NONE) {
        int number = numberOf(rest);
        hash.add(sets.alphabet().symbol(symbol));
        hash.add(number);
      }
    }
    hash.add(-2);
    numbers.put(set, numbers.size());
    return numbers.size() - 1;
  }
}
