package dev.nerode.batch.student;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Settings;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.submission.Hold;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.submission.time.Lateness;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One student's results, in the assignment's order.
 *
 * @param notices about files that were not graded, and the like
 */
public record StudentResults(
    Submission submission, List<Result> results, List<Diagnostic> notices) {
  public Student student() {
    return submission.student();
  }

  /** The total, in hundredths. */
  public long score() {
    return results.stream().mapToLong(result -> result.grade().score()).sum();
  }

  /** The most that the total could be. */
  public long points() {
    return results.stream().mapToLong(result -> result.exercise().points()).sum();
  }

  /** These results with what is shown at a level, which is chosen from each exercise's settings. */
  public StudentResults shownAt(Function<Settings.Feedback, HintLevel> level) {
    return new StudentResults(
        submission,
        results.stream()
            .map(result -> result.shownAt(level.apply(result.exercise().settings().feedback())))
            .toList(),
        notices);
  }

  /** The lateness that costs the most, if any answer is late. */
  public Optional<Lateness> lateness() {
    return results.stream()
        .flatMap(result -> Stream.ofNullable(result.lateness()))
        .max(Comparator.comparing(Lateness::percent));
  }

  /** The results that a person must still settle. A hold on the submission is one on them all. */
  public List<Result> unsettled() {
    return results.stream()
        .filter(result -> result.needsPerson() || (submission.hold() != null && !result.isFinal()))
        .toList();
  }

  /** The hold on the submission, unless a person has set every score. */
  public Optional<Hold> hold() {
    return results.stream().allMatch(Result::isFinal)
        ? Optional.empty()
        : Optional.ofNullable(submission.hold());
  }

  /** Why the total must not be handed on yet, as a clause about "them"; nothing if it may be. */
  public Optional<String> obstacle() {
    return unsettled().stream().findFirst().map(this::obstacle);
  }

  private String obstacle(Result unsettled) {
    if (!unsettled.needsPerson()) {
      return hold().orElseThrow().cause();
    }
    return switch (unsettled.grade().status()) {
      case NEEDS_REVIEW -> "an answer still needs review";
      case UNREADABLE -> "a file of theirs could not be read";
      default -> "a file of theirs that was not graded may deserve points";
    };
  }

  /** Whether the total is provisional. */
  public boolean needsReview() {
    return results.stream().anyMatch(result -> result.grade().status() == Status.NEEDS_REVIEW);
  }
}
