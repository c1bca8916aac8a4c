package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.proof.PumpingProof.Split;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.value.RunWord;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
   * @param slip the working that does not hold, or ""
   */
  record Loss(
      Finding finding,
      int p,
      @Nullable RunWord word,
      @Nullable Split split,
      @Nullable BigInteger times,
      String slip) {
    Loss(
        Finding finding,
        int p,
        @Nullable RunWord word,
        @Nullable Split split,
        @Nullable BigInteger times) {
      this(finding, p, word, split, times, "");
    }
  }

  private final PumpingProof proof;
  private final Optional<PumpingProof> model;
  private final Closure language;
  private final boolean looksOnlyAtY;

  /** The largest p at which a conclusion was false, and that conclusion. */
  private int doubtedAt;

  private String doubted = "";

  PumpingGame(PumpingProof proof, Optional<PumpingProof> model, Closure language) {
    this.proof = proof;
    this.model = model;
    this.language = language;
    looksOnlyAtY = proof.looksOnlyAtY();
  }

  /** A conclusion that was false for some greater p than this. */
  Optional<String> falseConclusionAbove(int p) {
    return doubtedAt > p ? Optional.of(doubted) : Optional.empty();
  }

  /** The loss, if s is not allowed for this p. */
  private Optional<Loss> opening(int p, @Nullable RunWord word, Budget budget) {
    boolean isShort = word != null && word.length().compareTo(BigInteger.valueOf(p)) < 0;
    return isShort || word == null || !language.contains(word, budget)
        ? Optional.of(
            new Loss(isShort ? Finding.SHORT_WORD : Finding.WORD_OUTSIDE, p, word, null, null))
        : Optional.empty();
  }

  /** The first split that wins; else the first on which the working has a slip. */
  Optional<Loss> play(int p, Budget budget) {
    return play(p, 1, budget);
  }

  /** The same with a few splits only, for a p that is too large to try them all. */
  Optional<Loss> probe(int p, Budget budget) {
    return play(p, p / 3, budget);
  }

  private Optional<Loss> play(int p, int stride, Budget budget) {
    Bindings values = new Bindings(budget);
    RunWord word = proof.word(p, values);
    Optional<Loss> lost = opening(p, word, budget);
    if (word == null || lost.isPresent()) {
      return lost;
    }
    Loss slip = null;
    boolean isRightOnce = false;
    for (int end = 1; end <= p; end += stride) {
      for (Split split : splits(word, end, stride, budget)) {
        Loss loss = answer(p, word, split, values);
        if (loss != null && loss.finding != Finding.MISCALCULATED) {
          return Optional.of(loss);
        }
        slip = slip == null ? loss : slip;
        isRightOnce |= loss == null;
      }
    }
    // With nothing said of y, a pumped word that is right for some splits only has chosen them.
    return Optional.ofNullable(
        slip != null && isRightOnce && !proof.describesY()
            ? new Loss(Finding.CHOSEN_SPLIT, p, word, slip.split, slip.times, slip.slip)
            : slip);
  }

  /** Null if the proof beats the split, and its working is right. */
  private @Nullable Loss answer(int p, RunWord word, Split split, Bindings values) {
    if (!proof.allows(split, values)) {
      return new Loss(Finding.CHOSEN_SPLIT, p, word, split, null, proof.onSplit().text());
    }
    List<BigInteger> options = proof.exponents(values);
    for (BigInteger times : options) {
      if (!language.contains(split.pumped(times), values.budget())) {
        proof
            .falseConclusion(values)
            .ifPresent(
                condition -> {
                  doubtedAt = p;
                  doubted = condition.text();
                });
        return proof
            .slip(times, language, values)
            .map(slip -> new Loss(Finding.MISCALCULATED, p, word, split, times, slip))
            .orElse(null);
      }
    }
    return new Loss(
        Finding.WRONG_EXPONENT, p, word, split, options.isEmpty() ? null : options.get(0));
  }

  /** The first split that survives every i that is tried, if s is allowed. */
  Optional<Loss> survivor(int p, Budget budget) {
    Bindings values = new Bindings(budget);
    RunWord word = proof.word(p, values);
    if (word == null || opening(p, word, budget).isPresent()) {
      return Optional.empty();
    }
    for (int end = 1; end <= p; end++) {
      for (Split split : splits(word, end, 1, budget)) {
        List<BigInteger> own = proof.allows(split, values) ? proof.exponents(values) : List.of();
        if (own.stream().allMatch(times -> language.contains(split.pumped(times), budget))
            && winner(p, split, budget).isEmpty()) {
          return Optional.of(
              new Loss(Finding.PUMPABLE, p, word, split, own.isEmpty() ? null : own.get(0)));
        }
      }
    }
    return Optional.empty();
  }

  /** An i that beats a split, among the small ones, the model proof's, and the books' tricks. */
  Optional<BigInteger> winner(int p, Split split, Budget budget) {
    BigInteger step = split.y().length();
    RunWord word = split.pumped(BigInteger.ONE);
    BigInteger length = word.length();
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

  /**
   * Those whose y ends at a position. Within one run, y pumps alike wherever it stands, so unless
   * the proof looks at x or z, it is enough to have it begin the run.
   */
  private List<Split> splits(RunWord word, int end, int stride, Budget budget) {
    BigInteger to = BigInteger.valueOf(end);
    int lastStart =
        looksOnlyAtY ? word.start(word.runAt(to.subtract(BigInteger.ONE))).intValue() : end - 1;
    RunWord z = word.part(to, word.length());
    List<Split> splits = new ArrayList<>();
    for (int start = 0; start <= lastStart; start += stride) {
      RunWord y = word.part(BigInteger.valueOf(start), to);
      splits.add(new Split(word.part(BigInteger.ZERO, BigInteger.valueOf(start)), y, z));
      budget.spend(2L + word.weight());
    }
    return splits;
  }
}
