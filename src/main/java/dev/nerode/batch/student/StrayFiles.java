package dev.nerode.batch.student;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Status;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.match.Matches;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that belong to no student, and whose answers they may be. */
public final class StrayFiles {
  private static final Diagnostic DOUBT =
      Diagnostic.warning(
          "no-student",
          "This file belongs to no student, and may be their answer. Give it to its student, or"
              + " take it out of the download if it is nobody's work.");

  private final List<SubmittedFile> files;
  private final Matches byExercise;
  private final Map<String, SubmittedFile> byWord = new HashMap<>();

  public StrayFiles(List<SubmittedFile> files, FileMatcher matcher) {
    this.files = files;
    byExercise = matcher.match(files);
    files.forEach(file -> file.words().forEach(word -> byWord.putIfAbsent(word, file)));
  }

  /** The results, where any that one of these files may improve waits for a person. */
  public StudentResults appliedTo(StudentResults student) {
    Submission work = student.submission();
    if (files.isEmpty() || work.hold() != null) {
      return student;
    }
    Optional<SubmittedFile> theirs =
        Stream.concat(Stream.of(work.student().id()), work.aliases().stream())
            .flatMap(id -> Stream.ofNullable(byWord.get(id.toLowerCase(Locale.ROOT))))
            .findFirst()
            .or(() -> Optional.of(files.get(0)).filter(any -> work.isEmpty()));
    List<Result> results = student.results().stream().map(it -> appliedTo(it, theirs)).toList();
    return new StudentResults(work, results, student.notices());
  }

  private Result appliedTo(Result result, Optional<SubmittedFile> theirs) {
    return result.awaiting(
        byExercise.candidates(result.exercise().id()).stream()
            .findFirst()
            .filter(file -> result.grade().status() == Status.MISSING)
            .or(() -> theirs.filter(file -> result.automaticScore() < result.exercise().points()))
            .map(file -> DOUBT.inFile(file.path())));
  }
}
