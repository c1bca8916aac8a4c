package dev.nerode.grading;

import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Share;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The points for an answer, and the sentence that works them out.
 *
 * @param credit null for full points
 */
record Score(int hundredths, @Nullable Credit credit) {
  /** Applies the cap, the penalties and the rounding to what a task grants; null is everything. */
  static Score of(Exercise exercise, @Nullable Credit granted, List<RuleCheck.Breach> breaches) {
    int points = exercise.points();
    Settings.PartialCredit settings = exercise.settings().credit();
    if (granted == null && breaches.isEmpty()) {
      return new Score(points, null);
    }
    if (exercise.task().isSealed()) {
      return new Score(0, Credit.WITHHELD);
    }
    Credit credit =
        granted != null
            ? granted
            : new Credit(
                "rule",
                Share.ALL,
                exercise.hasOutputs() ? "The outputs are right." : "The language is right.");
    if (settings.allOrNothing()) {
      return new Score(
          0,
          Credit.none("This exercise is all or nothing: only a correct answer earns points.")
              .withEdits(credit.edits()));
    } else if (credit.share().part() == 0) {
      return new Score(0, credit);
    }
    Share share = credit.share();
    List<String> clauses = new ArrayList<>();
    if (granted != null
        && !credit.method().equals(Credit.KNOWN_MISTAKE)
        && share.part() * 100 > settings.cap() * share.whole()) {
      share = Share.percent(settings.cap());
      clauses.add("a wrong answer earns at most " + settings.cap() + "%");
    }
    for (RuleCheck.Breach breach : breaches) {
      share = share.times(Share.percent(100 - breach.penalty()));
      clauses.add(
          breach.subject()
              + " keeps "
              + (100 - breach.penalty())
              + "%"
              + (granted == null && clauses.isEmpty() ? "" : " of that"));
    }
    int score = belowFull(share.of(points, settings.roundTo()), points, settings.roundTo());
    String result =
        Points.outOf(score, points) + (score == share.of(points, 1) ? "." : ", after rounding.");
    String sum =
        clauses.isEmpty()
            ? "That is " + result
            : English.capitalised(English.and(clauses)) + ": " + result;
    return new Score(
        score,
        new Credit(
            credit.method(), credit.share(), credit.edits(), credit.explanation() + " " + sum));
  }

  private static int belowFull(int score, int points, int step) {
    return Math.min(score, Math.max(0, points - 1) / step * step);
  }
}
