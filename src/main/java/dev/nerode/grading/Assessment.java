package dev.nerode.grading;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Task} finds in an answer, before rules and settings make a {@link Grade} of it.
 *
 * @param checked how sure it is that the answer is right; null exactly when it is wrong
 * @param credit null exactly when the answer is right; its explanation is one sentence
 * @param fingerprint the same for answers that make the same mistake
 * @param hints of every level
 */
public record Assessment(
    @Nullable Certainty checked,
    @Nullable Credit credit,
    List<Evidence> evidence,
    @Nullable String fingerprint,
    List<Hint> hints,
    List<Diagnostic> diagnostics) {
  private static final Diagnostic LANGUAGE_ONLY =
      Diagnostic.note(
          "explanation-limit",
          "The answer is too large to look at more closely, so only its language was scored. The"
              + " verdict is exact.");

  /** A right answer. */
  public static Assessment correct(
      Certainty checked, @Nullable String fingerprint, List<Diagnostic> diagnostics) {
    return new Assessment(checked, null, List.of(), fingerprint, List.of(), diagnostics);
  }

  /** A wrong answer. */
  public static Assessment incorrect(
      Credit credit,
      List<Evidence> evidence,
      @Nullable String fingerprint,
      List<Hint> hints,
      List<Diagnostic> diagnostics) {
    return new Assessment(null, credit, evidence, fingerprint, hints, diagnostics);
  }

  /** A wrong answer with no counterexamples. */
  public static Assessment incorrect(Credit credit, List<Hint> hints) {
    return incorrect(credit, List.of(), null, hints, List.of());
  }

  public boolean isCorrect() {
    return credit == null;
  }

  /** These findings as a wrong answer with other credit and hints. */
  public Assessment crediting(Credit otherCredit, List<Hint> otherHints) {
    return new Assessment(null, otherCredit, evidence, fingerprint, otherHints, diagnostics);
  }

  /** These findings with other hints. */
  public Assessment hinting(List<Hint> otherHints) {
    return new Assessment(checked, credit, evidence, fingerprint, otherHints, diagnostics);
  }

  /** These findings with more diagnostics ahead of their own. */
  public Assessment with(List<Diagnostic> more) {
    return new Assessment(
        checked,
        credit,
        evidence,
        fingerprint,
        hints,
        Stream.concat(more.stream(), diagnostics.stream()).toList());
  }

  /**
   * What a closer look makes of these findings. A wrong answer is wrong whatever that would find,
   * so if it runs out of steps they stand.
   */
  public Assessment refined(Supplier<Assessment> closerLook) {
    return isCorrect()
        ? closerLook.get()
        : Budget.attempt(closerLook).orElseGet(() -> with(List.of(LANGUAGE_ONLY)));
  }
}
