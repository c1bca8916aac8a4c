package dev.nerode.batch;

import dev.nerode.diagnostic.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of {@code overrides.yaml}: a person's score or comment. It is for a student, for a
 * mistake, or for a student as long as they make that mistake.
 *
 * @param score in hundredths; null for a comment alone
 * @param comment for the student, or ""
 */
public record Decision(
    String exercise,
    @Nullable String student,
    @Nullable String fingerprint,
    @Nullable Integer score,
    String comment,
    Place place) {
  /** "s01's answer to contains-1101", or "the mistake 9f2c… in contains-1101". */
  public String subject() {
    return student != null
        ? student + "'s answer to " + exercise
        : "the mistake " + fingerprint + " in " + exercise;
  }

  /** Two decisions with equal keys are about the same thing. */
  List<String> key() {
    return key(exercise, student, fingerprint);
  }

  static List<String> key(String exercise, @Nullable String student, @Nullable String fingerprint) {
    return student != null
        ? List.of(exercise, "student", student)
        : List.of(exercise, "fingerprint", String.valueOf(fingerprint));
  }
}
