package dev.nerode.cli;

import static dev.nerode.cli.GradedClass.Q1;
import static dev.nerode.cli.GradedClass.Q2;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any sign of work that was not counted keeps a student's cell empty, and is named. */
class GradeSignsOfWorkTest {
  private static final String SHEET = "ID,Name,HW (out of 20)\nann,Ann Brook,\nbob,Bob Stone,\n";
  private static final String CANVAS =
      "ID,Name,HW (out of 20)\n310,Ann Brook,\n311,Bob Stone,\n312,Cy Reed,\n313,Di Fox,\n";
  private static final String ATTEMPT = "HW_bob_attempt_2026-02-09-10-00-00";
  private static final String ANNS = "HW_ann_attempt_2026-02-09-10-00-00_q1.txt";

  @TempDir Path folder;

  private static List<String> marks(GradedClass graded, String sheet) {
    graded.file("s.csv", sheet).grade("--roster", "s.csv", "--gradebook", "s.csv");
    return marks(graded);
  }

  private static List<String> marks(GradedClass graded) {
    return graded
        .read("gradebook.csv")
        .lines()
        .skip(1)
        .map(it -> it.replaceFirst(".*,", ""))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ann/bob/q1.txt", "ann/q1_with_Stone.txt", "ann/BobStone q1.txt"})
  void aNameInAnotherStudentsWork(String path) {
    GradedClass graded = new GradedClass(folder, path, Q1);

    assertThat(marks(graded, SHEET)).containsExactly("10", "");
    assertThat(graded.summary()).contains(path + " has their name");
  }

  @Test
  void butNotANameThatTheOwnerSharesWithThem() {
    assertThat(
            marks(new GradedClass(folder, "ann/Brook_q1.txt", Q1), SHEET.replace("Stone", "Brook")))
        .containsExactly("10", "0");
  }

  @Test
  void aStrayFileWithTheStudentsName() {

    GradedClass flat =
        new GradedClass(folder, "late/ann.txt", Q1, "late/bob.txt", "00", "bob.txt", Q1)
            .config("exercises: [q1]");

    assertThat(marks(flat, SHEET)).containsExactly("20", "");
  }

  @Test
  void aStrayFileBesideAnEmptyFolder() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1, "bob/.DS_Store", "", "scan.pdf", "%PDF");

    assertThat(marks(graded, SHEET)).containsExactly("10", "");
    assertThat(marks(graded.grade("--gradebook", "s.csv"))).containsExactly("10", "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"brookstone", "annandbob"})
  void oneCanvasPairAmongThoseWhoWorkedAlone(String pair) {
    GradedClass graded =
        new GradedClass(
            folder,
            pair + "_310_901_q1.txt",
            Q1,
            "reedcy_312_902_q1.txt",
            Q1,
            "foxdi_313_903_q1.txt",
            Q1);

    assertThat(marks(graded, CANVAS)).containsExactly("10", "", "10", "10");
  }

  @Test
  void canvasNamesThatNoSheetCanCheck() {
    GradedClass graded = new GradedClass(folder, "owls_310_901_q1.txt", Q1);

    assertThat(marks(graded, "ID,HW (out of 20)\n310,\n311,\n")).containsExactly("10", "");
    assertThat(graded.summary()).contains("no names to show that", "is not their group");
  }

  @Test
  void aTimeInTheGradebookThatTheRosterLacks() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1)
            .file("r.csv", "ann\nbob\n")
            .file("s.csv", "ID,Submitted,HW (out of 20)\nann,,\nbob,2026-02-09 10:00,\n")
            .grade("--roster", "r.csv", "--gradebook", "s.csv", "--column", "HW");

    assertThat(marks(graded)).containsExactly("10", "");
    assertThat(graded.summary()).contains("this sheet says that they handed in");
  }

  @Test
  void aReceiptWithNothingButAComment() {
    GradedClass graded =
        new GradedClass(
            folder, ANNS, Q1, ATTEMPT + ".txt", "Name: Bob Stone (bob)\n\nComments:\nq1: 0*\n");

    assertThat(marks(graded, SHEET)).containsExactly("10", "");
    assertThat(graded.summary()).contains("the platform says when they handed in");
  }

  @Test
  void aReceiptThatListsAFileWhichIsNotThere() {
    String receipt =
        "Name: Bob Stone (bob)\n\nFiles:\n\tOriginal filename: q2.txt\n\tFilename: "
            + ATTEMPT
            + "_q2.txt\n\tOriginal filename: q1.txt\n\tFilename: "
            + ATTEMPT
            + "_q1.txt\n";
    GradedClass graded =
        new GradedClass(folder, ANNS, Q1, ATTEMPT + ".txt", receipt, ATTEMPT + "_q1.txt", Q1);

    assertThat(marks(graded, SHEET)).containsExactly("10", "");
    assertThat(graded.summary()).contains("lists q2.txt, which is not in the download");
  }

  @Test
  void aMisnamedFileInAnEarlierAttempt() {
    GradedClass graded =
        new GradedClass(
            folder,
            ANNS,
            Q1,
            ATTEMPT + "_mine.txt",
            Q1,
            ATTEMPT.replace("-09-", "-10-") + "_q1.txt",
            "00",
            ATTEMPT.replace("-09-", "-10-") + "_q2.txt",
            Q2);

    assertThat(marks(graded, SHEET)).containsExactly("10", "");
    assertThat(graded.summary()).contains("mine.txt This file would score higher on q1");
  }

  @ParameterizedTest
  @CsvSource({"final.txt, 00*", "q1.pdf, %PDF-1.4", "index.txt, 0*"})
  void anotherFileBesideAnAnswerThatEarnedNothing(String name, String content) {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", "111111", "ann/q2.txt", Q2, "ann/" + name, content);

    assertThat(marks(graded, SHEET)).containsExactly("", "0");
    assertThat(graded.results("q1")).contains("ann incorrect 0");
    assertThat(graded.summary()).contains(name).doesNotContain("need no action");
  }

  @Test
  void butNotAPictureBesideOneThatEarnedSomething() {
    assertThat(
            marks(new GradedClass(folder, "ann/q1.txt", "00*", "ann/q1.png", "\0"), SHEET).get(0))
        .isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource({"q1.txt, 0*, q1 (1).txt, 1*", "q1.txt, 1*, README.md, Hello"})
  void theMissingAnswerUnderAnotherExercisesName(
      String first, String one, String second, String two) {
    GradedClass graded = new GradedClass(folder, "ann/" + first, one, "ann/" + second, two);

    assertThat(marks(graded, SHEET)).containsExactly("", "0");
    assertThat(graded.summary()).contains("was taken for q1, but may be meant for this exercise");
  }

  @ParameterizedTest
  @CsvSource({"1*, ''", "11*, ''", "0*, 10"})
  void aLastNumberThatIsCanvassOrAnExercises(String content, String mark) {
    String bank =
        "bank: {exercises: [{id: '1', answer: regex, alphabet: [0, 1], language: {regex: '0*'}},"
            + " {id: '2', answer: regex, alphabet: [0, 1], language: {regex: '1*'}}]}\n"
            + "exercises: ['1', '2']";
    GradedClass graded =
        new GradedClass(folder, "brookann_310_901_sheet1-2.txt", content)
            .file("grading-config.yaml", bank);

    assertThat(marks(graded, CANVAS).get(0)).isEqualTo(mark);
  }

  @Test
  void aPatternForTheNameAsItStandsIsNoRepeat() {
    GradedClass graded =
        new GradedClass(folder, "brookann_310_901_hw1-1.txt", Q1, "brookann_310_902_hw1-2.txt", Q2)
            .config("exercises: [{id: q1, files: ['hw*1.txt']}, {id: q2, files: ['hw*2.txt']}]");

    assertThat(marks(graded, CANVAS).get(0)).isEqualTo("20");
  }

  @Test
  void othersPicturesDoNotShowThatAFileIsForAnotherQuestion() {
    List<Object> files = new ArrayList<>(List.of("ann/problem7.txt", "11*", "ann/q1.txt", Q1));
    for (String other : List.of("s1", "s2", "s3")) {
      files.addAll(
          List.of(other + "/q1.txt", Q1, other + "/q2.txt", Q2, other + "/problem7.png", ""));
    }

    assertThat(marks(new GradedClass(folder, files.toArray()), SHEET).get(0)).isEmpty();
  }

  @Test
  void norAFileForAnotherQuestionThatWouldEarnALittle() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", "111111", "ann/q2.txt", Q2, "ann/q7.txt", "00*");

    assertThat(marks(graded, SHEET)).containsExactly("10", "0");
  }

  @Test
  void aFileThatWasRenamedIsNotLost() {
    String receipt =
        "Name: Bob Stone (bob)\n\nFiles:\n\tOriginal filename: x.txt\n\tFilename: "
            + ATTEMPT
            + "_x.txt\n";

    assertThat(
            marks(
                new GradedClass(
                    folder, ANNS, Q1, ATTEMPT + ".txt", receipt, ATTEMPT + "_q1.txt", Q1),
                SHEET))
        .containsExactly("10", "10");
  }

  @Test
  void anEarlierAttemptsFileForAnotherQuestionIsNotTried() {
    String later = ATTEMPT.replace("-09-", "-10-");
    GradedClass graded =
        new GradedClass(
            folder,
            ANNS,
            Q1,
            ATTEMPT + "_q7.txt",
            "00*",
            later + "_q1.txt",
            "111111",
            later + "_q2.txt",
            Q2);

    assertThat(marks(graded, SHEET)).containsExactly("10", "10");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pledge.txt", "cover.pdf", "q7.pdf"})
  void whatTheWholeClassHandsInHoldsNoWrongAnswer(String name) {
    List<Object> files = new ArrayList<>();
    for (String id : List.of("310", "311", "312", "313")) {
      files.addAll(
          List.of(id + "/q1.txt", "111111", id + "/q2.txt", Q2, id + "/" + name, "%PDF-1.4"));
    }

    assertThat(marks(new GradedClass(folder, files.toArray()), CANVAS))
        .containsExactly("10", "10", "10", "10");
  }

  @Test
  void aWordInEverybodysFilesIsNobodysName() {
    GradedClass graded = new GradedClass(folder, "310/q1 fox.txt", Q1, "311/q1 fox.txt", Q1);

    assertThat(marks(graded, CANVAS)).containsExactly("10", "10", "0", "0");
  }
}
