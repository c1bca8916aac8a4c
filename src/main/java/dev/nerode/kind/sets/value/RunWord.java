package dev.nerode.kind.sets.value;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A word kept as runs of one symbol, so that 0^(24!) is as small as 0. Symbols are indices into an
 * alphabet. Whatever would give too many runs throws {@link BudgetExceededException}.
 */
public final class RunWord {
  public static final RunWord EMPTY = new RunWord(new int[0], new BigInteger[0]);

  private static final int MOST_RUNS = 10_000;
  private static final int LONGEST_WRITTEN = 32;
  private static final int LONGEST_SPELT = 10_000;

  /** No two neighbours are equal. */
  private final int[] symbols;

  /** For each run, the length of the word up to its end. */
  private final BigInteger[] ends;

  private RunWord(int[] symbols, BigInteger[] ends) {
    this.symbols = symbols;
    this.ends = ends;
  }

  public static RunWord of(int... symbols) {
    int[] kept = new int[symbols.length];
    BigInteger[] ends = new BigInteger[symbols.length];
    int runs = 0;
    for (int at = 0; at < symbols.length; at++) {
      if (at + 1 == symbols.length || symbols[at] != symbols[at + 1]) {
        kept[runs] = symbols[at];
        ends[runs++] = BigInteger.valueOf(at + 1);
      }
    }
    return new RunWord(Arrays.copyOf(kept, runs), Arrays.copyOf(ends, runs));
  }

  /** The word of symbols that are all in the alphabet. */
  public static RunWord of(List<String> symbols, Alphabet alphabet) {
    int[] indices = new int[symbols.size()];
    Arrays.setAll(indices, at -> alphabet.indexOf(symbols.get(at)));
    return of(indices);
  }

  /** The words one after another. */
  public static RunWord joined(List<RunWord> parts) {
    long most = 0;
    long weight = 0;
    for (RunWord part : parts) {
      most += part.runs();
      weight += part.weight();
    }
    requireRoom(weight);
    int[] symbols = new int[(int) most];
    BigInteger[] ends = new BigInteger[symbols.length];
    int runs = 0;
    for (RunWord part : parts) {
      BigInteger before = runs == 0 ? BigInteger.ZERO : ends[runs - 1];
      for (int run = 0; run < part.runs(); run++) {
        runs -= runs > 0 && symbols[runs - 1] == part.symbols[run] ? 1 : 0;
        symbols[runs] = part.symbols[run];
        ends[runs++] = before.add(part.ends[run]);
      }
    }
    return new RunWord(Arrays.copyOf(symbols, runs), Arrays.copyOf(ends, runs));
  }

  /** Tests the words of a length in the alphabet's order, until one passes. */
  public static boolean anyOfLength(
      int length, int symbols, Budget budget, Predicate<RunWord> test) {
    int[] word = new int[length];
    int carry;
    do {
      budget.spend(1 + length / 2);
      if (test.test(of(word))) {
        return true;
      }
      for (carry = length - 1; carry >= 0 && ++word[carry] == symbols; carry--) {
        word[carry] = 0;
      }
    } while (carry >= 0);
    return false;
  }

  /** Refuses a word of too great a {@link #weight}. */
  public static void requireRoom(long weight) {
    if (weight > MOST_RUNS) {
      throw new BudgetExceededException(
          "A word has more than "
              + English.grouped(MOST_RUNS)
              + " runs of one symbol, where a very long run counts as several.");
    }
  }

  /** Its runs, each counted by the room that its length takes. */
  public int weight() {
    return runs() * (1 + length().bitLength() / 128);
  }

  public int runs() {
    return symbols.length;
  }

  public int symbol(int run) {
    return symbols[run];
  }

  public BigInteger length() {
    return start(runs());
  }

  public BigInteger start(int run) {
    return run == 0 ? BigInteger.ZERO : ends[run - 1];
  }

  public BigInteger length(int run) {
    return ends[run].subtract(start(run));
  }

  /** The run that holds the symbol at a position; at the word's end, the number of runs. */
  public int runAt(BigInteger position) {
    int found = Arrays.binarySearch(ends, position);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public RunWord power(BigInteger times) {
    if (runs() == 0 || times.signum() == 0) {
      return EMPTY;
    } else if (runs() == 1) {
      Fraction.requireBits(ends[0].bitLength() + times.bitLength());
      return new RunWord(symbols, new BigInteger[] {ends[0].multiply(times)});
    }
    requireRoom(times.bitLength() < Integer.SIZE ? times.intValue() : Long.MAX_VALUE);
    return joined(Collections.nCopies(times.intValue(), this));
  }

  public RunWord reversed() {
    int[] others = new int[runs()];
    BigInteger[] otherEnds = new BigInteger[runs()];
    for (int run = 0; run < runs(); run++) {
      others[runs() - 1 - run] = symbols[run];
      otherEnds[runs() - 1 - run] = length().subtract(start(run));
    }
    return new RunWord(others, otherEnds);
  }

  /** The symbols from one position up to another. */
  public RunWord part(BigInteger from, BigInteger to) {
    if (from.equals(to)) {
      return EMPTY;
    }
    int first = runAt(from);
    int end = runAt(to.subtract(BigInteger.ONE)) + 1;
    BigInteger[] otherEnds = new BigInteger[end - first];
    Arrays.setAll(otherEnds, run -> ends[first + run].min(to).subtract(from));
    return new RunWord(Arrays.copyOfRange(symbols, first, end), otherEnds);
  }

  /** Whether the other word stands at this position. */
  public boolean hasAt(BigInteger position, RunWord other) {
    int first = runAt(position);
    for (int run = 0; run < other.runs(); run++) {
      if (first + run == runs() || symbols[first + run] != other.symbols[run]) {
        return false;
      }
      int order = ends[first + run].compareTo(position.add(other.ends[run]));
      if (order < 0 || (order > 0 && run + 1 < other.runs())) {
        return false;
      }
    }
    return true;
  }

  /** How many copies of a word that is not empty follow one another from a position on. */
  public BigInteger copiesAt(BigInteger position, RunWord other) {
    if (other.runs() == 1) {
      return hasAt(position, other)
          ? ends[runAt(position)].subtract(position).divide(other.length())
          : BigInteger.ZERO;
    }
    int copies = 0;
    for (BigInteger at = position; hasAt(at, other); at = at.add(other.length())) {
      copies++;
    }
    return BigInteger.valueOf(copies);
  }

  /** At how many positions a word that is not empty stands. */
  public BigInteger occurrences(RunWord other) {
    BigInteger count = BigInteger.ZERO;
    for (int run = 0; run < runs(); run++) {
      BigInteger spare = length(run).subtract(other.length(0));
      if (spare.signum() >= 0 && hasAt(start(run).add(spare), other)) {
        count = count.add(other.runs() == 1 ? spare : BigInteger.ZERO).add(BigInteger.ONE);
      }
    }
    return count;
  }

  /**
   * As a numeral, given each symbol's digit; null if one has a negative digit, or too large a one.
   */
  public @Nullable BigInteger value(int base, IntUnaryOperator digitOf) {
    BigInteger value = BigInteger.ZERO;
    for (int run = 0; run < runs(); run++) {
      int digit = digitOf.applyAsInt(symbols[run]);
      if (digit < 0 || digit >= base) {
        return null;
      } else if (digit > 0 || value.signum() > 0) {
        BigInteger shift =
            Objects.requireNonNull(Fraction.of(base).power(Fraction.of(length(run)))).top();
        BigInteger ones = shift.subtract(BigInteger.ONE).divide(BigInteger.valueOf(base - 1));
        value =
            Fraction.of(value.multiply(shift).add(ones.multiply(BigInteger.valueOf(digit)))).top();
      }
    }
    return value;
  }

  /** A run longer than the automaton has states goes round a cycle, whose turns are left out. */
  public boolean isAcceptedBy(Dfa dfa, Budget budget) {
    int state = 0;
    BigInteger states = BigInteger.valueOf(dfa.size());
    for (int run = 0; run < runs(); run++) {
      BigInteger beyond = length(run).subtract(states);
      state = after(dfa, state, symbols[run], length(run).min(states).intValue(), budget);
      if (beyond.signum() > 0) {
        int cycle = 1;
        for (int next = dfa.next(state, symbols[run]);
            next != state;
            next = dfa.next(next, symbols[run])) {
          cycle++;
        }
        state =
            after(
                dfa, state, symbols[run], beyond.mod(BigInteger.valueOf(cycle)).intValue(), budget);
      }
    }
    return dfa.isAccepting(state);
  }

  private static int after(Dfa dfa, int from, int symbol, int times, Budget budget) {
    budget.spend(1 + times / 8);
    int state = from;
    for (int i = 0; i < times; i++) {
      state = dfa.next(state, symbol);
    }
    return state;
  }

  /** Symbol by symbol, if it is short enough for that. */
  public int[] indices() {
    if (length().compareTo(BigInteger.valueOf(LONGEST_SPELT)) > 0) {
      throw new BudgetExceededException(
          "A word has more than " + English.grouped(LONGEST_SPELT) + " symbols.");
    }
    int[] indices = new int[length().intValue()];
    for (int run = 0; run < runs(); run++) {
      Arrays.fill(indices, start(run).intValue(), ends[run].intValue(), symbols[run]);
    }
    return indices;
  }

  /** Its {@link #indices} as the alphabet's symbols. */
  public List<String> spelt(Alphabet alphabet) {
    return Arrays.stream(indices()).mapToObj(alphabet::symbol).toList();
  }

  /** Written out if it is short, and else with powers: "0011", "0^40 1^40". */
  public String text(Alphabet alphabet) {
    if (length().compareTo(BigInteger.valueOf(LONGEST_WRITTEN)) <= 0) {
      return alphabet.join(spelt(alphabet));
    }
    List<String> parts = new ArrayList<>();
    for (int run = 0; run < runs(); run++) {
      parts.add(
          alphabet.symbol(symbols[run])
              + (length(run).equals(BigInteger.ONE)
                  ? ""
                  : "^" + Notation.shortened(length(run).toString())));
    }
    return String.join(" ", parts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RunWord that
        && Arrays.equals(symbols, that.symbols)
        && Arrays.equals(ends, that.ends);
  }

  @Override
  public int hashCode() {
    int hash = Arrays.hashCode(symbols);
    for (BigInteger end : ends) {
      hash = hash * 1_021 + end.intValue();
    }
    return hash;
  }
}
