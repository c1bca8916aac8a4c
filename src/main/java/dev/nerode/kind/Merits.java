package dev.nerode.kind;

import dev.nerode.grading.Settings;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What was found in favour of a wrong answer whose language could only be tested. Of the methods
 * that a course allows, the kindest sets the score.
 *
 * @param shortcut why it earns nothing, if it took no effort
 * @param misreading a sentence on the nearby task that it solves
 * @param parts each edit costs one of so many, since small answers are near everything
 * @param overlap nothing if the steps ran out
 */
public record Merits(
    Optional<String> shortcut,
    Optional<String> misreading,
    Optional<TwoEdits.Repair> repair,
    int parts,
    Optional<Credit> overlap,
    Optional<? extends MarkedMistake<?>> marked) {
  private static final int LEAST_PARTS = 3;
  private static final int MOST_PARTS = 10;

  /** Credit, and hints of every level. */
  public record Diagnosis(Credit credit, List<Hint> hints) {}

  public Merits {
    parts = Math.min(MOST_PARTS, Math.max(LEAST_PARTS, parts));
  }

  /**
   * The part of the way from no effort to all that an answer has come, both as percentages.
   *
   * @param measured the sentence that gives the answer's
   * @param shortcut what would reach {@code base}, such as "Taking every word"
   */
  public static Credit overlap(int reached, int base, String measured, String shortcut) {
    int percent = base == 100 ? 0 : new Share(Math.max(0, reached - base), 100L - base).toPercent();
    return new Credit(
        "overlap",
        Share.percent(percent),
        measured
            + (base == 0
                ? ""
                : " "
                    + shortcut
                    + " would reach "
                    + base
                    + "%, so it earns ("
                    + reached
                    + " − "
                    + base
                    + ") ÷ (100 − "
                    + base
                    + ") = "
                    + percent
                    + "%."));
  }

  /** The {@code symptoms} are sentences on faults that show in the answer alone. */
  public Diagnosis weighed(List<String> symptoms, Settings.PartialCredit settings) {
    List<Hint> hints = new ArrayList<>();
    marked.ifPresent(mistake -> hints.addAll(mistake.hints()));
    symptoms.forEach(symptom -> hints.add(new Hint(HintLevel.WHERE, symptom)));
    // To mend an answer that took no effort is to give the solution away.
    if (shortcut.isEmpty()) {
      misreading.ifPresent(account -> hints.add(new Hint(HintLevel.WHERE, account)));
      repair.ifPresent(found -> hints.addAll(found.hints()));
    }
    Credit credit =
        marked.isPresent()
            ? marked.get().credit()
            : shortcut.map(Credit::none).orElseGet(() -> kindest(settings));
    return new Diagnosis(
        credit.withEdits(repair.map(TwoEdits.Repair::edits).orElse(null)), List.copyOf(hints));
  }

  private Credit kindest(Settings.PartialCredit settings) {
    Map<Settings.Method, Optional<Credit>> credits = new LinkedHashMap<>();
    credits.put(
        Settings.Method.MISREADING, misreading.map(account -> nearby(settings.misreading())));
    credits.put(Settings.Method.REPAIR, repair.map(found -> repaired(found.edits())));
    credits.put(Settings.Method.OVERLAP, overlap);
    Credit best = Credit.none("The answer is too far from a right one to earn partial credit.");
    for (Map.Entry<Settings.Method, Optional<Credit>> method : credits.entrySet()) {
      Credit credit = method.getValue().orElse(best);
      best =
          settings.methods().contains(method.getKey()) && credit.share().exceeds(best.share())
              ? credit
              : best;
    }
    return overlap.isEmpty() && best.isNone() ? Credit.outOfSteps() : best;
  }

  private static Credit nearby(int percent) {
    return new Credit(
        "misreading",
        Share.percent(percent),
        "It is right for a nearby task, which earns " + percent + "%.");
  }

  private Credit repaired(int edits) {
    int percent = new Share(parts - edits, parts).toPercent();
    return new Credit(
        "repair",
        Share.percent(percent),
        "It is "
            + English.count(edits, "change")
            + " away from a right answer. In an exercise of this size each change costs 1/"
            + parts
            + ", which leaves "
            + percent
            + "%.");
  }
}
