package dev.nerode.feedback;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.step.Step;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A grade as blocks, which the terminal, the reports and the students' page each lay out in their
 * own way. Sentences have code between backticks.
 *
 * @param score in hundredths of a point; null where a sealed check does not work it out
 * @param caveat how far a right answer was checked, unless it was proved right; else ""
 * @param counterexamples none of which is empty
 * @param remarks on the file and on the rules
 * @param explanation the reason for a partial score, or ""
 * @param readAs what a typed answer was taken to be: the rows of a table, or an expression or a
 *     grammar as its only cell; else empty
 */
public record FeedbackView(
    Status status,
    @Nullable Integer score,
    String caveat,
    List<Counterexamples> counterexamples,
    List<Diagnostic> remarks,
    List<Advice> hints,
    String explanation,
    List<List<String>> readAs) {
  private static final int MOST_ROWS = 40;
  private static final int MOST_COLUMNS = 14;
  private static final int LONGEST_EXPRESSION = 400;

  /** A hint, with the drawn states and arrows that a diagram marks for it. */
  public record Advice(String text, List<Integer> states, List<Drawing.Arrow> arrows) {}

  /** All that the grade holds: see {@link Grade#shownAt}. */
  public static FeedbackView of(Grade grade) {
    boolean right = grade.status() == Status.CORRECT || grade.status() == Status.BREAKS_RULE;
    Credit credit = grade.credit();
    return new FeedbackView(
        grade.status(),
        grade.isUnscored() ? null : grade.score(),
        right && grade.checked() instanceof Certainty.Tested tested
            ? "Right " + tested.cases() + " " + tested.upTo() + "; not proved."
            : "",
        Counterexamples.of(grade),
        grade.diagnostics(),
        grade.hints().stream()
            .map(hint -> new Advice(hint.text(), hint.states(), hint.arrows()))
            .toList(),
        credit == null ? "" : credit.explanation(),
        List.of());
  }

  /** With the reading of a typed answer, as far as a glance takes it in. */
  public FeedbackView showing(Answer answer) {
    boolean isLarge =
        answer
            .drawn()
            .filter(it -> it.size() > MOST_ROWS || answer.symbols().size() >= MOST_COLUMNS)
            .isPresent();
    List<List<String>> rows = new ArrayList<>();
    for (Step step : isLarge || answer instanceof Answer.Text ? List.<Step>of() : answer.shown()) {
      if (step instanceof Step.Table table && table.rows().size() <= MOST_ROWS) {
        rows.add(table.header());
        rows.addAll(table.rows());
      } else if (step instanceof Step.Listing listing
          && String.join(";  ", listing.lines()).length() <= LONGEST_EXPRESSION) {
        rows.add(List.of(String.join(";  ", listing.lines())));
      }
    }
    return new FeedbackView(
        status, score, caveat, counterexamples, remarks, hints, explanation, rows);
  }

  /** The expression that was read; "" if the reading is a table, or is not shown. */
  public String readExpression() {
    return readAs.size() == 1 ? readAs.get(0).get(0) : "";
  }

  /** Whether there is nothing to say beyond the status and the score. */
  public boolean isSilent() {
    return caveat.isEmpty()
        && counterexamples.isEmpty()
        && remarks.isEmpty()
        && hints.isEmpty()
        && explanation.isEmpty();
  }
}
