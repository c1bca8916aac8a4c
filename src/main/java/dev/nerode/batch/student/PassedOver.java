package dev.nerode.batch.student;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Grade;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.name.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Files that answer an exercise, but were not the one that was graded. */
final class PassedOver {
  /** How many of them are read for one exercise. */
  static final int MOST_READ = 30;

  private PassedOver() {}

  /**
   * A warning for each file that would score higher, until a person has set the student's score.
   * Beside an answer that earned nothing, so does each picture or document.
   *
   * @param kept what would be left of a file's score after any late penalty
   * @param why what follows "This file would score higher on q1 than the one that was graded"
   */
  static List<Diagnostic> better(
      Result result, List<SubmittedFile> files, IntUnaryOperator kept, String why) {
    Exercise exercise = result.exercise();
    int score = Math.max(result.grade().score(), result.automaticScore());
    if (files.isEmpty() || result.isFinal() || score >= kept.applyAsInt(exercise.points())) {
      return List.of();
    }
    Diagnostic warning =
        Diagnostic.warning(
            "better-file",
            "This file would score higher on "
                + exercise.id()
                + " than the one that was graded"
                + why);
    Diagnostic unread =
        Diagnostic.warning(
            "better-file",
            "This file cannot be graded, and may answer "
                + exercise.id()
                + " better than the one that earned nothing. Look at it, and set the score with an"
                + " override.");
    List<Diagnostic> warnings = new ArrayList<>();
    for (SubmittedFile file : files.subList(0, Math.min(MOST_READ, files.size()))) {
      Grade grade = Work.of(file, exercise).grade(exercise);
      boolean isForAPerson =
          FileNames.isUnlikelyAnswer(file.name())
              && grade.diagnostics().stream().anyMatch(Diagnostic::isBlocking);
      if (kept.applyAsInt(grade.score()) > score) {
        warnings.add(warning.inFile(file.path()));
      } else if (isForAPerson
          && score == 0
          && result.work() != null
          && !result.needsPerson()
          && !FileNames.isPaperwork(file.name())) {
        warnings.add(unread.inFile(file.path()));
      }
    }
    return warnings;
  }
}
