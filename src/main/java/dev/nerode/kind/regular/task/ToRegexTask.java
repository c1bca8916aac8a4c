package dev.nerode.kind.regular.task;

import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Drawings;

/** From an automaton to a regular expression. */
final class ToRegexTask extends ConversionTask {
  private final Drawing automaton;

  ToRegexTask(Given given) {
    super(given);
    automaton = given.drawn();
  }

  @Override
  public String prompt(AnswerKind kind) {
    return "Write a regular expression for the language of the given "
        + Drawings.kind(automaton)
        + ".";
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
  protected Assessment assess(Exercise exercise, Answer answer, Assessment ofLanguage) {
    // An elimination that was left on its last arrow has done the work, in the wrong kind of file.
    boolean begun =
        answer.drawn().stream()
            .flatMap(drawing -> drawing.arrows().stream())
            .anyMatch(arrow -> arrow.expression() != null);
    return answer instanceof Answer.Expression || begun
        ? ofLanguage
        : nothingDone(
            ofLanguage,
            "The answer is still "
                + (answer instanceof Answer.Grammar ? "no expression" : "an automaton"));
  }
}
