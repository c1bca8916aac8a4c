package dev.nerode.report.folder;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.grading.result.Points;
import dev.nerode.report.Csv;
import dev.nerode.submission.time.Lateness;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** {@code grades.csv}: a row for each student, and a column for each exercise. */
final class GradesCsv {
  private GradesCsv() {}

  static void write(ClassResults results, List<String> feedbackNames, Writer writer)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("student", "name"));
    results.exercises().forEach(exercise -> header.add(exercise.id()));
    header.addAll(List.of("total", "out of", "needs a person", "late", "feedback"));
    writer.write(Csv.BYTE_ORDER_MARK + Csv.row(header));
    for (int i = 0; i < results.students().size(); i++) {
      StudentResults student = results.students().get(i);
      List<String> row = new ArrayList<>(List.of(student.student().id(), student.student().name()));
      student.results().forEach(result -> row.add(Points.text(result.grade().score())));
      row.add(Points.text(student.score()));
      row.add(Points.text(student.points()));
      row.add(
          student.unsettled().stream()
              .map(result -> result.exercise().id())
              .collect(Collectors.joining(" ")));
      row.add(student.lateness().map(Lateness::description).orElse(""));
      row.add(feedbackNames.get(i) + ".txt");
      writer.write(Csv.row(row));
    }
  }
}
