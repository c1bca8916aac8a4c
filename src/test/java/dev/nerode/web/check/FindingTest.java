package dev.nerode.web.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingTest {
  @Test
  void allOfItCrossesFromTheWorkerToThePage() {
    List<Drawing.Arrow> arrows = List.of(new Drawing.Arrow(0, "coin", 1));
    Grade grade =
        new Grade(
            Status.BREAKS_RULE,
            250,
            new Certainty.Tested(9),
            List.of(new Evidence(Evidence.Fault.WRONG_OUTPUT, "coin", "1:", null, "p", List.of())),
            List.of(),
            null,
            null,
            Credit.WITHHELD,
            List.of(new Hint(HintLevel.REPAIR, "Look at `p`.", List.of(0), arrows)),
            List.of(Diagnostic.note("code", "A note.").at(Place.in("a\nb", 2))));
    Finding finding =
        new Finding(
            "<xml/>",
            "table",
            FeedbackView.of(grade),
            Drawing.of(
                List.of(
                    new Drawing.State("p", true, false).writing(""),
                    new Drawing.State("q", false, true)),
                arrows),
            new Trace(
                "coin",
                List.of(new Trace.Frame("coin", List.of(1), arrows, "Output: 0")),
                Trace.Ending.OUTPUTS));

    assertThat(Finding.decode(finding.encoded())).isEqualTo(finding);
  }
}
