package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.proof.PumpingProof.Split;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.value.RunWord;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plays the opponent against one proof, for one pumping length at a time. */
final class PumpingGame {
  private static final int LAST_SMALL_EXPONENT = 12;

  /**
   * How the opponent wins.
   *
   * @param word null if s is no word at all
   * @param split null if s is not allowed
   * @param times the proof's i against that split, if it has one
   */
  record Loss(
      Finding finding,
      int p,
      @Nullable RunWord word,
      @Nullable Split split,
      @Nullable BigInteger times) {}

  private final PumpingProof proof;
  private final Optional<PumpingProof> model;
  private final Closure language;

  PumpingGame(PumpingProof proof, Optional<PumpingProof> model, Closure language) {
    this.proof = proof;
    this.model = model;
    this.language = language;
  }

  /** The loss, if s is not allowed for this p. */
  Optional<Loss> opening(int p, Budget budget) {
    RunWord word = proof.word(p, new Bindings(budget));
    Finding finding =
        word == null || !language.contains(word, budget)
            ? Finding.WORD_OUTSIDE
            : word.length().compareTo(BigInteger.valueOf(p)) < 0 ? Finding.SHORT_WORD : null;
    return finding == null ? Optional.empty() : Optional.of(new Loss(finding, p, word, null, null));
  }

  /** The loss, if s is too short for this p, which may be far too large to play. */
  Optional<Loss> shortfall(int p, Budget budget) {
    return Optional.ofNullable(proof.word(p, new Bindings(budget)))
        .filter(word -> word.length().compareTo(BigInteger.valueOf(p)) < 0)
        .map(word -> new Loss(Finding.SHORT_WORD, p, word, null, null));
  }

  /** The first split that wins; else the first on which the working has a slip. */
  Optional<Loss> play(int p, Budget budget) {
    Bindings values = new Bindings(budget);
    RunWord word = proof.word(p, values);
    List<Loss> slips = new ArrayList<>();
    return opening(p, budget)
        .or(
            () ->
                firstSplit(
                    p,
                    Objects.requireNonNull(word),
                    budget,
                    split -> {
                      if (!proof.allows(split, values)) {
                        return new Loss(Finding.CHOSEN_SPLIT, p, word, split, null);
                      }
                      List<BigInteger> options = proof.exponents(values);
                      for (BigInteger times : options) {
                        if (!language.contains(split.pumped(times), budget)) {
                          if (slips.isEmpty() && !proof.calculates(times, values)) {
                            slips.add(new Loss(Finding.MISCALCULATED, p, word, split, times));
                          }
                          return null;
                        }
                      }
                      return new Loss(
                          Finding.WRONG_EXPONENT,
                          p,
                          word,
                          split,
                          options.isEmpty() ? null : options.get(0));
                    }))
        .or(() -> slips.stream().findFirst());
  }

  /** The first split that survives every i that is tried, if s is allowed. */
  Optional<Loss> survivor(int p, Budget budget) {
    Bindings values = new Bindings(budget);
    RunWord word = proof.word(p, values);
    if (word == null || opening(p, budget).isPresent()) {
      return Optional.empty();
    }
    return firstSplit(
        p,
        word,
        budget,
        split -> {
          List<BigInteger> own = proof.allows(split, values) ? proof.exponents(values) : List.of();
          boolean isBeaten =
              own.stream().anyMatch(times -> !language.contains(split.pumped(times), budget))
                  || winner(p, split, budget).isPresent();
          return isBeaten
              ? null
              : new Loss(Finding.PUMPABLE, p, word, split, own.isEmpty() ? null : own.get(0));
        });
  }

  /** An i that beats a split, among the small ones, the model proof's, and the books' tricks. */
  Optional<BigInteger> winner(int p, Split split, Budget budget) {
    BigInteger step = split.y().length();
    BigInteger length = split.pumped(BigInteger.ONE).length();
    List<BigInteger> tried = new ArrayList<>();
    IntStream.rangeClosed(0, LAST_SMALL_EXPONENT)
        .forEach(small -> tried.add(BigInteger.valueOf(small)));
    model.ifPresent(
        teachers -> {
          Bindings values = new Bindings(budget);
          Budget.attempt(
              () ->
                  teachers.word(p, values) != null
                      && teachers.allows(split, values)
                      && tried.addAll(teachers.exponents(values)));
        });
    tried.addAll(List.of(length.add(BigInteger.ONE), length.subtract(step)));
    // These make y's run as long as another run, or as all the rest.
    RunWord word = split.pumped(BigInteger.ONE);
    BigInteger first = word.length(word.runAt(split.x().length()));
    for (int run = 0; run <= Math.min(word.runs(), LAST_SMALL_EXPONENT); run++) {
      BigInteger other = run < word.runs() ? word.length(run) : length.subtract(first);
      BigInteger times =
          other.subtract(first).divide(step).add(BigInteger.ONE).max(BigInteger.ZERO);
      tried.addAll(List.of(times, times.add(BigInteger.ONE)));
    }
    for (BigInteger times : tried) {
      if (Budget.attempt(() -> !language.contains(split.pumped(times), budget)).orElse(false)) {
        return Optional.of(times);
      }
    }
    // A word that was too large is passed over, but running out of steps is no "none".
    budget.spend(0);
    return Optional.empty();
  }

  private static Optional<Loss> firstSplit(
      int p, RunWord word, Budget budget, Function<Split, @Nullable Loss> outcome) {
    for (int end = 1; end <= p; end++) {
      RunWord z = word.part(BigInteger.valueOf(end), word.length());
      for (int start = 0; start < end; start++) {
        budget.spend(2L + word.runs());
        BigInteger from = BigInteger.valueOf(start);
        Loss loss =
            outcome.apply(
                new Split(
                    word.part(BigInteger.ZERO, from), word.part(from, BigInteger.valueOf(end)), z));
        if (loss != null) {
          return Optional.of(loss);
        }
      }
    }
    return Optional.empty();
  }
}
