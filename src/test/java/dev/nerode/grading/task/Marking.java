package dev.nerode.grading.task;

import dev.nerode.automata.Drawing;
import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.format.Expectation;
import dev.nerode.format.jvm.AnswerFiles;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Hint;
import dev.nerode.grading.HintLevel;
import dev.nerode.grading.Reading;
import dev.nerode.regex.PlusSign;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Grades typed answers to the built-in exercises, as their files would be. */
final class Marking {
  static final Course COURSE = Courses.builtIn();

  private Marking() {}

  static Exercise exercise(String id) {
    return COURSE.entry(id).exercise();
  }

  /** In {@code text}, " / " ends a line. */
  static Grade grade(String id, String text) {
    Exercise exercise = exercise(id);
    Expectation expected =
        new Expectation(exercise.alphabet(), PlusSign.AUTO, exercise.kind() == AnswerKind.TEXT);
    return Grader.grade(
        exercise,
        AnswerFiles.read(text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), expected));
  }

  static Grade grade(Exercise exercise, Answer answer) {
    return Grader.grade(exercise, new Reading(answer, "test", List.of()));
  }

  static Grade grade(String id, Drawing drawing) {
    return grade(exercise(id), new Answer.Automaton(drawing));
  }

  static List<String> hints(Grade grade, HintLevel level) {
    return grade.shownAt(level).hints().stream().map(Hint::text).toList();
  }

  static List<String> codes(Grade grade) {
    return grade.diagnostics().stream().map(Diagnostic::code).toList();
  }
}
