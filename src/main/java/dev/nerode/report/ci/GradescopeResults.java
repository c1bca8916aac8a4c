package dev.nerode.report.ci;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.report.Json;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.List;

/** The {@code results.json} of a Gradescope autograder: one test an exercise. */
public final class GradescopeResults {
  private static final int LONGEST_TEXT = 20_000;

  private GradescopeResults() {}

  /** Every format is set to text, since Gradescope's default renders HTML. */
  public static String of(StudentResults student) {
    String review =
        student.needsReview()
            ? "The score is provisional: an answer needs review. Mend it and submit again, or ask"
                + " the course staff to look at it.\n"
            : "";
    return Json.indented(
        Values.object(
            "score",
            Feedback.points(student.score()),
            "output",
            (review + Feedback.notices(student, LONGEST_TEXT)).strip(),
            "output_format",
            "text",
            "test_output_format",
            "text",
            "test_name_format",
            "text",
            "tests",
            student.results().stream().map(GradescopeResults::test).toList()));
  }

  private static Object test(Result result) {
    return Values.object(
        "name", Feedback.heading(result),
        "status", Feedback.passes(result) ? "passed" : "failed",
        "score", Feedback.points(result.grade().score()),
        "max_score", Feedback.points(result.exercise().points()),
        "tags", List.of(English.keyword(result.grade().status())),
        "output", Feedback.of(result, LONGEST_TEXT));
  }
}
