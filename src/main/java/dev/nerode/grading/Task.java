package dev.nerode.grading;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.step.Step;
import java.util.List;
import java.util.Optional;

/** What an exercise asks. One instance serves every answer, on any thread. */
public interface Task {
  /**
   * Judges the answer's content. The {@link Grader} sees to rules, the cap and rounding.
   *
   * @throws InputException if the answer cannot be read as one to this task
   * @throws BudgetExceededException if it is too large to decide
   */
  Assessment assess(Exercise exercise, Answer answer);

  /**
   * The minimal DFA of the language that a right answer has, where there is one and it is known.
   */
  default Optional<Dfa> language() {
    return Optional.empty();
  }

  /**
   * All that the student needs beside the prompt: the given automata as tables, and any
   * expressions, words or rules.
   */
  default List<Step> statement() {
    return List.of();
  }

  /** How to write the answer, with code in backticks; "" where its kind says it all. */
  default String instructions() {
    return "";
  }

  /** The automata or expressions of the {@link #statement}, for those who can draw them. */
  default List<Answer> given() {
    return List.of();
  }
}
