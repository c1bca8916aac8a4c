package dev.nerode.bank;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.syntax.Expectation;

/** What an exercise tells the readers of its answers. */
public final class ExpectedAnswer {
  private ExpectedAnswer() {}

  public static Expectation of(Exercise exercise) {
    return new Expectation(
        exercise.alphabet(), exercise.settings().plus(), exercise.kind() == AnswerKind.TEXT);
  }
}
