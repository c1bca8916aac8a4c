package dev.nerode.report.html;

import static dev.nerode.report.html.SampleClass.CONTAINS_01;
import static dev.nerode.report.html.SampleClass.ENDS_IN_1;
import static dev.nerode.report.html.SampleClass.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.browser.BrowserTestBase;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;

class PagesInABrowserTest extends BrowserTestBase {
  private static final String NAMES = "#scores tbody th";

  private Path folder;
  private SampleClass students;

  @BeforeEach
  void enrol(@TempDir Path temporary) {
    folder = temporary;
    students =
        new SampleClass(folder)
            .drew("ada", RIGHT)
            .drew("ben", CONTAINS_01)
            .drew("cleo", CONTAINS_01)
            .handedIn("dara", "ends-01.jff", "<structure>")
            .config("credit: all-or-nothing");
  }

  private Document gradeAndOpen(String... options) {
    Document report = students.grade(options);
    browser.open(students.report());
    return report;
  }

  private void decideFor(String student, String score) {
    browser.click("tr[data-student=" + student + "] td:not(.total)");
    browser
        .find("dialog input")
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, score, Keys.ENTER);
  }

  /** Presses Save, and gives the path of the download. */
  private String save(String downloads) {
    browser.downloadTo(folder.resolve(downloads));
    browser.click("#save");
    browser.await(() -> Files.exists(folder.resolve(downloads + "/overrides.yaml")));
    return downloads + "/overrides.yaml";
  }

  @Test
  void sortsSearchesAndFiltersTheTable() {
    students.cli.file(
        "given.yaml", "{version: 1, overrides: [{exercise: ends-01, student: cleo, score: 9}]}");
    gradeAndOpen("--overrides", "given.yaml");

    browser.click("#scores thead th:nth-child(2) button");
    assertThat(browser.texts(NAMES)).containsExactly("ben", "dara", "cleo", "ada");
    browser.click("#scores thead th:nth-child(2) button");
    assertThat(browser.texts(NAMES)).startsWith("ada", "cleo");
    browser.find("#search").sendKeys("DÁ");
    assertThat(browser.texts(NAMES)).containsExactly("ada", "dara");
    browser.click("#filter [value=unreadable]");
    assertThat(browser.texts(NAMES)).containsExactly("dara");
  }

  @Test
  void findsAStudentBeyondTheFirstRows() {
    IntStream.range(100, 200).forEach(i -> students.drew("s" + i, RIGHT));
    gradeAndOpen();
    assertThat(browser.find("#row-count").getText()).isEqualTo("100 of 104 students");
    assertThat(browser.find("tr[data-student=s199]").isDisplayed()).isFalse();

    browser.find("#search").sendKeys("s199");

    assertThat(browser.find("tr[data-student=s199]").isDisplayed()).isTrue();
  }

  @Test
  void stepsThroughAWordOnTheStudentsDiagram() {
    students.grade();
    browser.open(students.pageFile("ben"));

    browser.click("[data-word='010']");
    assertThat(browser.texts(".stepper p")).containsExactly("At the start it is in q0.");
    browser.click(".stepper button:last-child");
    assertThat(browser.find(".state.current").getDomAttribute("data-state")).isEqualTo("1");
    assertThat(browser.find(".edge.current").getDomAttribute("data-edge")).isEqualTo("0-1");
    browser.driver().switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);
    assertThat(browser.texts(".stepper p"))
        .containsExactly("After 010 it is in q2. It accepts the word.");
  }

  @Test
  void aWrongOutputIsSteppedThroughAndItsCellsOpenNoDecision() {
    students.cli.file("grading-config.yaml", "exercises: [mealy-edge-detector]");
    students.handedIn("eli", "mealy-edge-detector.txt", "  0  1\n->p  p/0  p/1\n");
    gradeAndOpen();

    browser.click("table.words td:last-child");
    assertThat(browser.findAll("dialog[open]")).isEmpty();

    browser.click("table.words [data-word='1']");
    browser.click(".stepper button:last-child");
    assertThat(browser.texts(".stepper p"))
        .containsExactly("After 1 it is in p. It reads all of the word.\nOutput: 1");
  }

  @Test
  void whatIsTypedSurvivesAReloadAndASecondRunAppliesIt() {
    String comment = "Close: \"ends\" # not 'contains'.\nSee `01`.";
    gradeAndOpen();
    browser.find(".mistake input").sendKeys("4,5");
    browser.find(".mistake textarea").sendKeys(comment);
    decideFor("cleo", "7");

    browser.driver().navigate().refresh();
    assertThat(browser.find(".mistake textarea").getDomProperty("value")).isEqualTo(comment);
    assertThat(browser.find("tr[data-student=ben] [data-typed]").getDomAttribute("data-typed"))
        .isEqualTo("4.5");
    Document second = gradeAndOpen("--overrides", save("downloads"));

    assertThat(second.select("tbody .total").eachText()).containsExactly("10", "4.5", "7", "0");
    assertThat(second.select("td.decided")).hasSize(2);
    assertThat(students.page("ben").selectFirst(".comment").wholeText())
        .endsWith(comment.replace("`", ""));
    assertThat(browser.texts("#decision-list .quiet")).containsExactly("Applied.", "Applied.");
  }

  @Test
  void savingKeepsEveryOverrideThatTheRunWasGivenUnlessItIsWithdrawn() {
    students.cli.file(
        "given.yaml",
        """
        version: 1
        overrides:
          - {exercise: last-week, student: "007", score: 25, comment: "a\\u2028b\\x7f"}
          - {exercise: ends-01, fingerprint: 0123, score: 1}
          - {exercise: ends-01, student: ben, score: 2}
        """);
    gradeAndOpen("--overrides", "given.yaml");

    decideFor("ben", "");
    decideFor("dara", "3");

    assertThat(students.cli.read(save("downloads")))
        .isEqualTo(
            """
            version: 1
            overrides:
              - exercise: "last-week"
                student: "007"
                score: 25
                comment: "a\\u2028b\\u007f"
              - exercise: "ends-01"
                fingerprint: "0123"
                score: 1
              - exercise: "ends-01"
                student: "dara"
                score: 3
            """);
  }

  @Test
  void aDraftForAFingerprintIsKeptBesideThoseForMistakes() {
    String language = gradeAndOpen().selectFirst("article.mistake").attr("data-language");
    // As pages that knew no key but the fingerprint stored it.
    ((JavascriptExecutor) browser.driver())
        .executeScript(
            """
            const key = JSON.stringify(["ends-01", null, arguments[0]]);
            localStorage.setItem(`nerode:${location.pathname}:${key}`, JSON.stringify({
              exercise: "ends-01", fingerprint: arguments[0], score: "3", comment: "",
              replaces: {score: "", comment: ""}, saved: false}));
            """,
            language);
    browser.driver().navigate().refresh();
    assertThat(browser.find("tr[data-student=ben] [data-typed]").getDomAttribute("data-typed"))
        .isEqualTo("3");

    browser.find(".mistake input").sendKeys("5");
    String file = save("downloads");

    assertThat(students.cli.read(file))
        .contains(
            "fingerprint: \"" + language + "\"\n    score: 3",
            "mistake: \"" + language + "\"\n    score: 5");
    assertThat(gradeAndOpen("--overrides", file).select("tbody .total").eachText())
        .containsExactly("10", "5", "5", "0");
  }

  @Test
  void aScoreThatDoesNotFitIsPutRightBeforeAnythingIsSaved() {
    gradeAndOpen();
    decideFor("ben", "12");

    browser.click("#save");

    assertThat(browser.texts("dialog output"))
        .containsExactly("Type a score from 0 to 10, with at most two decimals.");
    assertThat(browser.find("#saved").isDisplayed()).isFalse();
  }

  @Test
  void aFileEditedAfterSavingWinsOverWhatTheBrowserRemembers() {
    gradeAndOpen();
    decideFor("ben", "6");
    String file = save("first");
    students.cli.file(file, students.cli.read(file).replace("score: 6", "score: 8"));

    gradeAndOpen("--overrides", file);

    assertThat(students.cli.read(save("second"))).contains("score: 8").doesNotContain("score: 6");
  }

  @Test
  void aDecisionLapsesWhenItsStudentHandsInAnotherAnswer() {
    gradeAndOpen();
    decideFor("ben", "6");
    String file = save("downloads");
    students.drew("ben", ENDS_IN_1);

    Document second = gradeAndOpen("--overrides", file);

    assertThat(second.select("td.decided")).isEmpty();
    assertThat(second.select("#attention .notice").text()).contains("ben's answer to ends-01");
    assertThat(browser.texts("#decision-list .quiet"))
        .containsExactly("Matches no answer in this run.");
  }

  @Test
  void aScoreForACorrectAnswerNamesItsLanguage() {
    gradeAndOpen();
    decideFor(
        browser
            .find("td.correct")
            .findElement(org.openqa.selenium.By.xpath(".."))
            .getDomAttribute("data-student"),
        "0");
    String file = save("downloads");

    assertThat(students.cli.read(file)).contains("fingerprint:");
    assertThat(gradeAndOpen("--overrides", file).text())
        .doesNotContain("by itself", "matches no result");
  }
}
