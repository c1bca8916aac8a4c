package dev.nerode.grading;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.Status;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Grades an exercise's model answer, to prove that full points can be earned. */
public final class ModelCheck {
  private ModelCheck() {}

  /** An error if the exercise is at fault, a warning if that cannot be told, and else nothing. */
  public static Optional<Diagnostic> of(Exercise exercise) {
    try {
      return Solution.of(exercise).flatMap(solution -> check(exercise, solution.answer()));
    } catch (InputException e) {
      return Optional.of(Solution.isNone(e) ? e.diagnostics().get(0) : unproven(exercise));
    } catch (BudgetExceededException tooLarge) {
      return Optional.of(unproven(exercise));
    }
  }

  private static Optional<Diagnostic> check(Exercise exercise, Answer model) {
    Grade grade = Grader.grade(exercise, new Reading(model, "model answer", List.of()));

    List<String> open =
        grade.diagnostics().stream().filter(Diagnostic::isBlocking).map(Diagnostic::code).toList();
    if (grade.status() == Status.CORRECT || open.equals(List.of(Certainty.FOR_A_PERSON))) {
      return Optional.empty();
    } else if (grade.diagnostics().stream().anyMatch(finding -> finding.code().equals("limit"))) {
      return Optional.of(unproven(exercise));
    }
    Optional<Diagnostic> tooLarge =
        grade.status() == Status.BREAKS_RULE
            ? exercise.task().tooFewStates(exercise, model)
            : Optional.empty();
    if (tooLarge.isPresent()) {
      return tooLarge;
    }
    return Optional.of(
        Diagnostic.error(
            "model-answer",
            "The model answer to '"
                + exercise.id()
                + "' does not earn full points. "
                + faults(grade).map(sentence -> sentence + " ").collect(Collectors.joining())
                + "See 'nerode bank show "
                + exercise.id()
                + " --solution', and change the exercise."));
  }

  private static Stream<String> faults(Grade grade) {
    Stream<String> wrongWord =
        Stream.concat(
            grade.evidence().stream()
                .map(it -> "It goes wrong on " + Notation.quoted(it.word()) + "."),
            grade.hints().stream().map(Hint::text));
    return Stream.concat(
        grade.diagnostics().stream()
            .filter(it -> it.severity() != Severity.NOTE)
            .map(Diagnostic::message),
        wrongWord.limit(1));
  }

  private static Diagnostic unproven(Exercise exercise) {
    return Diagnostic.warning(
        "limit",
        "A model answer to '"
            + exercise.id()
            + "' is too large to build or grade. Check that students can answer it.");
  }
}
