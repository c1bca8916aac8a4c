package dev.nerode.batch;

import dev.nerode.batch.overrides.Decision;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.Platform;
import java.util.List;
import java.util.stream.Stream;

/**
 * A graded class.
 *
 * @param title the config's, or ""
 * @param students sorted by id
 * @param decisions all that were given, whether or not they matched
 * @param notices about what belongs to no student
 */
public record ClassResults(
    String title,
    Platform platform,
    List<Exercise> exercises,
    List<StudentResults> students,
    List<Decision> decisions,
    List<Diagnostic> notices,
    Similarity similarity) {
  /** Results whose drawings have not been compared. */
  public ClassResults(
      String title,
      Platform platform,
      List<Exercise> exercises,
      List<StudentResults> students,
      List<Decision> decisions,
      List<Diagnostic> notices) {
    this(
        title,
        platform,
        exercises,
        students,
        decisions,
        notices,
        new Similarity(List.of(), List.of(), List.of()));
  }

  /** These results with more notices, ahead of their own. */
  public ClassResults with(List<Diagnostic> more) {
    return new ClassResults(
        title,
        platform,
        exercises,
        students,
        decisions,
        Stream.concat(more.stream(), notices.stream()).toList(),
        similarity);
  }

  /** These results, with their drawings compared. */
  ClassResults compared(Workers workers) {
    Similarity found = Similarity.of(this, workers);
    return new ClassResults(title, platform, exercises, students, decisions, notices, found)
        .with(
            found.skipped().stream()
                .map(
                    it ->
                        Diagnostic.warning(
                            "internal",
                            "Nerode itself failed to compare the drawings for "
                                + it.id()
                                + ". No score depends on it."))
                .toList());
  }

  /** Every student's result for the exercise at an index of {@link #exercises}. */
  public List<Result> resultsFor(int exercise) {
    return students.stream().map(student -> student.results().get(exercise)).toList();
  }
}
