package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.textbook.Conversion;
import java.util.Optional;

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
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("For the given regular expression, build " + kind.phrase() + ".");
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
  protected Assessment assess(
      Exercise exercise, RegularAnswer answer, Assessment ofLanguage, Budget budget) {
    if (answer instanceof RegularAnswer.Expression) {
      return nothingDone(ofLanguage, "The answer is still an expression");
    }
    Budget part = budget.part();
    boolean onOneArrow =
        answer.drawn().stream()
            .flatMap(
                drawing ->
                    drawing.arrows().stream().filter(drawing::isCompound).map(drawing::languageOf))
            .anyMatch(
                label ->
                    Hopcroft.minimise(label.minimalDfa(part).over(given.alphabet()))
                        .equals(given.language()));
    return onOneArrow
        ? nothingDone(ofLanguage, "The whole expression stands on one arrow")
        : ofLanguage;
  }
}
