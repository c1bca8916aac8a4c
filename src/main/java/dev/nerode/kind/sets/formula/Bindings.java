package dev.nerode.kind.sets.formula;

import dev.nerode.budget.Budget;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables' values, and the budget for working with them. Not for sharing between threads. */
public final class Bindings {
  /** These two are only looked up in, so their order never shows. */
  private final Map<Variable, Fraction> numbers = new HashMap<>();

  private final Map<Variable, RunWord> words = new HashMap<>();
  private final Budget budget;

  public Bindings(Budget budget) {
    this.budget = budget;
  }

  public Budget budget() {
    return budget;
  }

  /** Null leaves it, and all that is worked out from it, without a value. */
  public void set(Variable variable, @Nullable Fraction number) {
    if (number == null) {
      numbers.remove(variable);
    } else {
      numbers.put(variable, number);
    }
  }

  public void set(Variable variable, RunWord word) {
    words.put(variable, word);
  }

  public @Nullable Fraction number(Variable variable) {
    return numbers.get(variable);
  }

  public @Nullable RunWord word(Variable variable) {
    return words.get(variable);
  }
}
