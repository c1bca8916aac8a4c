package dev.nerode.batch.overrides;

import dev.nerode.diagnostic.Place;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Share;
import dev.nerode.grading.result.Status;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code overrides.yaml}: a person's score or comment. It is for a student, for a
 * mistake, for a language, or for a student as long as they make that mistake or have that
 * language.
 *
 * @param score in hundredths; null for a comment alone
 * @param comment for the student, or ""
 */
public record Decision(
    String exercise,
    @Nullable String student,
    @Nullable String mistake,
    @Nullable String fingerprint,
    @Nullable Integer score,
    String comment,
    Place place) {
  /** Whom a decision is for. The earlier wins. */
  public enum Scope {
    STUDENT,
    MISTAKE,
    FINGERPRINT
  }

  /** Two decisions with equal keys are about the same thing. */
  public record Key(String exercise, Scope scope, @Nullable String id) {}

  /** The narrowest that it names. */
  public Scope scope() {
    return student != null ? Scope.STUDENT : mistake != null ? Scope.MISTAKE : Scope.FINGERPRINT;
  }

  /** "s01's answer to contains-1101", or "the mistake 9f2c… in contains-1101". */
  public String subject() {
    return student != null
        ? student + "'s answer to " + exercise
        : "the mistake " + key().id() + " in " + exercise;
  }

  public Key key() {
    return new Key(
        exercise, scope(), student != null ? student : mistake != null ? mistake : fingerprint);
  }

  /** The grade with this decision's score, if it has one, out of {@code points}. */
  public Grade appliedTo(Grade grade, int points) {
    if (score == null) {
      return grade;
    }
    Status status =
        grade.status() != Status.NEEDS_REVIEW
            ? grade.status()
            : score == points ? Status.CORRECT : Status.INCORRECT;
    Credit automatic = grade.credit();
    return grade.rescored(
        status,
        score,
        new Credit(
            "override",
            new Share(score, points),
            automatic == null ? null : automatic.edits(),
            "A grader set this score: " + Points.outOf(score, points) + "."));
  }

  /** Whether the grade has the mistake and the fingerprint, as far as they are named. */
  boolean fits(Grade grade) {
    return (mistake == null || mistake.equals(grade.mistake()))
        && (fingerprint == null || fingerprint.equals(grade.fingerprint()));
  }
}
