package dev.nerode.kind.turing.check;

import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Sha256;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words that answers are tried on.
 *
 * @param cases the shortest first
 * @param upTo they hold every word that counts up to this length
 * @param hashes for a seal, the {@link #hash} of the right results of each length; else none
 */
public record Suite(List<Case> cases, int upTo, String salt, List<String> hashes) {
  /** How many words are tried, at most, for being short. */
  public static final int MOST_SHORT_WORDS = 20_000;

  private static final int HASH_DIGITS = 16;

  /**
   * A coded word.
   *
   * @param wanted the right {@link Goal#result}; null where a seal hides it
   */
  public record Case(String word, @Nullable String wanted) {}

  /** An open one, of cases in any order. */
  public static Suite of(Collection<Case> cases, int upTo) {
    List<Case> sorted = new ArrayList<>(cases);
    sorted.sort(
        (one, other) ->
            one.word.length() != other.word.length()
                ? one.word.length() - other.word.length()
                : one.word.compareTo(other.word));
    return new Suite(sorted, upTo, "", List.of());
  }

  /** The coded words of the lengths that have at most so many words in all, the shortest first. */
  public static List<String> allWords(int symbols, int longest, int most) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int from = 0, length = 1;
        length <= longest && words.size() + (long) symbols * (words.size() - from) <= most;
        length++) {
      for (int to = words.size(); from < to; from++) {
        for (int symbol = 0; symbol < symbols; symbol++) {
          words.add(words.get(from) + (char) symbol);
        }
      }
    }
    return words;
  }

  /** The hash of some results. The letter keeps YAML from taking it for a number. */
  public static String hash(String salt, List<String> results) {
    Sha256 hash = new Sha256();
    hash.add(salt);
    results.forEach(hash::add);
    return "h" + hash.finish().substring(0, HASH_DIGITS);
  }

  /** The same for a seal, where equal results at two lengths must not be seen to be equal. */
  public static String hash(String salt, int length, List<String> results) {
    return hash(salt + " " + length, results);
  }

  /** Whether the reference was out of reach so soon that agreement with it is no verdict. */
  public boolean isTooShort(Alphabet alphabet, int longest) {
    if (upTo >= Equivalence.LEAST_LENGTH) {
      return false;
    }
    List<String> planned = allWords(alphabet.size(), longest, MOST_SHORT_WORDS);
    return upTo < planned.get(planned.size() - 1).length();
  }

  public int longest() {
    return cases.isEmpty() ? 0 : cases.get(cases.size() - 1).word.length();
  }

  /** For each length, the indices of its cases. */
  public List<List<Integer>> byLength() {
    List<List<Integer>> lengths = new ArrayList<>();
    for (int index = 0; index < cases.size(); index++) {
      while (lengths.size() <= cases.get(index).word.length()) {
        lengths.add(new ArrayList<>());
      }
      lengths.get(lengths.size() - 1).add(index);
    }
    return lengths;
  }
}
