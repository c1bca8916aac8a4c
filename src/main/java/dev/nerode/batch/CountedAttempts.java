package dev.nerode.batch;

import dev.nerode.bank.IntakeSpec;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Status;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Deadlines;
import dev.nerode.submission.FileMatcher;
import dev.nerode.submission.Matches;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which of a student's attempts counts for each exercise, and what lateness does to its score. */
final class CountedAttempts {
  private final Submission submission;
  private final boolean perExercise;
  private final Matches matches;

  /** For each exercise that the latest attempt lacks, the latest of the others that has it. */
  private final Map<String, Attempt> earlier = new TreeMap<>();

  CountedAttempts(Submission submission, FileMatcher matcher, IntakeSpec.Attempts rule) {
    this.submission = submission;
    // What could not be opened in the latest attempt may hold the very answer that seems to lack.
    perExercise =
        rule == IntakeSpec.Attempts.LATEST_PER_EXERCISE && submission.diagnostics().isEmpty();
    Matches latest = matcher.match(submission);
    Map<String, List<SubmittedFile>> candidates = new TreeMap<>(latest.candidates());
    for (Attempt attempt : submission.attempts().subList(1, submission.attempts().size())) {
      matcher
          .match(attempt.files())
          .candidates()
          .forEach(
              (id, files) -> {
                if (latest.candidates(id).isEmpty()
                    && earlier.putIfAbsent(id, attempt) == null
                    && perExercise) {
                  candidates.put(id, files);
                }
              });
    }
    matches = new Matches(candidates, latest.outranked(), latest.unmatched(), latest.patterns());
  }

  /** The files to grade. */
  Matches matches() {
    return matches;
  }

  /** The results of those files, with any late penalty, and a word on what counted. */
  StudentResults appliedTo(StudentResults graded, Deadlines deadlines) {
    List<Result> results = new ArrayList<>();
    for (Result result : graded.results()) {
      Attempt attempt = earlier.get(result.exercise().id());
      Result noted = attempt == null ? result : result.with(List.of(inEarlier(attempt)));
      Attempt counted = attempt != null && perExercise ? attempt : submission.latest();
      results.add(
          result.grade().status() == Status.MISSING
              ? noted
              : deadlines.of(submission, counted).map(noted::late).orElse(noted));
    }
    List<Diagnostic> notices = new ArrayList<>();
    if (submission.attempts().size() > 1) {
      notices.add(whichCounts());
    }
    if (!submission.group().isEmpty()) {
      notices.add(
          Diagnostic.note("group", "This is the work of a group: " + submission.group() + "."));
    }
    notices.addAll(graded.notices());
    return new StudentResults(submission, results, notices);
  }

  private Diagnostic inEarlier(Attempt attempt) {
    String when = attempt.stamp().when();
    return perExercise
        ? Diagnostic.note("earlier-attempt", "This answer is from the attempt of " + when + ".")
        : Diagnostic.warning(
            "earlier-attempt",
            "The attempt of "
                + when
                + " answers this exercise, but only the latest attempt counts.");
  }

  private Diagnostic whichCounts() {
    String counts =
        "Of %s attempts by %s the latest counts, that of %s."
            .formatted(
                English.number(submission.attempts().size()),
                submission.student().label(),
                submission.latest().stamp().when());
    if (earlier.isEmpty() || perExercise) {
      return Diagnostic.note("attempts", counts);
    }
    return Diagnostic.warning(
        "attempts",
        counts
            + " It lacks %s, which an earlier one has. For earlier answers to count, the config"
                .formatted(English.some(List.copyOf(earlier.keySet()), 5))
            + " needs this line: attempts: latest-per-exercise");
  }
}
