package dev.nerode.cli;

import static dev.nerode.cli.GradedClass.Q1;
import static dev.nerode.cli.GradedClass.Q2;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradeDownloadTest {
  private static final String MONDAY = "HW_ann_attempt_2026-02-09-10-00-00_";
  private static final String TUESDAY = "HW_ann_attempt_2026-02-10-10-00-00_";

  @TempDir Path folder;

  @Test
  void theLatestAttemptCountsAndAnAnswerLeftBehindIsPointedOut() {
    GradedClass graded =
        new GradedClass(
                folder, MONDAY + "q1.txt", "1", MONDAY + "q2.txt", Q2, TUESDAY + "q1.txt", Q1)
            .grade();
    assertThat(graded.results("q1")).containsExactly("ann correct 10");
    assertThat(graded.results("q2")).containsExactly("ann missing 0");
    assertThat(graded.summary())
        .contains(
            "from Blackboard", "that of 2026-02-10 10:00. It lacks q2", "latest-per-exercise");
  }

  @Test
  void eachExerciseCanTakeItsOwnLatestAttemptAndItsLateness() {
    GradedClass graded =
        new GradedClass(folder, MONDAY + "q2.txt", Q2, TUESDAY + "q1.txt", Q1)
            .config("attempts: latest-per-exercise\ndeadline: 2026-02-09 23:59Z\nlate-penalty: 30%")
            .grade();
    assertThat(graded.results("q1")).containsExactly("ann correct 7");
    assertThat(graded.results("q2")).containsExactly("ann correct 10");
  }

  @Test
  void theFlagOverrulesTheNames() {
    GradedClass graded = new GradedClass(folder, "ann_310_901_q1.txt", Q1);
    assertThat(graded.grade().results("q1")).containsExactly("310 correct 10");
    assertThat(graded.grade("--platform", "folders").results("q1"))
        .containsExactly("ann_310_901 correct 10");
    assertThat(graded.refusal("--platform", "moodle"))
        .contains("No name in here is one that Moodle");
  }

  @Test
  void anUnmatchedFileIsNotGuessedAndTheSuggestedLineAssignsIt() {
    GradedClass graded =
        new GradedClass(folder, "ann/my [2nd] try.txt", Q2, "bob/second.txt", Q2)
            .config("exercises: [q1, {id: q2, files: [second]}]")
            .grade();
    String line = "files: [\"second\", \"my ?2nd] try.txt\"]";
    assertThat(graded.results("q2")).containsExactly("ann missing 0", "bob correct 10");
    assertThat(graded.summary()).contains("ann/my [2nd] try.txt", "a correct answer to q2", line);
    assertThat(graded.config("exercises: [q1, {id: q2, " + line + "}]").grade().results("q2"))
        .containsExactly("ann correct 10", "bob correct 10");
  }

  @Test
  void aWrongUnmatchedAnswerPointsToTheOnlyExerciseLeft() {
    GradedClass graded = new GradedClass(folder, "ann/q1.txt", Q1, "ann/other.txt", "11").grade();
    assertThat(graded.summary()).contains("Only q2 has no file");
  }

  @Test
  void aPatternWithAFolderAssignsOneStudentsFile() {
    GradedClass graded =
        new GradedClass(folder, "ann/x.txt", Q1, "bob/x.txt", Q2)
            .config("exercises: [{id: q1, files: [ann/x.txt]}, q2]")
            .grade();
    assertThat(graded.results("q1")).containsExactly("ann correct 10", "bob missing 0");
  }

  @Test
  void withNoAssignmentAndNoKnownNameTheConfigIsSuggested() {
    assertThat(
            new GradedClass(folder, "ann/a.txt", Q2, "bob/b.txt", Q1)
                .config("exercises: []")
                .refusal())
        .contains("exercises: [{id: q2, files: [\"a.txt\"]}, {id: q1, files: [\"b.txt\"]}]");
  }

  @Test
  void onlineTextAnswersTheOnlyExercise() {
    GradedClass graded =
        new GradedClass(folder, "Ann_5_assignsubmission_onlinetext/onlinetext.html", "<p>0*</p>")
            .config("exercises: [q1]");
    assertThat(graded.grade().results("q1")).containsExactly("5 correct 10");
  }

  @Test
  void aBrokenZipIsAReasonOnEachAnswerThatItMayHold() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1, "ann/rest.zip", "PK", "bob/q1.txt", Q1).grade();
    assertThat(graded.results("q1")).containsExactly("ann correct 10", "bob correct 10");
    assertThat(graded.results("q2")).containsExactly("ann needs-review 0", "bob missing 0");
    assertThat(graded.summary()).contains("ann/rest.zip", "damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ID,Name\n007,Ann Brook\n12,Cy Reed\n",
        "Class list\n\nstudent id;Last name;First name\r\n7;Brook;Ann\r\n;;\r\n12;Reed;Cy",
        "\uFEFFEmail\tFull name\n007@example.edu\tAnn Brook\n12@example.edu\tCy Reed\n",
        "```\nName,ID\nAnn Brook,7.0\nCy Reed,12.0\n```\n",
        "007,Ann Brook\n12,Cy Reed\n12,Cy Reed\n"
      })
  void aRosterAddsThoseWhoHandedInNothingAndDropsNobody(String roster) {
    GradedClass graded =
        new GradedClass(folder, "007/q1.txt", Q1, "99/q1.txt", Q1)
            .file("class.csv", roster)
            .config("roster: class.csv")
            .grade();
    assertThat(graded.results("q1"))
        .containsExactly("007 correct 10", "12 missing 0", "99 correct 10");
    assertThat(graded.read("grades.csv")).contains("007,Ann Brook", "12,Cy Reed");
    assertThat(graded.summary()).contains("not found on the roster, as no row has their id: 99.");
  }

  @Test
  void aRosterGivesAGroupsWorkToItsMembersButNotAMembersToTheGroup() {
    GradedClass graded =
        new GradedClass(folder, "redteam_310_901_q1.txt", Q1, "reedcy_312_902_q1.txt", Q1)
            .file(
                "class.csv",
                "ID,Name,Group\n310,Ann,Red team\n311,Bob,Red team\n312,Cy,B\n313,Di,B\n")
            .grade("--roster", "class.csv");
    assertThat(graded.results("q1"))
        .containsExactly("310 correct 10", "311 correct 10", "312 correct 10", "313 missing 0");
  }

  @Test
  void aStudentWhoseIdIsAlsoAGroupsNameIsNoGroup() {
    GradedClass graded =
        new GradedClass(folder, "1/q1.txt", Q1).file("r.csv", "ID,Group\n1,2\n2,1\n");
    assertThat(graded.grade("--roster", "r.csv").results("q1"))
        .containsExactly("1 correct 10", "2 missing 0");
  }

  @Test
  void aRosterWithAStraySeparatorIsRefusedAtItsLine() {
    GradedClass graded =
        new GradedClass(folder, "a/q1.txt", Q1).file("r.csv", "Name,ID\nBrook, Ann,a\n");
    assertThat(graded.refusal("--roster", "r.csv")).contains("r.csv, line 2", "3 cells");
  }
}
