package dev.nerode.kind.sets.formula;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import java.util.List;

/** Tells whether a power grows with a variable, so that bisection finds the variable's value. */
final class Growth {
  private static final int EVERY_VALUE_UP_TO = 32;
  private static final int LAST_DOUBLED = 1 << 28;
  private static final int STEPS = 200_000;
  private static final List<Integer> OTHERS = List.of(0, 1, 2, 7, 100);

  private Growth() {}

  /**
   * Some terms are known to by their form. Another, such as n(n-1)/2 or (n/3)!, is tried on small
   * values and then on each power of two, for several values of the other variables.
   */
  static boolean grows(NumberTerm term, Variable variable, Budget budget) {
    if (variable.isWord() || !rises(term, variable, true)) {
      return false;
    }
    return rises(term, variable, false)
        || OTHERS.stream()
            .limit(term.variables().size() == 1 ? 1 : OTHERS.size())
            .allMatch(others -> neverFalls(term, variable, others, budget));
  }

  private static boolean rises(NumberTerm term, Variable variable, boolean ifTried) {
    if (term instanceof NumberTerm.Constant constant) {
      return ifTried || constant.number().top().signum() >= 0;
    }
    if (!(term instanceof NumberTerm.Operation operation)) {
      return term instanceof NumberTerm.Named || !term.variables().contains(variable);
    }
    boolean has = term.variables().contains(variable);
    boolean fits =
        switch (operation.operator()) {
          case MINUS, POWER, FACTORIAL -> ifTried;
          case OVER -> !operation.parts().get(1).variables().contains(variable);
          case MOD, GCD, ABS, MIN -> !has;
          default -> true;
        };
    return fits && operation.parts().stream().allMatch(part -> rises(part, variable, ifTried));
  }

  private static boolean neverFalls(NumberTerm term, Variable variable, int others, Budget budget) {
    Bindings values = new Bindings(budget.part(STEPS));
    for (Variable other : term.variables()) {
      if (other.isWord()) {
        values.set(other, RunWord.of(new int[others]));
      } else {
        values.set(other, Fraction.of(others));
      }
    }
    Fraction last = null;
    try {
      for (int n = 0; n <= LAST_DOUBLED; n = n < EVERY_VALUE_UP_TO ? n + 1 : 2 * n) {
        values.set(variable, Fraction.of(n));
        Fraction next = term.value(values);
        if (last != null && (next == null || next.compareTo(last) < 0)) {
          return false;
        }
        last = next;
      }
    } catch (BudgetExceededException grownPastAllBounds) {
      return true;
    }
    return true;
  }
}
