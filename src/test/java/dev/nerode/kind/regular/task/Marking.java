package dev.nerode.kind.regular.task;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.tree.Node;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Grades typed answers to the built-in exercises, as their files would be. */
public final class Marking {
  static final Course COURSE = Courses.builtIn();

  private Marking() {}

  /**
   * A built-in exercise's id, or the keys of one's own. It is built anew, so that its setting up is
   * tested too.
   */
  static Exercise exercise(String id) {
    if (id.contains(":")) {
      return Samples.exercise(id);
    }
    Node pack = under("bank", under("exercises", COURSE.entry(id).source()));
    return Course.ofPack(pack).entry(id).exercise();
  }

  private static Node under(String key, Node value) {
    return new Node.Mapping(List.of(new Node.Entry(key, value, Place.NOWHERE)), Place.NOWHERE);
  }

  /** In {@code text}, " / " ends a line. */
  public static Grade grade(String id, String text) {
    Exercise exercise = exercise(id);
    Expectation expected = Expectation.of(exercise);
    return Grader.grade(
        exercise, Kinds.read(text.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), expected));
  }

  public static Grade grade(Exercise exercise, Answer answer) {
    return Grader.grade(exercise, new Reading(answer, "test", List.of()));
  }

  public static Grade grade(String id, FiniteAutomaton drawing) {
    return grade(exercise(id), new RegularAnswer.Automaton(drawing));
  }

  public static List<String> hints(Grade grade, HintLevel level) {
    return grade.shownAt(level).hints().stream().map(Hint::text).toList();
  }

  public static List<String> codes(Grade grade) {
    return grade.diagnostics().stream().map(Diagnostic::code).toList();
  }
}
