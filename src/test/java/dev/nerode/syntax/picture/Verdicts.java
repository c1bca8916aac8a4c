package dev.nerode.syntax.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.read.Answers;

/** Grades a file that was meant to accept xy*, against that language and against another. */
final class Verdicts {
  private Verdicts() {}

  /** It is read with nothing to remark, so that a wrong answer drawn like this is scored. */
  static void assertUnderstood(String text) {
    assertThat(Answers.read(text, "xy").diagnostics()).isEmpty();
    assertThat(grade(text, "xy*").status()).isEqualTo(Status.CORRECT);
    assertThat(grade(text, "yx*").status()).isEqualTo(Status.INCORRECT);
  }

  /** It stays right where it is right, and else goes to a person with this finding. */
  static void assertUnexplained(String text, String code) {
    assertThat(grade(text, "xy*").status()).isEqualTo(Status.CORRECT);
    assertForAPerson(text, "yx*", code);
  }

  static void assertForAPerson(String text, String regex, String code) {
    assertThat(Answers.read(text, "xy").findings()).extracting(Diagnostic::code).contains(code);
    assertThat(grade(text, regex).status()).isEqualTo(Status.NEEDS_REVIEW);
  }

  private static Grade grade(String text, String regex) {
    return Samples.grade(
        Samples.exercise("answer: any, alphabet: [x, y], language: {regex: '" + regex + "'}"),
        text);
  }
}
