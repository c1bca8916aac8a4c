package dev.nerode.batch.student;

import dev.nerode.batch.overrides.Decision;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Share;
import dev.nerode.grading.result.Status;
import dev.nerode.submission.Student;
import dev.nerode.submission.time.Lateness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One student's result for one exercise.
 *
 * @param work the file that was graded; null if there is none
 * @param grade with hints of every level, and after any decision
 * @param automaticScore what Nerode itself gave, in hundredths
 * @param decision a person's, if one applies
 * @param lateness null for work that is on time, as far as is known
 * @param ungraded tells of a file that was not graded and may deserve more; null if there is none
 */
public record Result(
    Student student,
    Exercise exercise,
    @Nullable Work work,
    Grade grade,
    int automaticScore,
    @Nullable Decision decision,
    @Nullable Lateness lateness,
    @Nullable Diagnostic ungraded) {
  /** A result as Nerode gave it. */
  public Result(Student student, Exercise exercise, @Nullable Work work, Grade grade) {
    this(student, exercise, work, grade, grade.score(), null, null, null);
  }

  /** The path of the file that was graded. */
  public Optional<String> file() {
    return Optional.ofNullable(work).map(Work::path);
  }

  /** The answer in that file, if one could be read. */
  public Optional<Answer> answer() {
    return Optional.ofNullable(work).flatMap(Work::answer);
  }

  /** The grade as blocks, with the reading of a typed answer. */
  public FeedbackView feedback() {
    FeedbackView feedback = FeedbackView.of(grade);
    return work != null && work.isTyped()
        ? answer().map(feedback::showing).orElse(feedback)
        : feedback;
  }

  /** Whether a person set the score. */
  public boolean isDecided() {
    return decision != null && decision.score() != null;
  }

  /** A person's comment, or "". */
  public String comment() {
    return decision == null ? "" : decision.comment();
  }

  /** Whether a person set the score for this very student, which nothing changes. */
  boolean isFinal() {
    return decision != null && decision.score() != null && decision.student() != null;
  }

  /** Whether a person set this student's score for whatever answer they might have. */
  public boolean isDecidedBlindly() {
    return isFinal()
        && decision != null
        && decision.mistake() == null
        && decision.fingerprint() == null;
  }

  /** Whether it still waits for someone. */
  public boolean needsPerson() {
    return grade.status() == Status.NEEDS_REVIEW
        || (!isFinal() && (grade.status() == Status.UNREADABLE || ungraded != null));
  }

  /** Why it waits for someone, if it does. */
  public Optional<Diagnostic> cause() {
    return Stream.concat(
            grade.diagnostics().stream().filter(Diagnostic::isBlocking),
            Stream.ofNullable(ungraded))
        .filter(finding -> needsPerson())
        .findFirst();
  }

  /** This result as its student may see it. */
  public Result shownAt(HintLevel level) {
    return decided(grade.shownAt(level), decision);
  }

  /** This result with more findings. */
  Result with(List<Diagnostic> findings) {
    return decided(grade.with(findings), decision);
  }

  /** This result with the grade that a decision gives. */
  Result decided(Grade other, @Nullable Decision by) {
    return new Result(student, exercise, work, other, automaticScore, by, lateness, ungraded);
  }

  /** This result, waiting for a person to look at a file that was not graded, if there is one. */
  Result awaiting(Optional<Diagnostic> file) {
    return ungraded != null || file.isEmpty()
        ? this
        : new Result(
            student, exercise, work, grade, automaticScore, decision, lateness, file.get());
  }

  /** This result for late work. A score that a person set for this very student is final. */
  Result late(Lateness late) {
    boolean isFinal = isFinal();
    String handedIn = "Handed in " + late.description();
    Grade changed = grade.with(List.of(Diagnostic.note("late", handedIn + ".")));
    int score = late.applyTo(grade.score());
    if (!isFinal && grade.score() > 0 && !late.doubt().isEmpty()) {
      changed = grade.with(List.of(Diagnostic.review("late", late.doubt())));
    } else if (!isFinal && score < grade.score()) {
      String cost =
          "%s, which takes off %s%% and leaves %s."
              .formatted(handedIn, late.percent(), Points.outOf(score, exercise.points()));
      Credit earned = grade.credit();
      Credit credit =
          earned == null
              ? new Credit("late", new Share(100 - late.percent(), 100), cost)
              : new Credit(
                  earned.method(),
                  earned.share(),
                  earned.edits(),
                  earned.explanation() + " " + cost);
      changed = grade.rescored(grade.status(), score, credit);
    }
    return new Result(
        student, exercise, work, changed, late.applyTo(automaticScore), decision, late, ungraded);
  }
}
