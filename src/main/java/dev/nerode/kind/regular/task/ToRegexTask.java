package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Drawings;
import java.util.Optional;

/** From an automaton to a regular expression. */
final class ToRegexTask extends ConversionTask {
  private final FiniteAutomaton automaton;

  ToRegexTask(Given given) {
    super(given);
    automaton = given.drawn();
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Write a regular expression for the language of the given "
            + Drawings.kind(automaton)
            + ".");
  }

  @Override
  public String instructions() {
    return "Write the expression on one line, with `|` for union and `ε` or `eps` for the empty"
        + " word. It need not be simplified.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.converted(exercise, given, Conversion.Target.REGEX);
  }

  @Override
  protected Assessment assess(
      Exercise exercise, RegularAnswer answer, Assessment ofLanguage, Budget budget) {
    // An elimination that was left on its last arrow has done the work, in the wrong kind of file.
    boolean begun = answer.drawn().filter(drawing -> !drawing.expressions().isEmpty()).isPresent();
    return answer instanceof RegularAnswer.Expression || begun
        ? ofLanguage
        : nothingDone(
            ofLanguage,
            "The answer is still "
                + (answer instanceof RegularAnswer.Grammar ? "no expression" : "an automaton"));
  }
}
