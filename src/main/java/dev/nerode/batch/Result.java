package dev.nerode.batch;

import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grade;
import dev.nerode.grading.HintLevel;
import dev.nerode.grading.Status;
import dev.nerode.submission.Student;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One student's result for one exercise.
 *
 * @param work the file that was graded; null if there is none
 * @param grade with hints of every level, and after any decision
 * @param automaticScore what Nerode itself gave, in hundredths
 * @param decision a person's, if one applies
 */
public record Result(
    Student student,
    Exercise exercise,
    @Nullable Work work,
    Grade grade,
    int automaticScore,
    @Nullable Decision decision) {
  /** A result as Nerode gave it. */
  public Result(Student student, Exercise exercise, @Nullable Work work, Grade grade) {
    this(student, exercise, work, grade, grade.score(), null);
  }

  /** The path of the file that was graded. */
  public Optional<String> file() {
    return Optional.ofNullable(work).map(Work::path);
  }

  /** The answer in that file, if one could be read. */
  public Optional<Answer> answer() {
    return Optional.ofNullable(work).flatMap(Work::answer);
  }

  /** Whether a person set the score. */
  public boolean isDecided() {
    return decision != null && decision.score() != null;
  }

  /** A person's comment, or "". */
  public String comment() {
    return decision == null ? "" : decision.comment();
  }

  /** Whether it still waits for someone: it needs review, or its file could not be read. */
  public boolean needsPerson() {
    return !isDecided()
        && (grade.status() == Status.NEEDS_REVIEW || grade.status() == Status.UNREADABLE);
  }

  /** This result as its student may see it. */
  public Result shownAt(HintLevel level) {
    return new Result(student, exercise, work, grade.shownAt(level), automaticScore, decision);
  }
}
