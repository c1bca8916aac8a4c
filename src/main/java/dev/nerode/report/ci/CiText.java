package dev.nerode.report.ci;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.report.ExerciseText;
import dev.nerode.report.Output;
import dev.nerode.report.ResultText;
import dev.nerode.text.Notation;
import java.math.BigDecimal;

/** The text that every service shows for a result: what the terminal shows, cut to a length. */
final class CiText {
  private static final String CUT = "\n… (cut short; 'nerode check' shows it all)";

  private CiText() {}

  /** The verdict and all that explains it, without the exercise's heading. */
  static String of(Result result, int longest) {
    String text = Output.captured(out -> ResultText.write(result, out));
    return cut(text.substring(text.indexOf('\n') + 1).stripTrailing().stripIndent(), longest);
  }

  /** What was said about files that were not graded, or "". */
  static String notices(StudentResults student, int longest) {
    return cut(
        Output.captured(out -> student.notices().forEach(notice -> out.diagnostic("", notice)))
            .stripTrailing(),
        longest);
  }

  /** The exercise's id and title. */
  static String heading(Result result) {
    return Notation.printable(ExerciseText.heading(result.exercise()));
  }

  static boolean passes(Result result) {
    return result.grade().status() == Status.CORRECT;
  }

  static BigDecimal points(long hundredths) {
    return new BigDecimal(Points.text(hundredths));
  }

  static String cut(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int end = longest - CUT.length();
    return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
  }
}
