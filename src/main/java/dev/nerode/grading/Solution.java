package dev.nerode.grading;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.diagnostic.InputException;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A model answer.
 *
 * @param steps how it is found, and last the answer itself
 */
public record Solution(Answer answer, List<Step> steps) {
  private static final String NONE = "no-model-answer";

  /**
   * The teacher's model answer, or else the task's; none where its task keeps the reference a
   * secret.
   *
   * @throws InputException if it is past a limit, or {@link BudgetExceededException} if past a
   *     budget
   */
  public static Optional<Solution> of(Exercise exercise) {
    Task task = exercise.task();
    Answer own = exercise.model();
    return task.isSealed()
        ? Optional.empty()
        : Optional.of(own == null ? task.solution(exercise) : worked(own, working -> {}));
  }

  /** The same for readers: where it cannot be built, its answer is a sentence that says so. */
  public static Optional<Solution> toShow(Exercise exercise) {
    return Fallback.of(() -> of(exercise), failure -> Optional.of(missing(failure)));
  }

  /**
   * The fault of an exercise for which no model answer can be built, with what would give it one.
   */
  public static InputException none(Exercise exercise, String fix) {
    return new InputException(
        Diagnostic.warning(NONE, "There is no model answer to '" + exercise.id() + "'. " + fix));
  }

  /** Whether a failure is one that {@link #none} made. */
  static boolean isNone(Throwable failure) {
    return failure instanceof InputException fault
        && fault.diagnostics().get(0).code().equals(NONE);
  }

  private static Solution missing(Throwable failure) {
    String sentence =
        isNone(failure)
            ? "This exercise has no model answer."
            : failure instanceof InputException || failure instanceof BudgetExceededException
                ? "The model answer is too long to show."
                : "Nerode itself failed to build the model answer. No score depends on it.";
    return new Solution(
        new Answer.Text(sentence),
        List.of(new Step.Heading("Model answer"), new Step.Sentence(sentence)));
  }

  /** The answer after its steps, or alone if they are too long to read. */
  public static Solution worked(Answer answer, Consumer<Working> explanation) {
    List<Step> steps = new ArrayList<>();
    try {
      steps.addAll(Working.of(explanation));
    } catch (InputException | BudgetExceededException tooLong) {
      steps.add(new Step.Sentence("The steps are too long to show."));
    }
    if (!steps.isEmpty() && !(steps.get(0) instanceof Step.Heading)) {
      steps.add(0, new Step.Heading("The idea"));
    }
    steps.add(new Step.Heading("Model answer"));
    steps.addAll(answer.shown());
    return new Solution(answer, List.copyOf(steps));
  }

  public static Solution typed(List<String> lines, Consumer<Working> explanation) {
    return worked(new Answer.Text(String.join("\n", lines) + "\n"), explanation);
  }
}
