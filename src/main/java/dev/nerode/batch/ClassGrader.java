package dev.nerode.batch;

import dev.nerode.bank.Course;
import dev.nerode.bank.IntakeSpec;
import dev.nerode.batch.overrides.Overrides;
import dev.nerode.batch.student.Assignment;
import dev.nerode.batch.student.CountedAttempts;
import dev.nerode.batch.student.StrayFiles;
import dev.nerode.batch.student.StudentGrader;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.Submission;
import dev.nerode.submission.download.Download;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.match.Matches;
import dev.nerode.submission.time.Deadlines;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Grades a class. The results do not depend on the number of threads. */
public final class ClassGrader {
  private ClassGrader() {}

  /**
   * Grades every student; {@code progress} is run, on any thread, as each is done.
   *
   * @throws InputException if no file answers any exercise and the config lists none
   */
  public static ClassResults grade(
      Course course,
      Download download,
      FileMatcher matcher,
      Overrides overrides,
      Workers workers,
      Runnable progress) {
    List<Submission> submissions = download.submissions();
    IntakeSpec intake = course.config().intake();
    Deadlines deadlines = new Deadlines(intake);
    List<CountedAttempts> counted =
        workers.map(
            submissions.size(), i -> new CountedAttempts(submissions.get(i), matcher, intake));
    List<Exercise> known = course.assignment().stream().map(Course.Entry::exercise).toList();
    List<Matches> matches = counted.stream().map(CountedAttempts::matches).toList();
    Assignment assignment = new Assignment(known, course.listsExercises(), matches);
    if (assignment.exercises().isEmpty()) {
      throw new InputException(
          "no-answers",
          "No file is named after an exercise of the bank, so nothing can be graded. List the"
              + " assignment in a config, with the files that answer each exercise"
              + assignment.example(matches));
    }
    StrayFiles strays = new StrayFiles(download.strays(), matcher);
    List<StudentResults> students =
        workers.map(
            submissions.size(),
            i -> {
              StudentResults results =
                  StudentGrader.grade(submissions.get(i), matches.get(i), assignment, overrides);
              progress.run();
              return strays.appliedTo(counted.get(i).appliedTo(results, deadlines));
            });
    List<Diagnostic> notices = new ArrayList<>(Mistake.suspectReferences(students));
    notices.addAll(assignment.doubts(matches));
    notices.addAll(download.notices());
    notices.addAll(deadlines.notices(submissions, download.platform()));
    notices.addAll(Attention.holds(students));
    notices.addAll(OverrideWarnings.of(overrides, students));
    return new ClassResults(
            Objects.requireNonNullElse(course.config().title(), ""),
            download.platform(),
            assignment.exercises(),
            students,
            overrides.decisions(),
            notices)
        .compared(workers);
  }
}
