package dev.nerode.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void allowsExactlyItsLimit() {
    Budget budget = new Budget(1_000);
    budget.spend(999);
    budget.spend(1);
    assertThatThrownBy(() -> budget.spend(1))
        .isInstanceOf(BudgetExceededException.class)
        .hasMessage("The work went past the limit of 1,000 steps.");
  }

  @Test
  void runningOutIsForAPersonToReview() {
    Diagnostic diagnostic = new BudgetExceededException(5).diagnostic("automaton of 9 states");
    assertThat(diagnostic.severity()).isEqualTo(Severity.REVIEW);
    assertThat(diagnostic.code()).isEqualTo("limit");
    assertThat(diagnostic.message())
        .contains("limit of 5 steps", "automaton of 9 states", "Try a smaller one.");
  }

  @Test
  void aPartThatRunsOutLeavesTheRest() {
    Budget whole = new Budget(100);
    Budget part = whole.part(30);
    part.spend(30);
    assertThatThrownBy(() -> part.spend(1_000)).hasMessageContaining("30 steps");
    whole.part(70).spend(70);
    assertThatThrownBy(() -> whole.part(70).spend(1)).hasMessageContaining("100 steps");
  }
}
