package dev.nerode.grading;

import dev.nerode.automata.Dfa;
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

  /** The automata or expressions that the student is shown. */
  default List<Answer> given() {
    return List.of();
  }
}
