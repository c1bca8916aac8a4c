package dev.nerode.report;

import dev.nerode.grading.Exercise;
import dev.nerode.grading.Points;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** Exercises as text. */
public final class ExerciseText {
  private ExerciseText() {}

  /** One line an exercise. */
  public static void list(List<Exercise> exercises, Output out) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Id", "Answer", "Points", "Title")));
    exercises.forEach(
        exercise ->
            rows.add(
                List.of(
                    exercise.id(),
                    English.keyword(exercise.kind()),
                    Points.text(exercise.points()),
                    exercise.title())));
    out.table("", rows, column -> column == 2);
  }

  /** All that a student is told about an exercise. */
  public static void write(Exercise exercise, Output out) {
    out.text(heading(exercise), Output.Style.BOLD).line();
    out.line();
    out.paragraph("", exercise.prompt());
    out.line();
    out.paragraph("Hand in:   ", exercise.kind().phrase() + limits(exercise.sizeLimit()));
    out.paragraph("Alphabet:  ", exercise.alphabet().toString());
    examples("Accepts:   ", exercise.accepts(), out);
    examples("Rejects:   ", exercise.rejects(), out);
    out.line("Points:    " + Points.text(exercise.points()));
  }

  /** "contains-1101: Strings containing 1101". */
  public static String heading(Exercise exercise) {
    return exercise.id() + (exercise.title().equals(exercise.id()) ? "" : ": " + exercise.title());
  }

  private static String limits(Exercise.SizeLimit limit) {
    Integer most = limit.maxStates();
    return (limit.minimal() ? ", minimal" : "")
        + (most == null ? "" : ", with at most " + English.count(most, "state"));
  }

  private static void examples(String lead, List<String> words, Output out) {
    if (!words.isEmpty()) {
      out.paragraph(lead, String.join(", ", words.stream().map(Notation::word).toList()));
    }
  }
}
