package dev.nerode.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.cli.Cli;
import dev.nerode.publish.Pack;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exercises whose machine has no canvas. */
class ListingPageTest {
  private static final String NO_WAY_BACK =
      "  0  1\n->first  low/0  high/0\nlow  low/0  high/1\nhigh  -  high/1\n";
  private static final String GATE =
      """
      <structure><type>moore</type><automaton>
      <state id="0" name="none"><x>50</x><y>50</y><initial/><output>shut</output></state>
      <state id="1" name="paid"><x>200</x><y>50</y><output>open</output></state>
      <transition><from>0</from><to>1</to><read>coin</read></transition>
      <transition><from>0</from><to>0</to><read>push</read></transition>
      <transition><from>1</from><to>1</to><read>coin</read></transition>
      <transition><from>1</from><to>0</to><read>push</read></transition>
      </automaton></structure>
      """;

  @TempDir private Path folder;

  @Test
  void aTypedMachineIsDrawnAndItsWrongOutputsAreSteppedThrough() {
    FakeBrowser browser = open("mealy-edge-detector");

    browser.typeAnswer(NO_WAY_BACK);

    assertThat(browser.view().select("#canvas, .playground")).isEmpty();
    assertThat(browser.view().select("#diagram .state")).hasSize(3);
    assertThat(browser.view().select(".counterexamples tr").eachText())
        .startsWith("Input Expected Actual", "10 01 none", "11 00 01");

    browser.press("Try 10");
    browser.press("Step forward");
    assertThat(browser.text("#diagram .state.path")).isEqualTo("high");
    assertThat(browser.text("#stepper"))
        .contains("gets stuck on 10.", "After 1 it is in high.", "Output: 0");
    assertThat(browser.text("main")).doesNotContainIgnoringCase("accept");

    browser.press("Download");
    assertThat(browser.downloads).containsOnlyKeys("mealy-edge-detector.txt");
  }

  @Test
  void aJflapFileIsHandedInAsItIsUntilItsTextIsEdited() {
    FakeBrowser browser = open("moore-ticket-gate");
    browser.view();

    browser.page.open("gate.jff", GATE.getBytes(StandardCharsets.UTF_8));
    browser.view();
    browser.reload();
    browser.go("moore-ticket-gate").fire("#word", "input", "coin push");
    browser.press("Download");

    assertThat(browser.text("#diagram")).contains("none/shut", "paid/open");
    assertThat(browser.text("#stepper .store")).isEqualTo("Output: shut open shut");
    assertThat(browser.downloads.get("moore-ticket-gate.jff")).asString().isEqualTo(GATE);

    String counterexamples = browser.text(".counterexamples");
    String editable = browser.view().expectFirst("textarea").wholeText();
    browser.typeAnswer(editable);
    browser.press("Download");

    assertThat(editable).doesNotContain("<");
    assertThat(browser.text(".counterexamples")).isNotEmpty().isEqualTo(counterexamples);
    assertThat(browser.downloads).containsKey("moore-ticket-gate.txt");
  }

  @Test
  void aTuringMachineIsSteppedThroughOnItsTape() {
    FakeBrowser browser = open("tm-halts-on-aba");

    browser.typeAnswer("start: p\naccept: q\np, a -> p, X, R\np, b -> q, b, S\np, _ -> p, _, R\n");
    browser.view();
    browser.go("tm-halts-on-aba").fire("#word", "input", "aa");

    assertThat(browser.text("#stepper"))
        .contains("never stops on aa.", "After 3 steps it is in p.", "running off");
    browser.press("Step back");
    browser.press("Step back");
    assertThat(browser.view().select(".band span").eachText()).containsExactly("□", "X", "a", "□");
    assertThat(browser.text(".band .head")).isEqualTo("a");
  }

  private FakeBrowser open(String exercise) {
    new Cli(folder).file("config.yaml", "exercises: [" + exercise + "]");
    Course course = Courses.load(folder.resolve("config.yaml"), "config.yaml");
    return new FakeBrowser(Pack.of(course, false).json()).go(exercise);
  }
}
