package dev.nerode.grading;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.step.Step;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What an exercise asks. One instance serves every answer, on any thread. */
public interface Task {
  /**
   * Judges the answer's content. The {@link Grader} sees to penalties, the cap and rounding. Once
   * the verdict is known, running out of steps should cost only the explanation.
   *
   * @throws InputException if the answer cannot be read as one to this task
   * @throws BudgetExceededException if it is too large to decide
   */
  Assessment assess(Exercise exercise, Answer answer, Budget budget);

  /** Holds the answer's form against the exercise's rules; {@code right} is its verdict. */
  default void checkRules(Exercise exercise, Answer answer, boolean right, RuleCheck check) {}

  /** What it asks, for an exercise with no prompt; nothing if that cannot be put into English. */
  Optional<String> prompt(AnswerKind kind);

  /**
   * An answer that earns full points, if one is found within the exercise's limits. Never asked of
   * a task that {@link #isSealed is sealed}.
   *
   * @throws InputException if it is past a limit, or {@link BudgetExceededException} if past a
   *     budget
   */
  Solution solution(Exercise exercise);

  /**
   * All that the student needs beside the prompt: the given tables, expressions, words or rules.
   */
  default List<Step> statement() {
    return List.of();
  }

  /** How to write the answer, with code in backticks; "" where its kind says it all. */
  default String instructions() {
    return "";
  }

  /** The machines of the {@link #statement}, for those who can draw them. */
  default List<Answer> given() {
    return List.of();
  }

  /** The reference that every right answer behaves like, where there is one and it is known. */
  default Optional<Reference> reference() {
    return Optional.empty();
  }

  /** What is amiss with the exercise and quick to find, at the places of its keys in the bank. */
  default List<Diagnostic> verify(Exercise exercise, Function<String, Place> placeOf) {
    return List.of();
  }

  /** Why the model answer is over the exercise's limit of states, if it is. */
  default Optional<Diagnostic> tooFewStates(Exercise exercise, Answer model) {
    return Optional.empty();
  }

  /** The points of notation that the exercise itself settles, for the readers of its answers. */
  default Map<String, String> conventions() {
    return Map.of();
  }

  /** Whether answers of a kind that usually accepts words are here judged by what they write. */
  default boolean asksForOutputs() {
    return false;
  }

  /** Whether it gives no score, no model answer and no hint beyond counterexamples. */
  default boolean isSealed() {
    return false;
  }
}
