package dev.nerode.web.check;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.textbook.Closures;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Conversion.Target;
import dev.nerode.kind.regular.textbook.Minimisation.Method;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;

/** What the playground can run. */
public enum Algorithm {
  THOMPSON("Build an ε-NFA", Target.EPSILON_NFA, Method.TABLE),
  CLOSURES("ε-closures", Target.EPSILON_NFA, Method.TABLE),
  EPSILON_REMOVAL("Remove ε-moves", Target.NFA, Method.TABLE),
  SUBSETS("Subset construction", Target.DFA, Method.TABLE),
  TABLE_FILLING("Minimise by table filling", Target.MIN_DFA, Method.TABLE),
  PARTITION("Minimise by partition", Target.MIN_DFA, Method.PARTITION),
  ELIMINATION("To a regular expression", Target.REGEX, Method.TABLE);

  private final String label;
  private final Target target;
  private final Method method;

  Algorithm(String label, Target target, Method method) {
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

  Demonstration run(Answer answer, Alphabet alphabet) {
    Budget budget = Budget.standard();
    Conversion conversion =
        answer instanceof Answer.Expression expression
            ? Conversion.of(expression.parsed().regex(), alphabet, target, method, budget)
            : Conversion.of(over(answer.drawn().orElseThrow(), alphabet), target, method, budget);
    List<Step> steps = new ArrayList<>(conversion.steps());
    if (this == CLOSURES) {
      steps.addAll(Working.of(Closures.of(conversion.automaton().orElseThrow(), budget)::explain));
      return Demonstration.of(steps, null);
    }
    steps.addAll(conversion.summary());
    return Demonstration.of(steps, conversion.automaton().orElse(null));
  }

  private static Drawing over(Drawing drawing, Alphabet alphabet) {
    return new Drawing(alphabet, drawing.states(), drawing.arrows());
  }
}
