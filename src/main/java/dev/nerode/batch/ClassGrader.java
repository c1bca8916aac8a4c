package dev.nerode.batch;

import dev.nerode.bank.Course;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.Download;
import dev.nerode.submission.FileMatcher;
import dev.nerode.submission.Matches;
import dev.nerode.submission.Submission;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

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
    List<Matches> matches = workers.map(submissions.size(), i -> matcher.match(submissions.get(i)));
    List<Exercise> exercises = assignment(course, matches);
    List<StudentResults> students =
        workers.map(
            submissions.size(),
            i -> {
              StudentResults results =
                  StudentGrader.grade(submissions.get(i), matches.get(i), exercises, overrides);
              progress.run();
              return results;
            });
    List<Diagnostic> notices = new ArrayList<>(download.notices());
    notices.addAll(overrides.unused(students));
    return new ClassResults(
        Objects.requireNonNullElse(course.config().title(), ""),
        download.platform(),
        exercises,
        students,
        overrides.decisions(),
        notices);
  }

  private static List<Exercise> assignment(Course course, List<Matches> matches) {
    Set<String> answered = new HashSet<>();
    matches.forEach(match -> answered.addAll(match.candidates().keySet()));
    List<Exercise> exercises =
        course.assignment().stream()
            .map(Course.Entry::exercise)
            .filter(exercise -> course.listsExercises() || answered.contains(exercise.id()))
            .toList();
    if (exercises.isEmpty()) {
      throw new InputException(
          "no-answers",
          "No file is named after an exercise of the bank, so nothing can be graded. List the"
              + " assignment in a config, with the files that answer each exercise, as in"
              + " 'exercises: [{id: "
              + course.bank().stream().map(entry -> entry.exercise().id()).findFirst().orElse("ID")
              + ", files: [\"q1*\"]}]'.");
    }
    return exercises;
  }
}
