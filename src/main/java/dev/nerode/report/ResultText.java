package dev.nerode.report;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Evidence;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Points;
import dev.nerode.grading.Status;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;

/** Results as text for their student. It shows all that they hold: see {@link Result#shownAt}. */
public final class ResultText {
  private static final String INDENT = "  ";

  private ResultText() {}

  /** Each result, the files that were not graded, and the total. */
  public static void write(StudentResults student, Output out) {
    for (Result result : student.results()) {
      write(result, out);
      out.line();
    }
    for (Diagnostic notice : student.notices()) {
      out.diagnostic("Note: ", notice);
    }
    if (!student.notices().isEmpty()) {
      out.line();
    }
    long correct =
        student.results().stream()
            .filter(result -> result.grade().status() == Status.CORRECT)
            .count();
    String tally =
        correct + " of " + English.count(student.results().size(), "exercise") + " correct.";
    String caveat = student.needsReview() ? " This is provisional until a person has looked." : "";
    if (student.results().stream().anyMatch(ResultText::isUnscored)) {
      out.text(tally, Output.Style.BOLD).line(caveat);
    } else {
      out.text("Total: " + Points.outOf(student.score(), student.points()), Output.Style.BOLD)
          .line(", with " + tally + caveat);
    }
  }

  /** The verdict, and all that explains it. */
  public static void write(Result result, Output out) {
    Grade grade = result.grade();
    out.text(ExerciseText.heading(result.exercise()), Output.Style.BOLD).line();
    out.text(INDENT)
        .text(grade.status().label(), style(grade.status()))
        .text(isUnscored(result) ? "" : ": " + score(result));
    result.file().ifPresent(file -> out.text("  (" + file + ")", Output.Style.DIM));
    out.line();
    if (grade.status() == Status.MISSING) {
      out.paragraph(
          INDENT, "No file is named " + result.exercise().id() + ", or anything like it.");
    }
    grade
        .diagnostics()
        .forEach(finding -> out.diagnostic(INDENT + lead(finding.severity()), finding));
    counterexamples(
        "Accepted, but should be rejected:", grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED), out);
    counterexamples(
        "Rejected, but should be accepted:", grade.evidence(Evidence.Fault.WRONGLY_REJECTED), out);
    grade.hints().forEach(hint -> out.paragraph(INDENT + "Hint: ", hint.text()));
    Optional.ofNullable(grade.credit())
        .ifPresent(credit -> out.paragraph(INDENT + "Score: ", credit.explanation()));
    if (!result.comment().isEmpty()) {
      out.paragraph(INDENT + "Comment: ", result.comment());
    }
  }

  /** The colour of a status. */
  static Output.Style style(Status status) {
    return switch (status) {
      case CORRECT -> Output.Style.GOOD;
      case BREAKS_RULE, NEEDS_REVIEW -> Output.Style.WARNING;
      case INCORRECT, UNREADABLE, MISSING -> Output.Style.BAD;
    };
  }

  /** A sealed pack tells right from wrong, but not what a wrong answer earns. */
  private static boolean isUnscored(Result result) {
    return result.grade().isUnscored();
  }

  private static String score(Result result) {
    return Points.outOf(result.grade().score(), result.exercise().points())
        + (result.grade().status() == Status.NEEDS_REVIEW ? " for now" : "");
  }

  private static String lead(Severity severity) {
    return severity == Severity.NOTE || severity == Severity.WARNING ? "Note: " : "Why: ";
  }

  private static void counterexamples(String heading, List<Evidence> counterexamples, Output out) {
    List<String> words =
        counterexamples.stream()
            .map(example -> Notation.shortened(Notation.word(example.word())))
            .toList();
    if (counterexamples.stream().allMatch(example -> example.path().isEmpty())) {
      if (!words.isEmpty()) {
        out.paragraph(INDENT + heading + " ", String.join(", ", words));
      }
      return;
    }
    out.line(INDENT + heading);
    int width = words.stream().mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < words.size(); i++) {
      out.text(INDENT + INDENT)
          .text(words.get(i), Output.Style.BOLD)
          .line(" ".repeat(width - words.get(i).length() + 2) + counterexamples.get(i).path());
    }
  }
}
