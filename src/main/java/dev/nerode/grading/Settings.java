package dev.nerode.grading;

import dev.nerode.grading.result.HintLevel;
import java.util.Map;
import java.util.Set;

/**
 * What a course decides about grading. An exercise can have its own.
 *
 * @param conventions the name of the option chosen, by the key of each {@link Convention} that is
 *     set
 */
public record Settings(
    Penalties penalties, Map<String, String> conventions, PartialCredit credit, Feedback feedback) {
  public static final Settings DEFAULT =
      new Settings(
          new Penalties(75, 0, 50, 50),
          Map.of(),
          new PartialCredit(
              false, Set.of(Method.REPAIR, Method.MISREADING, Method.OVERLAP), 90, 80, 1),
          new Feedback(HintLevel.WHERE, HintLevel.REPAIR, false));

  /** The percentage of its score that an answer loses for breaking each rule. */
  public record Penalties(
      int wrongKind, int missingTransition, int tooManyStates, int notMinimal) {}

  /** A way to understand a wrong answer. */
  public enum Method {
    REPAIR,
    MISREADING,
    OVERLAP
  }

  /**
   * How wrong answers are scored.
   *
   * @param cap the highest percentage for a wrong answer
   * @param misreading the percentage for solving a nearby task that is no easier
   * @param roundTo partial scores are multiples of this many hundredths
   */
  public record PartialCredit(
      boolean allOrNothing, Set<Method> methods, int cap, int misreading, int roundTo) {}

  /**
   * How much students are told.
   *
   * @param selfCheck by {@code check} and the students' page
   * @param graded in the feedback that {@code grade} writes
   * @param solution whether that feedback shows a model answer
   */
  public record Feedback(HintLevel selfCheck, HintLevel graded, boolean solution) {}
}
