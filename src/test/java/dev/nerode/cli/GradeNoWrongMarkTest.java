package dev.nerode.cli;

import static dev.nerode.cli.GradedClass.Q1;
import static dev.nerode.cli.GradedClass.Q2;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A 0 reaches a gradebook only where it is known to be right. */
class GradeNoWrongMarkTest {
  private static final String OWN = "ID,HW (out of 20)\nann,%s\nbob,%s\n";
  private static final String CANVAS =
      """
      Student,ID,Section,HW (71)
          Points Possible,,,20
      "Brook, Ann",310,A,
      "Stone, Bob",311,A,
      "Reed, Cy",312,A,
      """;
  private static final String MONDAY = "HW_ann_attempt_2026-02-09-10-00-00_";
  private static final String TUESDAY = "HW_ann_attempt_2026-02-10-10-00-00_";

  @TempDir Path folder;

  private static GradedClass filled(GradedClass graded, String sheet, String... more) {
    List<String> options = new ArrayList<>(List.of(more));
    options.addAll(List.of("--roster", "s.csv", "--gradebook", "s.csv", "--column", "HW"));
    return graded.file("s.csv", sheet).grade(options.toArray(String[]::new));
  }

  private static GradedClass filled(GradedClass graded) {
    return filled(graded, OWN.formatted("", ""));
  }

  private static List<String> canvasRows(GradedClass graded) {
    return graded
        .read("gradebook.csv")
        .lines()
        .skip(2)
        .map(it -> it.replaceFirst(".*\",", ""))
        .toList();
  }

  @Test
  void thoseKnownToHaveHandedInNothingGetZero() {
    GradedClass graded = filled(new GradedClass(folder, "ann/q1.txt", Q1));

    assertThat(graded.read("gradebook.csv")).isEqualTo(OWN.formatted("10", "0"));
    assertThat(graded.summary()).contains("Nothing needs a person");
  }

  @ParameterizedTest
  @CsvSource({
    "bobby/q1.txt, 10, the work of bobby may be theirs: bob",
    "q2.txt, '', q2.txt may be theirs: bob",
    "anne/q2.txt, '', 'the work of anne, which has no row, may be theirs: ann'"
  })
  void workThatIsNobodysMayBeAnybodysWhoLacksIt(String other, String ann, String why) {
    GradedClass graded = filled(new GradedClass(folder, "ann/q1.txt", Q1, other, Q2));

    assertThat(graded.read("gradebook.csv")).isEqualTo(OWN.formatted(ann, ""));
    assertThat(graded.summary()).contains(why);
    assertThat(graded.read("grades.csv")).contains("bob,,0,0,0,20,q1 q2,");
  }

  @ParameterizedTest
  @CsvSource({"scan.pdf, %PDF-1.4", "second.txt, 11", "q1 (2).txt, 0*", "final.txt, 0*"})
  void aFileThatWasNotGradedHoldsTheTotalUntilAPersonDecides(String name, String content) {
    GradedClass graded =
        filled(new GradedClass(folder, "ann/q1.txt", "00", "ann/" + name, content));
    assertThat(graded.read("gradebook.csv")).isEqualTo(OWN.formatted("", "0"));
    assertThat(graded.summary()).contains("not graded may deserve points: ann");
    assertThat(graded.read("results.json")).containsPattern("needsPerson.*" + Pattern.quote(name));
    assertThat(Jsoup.parse(graded.read("index.html")).select(".case .inside").text())
        .contains(name);

    graded.file(
        "o.yaml",
        "overrides: [{exercise: q1, student: ann, score: 3}, {exercise: q2, student: ann, score:"
            + " 0}]");
    filled(graded, OWN.formatted("", ""), "--overrides", "o.yaml");
    assertThat(graded.read("gradebook.csv")).isEqualTo(OWN.formatted("3", "0"));
  }

  @Test
  void aReadMeHoldsTheTotalOnlyIfItIsAllThereIs() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1, "ann/README.md", "Hi", "bob/README.md", Q1);

    assertThat(filled(graded).read("gradebook.csv")).isEqualTo(OWN.formatted("10", ""));
  }

  @ParameterizedTest
  @CsvSource({"3, 10", "2, ''"})
  void aQuestionThatOthersAnswerTooIsNotTheMissingOne(int others, String mark) {
    List<Object> files = new ArrayList<>(List.of("ann/q1.txt", Q1, "ann/ann_q9.txt", "01"));
    for (int i = 0; i < others; i++) {
      files.addAll(
          List.of("s" + i + "/q1.txt", Q1, "s" + i + "/q2.txt", Q2, "s" + i + "/Q09.txt", "01"));
    }

    assertThat(filled(new GradedClass(folder, files.toArray())).read("gradebook.csv"))
        .contains("\nann," + mark + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"owls", "team_4", "annandbob"})
  void aCanvasTeammateIsNotAbsent(String group) {
    GradedClass graded = filled(new GradedClass(folder, group + "_310_901_q1.txt", Q1), CANVAS);
    assertThat(canvasRows(graded)).containsExactly("310,A,10");
    assertThat(graded.summary()).contains("may be in a group that handed in", "Group column");

    graded.file("ids.csv", "310\n311\n312\n").grade("--roster", "ids.csv", "--gradebook", "s.csv");
    assertThat(canvasRows(graded)).containsExactly("310,A,10");
  }

  @Test
  void canvasNamesThatAreTheStudentsOwnShowWhoIsAbsent() {
    GradedClass graded = filled(new GradedClass(folder, "brookann_310_901_q1.txt", Q1), CANVAS);

    assertThat(canvasRows(graded)).containsExactly("310,A,10", "311,A,0", "312,A,0");
  }

  @Test
  void membersGradedIndividuallyShareAnAttachment() {
    GradedClass graded =
        new GradedClass(
            folder,
            "brookann_310_901_q1.txt",
            Q1,
            "stonebob_311_901_q1.txt",
            Q1,
            "reedcy_312_902_q2-1.txt",
            Q2);

    assertThat(canvasRows(filled(graded, CANVAS)))
        .containsExactly("310,A,10", "311,A,10", "312,A,10");
    assertThat(graded.read("results.json")).contains("work of a group: brookann and stonebob");
  }

  @ParameterizedTest
  @CsvSource({
    "'Group', 'Owls', 'Owls', another member of their group",
    "'Submitted', '', '2026-02-09 10:00', the roster says that they handed in"
  })
  void aRosterCanShowThatWorkIsLacking(String title, String ann, String bob, String why) {
    String sheet = "ID," + title + ",HW\nann," + ann + ",%s\nbob," + bob + ",\n";
    GradedClass graded = filled(new GradedClass(folder, "ann/q1.txt", Q1), sheet.formatted(""));

    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("10"));
    assertThat(graded.summary()).contains(why);
  }

  @Test
  void aBetterFileFromAnEarlierAttemptIsListedAndWaitsUnlessTheConfigDecides() {
    GradedClass graded =
        filled(new GradedClass(folder, MONDAY + "q1.txt", Q1, TUESDAY + "q1.txt", "1"));
    assertThat(graded.summary()).contains(MONDAY + "q1.txt This file would score higher on q1");
    assertThat(graded.read("gradebook.csv")).isEqualTo(OWN.formatted("", "0"));

    filled(graded.config("attempts: latest\ncredit: all-or-nothing"));
    assertThat(graded.summary()).contains("would score higher on q1");
    assertThat(graded.read("gradebook.csv")).isEqualTo(OWN.formatted("0", "0"));
  }

  @Test
  void anEarlierAttemptThatCountsKeepsItsOtherFiles() {
    GradedClass graded =
        new GradedClass(
                folder,
                MONDAY + "q2.txt",
                "0",
                MONDAY + "q2 (1).txt",
                Q2,
                MONDAY + "x.pdf",
                "",
                TUESDAY + "q1.txt",
                Q1)
            .config("attempts: latest-per-exercise");

    assertThat(graded.grade().summary())
        .contains("q2 (1).txt This file would score higher", "x.pdf");
  }

  @Test
  void theAdviceForAConfigWithNoListKeepsTheWholeAssignment() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1, "ann/two.txt", Q2, "bob/q2.txt", Q2)
            .config("exercises: []");
    String line = "exercises: [q1, {id: q2, files: [\"two.txt\"]}]";
    assertThat(graded.grade().summary()).contains(line);

    assertThat(filled(graded.config(line)).read("gradebook.csv"))
        .isEqualTo(OWN.formatted("20", "10"));
  }

  @Test
  void anExerciseThatNobodyNamedHoldsTheTotalOfThoseWhoAnsweredIt() {
    GradedClass graded =
        filled(
            new GradedClass(folder, "ann/q1.txt", Q1, "ann/two.txt", Q2).config("exercises: []"));

    assertThat(graded.read("gradebook.csv")).contains("\nann,\n");
    assertThat(graded.summary()).contains("seems to answer q2, which is not counted: ann");
  }

  @Test
  void oneFileThatAddsAnExerciseForEveryoneIsPointedOut() {
    List<Object> files = new ArrayList<>(List.of("ann/q2.txt", Q2));
    List.of("ann", "bob", "cy", "di", "eve")
        .forEach(name -> files.addAll(List.of(name + "/q1.txt", Q1)));

    assertThat(new GradedClass(folder, files.toArray()).config("exercises: []").grade().summary())
        .contains("Few students answered q2");
  }

  @Test
  void aFileForAnExerciseThatTheConfigLeavesOutSaysSo() {
    GradedClass graded = new GradedClass(folder, "ann/q1.txt", Q1, "ann/q2.txt", Q2);

    assertThat(graded.config("exercises: [q1]").grade().summary())
        .contains("The name is that of q2, which is not among the config's exercises");
  }

  @Test
  void aZeroForAnAnswerThatHasComeSinceIsQuestionedUntilItNamesThatAnswer() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1)
            .file("o.yaml", "overrides: [{exercise: q1, student: ann, score: 0}]");

    String summary = graded.grade("--overrides", "o.yaml").summary();
    assertThat(summary).contains("gives 0 to ann's answer to q1, which earns 10 by itself");

    String pin = summary.replaceFirst(".*add '(fingerprint: \"\\w+\")'.*", "$1");
    graded.file("o.yaml", "overrides: [{exercise: q1, student: ann, score: 0, " + pin + "}]");
    assertThat(graded.grade("--overrides", "o.yaml").summary()).contains("Nothing needs a person");
    assertThat(graded.results("q1")).containsExactly("ann correct 0");
  }

  @Test
  void anOverrideThatOutlivesItsAnswerIsPointedOut() {
    GradedClass first =
        new GradedClass(folder, "ann/q1.txt", "00*")
            .file("o.yaml", "overrides: [{exercise: q1, student: ann, score: 10}]")
            .grade("--overrides", "o.yaml");
    assertThat(first.grade().summary()).contains("Nothing needs a person");

    assertThat(new GradedClass(folder, "ann/q1.txt", "111").grade().summary())
        .contains(
            "1 answer changed, under an override that was made before and still applies: ann in"
                + " q1");
  }

  @Test
  void aConfigThatChoseTheLatestAttemptIsNotAdvisedAgainstIt() {
    GradedClass graded = new GradedClass(folder, MONDAY + "q2.txt", Q2, TUESDAY + "q1.txt", Q1);

    assertThat(graded.config("attempts: latest").grade().summary())
        .contains("Nothing needs a person");
  }

  @Test
  void aLowerScoreForAnAnswerWithNoFingerprintIsConfirmedByAComment() {
    String bank =
        "bank: {exercises: [{id: q1, task: example-words, count: 1, alphabet: [0, 1], given:"
            + " {regex: '0*'}}]}";
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", "in: 0\nout: 1").file("grading-config.yaml", bank);
    String entry = "overrides: [{exercise: q1, student: ann, score: 1%s}]";

    assertThat(graded.file("o.yaml", entry.formatted("")).grade("--overrides", "o.yaml").summary())
        .contains("add a 'comment'");
    assertThat(
            graded
                .file("o.yaml", entry.formatted(", comment: Copied"))
                .grade("--overrides", "o.yaml")
                .summary())
        .contains("Nothing needs a person");
  }
}
