package dev.nerode.budget;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.English;

/** The work did not fit its budget. That means "undecided", never "wrong". */
public final class BudgetExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BudgetExceededException(long limit) {
    super("The work went past the limit of " + English.count(limit, "step") + ".");
  }

  /** For a limit on something other than steps, which the sentence names. */
  public BudgetExceededException(String sentence) {
    super(sentence);
  }

  /** This outcome as a finding for a person, on an input such as "automaton of 30 states". */
  public Diagnostic diagnostic(String input) {
    return Diagnostic.review(
        "limit", getMessage() + " The " + input + " is too large to decide. Try a smaller one.");
  }
}
