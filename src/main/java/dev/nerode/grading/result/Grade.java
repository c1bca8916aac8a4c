package dev.nerode.grading.result;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result for one answer.
 *
 * @param score in hundredths of a point
 * @param checked how sure it is that the content is right; null unless it is
 * @param brokenRules those that cost points
 * @param fingerprint names the answer's language; null if it has none
 * @param mistake equal exactly for answers that went wrong alike: the fingerprint, and each broken
 *     rule that costs points; null for a correct answer, and where there was none
 * @param credit null for full points, and where there was no answer to score
 */
public record Grade(
    Status status,
    int score,
    @Nullable Certainty checked,
    List<Evidence> evidence,
    List<BrokenRule> brokenRules,
    @Nullable String fingerprint,
    @Nullable String mistake,
    @Nullable Credit credit,
    List<Hint> hints,
    List<Diagnostic> diagnostics) {
  public static final Grade MISSING = empty(Status.MISSING, List.of());

  /** The grade of a file with no usable answer. A limit or an ambiguity goes to a person. */
  public static Grade refused(List<Diagnostic> reasons) {
    return empty(Status.UNREADABLE, List.of()).with(reasons);
  }

  /** The grade of an answer on which Nerode itself failed. */
  public static Grade failed(Throwable ourFault) {
    return refused(
        List.of(
            Diagnostic.review(
                "internal",
                "Nerode itself failed on this answer ("
                    + ourFault.getClass().getName()
                    + "). The fault is ours, not the student's. Grade it by hand, and please report"
                    + " it with the file.")));
  }

  private static Grade empty(Status status, List<Diagnostic> diagnostics) {
    return new Grade(
        status, 0, null, List.of(), List.of(), null, null, null, List.of(), diagnostics);
  }

  /** This grade with more findings ahead of its own. One that needs a person changes the status. */
  public Grade with(List<Diagnostic> more) {
    if (more.isEmpty()) {
      return this;
    }
    boolean review = more.stream().anyMatch(finding -> finding.severity() == Severity.REVIEW);
    return new Grade(
        review ? Status.NEEDS_REVIEW : status,
        score,
        checked,
        evidence,
        brokenRules,
        fingerprint,
        mistake,
        credit,
        hints,
        Stream.concat(more.stream(), diagnostics.stream()).toList());
  }

  /** This grade with another score, as a late penalty or a person sets it. */
  public Grade rescored(Status otherStatus, int otherScore, @Nullable Credit otherCredit) {
    return new Grade(
        otherStatus,
        otherScore,
        checked,
        evidence,
        brokenRules,
        fingerprint,
        mistake,
        otherCredit,
        hints,
        diagnostics);
  }

  /** What a student may see at a level. Where the repair is shown, hints at its place are not. */
  public Grade shownAt(HintLevel level) {
    boolean words = level.includes(HintLevel.COUNTEREXAMPLES);
    return new Grade(
        status,
        score,
        checked,
        words ? evidence : List.of(),
        brokenRules,
        fingerprint,
        mistake,
        credit,
        hints.stream().filter(hint -> hint.isShownAt(level)).toList(),
        diagnostics);
  }

  /** The evidence of one fault, shortest first. */
  public List<Evidence> evidence(Evidence.Fault fault) {
    return evidence.stream().filter(item -> item.fault() == fault).toList();
  }

  /** Whether the score says nothing, since a sealed check does not work it out. */
  public boolean isUnscored() {
    return credit != null && credit.isWithheld();
  }
}
