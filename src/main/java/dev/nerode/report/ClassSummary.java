package dev.nerode.report;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Result;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Points;
import dev.nerode.grading.Status;
import dev.nerode.text.English;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What {@code grade} prints: scores by exercise, then all that needs a person. */
public final class ClassSummary {
  private ClassSummary() {}

  /** Writes the summary. */
  public static void write(ClassResults results, Output out) {
    out.text(
            "Graded "
                + English.count(results.students().size(), "student")
                + " on "
                + English.count(results.exercises().size(), "exercise")
                + ".",
            Output.Style.BOLD)
        .line();
    out.line();
    scores(results, out);
    out.line();
    List<Result> all =
        results.students().stream().flatMap(student -> student.results().stream()).toList();
    List<Result> waiting = all.stream().filter(Result::needsPerson).toList();
    List<Diagnostic> notices =
        Stream.concat(
                results.students().stream().flatMap(student -> student.notices().stream()),
                results.notices().stream())
            .toList();
    if (waiting.isEmpty() && notices.isEmpty()) {
      out.text("Nothing needs a person.", Output.Style.GOOD).line();
    }
    if (!waiting.isEmpty()) {
      out.text(
              English.count(waiting.size(), "answer needs", "answers need") + " a person:",
              Output.Style.WARNING)
          .line();
      waiting.forEach(result -> waiting(result, out));
    }
    if (!notices.isEmpty()) {
      if (!waiting.isEmpty()) {
        out.line();
      }
      out.text(English.count(notices.size(), "thing") + " to look at:", Output.Style.WARNING)
          .line();
      notices.forEach(notice -> notice(notice, out));
    }
    long decided = all.stream().filter(result -> result.decision() != null).count();
    if (decided > 0) {
      out.line();
      out.line(
          "Overrides from "
              + results.decisions().get(0).place().file()
              + " apply to "
              + English.count(decided, "result")
              + ".");
    }
  }

  private static void scores(ClassResults results, Output out) {
    List<String> header = new ArrayList<>(List.of("Exercise", "Mean", "Of"));
    Arrays.stream(Status.values()).forEach(status -> header.add(status.label()));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int i = 0; i < results.exercises().size(); i++) {
      Exercise exercise = results.exercises().get(i);
      List<Grade> grades = results.resultsFor(i).stream().map(Result::grade).toList();
      List<String> row =
          new ArrayList<>(List.of(exercise.id(), mean(grades), Points.text(exercise.points())));
      for (Status status : Status.values()) {
        long count = grades.stream().filter(grade -> grade.status() == status).count();
        row.add(count == 0 ? "-" : English.grouped(count));
      }
      rows.add(row);
    }
    out.table("", rows, column -> column > 0);
  }

  /** The mean of the answers handed in, to one decimal. */
  private static String mean(List<Grade> grades) {
    long count = grades.stream().filter(grade -> grade.status() != Status.MISSING).count();
    long sum =
        grades.stream()
            .filter(grade -> grade.status() != Status.MISSING)
            .mapToLong(Grade::score)
            .sum();
    return count == 0
        ? "-"
        : BigDecimal.valueOf(sum, 2)
            .divide(BigDecimal.valueOf(count), 1, RoundingMode.HALF_UP)
            .toPlainString();
  }

  private static void waiting(Result result, Output out) {
    Status status = result.grade().status();
    out.text("  " + result.student().label() + ", " + result.exercise().id() + ": ")
        .text(status.label().toLowerCase(Locale.ROOT), ResultText.style(status));
    result.file().ifPresent(file -> out.text("  (" + file + ")", Output.Style.DIM));
    out.line();
    result.grade().diagnostics().stream()
        .filter(finding -> finding.severity().compareTo(Severity.REVIEW) >= 0)
        .findFirst()
        .ifPresent(finding -> out.paragraph("    ", English.capitalised(finding.toString())));
  }

  private static void notice(Diagnostic notice, Output out) {
    String place = notice.place().toString();
    if (!place.isEmpty()) {
      out.line("  " + place);
    }
    out.paragraph(place.isEmpty() ? "  " : "    ", notice.message());
  }
}
