package dev.nerode.budget;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit on work, counted in steps so that every machine gives up at the same point. Algorithms
 * also charge for what they store, so a budget bounds memory too. Not for sharing between threads.
 */
public final class Budget {
  /** Enough to determinise to 250,000 states at most, in under a second and some 30 MB. */
  public static final int STANDARD_STEPS = 20_000_000;

  private static final long STEPS_FOR_AN_ANSWER = 20L * STANDARD_STEPS;

  private final long limit;
  private final @Nullable Budget whole;
  private long spent;

  /** A budget of {@code limit} steps. */
  public Budget(long limit) {
    this(limit, null);
  }

  private Budget(long limit, @Nullable Budget whole) {
    this.limit = limit;
    this.whole = whole;
  }

  /** A new budget of {@link #STANDARD_STEPS}. */
  public static Budget standard() {
    return new Budget(STANDARD_STEPS);
  }

  /** All that one answer may cost: its verdict, its explanation and its other readings. */
  public static Budget forAnswer() {
    return new Budget(STEPS_FOR_AN_ANSWER);
  }

  /** At most so many of this budget's steps. When the part runs out, the rest is still there. */
  public Budget part(long steps) {
    return new Budget(steps, this);
  }

  /** A {@link #part(long) part} of {@link #STANDARD_STEPS}, which bounds one algorithm's memory. */
  public Budget part() {
    return part(STANDARD_STEPS);
  }

  /** The result of work that one can do without; nothing if some budget runs out in it. */
  public static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (BudgetExceededException e) {
      return Optional.empty();
    }
  }

  /**
   * Takes steps from the budget.
   *
   * @throws BudgetExceededException once more than the limit has been spent
   */
  public void spend(long steps) {
    spent += steps;
    if (spent > limit) {
      throw new BudgetExceededException(limit);
    } else if (whole != null) {
      whole.spend(steps);
    }
  }
}
