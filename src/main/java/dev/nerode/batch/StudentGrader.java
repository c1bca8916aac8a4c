package dev.nerode.batch;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.Matches;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import java.util.ArrayList;
import java.util.List;

/** Grades one student's files. */
public final class StudentGrader {
  /** How many of the files that were passed over for one exercise are read. */
  private static final int MOST_READ = 30;

  private StudentGrader() {}

  /** One result for each exercise, and a notice for each file that was not graded. */
  public static StudentResults grade(
      Submission submission, Matches matches, List<Exercise> exercises, Overrides overrides) {
    return grade(submission, matches, exercises, exercises, overrides);
  }

  /** The same, where a stray file may be meant for any of the {@code known} exercises. */
  static StudentResults grade(
      Submission submission,
      Matches matches,
      List<Exercise> exercises,
      List<Exercise> known,
      Overrides overrides) {
    UnmatchedFiles unmatched = new UnmatchedFiles(matches, exercises, known);
    List<Result> results =
        exercises.stream()
            .map(
                exercise ->
                    result(submission, matches, exercise)
                        .with(unmatched.pointer(exercise.id()).stream().toList()))
            .map(overrides::appliedTo)
            .toList();
    List<Diagnostic> notices = new ArrayList<>(submission.diagnostics());
    results.forEach(result -> notices.addAll(betterFiles(result, matches)));
    notices.addAll(unmatched.notices());
    return new StudentResults(submission, results, notices);
  }

  /** A warning for each passed-over file that would score higher, until a person has chosen. */
  private static List<Diagnostic> betterFiles(Result result, Matches matches) {
    Exercise exercise = result.exercise();
    Decision decision = result.decision();
    boolean isSettled = result.isDecided() && decision != null && decision.student() != null;
    int score = Math.max(result.grade().score(), result.automaticScore());
    if (isSettled || score >= exercise.points() || matches.outranked(exercise.id()).isEmpty()) {
      return List.of();
    }
    Diagnostic warning =
        Diagnostic.warning(
            "better-file",
            "This file would score higher on %s than the one that was graded, which names the exercise more exactly. To count it, put it in that file's place."
                .formatted(exercise.id()));
    return matches.outranked(exercise.id()).stream()
        .limit(MOST_READ)
        .filter(file -> Work.of(file, exercise).grade(exercise).score() > score)
        .map(file -> warning.inFile(file.path()))
        .toList();
  }

  private static Result result(Submission submission, Matches matches, Exercise exercise) {
    List<Work> files =
        matches.candidates(exercise.id()).stream().map(file -> Work.of(file, exercise)).toList();
    Result result = Candidates.grade(submission.student(), exercise, files);
    List<Diagnostic> findings = new ArrayList<>();
    for (SubmittedFile file : matches.outranked(exercise.id())) {
      findings.add(
          Diagnostic.note(
              "other-file",
              "The file "
                  + file.path()
                  + " was not graded, since another file names this exercise more exactly."));
    }
    if (files.isEmpty()) {
      submission
          .diagnostics()
          .forEach(
              fault ->
                  findings.add(
                      Diagnostic.review(
                          fault.code(),
                          "The answer may be in what could not be opened. " + fault)));
    }
    return result.with(findings);
  }
}
