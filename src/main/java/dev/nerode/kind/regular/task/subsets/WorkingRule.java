package dev.nerode.kind.regular.task.subsets;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.text.English;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an answer's working counts for. Under either rule, an automaton that shows its working earns
 * at least what it would with plain names.
 */
public enum WorkingRule {
  /** A right language earns full points, and working can only add to a wrong one's. */
  OPTIONAL,
  /** The language alone keeps a quarter of what it earns, and the working earns the rest. */
  REQUIRED;

  private static final int PERCENT_WITHOUT_WORKING = 25;

  /** What the rule means for a student, to follow a task's words on how to show the working. */
  String instructions() {
    return this == OPTIONAL
        ? "The right language earns full points with any names, and showing your working never"
            + " costs any."
        : "The working is graded: a slip in it costs points, and without it an answer keeps only "
            + PERCENT_WITHOUT_WORKING
            + "% of its score.";
  }

  /**
   * Joins what was found of the language and of the working, if any is shown.
   *
   * @param howToShow the sentence that says how to show it
   */
  Assessment judge(Assessment ofLanguage, Optional<CheckedWorking> shown, String howToShow) {
    if (shown.filter(CheckedWorking::isFlawless).isPresent()) {
      return ofLanguage;
    }
    return this == OPTIONAL
        ? shown
            .filter(working -> !ofLanguage.isCorrect() || working.mistakes().count() > 0)
            .map(working -> optional(ofLanguage, working))
            .orElse(ofLanguage)
        : required(
            ofLanguage,
            shown.orElse(new CheckedWorking(new ItemMistakes(), 1, 1, null)),
            howToShow);
  }

  private static Assessment optional(Assessment ofLanguage, CheckedWorking working) {
    Credit credit = ofLanguage.credit();
    if (credit != null) {
      return ofLanguage.crediting(kinder(credit, working.credit()), hints(ofLanguage, working));
    }
    Diagnostic slip =
        Diagnostic.note(
            "working-slip", slips(working) + " The language is right, so that costs nothing.");
    return ofLanguage.hinting(working.mistakes().hints()).with(List.of(slip));
  }

  private static Assessment required(
      Assessment ofLanguage, CheckedWorking working, String howToShow) {
    Credit ofWords = ofLanguage.credit();
    Credit scaled =
        scaled(
            ofWords != null ? ofWords : new Credit("working", Share.ALL, "The language is right."),
            working);
    // A sealed check shows no score and no hint, so this must say what is wrong.
    Diagnostic fault =
        working.unchecked() == 0
            ? Diagnostic.warning("working-slip", slips(working) + " This exercise grades it.")
            : Diagnostic.warning(
                "working-missing",
                "This exercise grades the working, and "
                    + (working.unchecked() == working.entries() ? "none is" : "some is not")
                    + " shown. "
                    + howToShow);
    return Assessment.incorrect(
            kinder(scaled, working.credit()),
            ofLanguage.evidence(),
            // The right language's fingerprint would file it with the right answers.
            ofWords != null ? ofLanguage.fingerprint() : fingerprint(working),
            hints(ofLanguage, working),
            ofLanguage.diagnostics())
        .with(List.of(fault));
  }

  private static String fingerprint(CheckedWorking working) {
    String mistakes = working.mistakes().fingerprint();
    return working.unchecked() == 0
        ? mistakes
        : ItemMistakes.fingerprint(mistakes + " " + working.unchecked() + "/" + working.entries());
  }

  private static Credit scaled(Credit credit, CheckedWorking working) {
    if (credit.share().part() == 0) {
      return credit;
    }
    int rest = 100 - PERCENT_WITHOUT_WORKING;
    Share kept =
        new Share(
            (long) PERCENT_WITHOUT_WORKING * working.entries() + (long) rest * working.right(),
            100L * working.entries());
    String reason =
        working.unchecked() == working.entries()
            ? "With no working, it keeps "
            : "With "
                + working.right()
                + " of the "
                + working.entries()
                + " entries of its working right, it keeps "
                + PERCENT_WITHOUT_WORKING
                + "% + "
                + rest
                + "% × "
                + working.right()
                + "/"
                + working.entries()
                + " = ";
    return new Credit(
        credit.method(),
        credit.share().times(Share.percent(kept.toPercent())),
        credit.edits(),
        credit.explanation() + " " + reason + kept.toPercent() + "% of its score.");
  }

  /** On a tie the table's credit wins, as the one that explains more. */
  private static Credit kinder(Credit ofLanguage, @Nullable Credit ofTable) {
    return ofTable == null || ofLanguage.share().exceeds(ofTable.share())
        ? ofLanguage
        : ofTable.withEdits(ofLanguage.edits());
  }

  /** Of a wrong answer whose table earns nothing, the language's hints say more. */
  private static List<Hint> hints(Assessment ofLanguage, CheckedWorking working) {
    return working.mistakes().count() > 0 && (ofLanguage.isCorrect() || working.credit() != null)
        ? working.mistakes().hints()
        : ofLanguage.hints();
  }

  private static String slips(CheckedWorking working) {
    return "The working has " + English.count(working.mistakes().count(), "mistake") + ".";
  }
}
