package dev.nerode.batch.student;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.Matches;
import dev.nerode.submission.name.FileNames;
import dev.nerode.text.English;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The exercises that a class is graded on, and what its other files show about them. */
public final class Assignment {
  /** So many students hardly all misname an answer that they also hand in under its own name. */
  private static final int WITNESSES = 3;

  /** How many students, and files of each, are read for an example. */
  private static final int SAMPLED = 10;

  private final List<Exercise> exercises;
  private final List<Exercise> known;
  private final boolean isListed;

  /** A stray file's topic, beside an answer to an exercise. */
  private record Pair(String topic, boolean isPicture, String exercise) {}

  /** How many students have each pair. */
  private final Map<Pair, Integer> sideBySide = new HashMap<>();

  /** How many students have a stray file of each name. */
  private final Map<String, Integer> handedIn = new HashMap<>();

  private final int size;

  /**
   * The assignment of a class.
   *
   * @param known the exercises that the config lists, or else the whole bank
   * @param isListed if not, the assignment is whatever anyone answered
   */
  public Assignment(List<Exercise> known, boolean isListed, List<Matches> students) {
    this.known = known;
    this.isListed = isListed;
    size = students.size();
    Set<String> answered = new HashSet<>();
    Set<String> seen = new HashSet<>();
    for (Matches matches : students) {
      answered.addAll(matches.candidates().keySet());
      // A group's file counts once.
      List<SubmittedFile> files =
          matches.unmatched().stream().filter(file -> seen.add(file.path())).toList();
      files.stream()
          .map(Assignment::plainName)
          .distinct()
          .forEach(name -> handedIn.merge(name, 1, Integer::sum));
      files.stream()
          .filter(file -> !topic(file, matches).isEmpty())
          .flatMap(
              file ->
                  matches.candidates().keySet().stream()
                      .map(id -> new Pair(topic(file, matches), isPicture(file), id)))
          .distinct()
          .forEach(pair -> sideBySide.merge(pair, 1, Integer::sum));
    }
    exercises = known.stream().filter(it -> isListed || answered.contains(it.id())).toList();
  }

  public List<Exercise> exercises() {
    return exercises;
  }

  /** The exercises that a stray file may be meant for. */
  List<Exercise> known() {
    return known;
  }

  /** Whether the class shows that a stray file, such as "q3d.jff", answers another question. */
  boolean rulesOut(SubmittedFile file, Matches matches, String exercise) {
    // A picture may well show the answer that is beside it, so it speaks only for pictures.
    return Stream.of(false, isPicture(file))
        .map(picture -> new Pair(topic(file, matches), picture, exercise))
        .anyMatch(pair -> sideBySide.getOrDefault(pair, 0) >= WITNESSES);
  }

  /** Whether most of the class hands in a stray file of this name, as with a cover sheet. */
  boolean isRoutine(SubmittedFile file) {
    int count = handedIn.getOrDefault(plainName(file), 0);
    return count >= WITNESSES && 2 * count > size;
  }

  /**
   * How to have a file counted. A config with no list gets a whole one, since a list of that one
   * exercise would be the whole assignment.
   */
  String advice(SubmittedFile file, Matches matches, String exercise) {
    String files = matches.lineAssigning(file, exercise);
    String lead = "To count it, name it after " + exercise + ", or ";
    if (isListed) {
      return lead + "give that exercise this line in the config: " + files;
    }
    return known.stream()
        .filter(it -> it.id().equals(exercise) || exercises.contains(it))
        .map(it -> it.id().equals(exercise) ? "{id: " + exercise + ", " + files + "}" : it.id())
        .collect(
            Collectors.joining(
                ", ",
                lead + "list the assignment with this line in the config: exercises: [",
                "]"));
  }

  /** A warning where one stray name may have added an exercise to everyone's total. */
  public List<Diagnostic> doubts(List<Matches> students) {
    long active = students.stream().filter(it -> !it.candidates().isEmpty()).count();
    List<String> rare =
        exercises.stream()
            .map(Exercise::id)
            .filter(id -> !isListed && 4 * answers(id, students) < active)
            .toList();
    return rare.isEmpty()
        ? List.of()
        : List.of(
            Diagnostic.warning(
                "rare-exercise",
                "Few students answered %s, but everyone's total counts it, as the config lists no exercises. If it was not set, list those that were under 'exercises'."
                    .formatted(English.or(rare))));
  }

  /** A line for the config, taken from the first files that are right answers to something. */
  public String example(List<Matches> matches) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (Matches match : matches.subList(0, Math.min(SAMPLED, matches.size()))) {
      for (SubmittedFile file : match.unmatched().stream().limit(SAMPLED).toList()) {
        LikelyExercise.of(file, known, Set.of()).stream()
            .findFirst()
            .map(likely -> likely.exercise().id())
            .ifPresent(
                id ->
                    entries.putIfAbsent(
                        id, "{id: " + id + ", " + match.lineAssigning(file, id) + "}"));
      }
    }
    String anyId = known.isEmpty() ? "ID" : known.get(0).id();
    return entries.isEmpty()
        ? ", as in 'exercises: [{id: " + anyId + ", files: [\"q1*\"]}]'."
        : ". Going by what some files accept, it may be: exercises: ["
            + String.join(", ", entries.values())
            + "]";
  }

  private static long answers(String exercise, List<Matches> students) {
    return students.stream().filter(it -> !it.candidates(exercise).isEmpty()).count();
  }

  private static boolean isPicture(SubmittedFile file) {
    return FileNames.isUnlikelyAnswer(file.name());
  }

  private static String plainName(SubmittedFile file) {
    return file.name().toLowerCase(Locale.ROOT);
  }

  private static String topic(SubmittedFile file, Matches matches) {
    String named = matches.unassigned().get(file);
    return named != null ? named : file.numbering();
  }
}
