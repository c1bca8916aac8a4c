package dev.nerode.grading;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Words;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Grades an exercise's model answer, to prove that full points can be earned. */
public final class ModelCheck {
  private ModelCheck() {}

  /** An error if the exercise is at fault, a warning if that cannot be told, and else nothing. */
  public static Optional<Diagnostic> of(Exercise exercise) {
    try {
      return Solution.of(exercise).flatMap(solution -> check(exercise, solution.answer()));
    } catch (BudgetExceededException | InputException tooLarge) {
      return Optional.of(unproven(exercise));
    }
  }

  private static Optional<Diagnostic> check(Exercise exercise, Answer model) {
    Grade grade = Grader.grade(exercise, new Reading(model, "model answer", List.of()));
    Integer most = exercise.sizeLimit().maxStates();
    int size = model.drawn().map(drawing -> drawing.expanded().size()).orElse(0);
    if (grade.status() == Status.CORRECT) {
      return Optional.empty();
    } else if (grade.diagnostics().stream().anyMatch(finding -> finding.code().equals("limit"))) {
      return Optional.of(unproven(exercise));
    } else if (grade.status() == Status.BREAKS_RULE && most != null && size > most) {
      return Optional.of(tooFewStates(exercise, most, size));
    }
    return Optional.of(
        Diagnostic.error(
            "model-answer",
            "The model answer to '"
                + exercise.id()
                + "' does not earn full points. "
                + grade.diagnostics().stream()
                    .map(finding -> finding.message() + " ")
                    .collect(Collectors.joining())
                + "See 'nerode bank show "
                + exercise.id()
                + " --solution', and change the exercise."));
  }

  /** The smallest NFA is hard to find, so a miss proves nothing unless a lower bound agrees. */
  private static Diagnostic tooFewStates(Exercise exercise, int most, int found) {
    Dfa language = exercise.task().language().orElseThrow();
    // A shortest word visits no state twice, and n states have at most 2ⁿ subsets.
    int byWord =
        Words.first(language, 1).stream()
            .mapToInt(word -> Alphabet.codePoints(word).length + 1)
            .sum();
    int least = Math.max(byWord, Integer.SIZE - Integer.numberOfLeadingZeros(language.size() - 1));
    return most < least
        ? Diagnostic.error(
            "max-states",
            "No automaton for '"
                + exercise.id()
                + "' has fewer than "
                + least
                + " states. Raise 'max-states'; "
                + found
                + " would do.")
        : Diagnostic.warning(
            "max-states",
            "The smallest answer found for '"
                + exercise.id()
                + "' has "
                + found
                + " states, but 'max-states' is "
                + most
                + ". Raise it, or prove it by giving the language as an automaton of that size.");
  }

  private static Diagnostic unproven(Exercise exercise) {
    return Diagnostic.warning(
        "limit",
        "A model answer to '"
            + exercise.id()
            + "' is too large to build or grade. Check that students can answer it.");
  }
}
