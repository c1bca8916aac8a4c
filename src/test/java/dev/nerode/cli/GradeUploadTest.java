package dev.nerode.cli;

import static dev.nerode.cli.GradedClass.Q1;
import static dev.nerode.cli.GradedClass.Q2;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GradeUploadTest {
  private static final String CANVAS =
      """
      Student,ID,SIS User ID,Section,HW 1 (71),HW 10 (72),Final Score
      ,,,,Manual Posting,,
          Points Possible,,,,5.00,3,(read only)
      """;
  private static final String MOODLE =
      "Identifier,\"Full name\",Group,Grade,\"Maximum Grade\",\"Grade can be changed\",\"Feedback"
          + " comments\"\r\n";

  @TempDir Path folder;

  @Test
  void canvasGetsScaledScoresAndNoRowThatCouldEraseAGrade() {
    GradedClass graded =
        new GradedClass(
                folder,
                "ann_310_901_q1.txt",
                Q1,
                "bob_311_902_q1a.txt",
                Q1,
                "bob_311_903_q1b.txt",
                "1",
                "cy_312_904_q1.txt",
                Q1,
                "eve_314_905_q1.txt",
                Q1)
            .file(
                "s.csv",
                CANVAS
                    + "\"Brook, Ann\",310,314,A,1.00,2,9\n"
                    + "Bob,311,,A,,,\n"
                    + "Cy,312,,A,EX,,\n"
                    + "Di,313,,A,4,,\n")
            .grade("--gradebook", "s.csv", "--column", "hw 1");
    assertThat(graded.read("gradebook.csv"))
        .isEqualTo(CANVAS + "\"Brook, Ann\",310,314,A,2.5,2,9\n");
    assertThat(graded.summary())
        .contains(
            "1 of 4 students filled in under 'HW 1', scaled from 20 to 5",
            "still needs review: bob (311)",
            "excused: cy (312)",
            "no row has their id: eve (314)",
            "ann (310) from 1 to 2.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void blackboardKeepsItsEncodingAndEveryOtherByte(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    String sheet =
        (encoding.startsWith("UTF") ? "\uFEFF" : "")
            + "\"Last Name\"\t\"Username\"\t\"HW [Total Pts: 30 Score] |991\"\t\"Feedback\"\r\n"
            + "\"Núñez \"\"Z\"\"\t\"\t\"ANN\"\t\"%s\"\t\"One\r\nTwo\"\r\n\r\n"
            + "\"Stone\"\t\"bob\"\t\"7\"\t\"Kept\"";
    new GradedClass(folder, "HW_ann_attempt_2026-02-09-10-00-00_q1.txt", Q1)
        .file("s.xls", sheet.formatted("Needs Grading").getBytes(charset))
        .grade("--gradebook", "s.xls");
    assertThat(Files.readAllBytes(folder.resolve("grades/gradebook.csv")))
        .isEqualTo(sheet.formatted("15").getBytes(charset));
  }

  @Test
  void aMoodleWorksheetInAnotherLanguageKeepsItsDecimalComma() {
    String sheet =
        "ID;Vollständiger Name;Status;Bewertung;Bestwertung;Geändert;Kommentar\n"
            + "Teilnehmer/in52;Ann;Abgegeben;%s;15,00;-;Gut\n";
    GradedClass graded =
        new GradedClass(folder, "Ann_52_assignsubmission_file/q1.txt", Q1)
            .file("s.csv", sheet.formatted(""))
            .grade("--gradebook", "s.csv", "--column", "Bewertung");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("7,5"));
  }

  @Test
  void aMoodleTeamIsFoundByItsNameAndNeverByItsNumber() throws IOException {
    String sheet =
        MOODLE
            + "\"Participant 1\",Ann,\"Owls\",%s,100.00,Yes,Fine\r\n"
            + "\"Participant 2\",Bob,\"Owls\",,100.00,No,\r\n"
            + "\"Participant 3\",Cy,\"Larks\",%s,100.00,Yes,\r\n";
    GradedClass graded =
        new GradedClass(folder, "Owls_3_assignsubmission_file/q1.txt", Q1)
            .file("s.csv", sheet.formatted("", ""))
            .grade("--gradebook", "s.csv");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("50", ""));
    assertThat(graded.summary()).contains("locked: Bob", "known to be theirs: Cy");
    assertThat(feedback().keySet()).containsExactly("Owls_3_assignsubmission_file/feedback.html");

    graded.grade("--gradebook", "s.csv", "--roster", "s.csv");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("50", "0"));
    assertThat(feedback().keySet()).containsExactly("Owls_3_assignsubmission_file/feedback.html");
    assertThat(feedback().values())
        .singleElement()
        .asString()
        .contains("For Owls.")
        .doesNotContain("Ann");

    graded
        .file("o.yaml", "overrides: [{exercise: q1, student: 1, comment: Not for Bob.}]")
        .grade("--roster", "s.csv", "--overrides", "o.yaml");
    assertThat(graded.summary())
        .contains("scores or comments differ: Ann (1) and Bob (2)")
        .doesNotContain("Upload");
  }

  @Test
  void aMoodleNumberUnderAnotherNameIsNotTrusted() {
    String sheet = MOODLE + "Participant 3,Cy Reed,,,100.00,Yes,\r\n";
    GradedClass graded =
        new GradedClass(folder, "Owls_3_assignsubmission_file/q1.txt", Q1)
            .file("s.csv", sheet)
            .grade("--gradebook", "s.csv");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet);
    assertThat(graded.summary()).contains("on line 2, under another name: Owls (3)");
  }

  @Test
  void brightspaceUsesANameOnlyIfItIsUniqueAndARosterSettlesTheRest() {
    String time = " - Feb 9, 2026 105 PM/";
    String sheet =
        "OrgDefinedId,Last Name,First Name,HW Points Grade <Numeric MaxPoints:2"
            + " Weight:5>,End-of-Line Indicator\n"
            + "#0082,Brook,Ann,%s,#\n"
            + "#502,Lee,Jo,%s,#\n"
            + "#503,Lee,Jo,,#\n";
    GradedClass graded =
        new GradedClass(
                folder,
                "81-5 - Ann Brook" + time + "q1.txt",
                Q1,
                "82-5 - Jo Lee" + time + "q2.txt",
                Q2)
            .file("s.csv", sheet.formatted("", ""))
            .file("ids.csv", "User ID,OrgDefinedId\n81,0082\n82,502\n")
            .grade("--gradebook", "s.csv", "--column", "HW");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("1", ""));
    assertThat(graded.summary())
        .contains("Ann Brook (81) was found by name", "lines 3 and 4 have their name");
    graded.grade("--gradebook", "s.csv", "--roster", "ids.csv");
    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("1", "1"));
  }

  @Test
  void aScoreShortOfFullIsNeverRoundedUpToItAndAShortRowIsCompleted() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1, "ann/q2.txt", Q2)
            .file("o.yaml", "overrides: [{exercise: q1, student: ann, score: 9.99}]")
            .file("s.csv", "Username,Notes,HW [Total Pts: 1] |9\nann\n")
            .grade("--gradebook", "s.csv", "--overrides", "o.yaml");
    assertThat(graded.read("gradebook.csv")).endsWith("\nann,,0.99\n");
  }

  @Test
  void anUnreadableFileIsNoZero() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", GradedClass.UNREADABLE)
            .file("s.csv", "Username,HW\nann,\n")
            .grade("--gradebook", "s.csv", "--column", "HW");
    assertThat(graded.summary()).contains("could not be read: ann", "gives no maximum");
    assertThat(graded.read("gradebook.csv")).endsWith("ann,\n");
    assertThat(graded.grade().warnings()).contains("gradebook.csv", "did not write this file");
  }

  @ParameterizedTest
  @CsvSource({
    "HW 2, 'The sheet has ''HW 1'' and ''HW 10'''",
    "ID, No column of grades",
    "Final Score, worked out by Canvas"
  })
  void aColumnThatTakesNoScoresIsRefusedBeforeAnythingIsWritten(String column, String message) {
    GradedClass graded =
        new GradedClass(folder, "a/q1.txt", Q1).file("s.csv", CANVAS + "A,1,,,,,\n");
    assertThat(graded.refusal("--gradebook", "s.csv", "--column", column))
        .contains("s.csv", message);
    assertThat(folder.resolve("grades")).doesNotExist();
  }

  @Test
  void anOpenQuoteCannotSwallowTheRowsBelowIt() {
    GradedClass graded = new GradedClass(folder, "a/q1.txt", Q1).file("s.csv", "ID,HW\n\"a,\nb,\n");
    assertThat(graded.refusal("--gradebook", "s.csv", "--column", "HW"))
        .contains("line 2", "never closes");
  }

  @Test
  void theFeedbackZipHoldsEachSettledStudentsOwnPageUnderThePlatformsName() throws IOException {
    String ann = "Ann Brook_52_assignsubmission_file";
    String bob = "Bob Stone_53_assignsubmission_file";
    GradedClass graded =
        new GradedClass(folder, ann + "/q1.txt", Q1, bob + "/q1a.txt", Q1, bob + "/q1b.txt", "1")
            .grade();
    assertThat(feedback())
        .containsExactly(Map.entry(ann + "/feedback.html", graded.read("feedback/1-52.html")));
    assertThat(graded.summary()).contains("still needs review: Bob Stone (53)");
  }

  @Test
  void theDefaultTeamHasNoNumberAndSoGetsNoFeedback() {
    GradedClass graded = new GradedClass(folder, "Default group_assignsubmission_file/q1.txt", Q1);

    assertThat(graded.grade().summary()).contains("folder without a number: Default group");
    assertThat(folder.resolve("grades/feedback.zip")).doesNotExist();
  }

  @Test
  void brightspaceTakesFeedbackUnderTheLatestAttempt() throws IOException {
    String start = "81-5 - Ann - Feb 9, 2026 ";
    new GradedClass(folder, start + "905 AM - q1.txt", "1", start + "105 PM - q1.txt", Q1).grade();
    assertThat(feedback().keySet()).containsExactly(start + "105 PM/feedback.html");
  }

  private Map<String, String> feedback() throws IOException {
    Map<String, String> pages = new TreeMap<>();
    try (ZipFile zip = new ZipFile(folder.resolve("grades/feedback.zip").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        pages.put(
            entry.getName(),
            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return pages;
  }
}
