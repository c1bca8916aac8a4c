package dev.nerode.batch.student;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.submission.Student;
import dev.nerode.text.English;
import java.util.List;
import java.util.Objects;

/** Grades the files that have an equal claim to answer one exercise. */
public final class Candidates {
  private static final int NAMED = 5;

  private Candidates() {}

  /**
   * Files that come to the same are as good as one. Otherwise a person must choose, and until then
   * the lowest score stands, so that handing in several guesses gains nothing.
   */
  public static Result grade(Student student, Exercise exercise, List<Work> files) {
    List<Result> results =
        files.stream()
            .map(file -> new Result(student, exercise, file, file.grade(exercise)))
            .toList();
    if (results.size() < 2) {
      return results.isEmpty()
          ? new Result(student, exercise, null, Grade.MISSING)
          : results.get(0);
    }
    Result lowest =
        results.stream()
            .reduce((low, next) -> next.grade().score() < low.grade().score() ? next : low)
            .orElseThrow();
    int folder = sharedFolder(files).length();
    boolean alike = results.stream().allMatch(result -> isAlike(result.grade(), lowest.grade()));
    Diagnostic finding =
        alike
            ? Diagnostic.note(
                "several-files",
                "The files "
                    + English.some(
                        files.stream().map(file -> file.path().substring(folder)).toList(), NAMED)
                    + " answer this exercise, with the same result.")
            : Diagnostic.review(
                "several-files",
                "Several files answer this exercise, and they differ: "
                    + English.some(
                        results.stream().map(it -> outcome(it).substring(folder)).toList(), NAMED)
                    + ". Keep one of them, or set the score with an override.");
    return new Result(student, exercise, lowest.work(), lowest.grade().with(List.of(finding)));
  }

  /** The folder that holds all the files, with its "/". The result's own path shows it. */
  private static String sharedFolder(List<Work> files) {
    String shared = files.get(0).path();
    for (Work file : files) {
      shared = shared.substring(0, shared.lastIndexOf('/') + 1);
      while (!file.path().startsWith(shared)) {
        shared = shared.substring(0, shared.lastIndexOf('/', shared.length() - 2) + 1);
      }
    }
    return shared;
  }

  private static boolean isAlike(Grade first, Grade second) {
    return first.status() == second.status()
        && first.score() == second.score()
        && Objects.equals(first.fingerprint(), second.fingerprint());
  }

  private static String outcome(Result result) {
    return result.file().orElseThrow()
        + " ("
        + English.keyword(result.grade().status())
        + ", "
        + Points.text(result.grade().score())
        + ")";
  }
}
