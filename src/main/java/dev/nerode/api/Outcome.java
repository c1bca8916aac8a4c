package dev.nerode.api;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.Points;
import dev.nerode.text.English;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What Nerode makes of one answer. The methods match the fields of {@code results.json}. */
public final class Outcome {
  /**
   * An input on which a machine with output goes wrong. "" is the empty word.
   *
   * @param actual empty if the machine gets stuck, and so has no output for it
   */
  public record WrongOutput(String input, String expected, Optional<String> actual) {}

  private final Grade grade;
  private final int points;

  Outcome(Grade grade, int points) {
    this.grade = grade;
    this.points = points;
  }

  /** "correct", "breaks-rule", "incorrect", "unreadable" or "needs-review". */
  public String status() {
    return English.keyword(grade.status());
  }

  /** The points earned; provisional while the status is "needs-review". */
  public BigDecimal score() {
    return new BigDecimal(Points.text(grade.score()));
  }

  /** The points that the exercise is worth. */
  public BigDecimal points() {
    return new BigDecimal(Points.text(points));
  }

  /** The first few words that should have been rejected, shortest first. "" is the empty word. */
  public List<String> wronglyAccepted() {
    return grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED).stream().map(Evidence::word).toList();
  }

  /** The first few words that should have been accepted. */
  public List<String> wronglyRejected() {
    return grade.evidence(Evidence.Fault.WRONGLY_REJECTED).stream().map(Evidence::word).toList();
  }

  /**
   * The first few inputs with a wrong output, shortest first; none unless the machine has output.
   */
  public List<WrongOutput> wrongOutputs() {
    return grade.evidence(Evidence.Fault.WRONG_OUTPUT).stream()
        .map(
            wrong ->
                new WrongOutput(
                    wrong.word(),
                    Objects.requireNonNull(wrong.expected()),
                    Optional.ofNullable(wrong.actual())))
        .toList();
  }

  /**
   * For a right answer that was not proved right: the length up to which all words were tried.
   * Empty for one that was proved, and for a wrong one.
   */
  public Optional<Integer> testedUpTo() {
    return grade.checked() instanceof Certainty.Tested tested
        ? Optional.of(tested.upTo())
        : Optional.empty();
  }

  /** A word with two parse trees, where the exercise asks for an unambiguous grammar. */
  public Optional<String> ambiguousWord() {
    return grade.evidence(Evidence.Fault.AMBIGUOUS).stream().map(Evidence::word).findFirst();
  }

  /** The same for all answers with one language; empty if the answer has none. */
  public Optional<String> fingerprint() {
    return Optional.ofNullable(grade.fingerprint());
  }

  /** How a partial score was worked out; empty for full points and for an unreadable file. */
  public Optional<String> explanation() {
    return Optional.ofNullable(grade.credit()).map(Credit::explanation);
  }

  /** Advice for the student, in whole sentences. */
  public List<String> hints() {
    return grade.hints().stream().map(Hint::text).toList();
  }

  /** The rules broken, what was assumed in reading the file, or why it could not be read. */
  public List<String> diagnostics() {
    return grade.diagnostics().stream().map(Diagnostic::toString).toList();
  }
}
