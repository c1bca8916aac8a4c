package dev.nerode.kind.regular.automata;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import java.util.function.Consumer;

/**
 * Pins what an algorithm charges, since that decides on every machine which answers are too big.
 */
final class Steps {
  private Steps() {}

  static void assertCosts(long steps, Consumer<Budget> work) {
    work.accept(new Budget(steps));
    assertThatThrownBy(() -> work.accept(new Budget(steps - 1)))
        .isInstanceOf(BudgetExceededException.class);
  }
}
