package dev.nerode.report.html;

import static dev.nerode.report.html.SampleClass.CONTAINS_01;
import static dev.nerode.report.html.SampleClass.CONTAINS_01_LONGHAND;
import static dev.nerode.report.html.SampleClass.ENDS_IN_1;
import static dev.nerode.report.html.SampleClass.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.report.Json;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
  private SampleClass students;

  @BeforeEach
  void enrol(@TempDir Path folder) {
    students =
        new SampleClass(folder)
            .drew("ada", RIGHT)
            .drew("ben", ENDS_IN_1)
            .drew("cleo", CONTAINS_01_LONGHAND)
            .drew("dara", CONTAINS_01);
  }

  @Test
  void groupsWrongAnswersByLanguageWithTheCommonestFirst() {
    Document report = students.grade();

    assertThat(report.select(".mistake h3").eachText())
        .containsExactly("1. Wrongly accepts 010", "2. Wrongly accepts 1");
    assertThat(report.select(".mistake .who").eachText())
        .containsExactly("cleo, dara · shown: dara", "ben");
    assertThat(report.select(".mistake svg.automaton")).hasSize(2);
    assertThat(report.select("#attention").text()).contains("Nothing does.");
  }

  @Test
  void warnsOnlyWhenMostOfTheClassAgreesOnAnotherLanguage() {
    students.drew("eli", CONTAINS_01).drew("fay", RIGHT);
    assertThat(students.grade().select("#attention .notice")).isEmpty();

    students.drew("gus", CONTAINS_01);
    assertThat(students.grade().select("#attention .notice").text())
        .startsWith("4 of the 7 answers to ends-01 agree on one language")
        .contains("wrongly accepts 010", "The reference or the prompt may be at fault.");
  }

  @Test
  void putsWhatNeedsAPersonFirstAndSaysARepeatedNoticeOnce() {
    students
        .handedIn("eli", "ends-01.regex", "(0|1*01")
        .handedIn("ada", "notes.jff", "?")
        .handedIn("ben", "scrap.jff", "?");

    Document report = students.grade();

    assertThat(report.selectFirst("main > section").id()).isEqualTo("attention");
    assertThat(report.select("#attention .case summary").text()).contains("eli", "Unreadable");
    assertThat(report.selectFirst("#attention .excerpt").wholeText()).isEqualTo("(0|1*01\n^");
    assertThat(report.select(".notice summary").eachText())
        .singleElement()
        .asString()
        .startsWith("2 files:");
    assertThat(report.select("details.notice p").text()).contains("notes.jff", "scrap.jff");
  }

  @Test
  void showsSimilarDrawingsSideBySideAndChangesNoScore() {
    Document report = students.copied("eli", "ada", RIGHT).grade();

    assertThat(report.select("#similar summary b").eachText()).containsExactly("ada and eli");
    assertThat(report.select("#similar svg.automaton")).hasSize(2);
    assertThat(report.select("tr[data-student=eli] .total").text()).isEqualTo("10");
    assertThat(students.cli.read("grades/results.json").replaceAll("\\s+", " "))
        .contains(
            "\"exercise\": \"ends-01\", \"students\": [ \"ada\", \"eli\" ], \"reason\": \"All 3");
  }

  @Test
  void aTeamsMembersAreNotSimilarToEachOther(@TempDir Path folder) {
    students =
        new SampleClass(folder.resolve("teams"))
            .drew("submission_1", RIGHT)
            .drew("submission_2", RIGHT);
    students.cli.file(
        "class/submission_metadata.yml",
        """
        submission_1: {":submitters": [{":sid": eli}, {":sid": fay}]}
        submission_2: {":submitters": [{":sid": gus}]}
        """);

    Document report = students.grade();

    assertThat(report.select("td.correct")).hasSize(3);
    assertThat(report.select("#similar .case")).isEmpty();
  }

  @Test
  void marksThePlaceThatAHintSpeaksOf() {
    students.drew("eli", new int[][] {{1, 0}, {1, 2}, {1, 2}}).grade();

    Document page = students.page("eli");

    assertThat(page.select(".edge.repair").eachAttr("data-edge")).containsExactly("2-2");
    assertThat(page.select("figcaption").text())
        .isEqualTo("Dashed: where to look. Thick: the path of 011.");
  }

  @Test
  void aStudentsPageExplainsTheirResultAndNamesNobodyElse() {
    students.copied("eli", "dara", CONTAINS_01).grade();

    Document page = students.page("dara");

    assertThat(page.select(".prompt").text())
        .isEqualTo("Accept the words that end in 01, <b>and no others</b>.");
    assertThat(page.select(".prompt code").text()).isEqualTo("01");
    assertThat(page.select(".status").text()).isEqualTo("Incorrect");
    assertThat(page.selectFirst("[data-word]").attr("data-steps"))
        .isEqualTo("[[[0],[]],[[1],[\"0-1\"]],[[2],[\"1-2\"]],[[2],[\"2-2\"]]]");
    assertThat(page.select(".findings h4").eachText()).contains("Why this score");
    assertThat(page.html()).doesNotContainPattern("\\b(ada|ben|cleo|eli)\\b");
    assertThat(page.select(".solution, [src], link")).isEmpty();
  }

  @Test
  void aStudentsPageKeepsToTheFeedbackSettingsAndTheReportDoesNot() {
    Document report = students.config("feedback: {grade: verdict, solution: true}").grade();

    Document page = students.page("dara");

    assertThat(page.select(".words, .automaton .path, .automaton .repair")).isEmpty();
    assertThat(page.select(".solution svg")).hasSize(1);
    assertThat(students.cli.read(students.pageFile("dara").toString().replace(".html", ".txt")))
        .contains("A model answer to ends-01:");
    assertThat(report.select(".words")).isNotEmpty();
  }

  @Test
  void anExpressionIsSteppedThroughOnItsSmallestDfa() {
    students.handedIn("eli", "ends-01.regex", "0*01").grade();

    Document page = students.page("eli");

    assertThat(page.select("figure pre").text()).isEqualTo("0*01");
    assertThat(page.select("figcaption").text())
        .startsWith("The smallest DFA for this expression.");
    assertThat(page.select("[data-steps]").eachText()).startsWith("101");
  }

  @Test
  void markupInNamesAndCommentsStaysText() {
    String markup = "</script><i onclick='x'>\"&amp;";
    students.handedIn(
        "a&b 'c'",
        "ends-01.yaml",
        "start: %1$s\naccept: [%1$s]\ntransitions: {%1$s: {0: %1$s}}"
            .formatted(Json.line(markup).strip()));
    students.cli.file(
        "mine.yaml",
        Json.line(
            Values.object(
                "version",
                1,
                "overrides",
                List.of(
                    Values.object(
                        "exercise", "ends-01", "student", "a&b 'c'", "comment", markup)))));

    Document report = students.grade("--overrides", "mine.yaml");

    for (Document page : List.of(report, students.page("a&b 'c'"))) {
      assertThat(page.select("i, [onclick]")).isEmpty();
      assertThat(page.select("figure").eachAttr("data-names"))
          .contains(Json.line(List.of(markup)).strip());
    }
    assertThat(students.page("a&b 'c'").select(".comment").text()).endsWith(markup);
  }

  @Test
  void aClassWithVeryManyMistakesListsThemAllButDrawsOnlyTheCommonest() {
    IntStream.range(0, ClassPage.MOST_DIAGRAMS)
        .forEach(i -> students.handedIn("s" + i, "ends-01.regex", Integer.toBinaryString(i)));

    Document report = students.config("credit: all-or-nothing").grade();

    assertThat(report.select("[data-title]")).hasSize(ClassPage.MOST_DIAGRAMS + 2);
    assertThat(report.select("article.mistake")).hasSize(ClassPage.MOST_DIAGRAMS);
    assertThat(report.select(".rare button[data-mistake]")).hasSize(2);
  }

  @Test
  void aHistogramKeepsFullMarksApart() {
    Histogram histogram = Histogram.of(new int[] {0, 49, 50, 499, 500, 500}, 500);

    assertThat(histogram.counts()).containsExactly(2, 1, 0, 0, 0, 0, 0, 0, 0, 1, 2);
    assertThat(histogram.describe(9)).isEqualTo("1 scored 4.5 to under 5");
  }

  @Test
  void aWalkFollowsEveryChoiceEmptyMoveAndWordLabel() {
    FiniteAutomaton drawing =
        new FiniteAutomaton(
            Alphabet.EMPTY,
            IntStream.range(0, 3)
                .mapToObj(i -> new Drawing.State("q" + i, i == 0, i == 2))
                .toList(),
            List.of(
                new Drawing.Arrow(0, "", 1),
                new Drawing.Arrow(0, "a", 0),
                new Drawing.Arrow(1, "ab", 2)));

    assertThat(
            Walk.of(new RegularAnswer.Automaton(drawing), "abb")
                .orElseThrow()
                .json()
                .replace("\"", ""))
        .isEqualTo("[[[0,1],[0-1]],[[0,1],[0-1,0-0]],[[2],[1-2]],[[],[]]]");
  }
}
