package dev.nerode.kind.contextfree.language;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * How far an answer's words are the reference's. Each length counts alike, since a context-free
 * language often has very few of the words of a length.
 *
 * @param percent the mean of common ÷ all words, over the lengths where either has any
 * @param effortless the same for an answer that accepts every word
 * @param longest the last length that was counted
 * @param acceptsAll whether the answer has every word of these lengths, ε aside
 */
public record Overlap(int percent, int effortless, int longest, boolean acceptsAll) {
  private static final int LONGEST = 12;
  private static final int AFTER_THE_FIRST_WORD = 6;
  private static final BigInteger SCALE = BigInteger.valueOf(1_000_000);

  static Overlap between(
      WordsByLength own, WordsByLength wanted, WordsByLength all, WordSets sets) {
    int first = 0;
    while (first < WordsByLength.LONGEST - AFTER_THE_FIRST_WORD
        && wanted.of(first) == WordSets.NONE) {
      first++;
    }
    int longest = first;
    // The words of a set that can only be listed may be out of reach sooner.
    while (longest < first + AFTER_THE_FIRST_WORD
        || (longest < LONGEST && isInReach(wanted, longest + 1))) {
      longest++;
    }
    return new Overlap(
        mean(own, wanted, longest, sets),
        mean(all, wanted, longest, sets),
        longest,
        IntStream.rangeClosed(1, longest)
            .allMatch(length -> sets.difference(all.of(length), own.of(length)) == WordSets.NONE));
  }

  private static int mean(WordsByLength one, WordsByLength other, int longest, WordSets sets) {
    long sum = 0;
    long lengths = 0;
    for (int length = 0; length <= longest; length++) {
      int either = sets.union(one.of(length), other.of(length));
      if (either != WordSets.NONE) {
        BigInteger common = sets.count(sets.intersection(one.of(length), other.of(length)));
        sum += common.multiply(SCALE).divide(sets.count(either)).longValue();
        lengths++;
      }
    }
    return lengths == 0 ? 0 : new Share(sum, lengths * SCALE.longValue()).toPercent();
  }

  private static boolean isInReach(WordsByLength words, int length) {
    return Budget.attempt(() -> words.of(length)).isPresent();
  }
}
