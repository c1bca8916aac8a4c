package dev.nerode.budget;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A limit on work, counted in steps so that every machine gives up at the same point. Algorithms
 * also charge for what they store, so a budget bounds memory too. Not for sharing between threads.
 */
public final class Budget {
  /** Enough to determinise to 250,000 states at most, in under a second and some 30 MB. */
  public static final int STANDARD_STEPS = 20_000_000;

  private final long limit;
  private long spent;

  /** A budget of {@code limit} steps. */
  public Budget(long limit) {
    this.limit = limit;
  }

  /** A new budget of {@link #STANDARD_STEPS}. */
  public static Budget standard() {
    return new Budget(STANDARD_STEPS);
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
    }
  }
}
