package dev.nerode.report;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.StudentResults;
import dev.nerode.batch.Workers;
import dev.nerode.grading.HintLevel;
import dev.nerode.grading.Settings;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes the files that {@code grade} leaves in its output folder. */
public final class ClassReports {
  /** The file by which an output folder is known. */
  public static final String RESULTS = "results.json";

  /** The files and folders that every run replaces. */
  public static final List<String> ALWAYS_WRITTEN =
      List.of(RESULTS, "grades.csv", "index.html", "feedback");

  private static final Pattern PLAIN_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,39}");

  private ClassReports() {}

  /** Writes them all, the students' files in parallel. */
  public static void write(ClassResults results, OutputFolder folder, Workers workers) {
    List<StudentResults> students = results.students();
    List<String> names = feedbackNames(results);
    workers.map(
        students.size(),
        i -> {
          StudentResults shown = students.get(i).shownAt(Settings.Feedback::graded);
          folder.write(names.get(i) + ".txt", writer -> feedback(results.title(), shown, writer));
          return i;
        });
    List<StudentResults> whole =
        students.stream().map(student -> student.shownAt(feedback -> HintLevel.REPAIR)).toList();
    folder.write(
        RESULTS,
        writer -> Json.write(ResultsJson.of(whole, List.of(), results.notices()), true, writer));
    folder.write("grades.csv", writer -> GradesCsv.write(results, names, writer));
  }

  /**
   * The path of each student's feedback in the folder, without its extension. It is the student's
   * number in the list; the id follows only if it is plain letters and digits.
   */
  public static List<String> feedbackNames(ClassResults results) {
    int digits = Integer.toString(results.students().size()).length();
    return IntStream.range(0, results.students().size())
        .mapToObj(
            i -> {
              String number = Integer.toString(i + 1);
              String id = results.students().get(i).student().id();
              return "feedback/"
                  + "0".repeat(digits - number.length())
                  + number
                  + (PLAIN_ID.matcher(id).matches() ? "-" + id : "");
            })
        .toList();
  }

  private static void feedback(String title, StudentResults student, Writer writer) {
    Output out = new Output(writer, false, true);
    out.line(
        (title.isEmpty() ? "Feedback" : title + ": feedback")
            + " for "
            + student.student().label());
    out.line();
    ResultText.write(student, out);
  }
}
