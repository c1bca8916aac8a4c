package dev.nerode.report.ci;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.jvm.Courses;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each service cuts, drops or refuses what is too long. */
class SizeLimitsTest {
  private static final int MEBIBYTE = 1 << 20;

  private static StudentResults wordy() {
    Student student = new Student("sample", "");
    Grade grade =
        Grade.MISSING
            .rescored(Status.INCORRECT, 0, null)
            .with(List.of(Diagnostic.warning("long", "語😀 ".repeat(8_000))));
    Result result = new Result(student, Courses.builtIn().entry("even-0").exercise(), null, grade);
    return new StudentResults(
        new Submission(student, List.of(Attempt.NONE), List.of(), ""),
        Collections.nCopies(40, result),
        List.of());
  }

  @Test
  void everyFormStaysWithinItsServicesLimit() {
    StudentResults results = wordy();
    assertThat(PrairieLearnResults.of(results).getBytes(StandardCharsets.UTF_8).length)
        .isLessThan(MEBIBYTE);
    String summary = GithubSummary.of(results);
    assertThat(summary.getBytes(StandardCharsets.UTF_8).length).isLessThan(MEBIBYTE);
    assertThat(summary).endsWith("```\n\nThe rest is in the step's log.\n");
    assertThat(GithubLog.of(results, path -> path).lines().filter(line -> line.startsWith("::")))
        .hasSize(40)
        .allMatch(line -> line.split("::")[2].replace("%0A", "\n").length() <= 4_096);
  }
}
