package dev.nerode.kind.sets.formula;

import dev.nerode.budget.Budget;
import dev.nerode.kind.sets.value.RunWord;
import java.math.BigInteger;
import java.util.function.Predicate;

/** What a pattern is fitted to: one word, or whichever word of a length the pattern can make. */
sealed interface Subject {
  BigInteger length();

  /** Whether the word may stand at a position. */
  boolean admits(BigInteger at, RunWord word);

  /** The most copies of a word, which is not empty, that may follow from a position on. */
  BigInteger copies(BigInteger at, RunWord word);

  /** Whether the test holds for a word that may stand from one position to another. */
  boolean anyPart(BigInteger from, BigInteger to, Budget budget, Predicate<RunWord> test);

  /** Whether what follows a position may be runs of these symbols, in order, some left out. */
  default boolean mayGoOn(BigInteger at, int[] symbols) {
    return true;
  }

  /** One word. */
  record One(RunWord whole) implements Subject {
    @Override
    public BigInteger length() {
      return whole.length();
    }

    @Override
    public boolean admits(BigInteger at, RunWord word) {
      return whole.hasAt(at, word);
    }

    @Override
    public BigInteger copies(BigInteger at, RunWord word) {
      return whole.copiesAt(at, word);
    }

    @Override
    public boolean anyPart(BigInteger from, BigInteger to, Budget budget, Predicate<RunWord> test) {
      RunWord part = whole.part(from, to);
      budget.spend(part.runs());
      return test.test(part);
    }

    @Override
    public boolean mayGoOn(BigInteger at, int[] symbols) {
      int run = whole.runAt(at);
      for (int symbol : symbols) {
        run += run < whole.runs() && whole.symbol(run) == symbol ? 1 : 0;
      }
      return run == whole.runs();
    }
  }

  /** Any word of a length, over so many symbols. */
  record Any(BigInteger length, int symbols) implements Subject {
    @Override
    public boolean admits(BigInteger at, RunWord word) {
      return at.add(word.length()).compareTo(length) <= 0;
    }

    @Override
    public BigInteger copies(BigInteger at, RunWord word) {
      return length.subtract(at).divide(word.length());
    }

    @Override
    public boolean anyPart(BigInteger from, BigInteger to, Budget budget, Predicate<RunWord> test) {
      return RunWord.anyOfLength(to.subtract(from).intValue(), symbols, budget, test);
    }
  }
}
