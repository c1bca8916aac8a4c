package dev.nerode.report;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Result;
import dev.nerode.batch.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Points;
import dev.nerode.grading.Status;
import dev.nerode.submission.Lateness;
import dev.nerode.submission.Platform;
import dev.nerode.text.English;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code grade} prints: scores by exercise, then all that needs a person. */
public final class ClassSummary {
  private static final int LATE_NAMED = 10;
  private static final Pattern LINE_FOR_CONFIG = Pattern.compile("this line( in the config)?: ");

  private ClassSummary() {}

  /** Writes the summary. */
  public static void write(ClassResults results, Output out) {
    out.text(
            "Graded "
                + English.count(results.students().size(), "student")
                + (results.platform() == Platform.FOLDERS
                    ? ""
                    : " from " + results.platform().title())
                + " on "
                + English.count(results.exercises().size(), "exercise")
                + ".",
            Output.Style.BOLD)
        .line();
    attemptsAndLateness(results.students(), out);
    out.line();
    scores(results, out);
    out.line();
    List<Result> all =
        results.students().stream().flatMap(student -> student.results().stream()).toList();
    List<Result> waiting = all.stream().filter(Result::needsPerson).toList();
    List<Diagnostic> notices =
        Stream.concat(
                results.notices().stream(),
                results.students().stream().flatMap(student -> student.notices().stream()))
            .filter(
                notice -> notice.severity() != Severity.NOTE || !notice.place().file().isEmpty())
            .distinct()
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
      notices.stream()
          .collect(
              Collectors.groupingBy(Diagnostic::message, LinkedHashMap::new, Collectors.toList()))
          .forEach((message, alike) -> notice(message, alike, out));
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
        .filter(Diagnostic::isBlocking)
        .findFirst()
        .ifPresent(finding -> out.paragraph("    ", English.capitalised(finding.toString())));
  }

  /** The places of all the notices that share a message, and then the message. */
  private static void notice(String message, List<Diagnostic> alike, Output out) {
    List<String> places =
        alike.stream().map(it -> it.place().toString()).filter(it -> !it.isEmpty()).toList();
    places.forEach(place -> out.line("  " + place));
    String indent = places.isEmpty() ? "  " : "    ";
    // A line for the config is not wrapped, so that it can be copied.
    Matcher setting = LINE_FOR_CONFIG.matcher(message);
    if (setting.find()) {
      out.paragraph(indent, message.substring(0, setting.end()));
      out.line(indent + "  " + message.substring(setting.end()));
    } else {
      out.paragraph(indent, message);
    }
  }

  private static void attemptsAndLateness(List<StudentResults> students, Output out) {
    long repeated = students.stream().filter(it -> it.submission().attempts().size() > 1).count();
    if (repeated > 0) {
      out.line(English.count(repeated, "student") + " made several attempts. The latest counts.");
    }
    List<String> late = new ArrayList<>();
    for (StudentResults student : students) {
      student.lateness().ifPresent(it -> late.add(student.student().label() + cost(it)));
    }
    if (!late.isEmpty()) {
      out.paragraph("Late: ", English.some(late, LATE_NAMED) + ".");
    }
  }

  private static String cost(Lateness lateness) {
    return lateness.percent() == 0 ? "" : " at " + lateness.percent() + "% off";
  }
}
