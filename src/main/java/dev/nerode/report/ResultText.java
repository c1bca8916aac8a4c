package dev.nerode.report;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.feedback.Counterexamples;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Tree;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Results as text for their student. It shows all that they hold: see {@link Result#shownAt}. */
public final class ResultText {
  private static final String INDENT = "  ";
  private static final int LONGEST_UNBROKEN = 90;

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
    FeedbackView feedback = result.feedback();
    paragraph("Read as: ", feedback.readExpression(), out);
    if (feedback.readAs().size() > 1) {
      out.line(INDENT + "Read as:");
      out.table(INDENT + INDENT, feedback.readAs(), column -> column == 0);
    }
    paragraph("", feedback.caveat(), out);
    feedback.remarks().forEach(remark -> out.diagnostic(INDENT + lead(remark.severity()), remark));
    feedback.counterexamples().forEach(block -> counterexamples(block, out));
    feedback.hints().forEach(hint -> paragraph("Hint: ", hint.text(), out));
    paragraph("Score: ", feedback.explanation(), out);
    paragraph("Comment: ", result.comment(), out);
  }

  private static void paragraph(String lead, String text, Output out) {
    if (!text.isEmpty()) {
      out.paragraph(INDENT + lead, text);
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

  private static void counterexamples(Counterexamples block, Output out) {
    List<Counterexamples.Example> examples = block.examples();
    List<String> words = examples.stream().map(Counterexamples.Example::shown).toList();
    boolean hasPaths = examples.stream().anyMatch(example -> !example.path().isEmpty());
    if (block.columns().isEmpty() && !hasPaths) {
      paragraph(block.heading() + ": ", String.join(", ", words), out);
      return;
    }
    out.line(INDENT + block.heading() + ":");
    if (!block.columns().isEmpty()) {
      boolean fits = examples.stream().allMatch(it -> it.path().length() <= LONGEST_UNBROKEN);
      List<List<String>> rows =
          new ArrayList<>(List.of(row(List.of(), block.columns(), hasPaths && fits ? "Path" : "")));
      examples.forEach(it -> rows.add(row(List.of(it.shown()), it.cells(), fits ? it.path() : "")));
      out.table(INDENT + INDENT, rows, column -> false);
      if (!fits) {
        out.paragraph(INDENT + INDENT, block.firstPath());
      }
      return;
    }
    int width = words.stream().mapToInt(String::length).max().orElse(0);
    for (int i = 0; i < words.size(); i++) {
      String gap = " ".repeat(width - words.get(i).length() + 2);
      String path = examples.get(i).path();
      if (path.length() > LONGEST_UNBROKEN && width < LONGEST_UNBROKEN / 2) {
        out.paragraph(INDENT + INDENT + words.get(i) + gap, path);
      } else {
        out.text(INDENT + INDENT).text(words.get(i), Output.Style.BOLD).line(gap + path);
      }
      for (Tree tree : i == 0 ? block.firstTrees() : List.<Tree>of()) {
        tree.outline().forEach(line -> out.line(INDENT.repeat(3) + " ".repeat(width) + line));
      }
    }
  }

  private static List<String> row(List<String> word, List<String> cells, String path) {
    return Stream.of(word, cells, List.of(path)).flatMap(List::stream).toList();
  }
}
