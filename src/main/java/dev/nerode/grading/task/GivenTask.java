package dev.nerode.grading.task;

import dev.nerode.grading.Answer;
import dev.nerode.textbook.Step;
import java.util.List;

/** A task on one given automaton or expression. */
abstract class GivenTask implements WorkedTask {
  final Given given;

  GivenTask(Given given) {
    this.given = given;
  }

  @Override
  public List<Answer> given() {
    return List.of(given.answer());
  }

  @Override
  public List<Step> statement() {
    return given.shown("The given");
  }
}
