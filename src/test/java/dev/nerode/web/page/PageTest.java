package dev.nerode.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.cli.Cli;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.publish.GeneratedAnswers;
import dev.nerode.publish.Pack;
import dev.nerode.web.check.Statement;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final String EVEN_ZEROS = "  0  1\n->*even  odd  even\nodd  even  odd\n";
  private static final String SLIPPED = "  0  1\n->*even  odd  even\nodd  even  even\n";

  @TempDir private Path folder;

  @Test
  void everyExerciseOfTheBankCanBeAnsweredAndItsDownloadIsCorrect() {
    Course all = Courses.builtIn();
    for (Course.Entry entry : all.bank()) {
      Exercise exercise = entry.exercise();
      String pack = Pack.of(new Course(all.config(), List.of(entry), List.of()), false).json();
      FakeBrowser browser = new FakeBrowser(pack).go(exercise.id());
      browser.typeAnswer(new GeneratedAnswers(exercise).model());
      assertThat(browser.text("#verdict h2")).as(exercise.id()).isEqualTo("Correct");
      browser.press("Download");
      Map.Entry<String, byte[]> file = browser.downloads.entrySet().iterator().next();
      assertThat(file.getKey()).startsWith(exercise.id() + ".");
      assertThat(
              GeneratedAnswers.grade(exercise, new String(file.getValue(), StandardCharsets.UTF_8))
                  .status())
          .as(exercise.id())
          .isEqualTo(Status.CORRECT);
    }
  }

  @Test
  void textTableAndDrawingStayInStep() {
    FakeBrowser browser = open("", false);
    browser.typeAnswer(SLIPPED);
    assertThat(browser.view().select("#canvas .state")).hasSize(2);
    browser.press("Table");
    assertThat(browser.view().expectFirst("[aria-label='odd on 1']").val()).isEqualTo("even");
    browser.fire("[aria-label='odd on 1']", "change", "odd");
    assertThat(browser.view().select("#canvas [data-edge='1-1']").text()).isEqualTo("1");
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
    browser.press("Undo");
    browser.press("Text");
    assertThat(browser.view().expectFirst("textarea").wholeText()).endsWith(SLIPPED);
  }

  @Test
  void aSymbolThatJflapCannotRunIsPointedOut() {
    FakeBrowser browser = open("", false);
    browser.typeAnswer(EVEN_ZEROS);
    assertThat(browser.text("p.instructions")).doesNotContain("JFLAP cannot");

    browser.typeAnswer("start: p\naccept: p\ntransitions: {p: {'[': p}}\n");

    assertThat(browser.text("p.instructions")).contains("JFLAP cannot be relied on to run [");
  }

  @Test
  void aDrawingWithNoStartIsShownAsItIsAndNotSolved() {
    FakeBrowser browser = open("", false);
    browser.typeAnswer(EVEN_ZEROS.replace("->", ""));
    assertThat(browser.view().select("#canvas .state")).hasSize(2);
    assertThat(browser.text("#verdict h2")).isEqualTo("Needs a start state");
    assertThat(browser.text("#verdict")).contains("so even was taken", "press Start");
    // An edit writes the drawing out, which must not make the guess the student's own.
    browser.press("Table");
    browser.fire("[aria-label='odd on 1']", "change", "even");
    assertThat(browser.text("#verdict h2")).isEqualTo("Needs a start state");
  }

  @Test
  void aCounterexampleIsSteppedThroughOnTheDrawing() {
    FakeBrowser browser = open("", false);
    browser.typeAnswer(SLIPPED);
    browser.press("Try 010");
    List<String> way = new ArrayList<>();
    for (int step = 0; step < 4; step++) {
      way.add(browser.text("#canvas .state.path"));
      browser.press("Step forward");
    }
    assertThat(way).containsExactly("even", "odd", "even", "odd");
    assertThat(browser.text("#stepper"))
        .contains("Your answer rejects 010.", "After 010 it is in odd.");
  }

  @Test
  void theTeacherChoosesHowMuchIsSaid() {
    FakeBrowser terse = open("feedback: {check: verdict}", false);
    terse.typeAnswer(SLIPPED);
    assertThat(terse.text("#verdict h2")).isEqualTo("Not correct yet");
    assertThat(terse.view().select("#verdict button")).isEmpty();

    FakeBrowser telling = open("feedback: {check: repair}", false);
    telling.typeAnswer(SLIPPED);
    assertThat(telling.view().select(".hint, #canvas .repair")).isEmpty();
    while (!telling.view().select(".hints button").isEmpty()) {
      telling.fire(".hints button", "click", "");
    }
    Grade grade =
        GeneratedAnswers.grade(Courses.builtIn().entry("even-0").exercise(), SLIPPED)
            .shownAt(HintLevel.REPAIR);
    assertThat(telling.view().select(".hint").eachText())
        .isEqualTo(grade.hints().stream().map(hint -> hint.text().replace("`", "")).toList());
    assertThat(telling.view().select("#canvas .repair")).isNotEmpty();
  }

  @Test
  void aSealedPageShowsNoScoreAndNoPlayground() {
    FakeBrowser browser = open("", true);
    browser.typeAnswer(SLIPPED);
    assertThat(browser.text("#verdict"))
        .contains("010", "no partial score")
        .doesNotContain("of 10");
    assertThat(browser.text("body")).doesNotContain("Playground", "Run an algorithm");
  }

  @Test
  void thePlaygroundShowsOneStepAtATime() {
    FakeBrowser browser = open("", false).go(Statement.PLAYGROUND);
    browser.typeAnswer("  a  b\n->p  p,q  p\n*q  -  -\n");
    browser.press("Subset construction");
    assertThat(browser.view().select(".part")).hasSize(1);
    browser.press("Next step");
    assertThat(browser.view().select(".part")).hasSize(2);
    assertThat(browser.text(".part:last-child")).contains("{p,q}");
    for (String answer : List.of(EVEN_ZEROS, "(0|1)*1")) {
      browser.typeAnswer(answer);
      assertThat(browser.view().select(".part")).isEmpty();
      for (String algorithm : browser.view().select(".choices button").eachText()) {
        browser.press(algorithm);
        browser.press("Show all");
        assertThat(browser.view().select(".part table")).as(algorithm).isNotEmpty();
      }
    }
  }

  @Test
  void workAndTicksSurviveAReloadAndDamagedStorageIsPassedOver() {
    FakeBrowser browser = open("", false);
    browser.typeAnswer(EVEN_ZEROS);
    browser.storage.put("answer/regex-ends-01", "1:19:?");
    browser.reload();
    assertThat(browser.view().select(".exercises .badge").eachText())
        .containsExactly("Correct", "Not started");
  }

  @Test
  void aDraftOfTheFirstVersionOpens() {
    FakeBrowser browser = open("", false);
    browser.view();
    browser.storage.put(
        "answer/even-0", "1:11:1" + "4:kept1:11:11:12:902:900:" + "1:11:01:11:0" + "1:0");

    browser.reload();

    assertThat(browser.go("even-0").text("#canvas .state")).isEqualTo("kept");
    assertThat(browser.text("#canvas [data-edge='0-0']")).isEqualTo("1");
  }

  @Test
  void anExpressionFromJflapOpensAsText() {
    FakeBrowser browser = open("", false).go("regex-ends-01");
    browser.view();

    browser.page.open(
        "mine.jff",
        "<structure><type>re</type><expression>(0+1)*01</expression></structure>"
            .getBytes(StandardCharsets.UTF_8));

    assertThat(browser.text("textarea")).isEqualTo("(0|1)*01");
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
  }

  @Test
  void symbolsWithNamesAreDrawnTypedAndSteppedThrough() {
    new Cli(folder)
        .file(
            "config.yaml",
            "bank: {exercises: [{id: gate, answer: dfa, alphabet: [coin, push], language:"
                + " {ends-with: push}}]}");
    Course course = Courses.load(folder.resolve("config.yaml"), "config.yaml");
    FakeBrowser browser = new FakeBrowser(Pack.of(course, false).json()).go("gate");
    browser.typeAnswer("  coin  push\n->p  p  q\n*q  q  q\n");

    browser.press("Try push coin");
    browser.press("Step forward");
    assertThat(browser.view().select(".cells button").eachText()).containsExactly("push", "coin");
    assertThat(browser.text("#stepper")).contains("After push it is in q.");

    browser.press("Table");
    browser.fire("[aria-label='q on coin']", "change", "p");
    browser.fire("#word", "input", " coin  push ");
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
    assertThat(browser.text("#stepper"))
        .contains("accepts coin push.", "After coin push it is in q.");
  }

  @Test
  void aBrowserThatKeepsNothingIsPointedOut() {
    FakeBrowser browser = open("", false);
    browser.storageFull = true;
    browser.typeAnswer(EVEN_ZEROS);
    assertThat(browser.text("[role=alert]")).contains("Download it before you close the page.");
  }

  @Test
  void workInAnotherTabIsTakenOver() {
    FakeBrowser other = open("", false);
    other.typeAnswer(EVEN_ZEROS);
    FakeBrowser browser = open("", false);
    browser.typeAnswer(SLIPPED);
    browser.storage.putAll(other.storage);
    browser.page.recall();
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
  }

  @Test
  void aFileWithNoAnswerLeavesTheWorkAlone() {
    FakeBrowser browser = open("", false);
    browser.view();
    browser.page.open(
        "mine.txt",
        ("\ufeff" + EVEN_ZEROS.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
    browser.page.open("photo.pdf", "%PDF-1.7\n".getBytes(StandardCharsets.UTF_8));
    assertThat(browser.text("[role=alert]")).contains("photo.pdf was not opened.");
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
  }

  @Test
  void aSlowCheckGivesWayToANewerOne() {
    FakeBrowser browser = open("", false);
    browser.view();
    browser.workerBusy = true;
    browser.typeAnswer(SLIPPED);
    browser.typeAnswer(EVEN_ZEROS);
    assertThat(browser.text("#verdict h2")).isEqualTo("Checking…");
    List.copyOf(browser.timers).forEach(Runnable::run);
    browser.workerBusy = false;
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
    assertThat(browser.workersStopped).isOne();
  }

  @Test
  void aWorkerThatFailsIsOurFaultAndIsReplaced() {
    FakeBrowser browser = open("", false);
    browser.view();
    browser.workerBusy = true;
    browser.typeAnswer(SLIPPED);
    browser.page.receive(Optional.empty());
    browser.workerBusy = false;
    assertThat(browser.text("#verdict")).contains("Cannot be decided", "The fault is ours");
    browser.typeAnswer(EVEN_ZEROS);
    assertThat(browser.text("#verdict h2")).isEqualTo("Correct");
  }

  @Test
  void theZipIsOneThatGradeTakes() {
    FakeBrowser browser = open("", false);
    browser.typeAnswer(EVEN_ZEROS);
    browser.go("regex-ends-01").typeAnswer("(0|1)*01");
    browser.go("/").fire("#student", "input", "../Zoë Sample");
    browser.press("Download all answers");
    Cli cli = new Cli(folder).file("hand-in.zip", browser.downloads.get("Zoë Sample.zip"));
    assertThat(cli.run("grade", "hand-in.zip", "--out", "out").exitCode()).isZero();
    assertThat(cli.read("out/results.json"))
        .contains("\"student\": \"Zoë Sample\"", "even-0.jff", "regex-ends-01.regex")
        .doesNotContain("missing", "incorrect");
  }

  @Test
  void namesAndTitlesStayText() {
    FakeBrowser browser = open("title: <img src=x>", false);
    browser.press("Add a row");
    browser.fire("[aria-label='Name of q0']", "change", "\"><img src=y>");
    browser.press("Subset construction");
    assertThat(browser.view().select("img")).isEmpty();
    assertThat(browser.text("header")).contains("<img src=x>");
    assertThat(browser.text(".part")).contains("\"><img src=y>");
  }

  private FakeBrowser open(String settings, boolean sealed) {
    new Cli(folder).file("grading-config.yaml", "exercises: [even-0, regex-ends-01]\n" + settings);
    Course course = Courses.load(folder.resolve("grading-config.yaml"), "grading-config.yaml");
    return new FakeBrowser(Pack.of(course, sealed).json()).go("even-0");
  }
}
