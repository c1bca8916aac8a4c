package dev.nerode.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Similarity;
import dev.nerode.batch.Workers;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.cli.Cli;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.submission.Platform;
import dev.nerode.text.Alphabet;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OneItemFailsTest {
  private static final String HUGE =
      """
      feedback: {solution: true}
      bank:
        exercises:
          - {id: huge, answer: regex, alphabet: [0, 1], language: {value: {base: 2, modulo: 89, remainder: 3}}}
          - {id: small, answer: regex, alphabet: [0, 1], language: {regex: "10*1"}}
      """;

  private static final Answer UNPLACED =
      new RegularAnswer.Automaton(
          new FiniteAutomaton(
              Alphabet.of("x"),
              List.of(new Drawing.State("p", true, false), new Drawing.State("q", false, true)),
              List.of(new Drawing.Arrow(0, "x", 1))));

  @TempDir Path folder;

  @Test
  void bankShowSaysThatAModelAnswerIsTooLong() {
    Cli.Outcome shown =
        new Cli(folder).file("grading-config.yaml", HUGE).run("bank", "show", "huge", "--solution");
    assertThat(shown.exitCode()).as(shown.err()).isZero();
    assertThat(shown.out()).startsWith("huge").endsWith("The model answer is too long to show.\n");
  }

  @Test
  void aModelAnswerIsNeverCutShort() {
    assertThat(new Illustrator(drawing -> drawing).model(new Answer.Text("01".repeat(3000))).text())
        .isEqualTo("The model answer is too long to show on this page.");
  }

  @Test
  void aLayoutThatFailsGivesWayToColumns() {
    Illustrator illustrator =
        new Illustrator(
            drawing -> {
              throw new StackOverflowError();
            });
    assertThat(illustrator.picture(UNPLACED).svg()).isNotNull();
  }

  @Test
  void aDiagramThatFailsGivesWayToASentence() {
    // This layout places nothing, so the drawing after it fails.
    Picture picture = new Illustrator(drawing -> drawing).picture(UNPLACED);
    assertThat(picture.svg()).isNull();
    assertThat(picture.text()).contains("failed to draw");
  }

  private static ClassResults nobodyAnswered(Exercise... exercises) {
    return new ClassResults(
        "", Platform.MOODLE, List.of(exercises), List.of(), List.of(), List.of());
  }

  @Test
  void aStudentsPageThatFailsSaysSo() {
    StringWriter page = new StringWriter();
    assertThat(
            new Pages(nobodyAnswered())
                .writeStudent(new StudentResults(null, List.of(), List.of()), page))
        .isFalse();
    assertThat(page.toString()).startsWith("<!doctype html>").contains("failed to write this page");
  }

  @Test
  void aComparisonThatFailsSkipsItsExerciseAlone() {
    Exercise sound = Samples.dfa("contains: a");
    Exercise withNoTask =
        new Exercise(
            "odd",
            "",
            "",
            sound.kind(),
            sound.alphabet(),
            1,
            null,
            List.of(),
            List.of(),
            sound.sizeLimit(),
            sound.settings(),
            null);
    assertThat(Similarity.of(nobodyAnswered(sound, withNoTask), new Workers(1)).skipped())
        .containsExactly(withNoTask);
  }

  @Test
  void aModelAnswerThatIsTooLongCostsOnlyItself() {
    Cli cli =
        new Cli(folder)
            .file("grading-config.yaml", HUGE)
            .file("class/ann/huge.txt", "1*")
            .file("class/ann/small.txt", "1*");
    assertThat(cli.run("grade", "class").exitCode()).isZero();
    for (String feedback : List.of("grades/feedback/1-ann.txt", "grades/feedback/1-ann.html")) {
      assertThat(cli.read(feedback)).contains("The model answer is too long to show.", "10*1");
    }
    assertThat(cli.run("bank", "verify").err()).contains("warning", "too large to build");
  }
}
