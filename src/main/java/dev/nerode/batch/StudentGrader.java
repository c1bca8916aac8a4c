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
    notices.addAll(unmatched.notices());
    return new StudentResults(submission, results, notices);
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
              file.path()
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
