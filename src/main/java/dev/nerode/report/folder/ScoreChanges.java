package dev.nerode.report.folder;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Points;
import dev.nerode.report.Output;
import dev.nerode.submission.Student;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** How a run's scores differ from the last run's. It is for the terminal: no file has a history. */
public final class ScoreChanges {
  private static final int SCORES_SHOWN = 20;
  private static final int NAMES_SHOWN = 10;

  private final ClassResults results;
  private final Map<String, StudentResults> present = new HashMap<>();
  private final Map<String, String> earlierStudents = new LinkedHashMap<>();
  private final Set<String> earlierExercises = new LinkedHashSet<>();
  private final Set<String> affected = new HashSet<>();
  private final List<List<String>> table = new ArrayList<>();
  private final List<String> outlived = new ArrayList<>();
  private final boolean readable;
  private int count;

  /** Compares the results with a {@code results.json}, which is read now. */
  public ScoreChanges(Path earlier, ClassResults results) {
    this.results = results;
    results.students().forEach(student -> present.put(student.student().id(), student));
    table.add(List.of("Student", "Exercise", "Was", "Now"));
    readable = ResultsFile.read(earlier, this::compare);
  }

  /** Writes the changes, or that there are none. */
  public void write(Output out) {
    if (!readable) {
      out.line("The earlier results.json cannot be read, so changed scores are not listed.");
      return;
    }
    List<String> others = comingsAndGoings();
    if (count == 0) {
      out.line("No score changed since the last run" + (others.isEmpty() ? "." : ", apart from:"));
    } else {
      out.line(
          English.count(count, "score")
              + " of "
              + English.count(affected.size(), "student")
              + " changed since the last run:");
      out.table("  ", table, column -> column >= 2);
      if (count > SCORES_SHOWN) {
        out.line("  and " + English.grouped(count - SCORES_SHOWN) + " more");
      }
    }
    others.forEach(line -> out.paragraph("  ", line));
  }

  private void compare(ResultsFile.ScoreRow row) {
    String label =
        earlierStudents.computeIfAbsent(row.student(), id -> new Student(id, row.name()).label());
    earlierExercises.add(row.exercise());
    StudentResults student = present.get(row.student());
    for (Result result : student == null ? List.<Result>of() : student.results()) {
      if (!result.exercise().id().equals(row.exercise())) {
        continue;
      }
      boolean isOtherAnswer =
          row.overridden() != null
              && !row.overridden().equals(String.valueOf(result.grade().fingerprint()));
      if (isOtherAnswer && result.isDecidedBlindly() && result.grade().score() == row.score()) {

        outlived.add(label + " in " + row.exercise());
      }
      if (result.grade().score() != row.score()) {
        affected.add(row.student());
        if (++count <= SCORES_SHOWN) {
          table.add(
              List.of(
                  Notation.shortened(label),
                  row.exercise(),
                  Points.text(row.score()),
                  Points.text(result.grade().score())));
        }
      }
    }
  }

  private List<String> comingsAndGoings() {
    List<String> exercises = results.exercises().stream().map(Exercise::id).toList();
    List<String> lines = new ArrayList<>();
    list(
        "student",
        "added",
        results.students().stream()
            .map(StudentResults::student)
            .filter(student -> !earlierStudents.containsKey(student.id()))
            .map(Student::label)
            .toList(),
        lines);
    list(
        "student",
        "gone",
        earlierStudents.entrySet().stream()
            .filter(student -> !present.containsKey(student.getKey()))
            .map(Map.Entry::getValue)
            .toList(),
        lines);
    list(
        "exercise",
        "added",
        exercises.stream().filter(id -> !earlierExercises.contains(id)).toList(),
        lines);
    list(
        "exercise",
        "gone",
        earlierExercises.stream().filter(id -> !exercises.contains(id)).toList(),
        lines);
    list(
        "answer",
        "changed, under an override that was made before and still applies",
        outlived,
        lines);
    return lines;
  }

  private static void list(String noun, String change, List<String> names, List<String> lines) {
    if (!names.isEmpty()) {
      String shown = English.some(names.stream().map(Notation::shortened).toList(), NAMES_SHOWN);
      lines.add(English.count(names.size(), noun) + " " + change + ": " + shown + ".");
    }
  }
}
