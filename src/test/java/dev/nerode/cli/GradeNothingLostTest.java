package dev.nerode.cli;

import static dev.nerode.cli.GradedClass.Q1;
import static dev.nerode.cli.GradedClass.Q2;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Students and files that a download's oddities could hide. */
class GradeNothingLostTest {
  private static final String TIME = "_attempt_2026-02-09-10-00-00";
  private static final String SECTION = "look like different people";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          q1: <img data-equation-content='0^{*}' alt='x'>                                | correct 10
          q1: <img alt='LaTeX: \\{0\\}^\\ast'>                                           | correct 10
          q1: R = <img alt='LaTeX: 0^{*}'>                                               | correct 10
          q1: <img alt='LaTeX: R=0^*'>                                                   | correct 10
          Question 1 <img alt='LaTeX: 0^*'>                                              | correct 10
          q1:<br><img alt='LaTeX: \\varepsilon \\cup'> 0<img alt='LaTeX: 0^*'>           | correct 10
          q1: <img alt='LaTeX: 0^*'><span class='hidden-readable'><math>0*</math></span> | correct 10
          q1:</p><p><img src='drawing.png'>                                              | needs-review 0
          Question 1 <img src='drawing.png'>                                             | needs-review 0
          q1: 0* <svg><text>1</text></svg>                                               | needs-review 0
          q1: <a class='instructure_file_link' href='/files/3'>00</a>                    | needs-review 0
          <img src='drawing.png'>                                                        | needs-review 0
          """)
  void anEquationIsReadAndAnyOtherPictureGoesToAPerson(String html, String result) {
    GradedClass graded =
        new GradedClass(folder, "ann_310_text.html", "<p>" + html + "</p><p>q2: 1*</p>").grade();
    assertThat(graded.results("q1")).containsExactly("310 " + result);
    assertThat(graded.results("q2")).containsExactly("310 correct 10");
  }

  @Test
  void aLonePictureInAReceiptGoesToAPerson() {
    String receipt = "Name: Ann (ann)\nSubmission Field:\n<img src='a.png'>\nComments:\n";
    GradedClass graded =
        new GradedClass(folder, "HW_ann" + TIME + ".txt", receipt).config("exercises: [q1]");
    assertThat(graded.grade().results("q1")).containsExactly("ann needs-review 0");
  }

  @ParameterizedTest
  @CsvSource({"none, false", "'000', false", "12345, true"})
  void gradescopeStudentsWithOneIdGoByTheirEmails(String id, boolean warned) {
    String entry = "submission_%s:\n  :submitters:\n  - {sid: '" + id + "', email: %s@x.org}\n";
    String metadata = entry.formatted(1, "ann") + entry.formatted(2, "bob");
    GradedClass graded =
        new GradedClass(
                folder,
                "submission_1/q1.txt",
                Q1,
                "submission_2/q2.txt",
                Q2,
                "submission_metadata.yml",
                metadata)
            .grade();
    assertThat(graded.results("q1")).containsExactly("ann@x.org correct 10", "bob@x.org missing 0");
    assertThat(graded.summary().contains("share a student id")).isEqualTo(warned);
  }

  @Test
  void gradescopePartnersWithNoIdsStayTwo() {
    String metadata = "submission_1:\n  submitters: [{name: Ann, sid: n/a}, {name: Bob, sid: n/a}]";
    GradedClass graded =
        new GradedClass(folder, "submission_1/q1.txt", Q1, "submission_metadata.yml", metadata);
    assertThat(graded.grade().results("q1"))
        .containsExactly("submission_1-1 correct 10", "submission_1-2 correct 10");
  }

  @ParameterizedTest
  @CsvSource({
    "eve/q1.txt, fay/q2.txt, true",
    "hw1/4101/q1.txt, hw1/4102/q1.txt, true",
    "eve_q1.txt, fay_q1.txt, true",
    "hw1/q1.txt, old/q1.txt, false",
    "q1/a.txt, q2/a.txt, false",
    "Homework 1 (2)/q1.txt, ann_Drafts/q2.txt, false",
    "2026-02-09/q1.txt, 2026-02-10/q1.txt, false"
  })
  void aFolderOfSeveralPeopleIsPointedOut(String first, String second, boolean warned) {
    GradedClass graded =
        new GradedClass(folder, "ann/" + first, Q1, "ann/" + second, Q1, "bob/q1.txt", Q1).grade();
    assertThat(graded.summary().contains(SECTION)).isEqualTo(warned);
  }

  @Test
  void aPassedOverFileIsListedOnlyIfItWouldScoreHigher() {
    GradedClass graded =
        new GradedClass(
                folder,
                "ann/q1.txt",
                "",
                "ann/q1 (2).txt",
                Q1,
                "bob/q1.txt",
                Q1,
                "bob/q1_old.txt",
                "1")
            .grade();
    assertThat(graded.results("q1")).containsExactly("ann unreadable 0", "bob correct 10");
    assertThat(graded.summary())
        .contains("ann/q1 (2).txt This file would score higher on q1")
        .doesNotContain("q1_old");
    assertThat(graded.read("index.html")).contains("would score higher");
    assertThat(graded.read("results.json")).contains("The file bob/q1_old.txt was not graded");
  }

  @ParameterizedTest
  @CsvSource({"Lab2_jo_, true", "Lab_2_, false", "Lab_, false"})
  void aDoubtfulBlackboardTitleIsNamed(String start, boolean warned) {
    GradedClass graded =
        new GradedClass(
                folder, start + "li" + TIME + "_q1.txt", Q1, start + "ng" + TIME + "_q1.txt", Q1)
            .grade();
    assertThat(graded.summary().contains("was taken as the assignment's title")).isEqualTo(warned);
  }

  @Test
  void aReceiptGivesTheTitleAndItsOwnFilesNames() {
    String file = "Lab_jo_li" + TIME + "_Question201.txt";
    String other = "Lab_jo_ng" + TIME + "_q1.txt";
    String listed = "\tOriginal filename: %s\r\n\tFilename: %s\r\n\r\n";
    String receipt =
        "Name: Jo Li (jo_li)\r\nFiles:\r\n"
            + listed.formatted("Question 1.txt", file)
            + listed.formatted("q2.txt", other);
    GradedClass graded =
        new GradedClass(folder, "Lab_jo_li" + TIME + ".txt", receipt, file, Q1, other, Q1).grade();
    assertThat(graded.results("q1")).containsExactly("jo_li correct 10", "jo_ng correct 10");
  }

  @Test
  void uploadsToACanvasQuizAreOneStudents() {
    GradedClass graded =
        new GradedClass(
                folder,
                "o-neil_ann310_question_51_901_q1.txt",
                Q1,
                "o-neil_ann310_question_52_902_q2.txt",
                Q2,
                "bob_311_903_hw1_question_1_2026_final.txt",
                Q1)
            .grade();
    assertThat(graded.results("q1")).containsExactly("310 correct 10", "311 correct 10");
    assertThat(graded.results("q2")).containsExactly("310 correct 10", "311 missing 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lab 2 (out of 8)", "lab 2 [8 pts]", "Lab 2 (max 8)", "Lab 2 (/8)"})
  void aColumnIsFoundWithoutItsMaximumAndScaledToIt(String title) {
    String sheet = "ID," + title + ",Lab 21\nann,%s,\n";
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1)
            .file("s.csv", sheet.formatted(""))
            .grade("--gradebook", "s.csv", "--column", "Lab 2");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("4"));
  }

  @Test
  void aGradeLockedInFrenchLeavesNothingToUpload() {
    String sheet =
        "Identifiant,Nom complet,Statut,Note,Note maximale,La note peut être modifiée,Modifié\n"
            + "Participant52,Ann,Remis,3,15,Non,-\n";
    GradedClass graded =
        new GradedClass(folder, "Ann_52_assignsubmission_file/q1.txt", Q1)
            .file("s.csv", sheet)
            .grade("--gradebook", "s.csv", "--column", "Note");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet);
    assertThat(graded.summary())
        .contains("their grade is locked", "nothing to upload in grades/gradebook.csv")
        .doesNotContain("Upload grades/gradebook.csv");
  }
}
