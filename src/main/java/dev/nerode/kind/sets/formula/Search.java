package dev.nerode.kind.sets.formula;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows a plan by backtracking. The recursion is as deep as the plan is long. */
final class Search {
  private static final int SPARE_BITS = 64;

  private final List<SearchStep> plan;
  private final Bindings values;
  private final int symbols;
  private final int largestConstant;
  private final BooleanSupplier found;

  /** {@code found} is told of each solution, and says whether to stop there. */
  Search(
      List<SearchStep> plan,
      Bindings values,
      int symbols,
      int largestConstant,
      BooleanSupplier found) {
    this.plan = plan;
    this.values = values;
    this.symbols = symbols;
    this.largestConstant = largestConstant;
    this.found = found;
  }

  /** Whether it was told to stop. A subject that is any word stands in for the plan's own. */
  boolean from(int index, @Nullable Subject subject, BigInteger at) {
    values.budget().spend(1);
    if (index == plan.size()) {
      return found.getAsBoolean();
    }
    SearchStep step = plan.get(index);
    if (step instanceof SearchStep.Check check) {
      return check.condition().holds(values) && from(index + 1, subject, at);
    } else if (step instanceof SearchStep.Solve solve) {
      return solve(solve, () -> from(index + 1, subject, at));
    } else if (step instanceof SearchStep.Guess guess) {
      return guess(guess.variable(), at, () -> from(index + 1, subject, at));
    } else if (step instanceof SearchStep.Open open) {
      RunWord word = open.word().value(values);
      return subject instanceof Subject.Any
          ? from(index + 1, subject, at)
          : word != null && from(index + 1, new Subject.One(word), BigInteger.ZERO);
    }
    Subject whole = Objects.requireNonNull(subject);
    return step instanceof SearchStep.Take take
        ? take(take, index + 1, whole, at)
        : at.equals(whole.length()) && from(index + 1, whole, at);
  }

  private boolean take(SearchStep.Take take, int next, Subject subject, BigInteger at) {
    Variable fresh = take.fresh();
    SearchStep.Rest rest = take.rest();
    if (fresh == null || rest == null) {
      RunWord word = take.piece().value(values);
      return word != null && subject.admits(at, word) && from(next, subject, at.add(word.length()));
    }
    BigInteger room = subject.length().subtract(at);
    for (WordTerm later : rest.known()) {
      RunWord word = later.value(values);
      room = word == null ? BigInteger.ONE.negate() : room.subtract(word.length());
    }
    if (room.signum() < 0) {
      return false;
    } else if (take.piece() instanceof WordTerm.Power power) {
      RunWord base = power.base().value(values);
      return base != null && copies(fresh, base, rest, room, next, subject, at);
    }
    BigInteger most = room.divide(BigInteger.valueOf(1 + rest.repeats()));
    for (BigInteger length = rest.open() ? BigInteger.ZERO : most;
        length.compareTo(most) <= 0;
        length = length.add(BigInteger.ONE)) {
      BigInteger end = at.add(length);
      Predicate<RunWord> goesOn =
          part -> {
            values.set(fresh, take.piece() instanceof WordTerm.Reversal ? part.reversed() : part);
            return from(next, subject, end);
          };
      if (subject.anyPart(at, end, values.budget(), goesOn)) {
        return true;
      }
    }
    return false;
  }

  /** The most copies first. With one fewer, the rest must be able to begin with a copy. */
  private boolean copies(
      Variable count,
      RunWord base,
      SearchStep.Rest rest,
      BigInteger room,
      int next,
      Subject subject,
      BigInteger at) {
    if (base.runs() == 0) {
      return guess(count, subject.length(), () -> from(next, subject, at));
    }
    BigInteger fitting = room.divide(base.length());
    BigInteger most = subject.copies(at, base).min(fitting);
    values.budget().spend(base.runs() == 1 ? 1 : base.runs() * most.longValue());
    BigInteger least = rest.open() ? BigInteger.ZERO : fitting;
    for (BigInteger copies = most;
        copies.compareTo(least) >= 0;
        copies = copies.subtract(BigInteger.ONE)) {
      BigInteger end = at.add(copies.multiply(base.length()));
      int[] runs = rest.runs();
      if (runs != null && !subject.mayGoOn(end, runs)) {
        return false;
      }
      values.set(count, Fraction.of(copies));
      if (from(next, subject, end)) {
        return true;
      }
    }
    return false;
  }

  /** A value is sought past the word's length and the constants; a number, far past them. */
  private boolean guess(Variable variable, BigInteger length, BooleanSupplier goesOn) {
    BigInteger room = BigInteger.valueOf(largestConstant + 2);
    BigInteger bound =
        variable.isWord() ? length.add(room) : length.add(BigInteger.TWO).multiply(room);
    for (int size = 0; BigInteger.valueOf(size).compareTo(bound) <= 0; size++) {
      values.set(variable, Fraction.of(size));
      Predicate<RunWord> fits =
          word -> {
            values.set(variable, word);
            return goesOn.getAsBoolean();
          };
      if (variable.isWord()
          ? RunWord.anyOfLength(size, symbols, values.budget(), fits)
          : goesOn.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  /** Doubles and bisects to the least value that is large enough, and goes on while they fit. */
  private boolean solve(SearchStep.Solve solve, BooleanSupplier goesOn) {
    Fraction wanted = Objects.requireNonNull(solve.known().value(values));
    if (solve.term() instanceof NumberTerm.Named) {
      values.set(solve.variable(), wanted);
      return wanted.isNatural() && goesOn.getAsBoolean();
    }
    BigInteger below = BigInteger.ONE.negate();
    BigInteger enough = BigInteger.ZERO;
    while (order(solve, enough, wanted) < 0) {
      if (enough.bitLength() > wanted.top().bitLength() + SPARE_BITS) {
        return false;
      }
      below = enough;
      enough = enough.shiftLeft(1).max(BigInteger.ONE);
    }
    while (enough.subtract(below).bitLength() > 1) {
      BigInteger middle = below.add(enough).shiftRight(1);
      boolean small = order(solve, middle, wanted) < 0;
      below = small ? middle : below;
      enough = small ? enough : middle;
    }
    // A term such as m*n stays at 0 for m = 0, so there may be no last value.
    BigInteger last =
        enough
            .add(wanted.top())
            .add(BigInteger.TWO)
            .multiply(BigInteger.valueOf(largestConstant + 2));
    for (BigInteger n = enough;
        n.compareTo(last) <= 0 && order(solve, n, wanted) == 0;
        n = n.add(BigInteger.ONE)) {
      if (goesOn.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }

  /** Gives the variable a value, and compares the term with what is wanted. */
  private int order(SearchStep.Solve solve, BigInteger value, Fraction wanted) {
    values.set(solve.variable(), Fraction.of(value));
    try {
      Fraction reached = solve.term().value(values);
      return reached == null ? -1 : reached.compareTo(wanted);
    } catch (BudgetExceededException tooLarge) {
      // This throws again if it was the steps that ran out, and not a number that grew too large.
      values.budget().spend(0);
      return 1;
    }
  }
}
