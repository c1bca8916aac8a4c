package dev.nerode.report.html;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Settings;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import gg.jte.output.WriterOutput;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Writes the pages of one graded class. Any thread may write one. */
public final class Pages {
  private static final String FAILED =
      """
      <!doctype html>
      <html lang="en">
      <title>Feedback</title>
      <p>Nerode itself failed to write this page. No score depends on it. Ask your grader for the
      same feedback as text, which is in the .txt file of this name.</p>
      </html>
      """;

  private final TemplateEngine engine = TemplateEngine.createPrecompiled(ContentType.Html);
  private final ClassResults results;
  private final Illustrator illustrator;
  private final Map<String, StudentPage.Handout> handouts = new ConcurrentHashMap<>();

  public Pages(ClassResults results) {
    this.results = results;
    illustrator = new Illustrator(results);
  }

  /**
   * Writes a student's page. It shows no more than each exercise's feedback settings allow.
   *
   * @return false if a sentence had to stand in for it
   */
  public boolean writeStudent(StudentResults student, Writer writer) {
    String page = Fallback.of(() -> page(student), failure -> FAILED);
    new WriterOutput(writer).writeContent(page);
    return !page.equals(FAILED);
  }

  private String page(StudentResults student) {
    StudentResults shown = student.shownAt(Settings.Feedback::graded);
    List<StudentPage.Part> parts = shown.results().stream().map(this::part).toList();
    StringOutput page = new StringOutput();
    engine.render("report/student.jte", new StudentPage(results.title(), shown, parts), page);
    return page.toString();
  }

  /**
   * Streams the class report.
   *
   * @param reported the same class, with all its notices
   * @param studentPages the address of each student's page, from the report's folder
   */
  public void writeClass(ClassResults reported, List<String> studentPages, Writer writer) {
    ClassPage page = new ClassPage(reported, reported.similarity(), studentPages, illustrator);
    engine.render("report/index.jte", page, new WriterOutput(writer));
  }

  private StudentPage.Part part(Result result) {
    Exercise exercise = result.exercise();
    return new StudentPage.Part(
        result,
        handouts.computeIfAbsent(
            exercise.id(), id -> StudentPage.Handout.of(exercise, illustrator)),
        illustrator.findings(result));
  }
}
