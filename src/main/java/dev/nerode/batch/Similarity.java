package dev.nerode.batch;

import dev.nerode.batch.similar.SimilarDrawings;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.graph.Drawing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * What the coordinates in a class's drawings have in common. A pointer for a person: no score
 * depends on it.
 *
 * @param groups by their first student, so that a pair who are alike again and again stand out
 * @param starters the exercises where many have the same layout, which is no evidence
 * @param skipped the exercises whose comparison failed
 */
public record Similarity(List<Group> groups, List<Starter> starters, List<Exercise> skipped) {
  /** Answers to one exercise that look like copies, and the evidence in a sentence. */
  public record Group(Exercise exercise, List<Result> results, String reason) {}

  /** A number of drawings that were taken to come from one file handed to the class. */
  public record Starter(Exercise exercise, int drawings) {}

  /** Compares the answers to each exercise. Those who handed in as a team count as one. */
  public static Similarity of(ClassResults results, Workers workers) {
    Set<String> teams = new HashSet<>();
    List<StudentResults> students = new ArrayList<>();
    for (StudentResults student : results.students()) {
      String team = student.submission().group();
      if (team.isEmpty() || teams.add(team)) {
        students.add(student);
      }
    }
    List<Similarity> each =
        workers.map(
            results.exercises().size(), i -> orSkipped(results.exercises().get(i), i, students));
    return new Similarity(
        each.stream()
            .flatMap(found -> found.groups.stream())
            .sorted(Comparator.comparing(group -> group.results.get(0).student().id()))
            .toList(),
        each.stream().flatMap(found -> found.starters.stream()).toList(),
        each.stream().flatMap(found -> found.skipped.stream()).toList());
  }

  private static Similarity orSkipped(Exercise exercise, int index, List<StudentResults> students) {
    return Fallback.of(
        () -> of(exercise, index, students),
        failure -> new Similarity(List.of(), List.of(), List.of(exercise)));
  }

  private static Similarity of(Exercise exercise, int index, List<StudentResults> students) {
    Map<String, Result> byId = new LinkedHashMap<>();
    students.forEach(student -> byId.put(student.student().id(), student.results().get(index)));
    Function<String, Result> resultOf = id -> Objects.requireNonNull(byId.get(id));
    SimilarDrawings found =
        SimilarDrawings.among(
            List.copyOf(byId.keySet()),
            id -> resultOf.apply(id).answer().flatMap(Answer::drawn),
            exercise.task().given().stream()
                .<Drawing>flatMap(given -> given.drawn().stream())
                .toList());
    int common = found.starterUsers().size();
    return new Similarity(
        found.groups().stream()
            .map(
                it ->
                    new Group(exercise, it.students().stream().map(resultOf).toList(), it.reason()))
            .toList(),
        common == 0 ? List.of() : List.of(new Starter(exercise, common)),
        List.of());
  }
}
