package dev.nerode.kind.regular;

import dev.nerode.budget.Budget;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.regular.textbook.Closures;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Conversion.Target;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;

/** What the playground can run. */
enum Algorithm {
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
  String label() {
    return label;
  }

  /** Whether it has anything to do on an automaton, or else on an expression. */
  boolean suits(boolean automaton) {
    return this != (automaton ? THOMPSON : ELIMINATION);
  }

  Workbench.Worked run(RegularAnswer answer, Alphabet alphabet, Budget budget) {
    Conversion conversion =
        answer instanceof RegularAnswer.Expression expression
            ? Conversion.of(expression.parsed().regex(), alphabet, target, method, budget)
            : Conversion.of(answer.drawn().orElseThrow().over(alphabet), target, method, budget);
    List<Step> steps = new ArrayList<>(conversion.steps());
    if (this == CLOSURES) {
      steps.addAll(Working.of(Closures.of(conversion.automaton().orElseThrow(), budget)::explain));
      return new Workbench.Worked(steps, null);
    }
    steps.addAll(conversion.summary());
    return new Workbench.Worked(steps, conversion.automaton().orElse(null));
  }
}
