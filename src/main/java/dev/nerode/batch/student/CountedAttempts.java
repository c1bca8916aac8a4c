package dev.nerode.batch.student;

import dev.nerode.bank.IntakeSpec;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Status;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.match.Matches;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.time.Deadlines;
import dev.nerode.submission.time.Lateness;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Which of a student's attempts counts for each exercise, and what lateness does to its score. */
public final class CountedAttempts {
  private final Submission submission;
  private final boolean perExercise;

  /** Whether the config says which attempts count, so that a person has decided on the others. */
  private final boolean isChosen;

  private final Matches matches;

  /** The attempts before the latest, each with its files. */
  private final Map<Attempt, Matches> others = new LinkedHashMap<>();

  /** For each exercise that the latest attempt lacks, the latest of the others that has it. */
  private final Map<String, Attempt> earlier = new TreeMap<>();

  public CountedAttempts(Submission submission, FileMatcher matcher, IntakeSpec intake) {
    this.submission = submission;
    isChosen = intake.source().has("attempts");
    // What could not be opened in the latest attempt may hold the very answer that seems to lack.
    perExercise =
        intake.attempts() == IntakeSpec.Attempts.LATEST_PER_EXERCISE
            && submission.diagnostics().isEmpty();
    Matches latest = matcher.match(submission);
    Map<String, List<SubmittedFile>> candidates = new TreeMap<>(latest.candidates());
    Map<String, List<SubmittedFile>> outranked = new TreeMap<>(latest.outranked());
    List<SubmittedFile> unmatched = new ArrayList<>(latest.unmatched());
    for (Attempt attempt : submission.attempts().subList(1, submission.attempts().size())) {
      Matches own = matcher.match(attempt.files());
      others.put(attempt, own);
      for (String id : own.candidates().keySet()) {
        if (latest.candidates(id).isEmpty()
            && earlier.putIfAbsent(id, attempt) == null
            && perExercise) {
          candidates.put(id, own.candidates(id));
          outranked.put(id, own.outranked(id));
        }
      }
      if (perExercise) {
        unmatched.addAll(own.unmatched());
      }
    }
    matches = new Matches(candidates, outranked, unmatched, latest.unassigned(), latest.patterns());
  }

  /** The files to grade. */
  public Matches matches() {
    return matches;
  }

  /** The results of those files, with any late penalty, and a word on what counted. */
  public StudentResults appliedTo(StudentResults graded, Deadlines deadlines) {
    List<Result> results = new ArrayList<>();
    List<Diagnostic> better = new ArrayList<>();
    for (Result result : graded.results()) {
      Attempt attempt = earlier.get(result.exercise().id());
      Result noted = attempt == null ? result : result.with(List.of(inEarlier(attempt)));
      Attempt counted = attempt != null && perExercise ? attempt : submission.latest();
      Optional<Diagnostic> superseded;
      if (result.grade().status() == Status.MISSING) {
        superseded = Optional.ofNullable(attempt).map(this::inEarlier).or(this::ungradedEarlier);
      } else {
        noted = deadlines.of(submission, counted).map(noted::late).orElse(noted);
        List<Diagnostic> files = betterInOthers(noted, counted, deadlines);
        better.addAll(files);
        superseded = files.stream().findFirst();
      }
      // Under latest-per-exercise an answer is missing only if no attempt has it.
      boolean waits = !isChosen || (perExercise && result.grade().status() == Status.MISSING);
      results.add(waits ? noted.awaiting(superseded) : noted);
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
    notices.addAll(better);
    return new StudentResults(
        graded.submission().held(deadlines.hold(submission)), results, notices);
  }

  private List<Diagnostic> betterInOthers(Result result, Attempt counted, Deadlines deadlines) {
    String id = result.exercise().id();
    String why =
        ", but is from an earlier attempt. To count it, set the score with an override."
            + (isChosen
                ? ""
                : " For the latest to stand, the config needs this line: attempts: latest");
    List<Diagnostic> better = new ArrayList<>();
    others.forEach(
        (attempt, own) -> {
          if (!attempt.equals(counted)) {
            Optional<Lateness> late = deadlines.of(submission, attempt);
            better.addAll(
                PassedOver.better(
                    result,
                    Stream.of(own.candidates(id), own.outranked(id), unnamed(own, result))
                        .flatMap(List::stream)
                        .toList(),
                    score -> late.map(it -> it.applyTo(score)).orElse(score),
                    why));
          }
        });
    return better;
  }

  /** An earlier attempt's files with no exercise's name that may answer this one. */
  private List<SubmittedFile> unnamed(Matches attempt, Result result) {
    List<Exercise> only = List.of(result.exercise());
    return perExercise || result.automaticScore() == result.exercise().points()
        ? List.of()
        : attempt.unmatched().stream()
            .limit(PassedOver.MOST_READ)
            .filter(file -> !FileNames.isUnlikelyAnswer(file.name()))
            .filter(
                file ->
                    !attempt.namesAQuestion(file)
                        || !LikelyExercise.of(file, only, Set.of()).isEmpty())
            .toList();
  }

  /** An earlier attempt with something in it that matches no exercise, or could not be opened. */
  private Optional<Diagnostic> ungradedEarlier() {
    return others.entrySet().stream()
        .filter(
            it ->
                !it.getKey().faults().isEmpty()
                    || (!perExercise && !it.getValue().unmatched().isEmpty()))
        .map(it -> it.getKey().stamp().when())
        .findFirst()
        .map(
            when ->
                Diagnostic.warning(
                    "earlier-attempt",
                    "The attempt of "
                        + when
                        + " has files that were not graded, and may hold the answer. Set the score"
                        + " with an override: 0 if it is not there."));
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
    if (earlier.isEmpty() || isChosen) {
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
