package dev.nerode.kind.regular.task;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.Task;

/** A task that can work its own answer out. Its constructor refuses what leaves nothing to do. */
public interface WorkedTask extends Task {
  /** What it asks, for an exercise that has no prompt of its own. */
  String prompt(AnswerKind kind);

  /** An answer that earns full points, if one is found within the exercise's limits. */
  Solution solution(Exercise exercise);
}
