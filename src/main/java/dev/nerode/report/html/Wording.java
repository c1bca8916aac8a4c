package dev.nerode.report.html;

import dev.nerode.batch.student.Result;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.submission.Student;
import dev.nerode.text.Notation;

/** Short phrases that the templates share. None holds an invisible character. */
public final class Wording {
  private Wording() {}

  /** "Mara Quill (4101)". */
  public static String label(Student student) {
    return Notation.printable(student.label());
  }

  /** The name alone, where there is one. */
  public static String name(Student student) {
    return Notation.printable(student.name().isEmpty() ? student.id() : student.name());
  }

  /** "7.5 of 10 points", and whether that may change. */
  public static String score(Result result) {
    return Points.outOf(result.grade().score(), result.exercise().points())
        + (result.grade().status() == Status.NEEDS_REVIEW ? ", for now" : "");
  }

  /** The file that was graded, or "". */
  public static String file(Result result) {
    return Notation.printable(result.file().orElse(""));
  }

  /** Why a result waits for a person. */
  public static Prose cause(Result result) {
    return result
        .cause()
        .map(it -> it.equals(result.ungraded()) ? new Prose(it.toString()) : Prose.of(it))
        .orElse(new Prose(""));
  }

  /** Whether that cause is another file, of which the result's own findings say nothing. */
  public static boolean hasCauseElsewhere(Result result) {
    return result.cause().filter(it -> !result.grade().diagnostics().contains(it)).isPresent();
  }

  /** The title of an exercise, or its id if it has none. */
  public static String title(Exercise exercise) {
    return exercise.title().isEmpty() ? exercise.id() : exercise.title();
  }

  /** The prompt, unless the title has said it all. */
  public static Prose prompt(Exercise exercise) {
    String prompt = exercise.prompt().strip();
    return new Prose(prompt.equals(exercise.title()) ? "" : prompt);
  }

  /** The id of an exercise's part of a page, by its index in the assignment. */
  public static String anchor(int exercise) {
    return "exercise-" + (exercise + 1);
  }

  /** "73%", rounded down so that only all is 100%; a dash if there is nothing to share out. */
  static String percentage(long part, long whole) {
    return whole == 0 ? "–" : 100 * part / whole + "%";
  }

  /** The line that a remark is about, over a mark at the place; or "". */
  public static String excerpt(Diagnostic remark) {
    return Prose.printableLines(String.join("\n", remark.place().excerpt()));
  }
}
