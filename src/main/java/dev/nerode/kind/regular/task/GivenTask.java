package dev.nerode.kind.regular.task;

import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.step.Step;
import java.util.List;

/** A task on one given automaton or expression. */
public abstract class GivenTask implements RegularTask {
  protected final Given given;

  protected GivenTask(Given given) {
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
