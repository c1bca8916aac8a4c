package dev.nerode.report.ci;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Status;
import dev.nerode.report.Json;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@code results.json} of a PrairieLearn external grader. */
public final class PrairieLearnResults {
  /** A file of over 1 MiB fails the job; a character takes up to six bytes in JSON. */
  private static final int ALL_TEXT = 120_000;

  private static final int SHORTEST_TEXT = 100;
  private static final int SCORE_DECIMALS = 6;

  private PrairieLearnResults() {}

  /**
   * The score as a fraction. Where no answer could be judged, the submission is not gradable, which
   * spends no attempt: on PrairieLearn nobody would review a provisional score.
   */
  public static String of(StudentResults student) {
    int longest = Math.max(SHORTEST_TEXT, ALL_TEXT / (student.results().size() + 1));
    if (student.results().stream().noneMatch(PrairieLearnResults::isJudged)) {
      List<String> reasons =
          student.results().stream().map(result -> CiText.cut(reason(result), longest)).toList();
      return Json.indented(Values.object("gradable", false, "format_errors", reasons));
    }
    BigDecimal score =
        BigDecimal.valueOf(student.score())
            .divide(BigDecimal.valueOf(student.points()), SCORE_DECIMALS, RoundingMode.DOWN)
            .stripTrailingZeros();
    List<Result> results = student.results();
    // PrairieLearn folds tests away, so a lone exercise's feedback goes where it is seen.
    String message =
        (results.size() == 1 ? CiText.of(results.get(0), longest) + "\n" : "")
            + CiText.notices(student, longest);
    Map<String, @Nullable Object> json =
        Values.object("gradable", true, "score", score, "message", message.strip());
    if (results.size() > 1) {
      json.put("tests", results.stream().map(result -> test(result, longest)).toList());
    }
    return Json.indented(json);
  }

  private static boolean isJudged(Result result) {
    return switch (result.grade().status()) {
      case CORRECT, BREAKS_RULE, INCORRECT -> true;
      case UNREADABLE, MISSING, NEEDS_REVIEW -> false;
    };
  }

  /** Why there is no verdict, with no counterexample or hint, as this attempt is free. */
  private static String reason(Result result) {
    if (result.grade().status() == Status.MISSING) {
      return "No file answers " + result.exercise().id() + ".";
    }
    return result.grade().diagnostics().stream()
        .filter(Diagnostic::isBlocking)
        .map(finding -> Notation.printable(English.capitalised(finding.toString())))
        .collect(Collectors.joining(" "));
  }

  private static Object test(Result result, int longest) {
    return Values.object(
        "name", CiText.heading(result),
        "points", CiText.points(result.grade().score()),
        "max_points", CiText.points(result.exercise().points()),
        "message", CiText.of(result, longest));
  }
}
