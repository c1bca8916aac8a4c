package dev.nerode.batch.student;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.Matches;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Files that name one exercise, but may be the missing answer to another. */
final class MisnamedFiles {
  /** How many of the files under one exercise's name are read. */
  private static final int MOST_READ = 5;

  private MisnamedFiles() {}

  /**
   * One student's results, where each missing answer waits for a person if it may be such a file.
   */
  static List<Result> appliedTo(List<Result> results, Matches matches) {
    List<Exercise> missing =
        results.stream().filter(it -> it.work() == null).map(Result::exercise).toList();
    Map<String, Diagnostic> doubts = new HashMap<>();
    for (Result named : missing.isEmpty() ? List.<Result>of() : results) {
      for (SubmittedFile file : suspects(named, matches)) {
        for (String meant : meant(file, named.exercise(), missing)) {
          String message =
              "The file %s was taken for %s, but may be meant for this exercise. Rename it, or set the score with an override."
                  .formatted(file.ownPath(), named.exercise().id());
          doubts.putIfAbsent(meant, Diagnostic.warning("misnamed-file", message));
        }
      }
    }
    return results.stream()
        .map(it -> it.awaiting(Optional.ofNullable(doubts.get(it.exercise().id()))))
        .toList();
  }

  private static List<SubmittedFile> suspects(Result result, Matches matches) {
    String id = result.exercise().id();
    boolean isRight = result.automaticScore() == result.exercise().points();
    return Stream.concat(
            isRight ? Stream.empty() : matches.candidates(id).stream(),
            matches.outranked(id).stream())
        .limit(MOST_READ)
        .toList();
  }

  /** The missing exercises that the file's content fits, or else that its last number names. */
  private static List<String> meant(SubmittedFile file, Exercise named, List<Exercise> missing) {
    List<String> ids = missing.stream().map(Exercise::id).toList();
    List<Exercise> tried = Stream.concat(Stream.of(named), missing.stream()).toList();
    List<String> fitting =
        LikelyExercise.of(file, tried, Set.of()).stream().map(it -> it.exercise().id()).toList();
    if (fitting.isEmpty()) {
      return file.repeat().filter(ids::contains).stream().toList();
    }
    return fitting.contains(named.id()) ? List.of() : fitting;
  }
}
