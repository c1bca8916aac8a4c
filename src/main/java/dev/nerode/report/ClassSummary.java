package dev.nerode.report;

import dev.nerode.batch.Attention;
import dev.nerode.batch.ClassResults;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.submission.Platform;
import dev.nerode.submission.time.Lateness;
import dev.nerode.text.English;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What {@code grade} prints: scores by exercise, then all that needs a person. */
public final class ClassSummary {
  private static final int LATE_NAMED = 10;
  private static final int EXERCISES_NAMED = 4;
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
    attention(Attention.of(results), out);
    long decided =
        results.students().stream()
            .flatMap(student -> student.results().stream())
            .filter(result -> result.decision() != null)
            .count();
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

  private static void attention(Attention attention, Output out) {
    List<Runnable> parts = new ArrayList<>();
    if (attention.isEmpty()) {
      parts.add(() -> out.text("Nothing needs a person.", Output.Style.GOOD).line());
    }
    if (!attention.answers().isEmpty()) {
      parts.add(() -> waiting(attention.answers(), out));
    }
    if (!attention.warnings().isEmpty()) {
      String heading = English.count(attention.warnings().size(), "thing") + " to look at:";
      parts.add(() -> notices(heading, Output.Style.WARNING, attention.warnings(), out));
    }
    if (!attention.similar().isEmpty()) {
      String sets = English.count(attention.similar().size(), "set");
      parts.add(
          () ->
              out.text(
                      sets + " of similar drawings to look at, in the class report.",
                      Output.Style.WARNING)
                  .line());
    }
    List<Diagnostic> notes =
        attention.notes().stream().filter(note -> !note.place().file().isEmpty()).toList();
    if (!notes.isEmpty()) {
      parts.add(() -> notices("Notes that need no action:", Output.Style.DIM, notes, out));
    }
    for (int i = 0; i < parts.size(); i++) {
      if (i > 0) {
        out.line();
      }
      parts.get(i).run();
    }
  }

  private static void notices(
      String heading, Output.Style style, List<Diagnostic> notices, Output out) {
    out.text(heading, style).line();
    notices.stream()
        .collect(
            Collectors.groupingBy(Diagnostic::message, LinkedHashMap::new, Collectors.toList()))
        .forEach((message, alike) -> notice(message, alike, out));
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

  /** A student's answers that wait for the same reason are listed together. */
  private static void waiting(List<Result> answers, Output out) {
    String count = English.count(answers.size(), "answer needs", "answers need");
    out.text(count + " a person:", Output.Style.WARNING).line();
    Map<List<Object>, List<Result>> alike = new LinkedHashMap<>();
    for (Result it : answers) {
      List<Object> reason = List.of(it.student(), it.grade().status(), it.file(), it.cause());
      alike.computeIfAbsent(reason, key -> new ArrayList<>()).add(it);
    }
    for (List<Result> results : alike.values()) {
      Result first = results.get(0);
      Status status = first.grade().status();
      List<String> ids = results.stream().map(result -> result.exercise().id()).toList();
      out.text("  " + first.student().label() + ", " + English.some(ids, EXERCISES_NAMED) + ": ")
          .text(status.label().toLowerCase(Locale.ROOT), ResultText.style(status));
      first.file().ifPresent(file -> out.text("  (" + file + ")", Output.Style.DIM));
      out.line();
      first
          .cause()
          .ifPresent(
              cause ->
                  message(
                      "    ",
                      cause.place().file().isEmpty()
                          ? English.capitalised(cause.toString())
                          : cause.toString(),
                      out));
    }
  }

  /** The places of all the notices that share a message, and then the message. */
  private static void notice(String message, List<Diagnostic> alike, Output out) {
    List<String> places =
        alike.stream().map(it -> it.place().toString()).filter(it -> !it.isEmpty()).toList();
    places.forEach(place -> out.line("  " + place));
    message(places.isEmpty() ? "  " : "    ", message, out);
  }

  /** A line for the config is not wrapped, so that it can be copied. */
  private static void message(String indent, String message, Output out) {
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
