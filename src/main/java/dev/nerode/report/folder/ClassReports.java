package dev.nerode.report.folder;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Similarity;
import dev.nerode.batch.Workers;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.files.OutputFolder;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.report.ResultText;
import dev.nerode.report.ResultsJson;
import dev.nerode.report.html.Pages;
import dev.nerode.report.steps.StepsText;
import dev.nerode.text.Values;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes the files that {@code grade} leaves in its output folder. */
public final class ClassReports {
  /** The file by which an output folder is known. */
  public static final String RESULTS = "results.json";

  static final String GRADES = "grades.csv";
  static final String REPORT = "index.html";
  static final String FEEDBACK = "feedback";

  private static final Pattern PLAIN_ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]{0,39}");

  private static final String FAILED =
      "Nerode itself failed to write this feedback. No score depends on it.";
  private static final Diagnostic UNWRITTEN =
      Diagnostic.warning("internal", FAILED + " Please report it.");

  private ClassReports() {}

  /**
   * Writes them all in parallel. {@code upload} runs once the students' pages are there.
   *
   * @return the results, with a warning for each student whose feedback could not be written
   */
  public static ClassResults write(
      ClassResults graded, Runnable upload, OutputFolder folder, Workers workers) {
    List<StudentResults> students = graded.students();
    List<String> names = feedbackNames(graded);
    Pages pages = new Pages(graded);
    String solutions = solutions(graded);
    Set<String> failed = new ConcurrentSkipListSet<>();
    workers.map(
        students.size(),
        i -> {
          StudentResults shown = students.get(i).shownAt(Settings.Feedback::graded);
          BiConsumer<String, Predicate<Writer>> write =
              (name, isWhole) ->
                  folder.write(
                      name,
                      writer -> {
                        if (!isWhole.test(writer)) {
                          failed.add(name);
                        }
                      });
          write.accept(
              names.get(i) + ".txt", writer -> feedback(graded.title(), shown, solutions, writer));
          write.accept(
              names.get(i) + ".html", writer -> pages.writeStudent(students.get(i), writer));
          return i;
        });
    ClassResults results = graded.with(failed.stream().map(UNWRITTEN::inFile).toList());
    Similarity similarity = results.similarity();
    List<String> addresses = names.stream().map(name -> name + ".html").toList();
    List<Object> similar = similarity.groups().stream().map(ClassReports::json).toList();
    List<StudentResults> whole =
        students.stream().map(student -> student.shownAt(feedback -> HintLevel.REPAIR)).toList();
    workers.run(
        upload,
        () -> folder.write(REPORT, writer -> pages.writeClass(results, addresses, writer)),
        () ->
            folder.write(
                RESULTS,
                writer ->
                    Json.write(ResultsJson.of(whole, similar, results.notices()), true, writer)),
        () -> folder.write(GRADES, writer -> GradesCsv.write(results, names, writer)));
    return results;
  }

  /**
   * The path of each student's feedback in the folder, without its extension. It is the student's
   * number in the list; the id follows only if it is plain letters and digits.
   */
  public static List<String> feedbackNames(ClassResults results) {
    List<StudentResults> students = results.students();
    return IntStream.range(0, students.size())
        .mapToObj(i -> feedbackName(i, students.size(), students.get(i).student().id()))
        .toList();
  }

  static String feedbackName(int index, int students, String id) {
    String number = Integer.toString(index + 1);
    return FEEDBACK
        + "/"
        + "0".repeat(Integer.toString(students).length() - number.length())
        + number
        + (PLAIN_ID.matcher(id).matches() ? "-" + id : "");
  }

  private static Object json(Similarity.Group group) {
    return Values.object(
        "exercise",
        group.exercise().id(),
        "students",
        group.results().stream().map(result -> result.student().id()).toList(),
        "reason",
        group.reason());
  }

  /** The model answers that the config lets students see, as text that is the same for all. */
  private static String solutions(ClassResults results) {
    return Output.captured(
        out -> {
          for (Exercise exercise : results.exercises()) {
            if (exercise.settings().feedback().solution()) {
              Solution.toShow(exercise)
                  .ifPresent(
                      solution -> {
                        out.line();
                        out.line("A model answer to " + exercise.id() + ":");
                        StepsText.write(solution.answer().shown(), out);
                      });
            }
          }
        });
  }

  /** False if a sentence had to stand in for the results. */
  private static boolean feedback(
      String title, StudentResults student, String solutions, Writer writer) {
    Output out = new Output(writer, false, true);
    out.line(
        (title.isEmpty() ? "Feedback" : title + ": feedback")
            + " for "
            + student.student().label());
    out.line();
    Optional<String> text =
        Fallback.of(
            () -> Optional.of(Output.captured(it -> ResultText.write(student, it))),
            failure -> Optional.empty());
    out.verbatim(text.orElse(FAILED + "\n"));
    out.verbatim(solutions);
    return text.isPresent();
  }
}
