package dev.nerode.report.html;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one student's page shows. Nothing in it comes from another student.
 *
 * @param title the assignment's, or ""
 */
public record StudentPage(String title, StudentResults results, List<Part> parts) {
  /** One exercise. */
  public record Part(Result result, Handout handout, Findings findings) {}

  /**
   * What every student is shown of an exercise.
   *
   * @param given the automata, expressions or words that the prompt speaks of
   * @param solution null unless the config allows one
   */
  public record Handout(List<Picture> given, @Nullable Picture solution) {
    static Handout of(Exercise exercise, Illustrator illustrator) {
      return new Handout(
          illustrator.statement(exercise),
          exercise.settings().feedback().solution()
              ? Solution.toShow(exercise).map(it -> illustrator.model(it.answer())).orElse(null)
              : null);
    }
  }

  /** What there is to say about the student's files, other than their grades. */
  public List<Notice> notices() {
    return Notice.grouped(results.notices().stream());
  }

  /** Whether the page needs its script. */
  public boolean isInteractive() {
    return parts.stream()
        .anyMatch(
            part ->
                part.findings.isInteractive()
                    || part.handout.given.stream().anyMatch(Picture::wide)
                    || (part.handout.solution != null && part.handout.solution.wide()));
  }
}
