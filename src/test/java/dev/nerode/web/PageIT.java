package dev.nerode.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.browser.BrowserTestBase;
import dev.nerode.cli.Cli;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.interactions.Sequence;

/** The compiled page, opened from a file in Chromium and used as a student would. */
class PageIT extends BrowserTestBase {
  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void writeCourse() {
    cli =
        new Cli(folder)
            .file(
                "grading-config.yaml",
                "title: Sheet 1 </script><!--\nexercises: [even-0, regex-ends-01]");
  }

  @Test
  void aWrongDfaIsDrawnMendedReloadedDownloadedAndGraded() {
    open("even-0");
    gesture(PointerInput.Kind.MOUSE, 200, 150);
    arrow("0", 236, 150, 420, 150);
    arrow("0", 386, 165, 200, 150);
    arrow("1", 200, 114, 200, 60, 200, 150);
    arrow("1", 386, 165, 200, 150);
    gesture(PointerInput.Kind.MOUSE, 200, 150);
    browser.find(".inspector").findElement(By.xpath("button[.='Accepting']")).click();
    awaitVerdict("Not correct yet");
    assertThat(browser.texts("#verdict .counterexamples").get(0))
        .contains("Rejected, but should be accepted", "010");

    browser.click("[data-grip='1 0'] rect");
    browser.findAll(".picker .symbol").get(1).click();
    arrow("1", 420, 186, 420, 240, 420, 150);
    awaitVerdict("Correct");

    browser.driver().navigate().refresh();
    awaitVerdict("Correct");
    assertThat(browser.findAll("#canvas .edge")).hasSize(4);
    assertThat(browser.findAll("nav .badge.correct")).hasSize(1);

    browser.downloadTo(folder.resolve("class/sample"));
    browser.click("[aria-label='Download this answer']");
    browser.await(() -> Files.exists(folder.resolve("class/sample/even-0.jff")));
    cli.run("grade", "class", "--out", "out");
    assertThat(cli.read("out/results.json"))
        .containsSubsequence("even-0.jff", "\"status\": \"correct\"", "regex-ends-01");
  }

  @Test
  void aFingerDrawsAtPhoneWidth() {
    browser
        .driver()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", 360, "height", 800, "deviceScaleFactor", 1, "mobile", true));
    try {
      open("even-0");
      gesture(PointerInput.Kind.TOUCH, 80, 120);
      gesture(PointerInput.Kind.TOUCH, 80, 120);
      gesture(PointerInput.Kind.TOUCH, 102, 140, 160, 130, 240, 120);
      browser.click(".picker .symbol");
      assertThat(browser.find("[aria-label='q0 on 0']").getDomProperty("value")).isEqualTo("q1");
      assertThat(browser.driver().executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(360L);
    } finally {
      browser.driver().executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }

  @Test
  void theKeyboardAloneSolvesASealedExercise() {
    open("even-0", "--sealed");
    browser.find("#canvas").sendKeys("nar");
    new Actions(browser.driver()).sendKeys("even", Keys.ENTER, "t", Keys.ENTER, "1").perform();
    browser.find("[aria-label='even on 0']").sendKeys("odd", Keys.ENTER);
    new Actions(browser.driver())
        .sendKeys(Keys.ENTER, "even", Keys.ENTER, "odd", Keys.ENTER)
        .perform();
    awaitVerdict("Correct");
    browser.find("#canvas").sendKeys(Keys.chord(Keys.CONTROL, "z"));
    awaitVerdict("Not correct yet");
    assertThat(browser.find("[aria-label='odd on 1']").getDomProperty("value")).isEmpty();
  }

  @Test
  void aDroppedFileIsDrawnAndChecked() {
    open("even-0");
    browser
        .driver()
        .executeScript(
            """
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([arguments[0]], 'mine.jff'));
            document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
            """,
            AnswerWriter.write(
                FileType.JFLAP,
                FiniteAutomaton.of(
                    Dfa.of(
                            Alphabet.of("01"),
                            2,
                            (state, symbol) -> state ^ symbol ^ 1,
                            state -> state == 0)
                        .toNfa())));
    awaitVerdict("Correct");
    assertThat(browser.findAll("#canvas .state")).hasSize(2);
  }

  @Test
  void thePageAnswersDuringALongCheck() {
    open("regex-ends-01");
    // The view is drawn before the worker can have replied, however fast it is.
    Object meanwhile =
        browser
            .driver()
            .executeScript(
                """
                const field = document.querySelector('textarea');
                field.value = '(0|1)*1(0|1){30}';
                field.dispatchEvent(new Event('input', {bubbles: true}));
                return document.querySelector('#verdict h2').textContent;
                """);
    assertThat(meanwhile).isEqualTo("Checking…");
    browser.find("textarea").sendKeys(Keys.chord(Keys.CONTROL, "a"), "(0|1)*0");
    browser.findAll(".keypad button").get(1).click();
    awaitVerdict("Correct");
  }

  @Test
  void thePageLoadsNothingAndMayConnectToNothing() {
    open("even-0");
    assertThat(browser.driver().getTitle()).endsWith("Sheet 1 </script><!--");
    assertThat(
            browser
                .driver()
                .executeScript(
                    "return performance.getEntriesByType('resource').filter(entry =>"
                        + " !entry.name.startsWith('blob:')).length"))
        .isEqualTo(0L);
    assertThat(
            browser
                .driver()
                .executeAsyncScript(
                    "fetch('data:,x').then(() => 'allowed', () => 'refused').then(arguments[0])"))
        .isEqualTo("refused");
    assertThat(browser.errors())
        .isNotEmpty()
        .allMatch(error -> error.contains("Content Security Policy"));
  }

  private void open(String exercise, String... options) {
    assertThat(
            cli.run(
                    Stream.concat(Stream.of("publish", "--out", "site"), Stream.of(options))
                        .toArray(String[]::new))
                .exitCode())
        .isZero();
    browser.open(folder.resolve("site/index.html"));
    browser.await(() -> !browser.findAll(".exercises a").isEmpty());
    browser.click("a[href='#" + exercise + "']");
    browser.await(() -> !browser.findAll("#verdict").isEmpty());
  }

  private void awaitVerdict(String verdict) {
    String script = "return document.querySelector('#verdict[aria-busy=false] h2')?.textContent";
    browser.await(() -> verdict.equals(browser.driver().executeScript(script)));
  }

  private void arrow(String symbol, int... path) {
    gesture(PointerInput.Kind.MOUSE, path);
    new Actions(browser.driver()).sendKeys(symbol).perform();
  }

  /** Presses at the first point of the canvas, moves through the others, and lets go. */
  private void gesture(PointerInput.Kind kind, int... path) {
    Rectangle canvas = browser.find("#canvas").getRect();
    int scrolled = ((Number) browser.driver().executeScript("return scrollY")).intValue();
    PointerInput pointer = new PointerInput(kind, kind.name());
    Sequence moves = new Sequence(pointer, 0);
    for (int i = 0; i < path.length; i += 2) {
      moves.addAction(
          pointer.createPointerMove(
              Duration.ZERO,
              PointerInput.Origin.viewport(),
              canvas.getX() + path[i],
              canvas.getY() - scrolled + path[i + 1]));
      if (i == 0) {
        moves.addAction(pointer.createPointerDown(0));
      }
    }
    browser.driver().perform(List.of(moves.addAction(pointer.createPointerUp(0))));
  }
}
