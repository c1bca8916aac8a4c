package dev.nerode.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.jvm.Courses;
import dev.nerode.batch.student.Result;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.report.Output;
import dev.nerode.report.ResultText;
import dev.nerode.submission.Student;
import dev.nerode.text.Alphabet;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The same blocks, as text and as HTML. */
class FeedbackBlocksTest {
  private static final String BOUND = "Right on all words up to length 23; not proved.";

  private static final Grade WRONG_OUTPUTS =
      grade(
          Status.INCORRECT,
          null,
          new Evidence(Evidence.Fault.WRONG_OUTPUT, "", "0", "", "p", List.of()),
          new Evidence(
              Evidence.Fault.WRONG_OUTPUT,
              "coin push",
              "<i>\u001b",
              null,
              "p -coin→ q",
              List.of()));

  @Test
  void wrongOutputsAreATableInText() {
    assertThat(text(WRONG_OUTPUTS))
        .endsWith(
            """
              Wrong output:
                Input      Expected   Actual  Path
                ε          0          ε       p
                coin push  <i>\\u001b  none    p -coin→ q
            """);
  }

  @Test
  void wrongOutputsAreATableInAReport() {
    Document page = html(WRONG_OUTPUTS);

    assertThat(page.select("tr").eachText())
        .containsExactly("Input Expected Actual", "ε 0 ε", "coin push <i>\\u001b none");
    assertThat(page.select("i")).isEmpty();
  }

  @Test
  void onlyARightAnswerThatIsNotProvedStatesItsBound() {
    Grade tested = grade(Status.CORRECT, new Certainty.Tested(23));

    assertThat(text(tested)).contains(BOUND);
    assertThat(html(tested).text()).isEqualTo(BOUND);
    assertThat(FeedbackView.of(grade(Status.CORRECT, Certainty.PROVED)).isSilent()).isTrue();
    assertThat(FeedbackView.of(tested.rescored(Status.INCORRECT, 0, null)).isSilent()).isTrue();
  }

  @Test
  void framesKeepTheNamesOfSymbolsAndWhatIsWritten() {
    Drawing.Arrow coin = new Drawing.Arrow(0, "coin/1", 0);
    Trace trace =
        new Trace(
            "coin push",
            List.of(
                new Trace.Frame("", List.of(0), List.of(), ""),
                new Trace.Frame("coin", List.of(0), List.of(coin), "Output: 1"),
                new Trace.Frame("push", List.of(), List.of(), "Output: 1")),
            Trace.Ending.STUCK);
    Drawing drawing = Drawing.of(List.of(new Drawing.State("p", true, false)), List.of(coin));

    assertThat(
            Illustrator.frames(trace, drawing, Alphabet.of(List.of("coin", "push")))
                .replace("\"", ""))
        .contains(
            "[coin,[0,0-0],After coin it is in p.,Output: 1]",
            "After coin push it is in no state",
            "It gets stuck on the word.");
  }

  private static Grade grade(Status status, @Nullable Certainty checked, Evidence... evidence) {
    return new Grade(
        status, 0, checked, List.of(evidence), List.of(), null, null, null, List.of(), List.of());
  }

  private static String text(Grade grade) {
    Exercise exercise = Courses.builtIn().entry("even-0").exercise();
    return Output.captured(
        out -> ResultText.write(new Result(new Student("ada", ""), exercise, null, grade), out));
  }

  private static Document html(Grade grade) {
    StringOutput page = new StringOutput();
    TemplateEngine.createPrecompiled(ContentType.Html)
        .render("report/findings.jte", new Findings(null, FeedbackView.of(grade), Map.of()), page);
    return Jsoup.parse(page.toString());
  }
}
