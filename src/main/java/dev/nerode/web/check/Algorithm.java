package dev.nerode.web.check;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.textbook.Closures;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Conversion.Target;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;

/** What the playground can run. */
public enum Algorithm {
  THOMPSON("Build an ε-NFA", Target.EPSILON_NFA, MinimisationMethod.TABLE),
  CLOSURES("ε-closures", Target.EPSILON_NFA, MinimisationMethod.TABLE),
  EPSILON_REMOVAL("Remove ε-moves", Target.NFA, MinimisationMethod.TABLE),
  SUBSETS("Subset construction", Target.DFA, MinimisationMethod.TABLE),
  TABLE_FILLING("Minimise by table filling", Target.MIN_DFA, MinimisationMethod.TABLE),
  PARTITION("Minimise by partition", Target.MIN_DFA, MinimisationMethod.PARTITION),
  ELIMINATION("To a regular expression", Target.REGEX, MinimisationMethod.TABLE);

  private final String label;
  private final Target target;
  private final MinimisationMethod method;

  Algorithm(String label, Target target, MinimisationMethod method) {
    this.label = label;
    this.target = target;
    this.method = method;
  }

  /** The name for people. */
  public String label() {
    return label;
  }

  /** Whether it has anything to do on an automaton, or else on an expression. */
  public boolean suits(boolean automaton) {
    return this != (automaton ? THOMPSON : ELIMINATION);
  }

  Demonstration run(Answer read, Alphabet alphabet) {
    RegularAnswer answer = RegularAnswer.of(read);
    Budget budget = Budget.standard();
    Conversion conversion =
        answer instanceof RegularAnswer.Expression expression
            ? Conversion.of(expression.parsed().regex(), alphabet, target, method, budget)
            : Conversion.of(answer.drawn().orElseThrow().over(alphabet), target, method, budget);
    List<Step> steps = new ArrayList<>(conversion.steps());
    if (this == CLOSURES) {
      steps.addAll(Working.of(Closures.of(conversion.automaton().orElseThrow(), budget)::explain));
      return Demonstration.of(steps, null);
    }
    steps.addAll(conversion.summary());
    return Demonstration.of(steps, conversion.automaton().orElse(null));
  }
}
