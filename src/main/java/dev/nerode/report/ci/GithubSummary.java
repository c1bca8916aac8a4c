package dev.nerode.report.ci;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.text.CodeSpans;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;

/** The Markdown summary of a GitHub Actions step. A student's text is only ever in code blocks. */
public final class GithubSummary {
  /** GitHub drops a summary of over 1 MiB whole; a character takes up to three bytes. */
  private static final int LONGEST = 300_000;

  private static final int LONGEST_BLOCK = 20_000;

  private GithubSummary() {}

  /**
   * The total, a table of the exercises, and what is to be said about each that is not proved
   * correct.
   */
  public static String of(StudentResults student) {
    List<String> parts = new ArrayList<>();
    long correct = student.results().stream().filter(CiText::passes).count();
    String all = English.count(student.results().size(), "exercise");
    parts.add("## Nerode: " + correct + " of " + all + " correct\n\n");
    parts.add("| Exercise | Result | Points |\n|---|---|--:|\n");
    student.results().forEach(result -> parts.add(row(result)));
    for (Result result : student.results()) {
      if (CiText.passes(result)
          ? !FeedbackView.of(result.grade()).caveat().isEmpty()
          : result.grade().status() != Status.MISSING) {
        parts.add(section(CiText.heading(result), CiText.of(result, LONGEST_BLOCK)));
      }
    }
    if (!student.notices().isEmpty()) {
      parts.add(section("Not graded", CiText.notices(student, LONGEST_BLOCK)));
    }
    StringBuilder summary = new StringBuilder();
    for (String part : parts) {
      if (summary.length() + part.length() > LONGEST) {
        return summary + "\nThe rest is in the step's log.\n";
      }
      summary.append(part);
    }
    return summary.toString();
  }

  private static String row(Result result) {
    Status status = result.grade().status();
    String mark = status == Status.CORRECT ? "✅" : status == Status.NEEDS_REVIEW ? "⚠️" : "❌";
    String points =
        result.grade().isUnscored()
            ? "not scored"
            : Points.text(result.grade().score()) + " / " + Points.text(result.exercise().points());
    List<String> cells =
        List.of(plain(CiText.heading(result)), mark + " " + status.label(), points);
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String section(String heading, String text) {
    String fence = CodeSpans.fence(text, 3);
    return "\n### " + plain(heading) + "\n\n" + fence + "text\n" + text + "\n" + fence + "\n";
  }

  private static String plain(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]<>|&~$#]", "\\\\$0");
  }
}
