package dev.nerode.batch.student;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.Hold;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.Matches;
import dev.nerode.submission.name.FileNames;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Tells of a student's files that match no exercise, and what each likely answers. */
final class UnmatchedFiles {
  /** A project's worth of stray files must not hold up the class, or drown its report. */
  private static final int MOST_READ = 30;

  private static final int MOST_LISTED = 100;
  private static final String CODE = "unmatched-file";
  private static final String NOT_GRADED =
      "The name matches no exercise, so the file was not graded.";

  private final Matches matches;
  private final Assignment assignment;
  private final List<String> missing;
  private final List<Diagnostic> notices = new ArrayList<>();

  /** By exercise, the files whose content fits it, or that are all that is left for it. */
  private final Map<String, List<SubmittedFile>> likelyFiles = new TreeMap<>();

  /** Looks for the files' exercises, the assigned ones first. */
  UnmatchedFiles(Matches matches, Assignment assignment) {
    this.matches = matches;
    this.assignment = assignment;
    missing =
        assignment.exercises().stream()
            .map(Exercise::id)
            .filter(id -> matches.candidates(id).isEmpty())
            .toList();
    List<SubmittedFile> files =
        matches.unmatched().stream()
            .sorted(Comparator.comparing(file -> !FileNames.extension(file.name()).equals("jff")))
            .toList();
    List<SubmittedFile> possible =
        files.stream().filter(file -> !FileNames.isUnlikelyAnswer(file.name())).toList();
    List<SubmittedFile> work = possible.stream().filter(file -> !isPaperwork(file)).toList();
    Set<SubmittedFile> read = Set.copyOf(possible.subList(0, Math.min(MOST_READ, possible.size())));
    for (SubmittedFile file : files.subList(0, Math.min(MOST_LISTED, files.size()))) {
      String advice = read.contains(file) ? advice(file, work.equals(List.of(file))) : "";
      String message = whyNotGraded(file) + advice;
      notices.add(
          (isPaperwork(file) && advice.isEmpty()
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

  /** The result, waiting for a person if one of these files may be a better answer. */
  Result appliedTo(Result result) {
    String exercise = result.exercise().id();
    List<SubmittedFile> likely = likelyFiles.getOrDefault(exercise, List.of());
    List<SubmittedFile> possible =
        matches.unmatched().stream()
            .filter(file -> !isPaperwork(file) && !assignment.rulesOut(file, matches, exercise))
            .filter(file -> !isSpokenFor(file))
            .toList();
    if (!missing.contains(exercise)) {
      String why = ", but does not name the exercise. To count it, put it in that file's place.";
      List<SubmittedFile> files =
          Stream.concat(likely.stream(), possible.stream().filter(file -> !isAboutAnother(file)))
              .toList();
      return result.awaiting(
          PassedOver.better(result, files, score -> score, why).stream().findFirst());
    } else if (!likely.isEmpty()) {
      Diagnostic pointer =
          Diagnostic.warning(
              CODE,
              named(likely)
                  + " may be meant for this exercise, but "
                  + (likely.size() == 1 ? "does" : "do")
                  + " not name it.");
      return result.with(List.of(pointer)).awaiting(Optional.of(pointer));
    }
    return possible.isEmpty()
        ? result
        : result.awaiting(
            Optional.of(
                Diagnostic.warning(
                    CODE,
                    named(possible)
                        + " went ungraded, and may hold the answer. Have it graded, or set the"
                        + " score with an override: 0 if the answer is not there.")));
  }

  /** A hold if a file answers an exercise that may have been set, but that nobody named. */
  Optional<Hold> hold() {
    return likelyFiles.keySet().stream()
        .filter(id -> !missing.contains(id) && matches.candidates(id).isEmpty())
        .findFirst()
        .map(
            id ->
                new Hold(
                    "a file of theirs seems to answer " + id + ", which is not counted",
                    "List the assignment under 'exercises' in the config."));
  }

  /** Whether the file's content fits another missing answer, which then waits for a person. */
  private boolean isSpokenFor(SubmittedFile file) {
    return missing.stream().anyMatch(id -> likelyFiles.getOrDefault(id, List.of()).contains(file));
  }

  /** Any answer earns a little on any exercise, so one that is plainly for another is not tried. */
  private boolean isAboutAnother(SubmittedFile file) {
    return matches.namesAQuestion(file)
        || assignment.isRoutine(file)
        || likelyFiles.values().stream().anyMatch(files -> files.contains(file));
  }

  /** A read-me beside answers is paperwork. Alone, it may be where the answers are. */
  private boolean isPaperwork(SubmittedFile file) {
    return FileNames.isPaperwork(file.name()) && !matches.candidates().isEmpty();
  }

  private static String named(List<SubmittedFile> files) {
    return (files.size() == 1 ? "The file " : "The files ")
        + English.some(
            files.stream().map(it -> it.ownPath().isEmpty() ? it.path() : it.ownPath()).toList(),
            3);
  }

  private String whyNotGraded(SubmittedFile file) {
    String unassigned = matches.unassigned().get(file);
    if (unassigned != null) {
      return "The name is that of %s, which is not among the config's exercises, so the file was not graded."
          .formatted(unassigned);
    }
    return file.name().isEmpty() ? "This names no exercise, so it was not graded." : NOT_GRADED;
  }

  private String advice(SubmittedFile file, boolean isOnlyFile) {
    List<LikelyExercise> likely = LikelyExercise.of(file, assignment.known(), Set.copyOf(missing));
    List<LikelyExercise> open =
        likely.stream().filter(it -> missing.contains(it.exercise().id())).toList();
    List<String> ids =
        (open.isEmpty() ? likely : open).stream().map(it -> it.exercise().id()).toList();
    if (!ids.isEmpty()) {
      String fits =
          likely.get(0).isCorrect() ? " It is a correct answer to " : " It has the language of ";
      List<String> graded = ids.stream().filter(id -> !matches.candidates(id).isEmpty()).toList();
      graded.forEach(id -> markLikely(file, id));
      return graded.isEmpty()
          ? fits + English.or(ids) + "." + fix(file, ids.get(0))
          : fits + graded.get(0) + ", for which another file was graded.";
    } else if (isOnlyFile
        && missing.size() == 1
        && !assignment.rulesOut(file, matches, missing.get(0))) {
      return " Only " + missing.get(0) + " has no file." + fix(file, missing.get(0));
    }
    return "";
  }

  private String fix(SubmittedFile file, String exercise) {
    markLikely(file, exercise);
    return " " + assignment.advice(file, matches, exercise);
  }

  private void markLikely(SubmittedFile file, String exercise) {
    likelyFiles.computeIfAbsent(exercise, id -> new ArrayList<>()).add(file);
  }
}
