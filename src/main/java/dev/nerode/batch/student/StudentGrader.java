package dev.nerode.batch.student;

import dev.nerode.batch.overrides.Overrides;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.Matches;
import java.util.ArrayList;
import java.util.List;

/** Grades one student's files. */
public final class StudentGrader {
  private static final String OUTRANKED =
      ", which names the exercise more exactly. To count it, put it in that file's place.";

  private StudentGrader() {}

  /** One result for each exercise, and a notice for each file that was not graded. */
  public static StudentResults grade(
      Submission submission, Matches matches, List<Exercise> exercises, Overrides overrides) {
    return grade(submission, matches, new Assignment(exercises, true, List.of()), overrides);
  }

  /** The same, for one student of a class. */
  public static StudentResults grade(
      Submission submission, Matches matches, Assignment assignment, Overrides overrides) {
    UnmatchedFiles unmatched = new UnmatchedFiles(matches, assignment);
    List<Result> results = new ArrayList<>();
    List<Diagnostic> notices = new ArrayList<>(submission.diagnostics());
    for (Exercise exercise : assignment.exercises()) {
      Result result =
          decided(unmatched.appliedTo(result(submission, matches, exercise)), overrides);
      List<Diagnostic> better =
          PassedOver.better(result, matches.outranked(exercise.id()), score -> score, OUTRANKED);
      notices.addAll(better);
      results.add(result.awaiting(better.stream().findFirst()));
    }
    notices.addAll(unmatched.notices());
    return new StudentResults(
        submission.held(unmatched.hold()), MisnamedFiles.appliedTo(results, matches), notices);
  }

  private static Result decided(Result result, Overrides overrides) {
    Exercise exercise = result.exercise();
    return overrides
        .on(exercise.id(), result.student().id(), result.grade())
        .map(it -> result.decided(it.appliedTo(result.grade(), exercise.points()), it))
        .orElse(result);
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
