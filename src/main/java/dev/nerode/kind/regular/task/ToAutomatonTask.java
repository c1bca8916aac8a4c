package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.textbook.Conversion;

/** From a regular expression to an automaton. */
final class ToAutomatonTask extends ConversionTask {
  ToAutomatonTask(Given given) {
    super(given);
    if (!given.isExpression()) {
      throw Given.unfit(
          "This task needs an expression, but an automaton is given. Give it under 'regex'.");
    }
  }

  @Override
  public String prompt(AnswerKind kind) {
    return "For the given regular expression, build " + kind.phrase() + ".";
  }

  @Override
  public String instructions() {
    return "Any construction will do. An arrow reads a symbol, never an expression.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.converted(exercise, given, Conversion.Target.EPSILON_NFA);
  }

  @Override
  protected Assessment assess(Exercise exercise, Answer answer, Assessment ofLanguage) {
    if (answer instanceof Answer.Expression) {
      return nothingDone(ofLanguage, "The answer is still an expression");
    }
    Budget budget = Budget.standard();
    boolean onOneArrow =
        answer.drawn().stream()
            .flatMap(drawing -> drawing.arrows().stream())
            .map(Drawing.Arrow::expression)
            .anyMatch(
                label ->
                    label != null
                        && Hopcroft.minimise(label.minimalDfa(budget).over(given.alphabet()))
                            .equals(given.language()));
    return onOneArrow
        ? nothingDone(ofLanguage, "The whole expression stands on one arrow")
        : ofLanguage;
  }
}
