package dev.nerode.batch;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.Matches;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.tree.FileNames;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells of a student's files that match no exercise, and what each likely answers. */
final class UnmatchedFiles {
  /** A project's worth of stray files must not hold up the class, or drown its report. */
  private static final int MOST_READ = 30;

  private static final int MOST_LISTED = 100;
  private static final String CODE = "unmatched-file";
  private static final String NOT_GRADED =
      "The name matches no exercise, so the file was not graded.";

  private final Matches matches;
  private final List<Exercise> known;
  private final List<String> missing;
  private final List<Diagnostic> notices = new ArrayList<>();
  private final Map<String, List<String>> likelyFiles = new HashMap<>();

  /** Looks for the files' exercises among the {@code known} ones, the assigned ones first. */
  UnmatchedFiles(Matches matches, List<Exercise> assigned, List<Exercise> known) {
    this.matches = matches;
    this.known = known;
    missing =
        assigned.stream().map(Exercise::id).filter(id -> matches.candidates(id).isEmpty()).toList();
    List<SubmittedFile> files =
        matches.unmatched().stream()
            .sorted(Comparator.comparing(file -> !FileNames.extension(file.name()).equals("jff")))
            .toList();
    List<SubmittedFile> possible = files.stream().filter(UnmatchedFiles::mayBeAnswer).toList();
    Set<SubmittedFile> read = Set.copyOf(possible.subList(0, Math.min(MOST_READ, possible.size())));
    for (SubmittedFile file : files.subList(0, Math.min(MOST_LISTED, files.size()))) {
      String advice = read.contains(file) ? advice(file, possible.size() == 1) : "";
      String message =
          (file.name().isEmpty() ? "This names no exercise, so it was not graded." : NOT_GRADED)
              + advice;
      notices.add(
          (FileNames.isPaperwork(file.name())
                  ? Diagnostic.note(CODE, message)
                  : Diagnostic.warning(CODE, message))
              .inFile(file.path()));
    }
    if (files.size() > MOST_LISTED) {
      String rest = English.count(files.size() - MOST_LISTED - 1L, "more file");
      notices.add(
          Diagnostic.warning(CODE, "This and " + rest + " match no exercise, and were not graded.")
              .inFile(files.get(MOST_LISTED).path()));
    }
  }

  /** One for each file. */
  List<Diagnostic> notices() {
    return notices;
  }

  /** A pointer for the result of an exercise that has no file of its own, if one may be meant. */
  Optional<Diagnostic> pointer(String exercise) {
    return Optional.ofNullable(likelyFiles.get(exercise))
        .map(
            paths ->
                Diagnostic.warning(
                    CODE,
                    (paths.size() == 1 ? "The file " : "The files ")
                        + English.some(paths, 3)
                        + " may be meant for this exercise, but "
                        + (paths.size() == 1 ? "does" : "do")
                        + " not name it."));
  }

  private String advice(SubmittedFile file, boolean isOnlyFile) {
    List<LikelyExercise> likely = LikelyExercise.of(file, known, Set.copyOf(missing));
    List<LikelyExercise> open =
        likely.stream().filter(it -> missing.contains(it.exercise().id())).toList();
    List<String> ids =
        (open.isEmpty() ? likely : open).stream().map(it -> it.exercise().id()).toList();
    if (!ids.isEmpty()) {
      String fits =
          likely.get(0).isCorrect() ? " It is a correct answer to " : " It has the language of ";
      return matches.candidates(ids.get(0)).isEmpty()
          ? fits + English.or(ids) + "." + fix(file, ids.get(0))
          : fits + ids.get(0) + ", for which another file was graded.";
    } else if (isOnlyFile && missing.size() == 1) {
      return " Only " + missing.get(0) + " has no file." + fix(file, missing.get(0));
    }
    return "";
  }

  private String fix(SubmittedFile file, String exercise) {
    if (missing.contains(exercise)) {
      likelyFiles.computeIfAbsent(exercise, id -> new ArrayList<>()).add(file.path());
    }
    return " To count it, name it after %s, or give that exercise this line in the config: %s"
        .formatted(exercise, matches.lineAssigning(file, exercise));
  }

  private static boolean mayBeAnswer(SubmittedFile file) {
    return !FileNames.isUnlikelyAnswer(file.name()) && !FileNames.isPaperwork(file.name());
  }
}
