package dev.nerode.batch;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.SubmittedFile;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Files that answer an exercise, but were not the one that was graded. */
final class PassedOver {
  /** How many of them are read for one exercise. */
  private static final int MOST_READ = 30;

  private PassedOver() {}

  /**
   * A warning for each file that would score higher, until a person has set the student's score.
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
    return files.stream()
        .limit(MOST_READ)
        .filter(file -> kept.applyAsInt(Work.of(file, exercise).grade(exercise).score()) > score)
        .map(file -> warning.inFile(file.path()))
        .toList();
  }
}
