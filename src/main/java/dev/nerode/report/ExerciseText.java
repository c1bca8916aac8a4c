package dev.nerode.report;

import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Points;
import dev.nerode.report.steps.StepsText;
import dev.nerode.step.Step;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Exercises as text. */
public final class ExerciseText {
  private static final int LEAD = 10;

  private ExerciseText() {}

  /** One line an exercise. */
  public static void list(List<Exercise> exercises, Output out) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Id", "Answer", "Points", "Title")));
    exercises.forEach(
        exercise ->
            rows.add(
                List.of(
                    exercise.id(),
                    exercise.kind().key(),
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
    if (!exercise.task().statement().isEmpty()) {
      StepsText.write(exercise.task().statement(), out);
      out.line();
    }
    facts(exercise)
        .forEach(
            (name, value) -> out.paragraph(name + ":" + " ".repeat(LEAD - name.length()), value));
  }

  /** The same as steps, for the formats that a teacher pastes into a sheet. */
  public static List<Step> steps(Exercise exercise) {
    List<Step> steps = new ArrayList<>();
    steps.add(new Step.Heading(heading(exercise)));
    steps.add(new Step.Sentence(exercise.prompt().replace('\n', ' ')));
    facts(exercise).forEach((name, value) -> steps.add(new Step.Sentence(name + ": " + value)));
    steps.addAll(exercise.task().statement());
    return steps;
  }

  private static Map<String, String> facts(Exercise exercise) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Hand in", exercise.kind().phrase() + limits(exercise.sizeLimit()));
    facts.put("How", exercise.task().instructions());
    facts.put("Alphabet", exercise.alphabet().size() == 0 ? "" : exercise.alphabet().toString());
    facts.put("Accepts", listed(exercise.accepts()));
    facts.put("Rejects", listed(exercise.rejects()));
    facts.put("Points", Points.text(exercise.points()));
    facts.values().removeIf(String::isEmpty);
    return facts;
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

  private static String listed(List<String> words) {
    return String.join(", ", words.stream().map(Notation::word).toList());
  }
}
