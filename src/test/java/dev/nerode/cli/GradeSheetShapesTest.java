package dev.nerode.cli;

import static dev.nerode.cli.GradedClass.Q1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets in other languages, and as spreadsheets save them. */
class GradeSheetShapesTest {
  private static final String LATE =
      "time-zone: Europe/Oslo\ndeadline: 2026-03-02\nlate-penalty: {percent: 10, per: day}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"참가자", "Người tham gia ", "P", "משתתף/ת "})
  void aWorksheetIsKnownWithoutAnyOfItsTitles(String prefix) {
    String sheet =
        "가,나,다,라,마,바,사,아,자,차\n"
            + (prefix + "52,Ann Brook,9001,제출,%s,\"40,00\",예,-,-,\n")
            + (prefix + "53,Bob Stone,9002,없음,%s,\"40,00\",예,-,-,\n");
    GradedClass graded =
        new GradedClass(folder, "Ann Brook_52_assignsubmission_file/q1.txt", Q1)
            .file("s.csv", sheet.formatted("", ""))
            .grade("--gradebook", "s.csv", "--roster", "s.csv");

    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("20", "0"));
    assertThat(graded.read("grades.csv")).contains("53,Bob Stone");
  }

  @Test
  void aWorksheetsTeamsAndTimesAreFoundByTheirPlaces() {
    String sheet =
        """
        Tunniste;Koko nimi;Tila;Ryhmä;Arvioija;Arvosana;Enintään;Vaihe;Muutettava;Palautus;Arviointi
        Osallistuja 1;Ann;Palautettu;Pöllöt;Eve;%1$s;20;Kesken;Kyllä;tiistai, 3. maaliskuuta 2026, 10.15;-
        Osallistuja 2;Bob;Palautettu;Pöllöt;;%1$s;20;Kesken;Kyllä;tiistai, 3. maaliskuuta 2026, 10.15;-
        Osallistuja 3;Cy;Ei palautusta;Kiurut;Eve;%2$s;20;Kesken;Kyllä;-;-
        """;
    GradedClass graded =
        new GradedClass(folder, "Pöllöt_3_assignsubmission_file/q1.txt", Q1)
            .config(LATE)
            .file("s.csv", sheet.formatted("", ""))
            .grade("--gradebook", "s.csv", "--roster", "s.csv");

    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("9", "0"));
  }

  @Test
  void blindMarkingHasNoNamesInAnyLanguage() {
    String sheet =
        "sep=,\nKennung,Stand,Note,Höchstens,Änderbar,Abgabe,Bewertet\n"
            + "Teilnehmer/in52,Abgegeben,%s,20,Ja,-,-\n";
    GradedClass graded =
        new GradedClass(folder, "Teilnehmerin_52_assignsubmission_file/q1.txt", Q1)
            .file("s.csv", sheet.formatted(""))
            .grade("--gradebook", "s.csv");

    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("10"));
  }

  @Test
  void aWorksheetWithAScaleGetsItsTrueCause() {
    GradedClass graded =
        new GradedClass(folder, "Ann_52_assignsubmission_file/q1.txt", Q1)
            .file("s.csv", "A,B,C,D,E,F,G,H\nDeltagare 52,Ann,Klar,,\"U\nG\",Ja,-,-\n");

    assertThat(graded.refusal("--gradebook", "s.csv")).contains("not graded in points");
  }

  @Test
  void aSheetOfOnesOwnWithSimilarIdsIsNoWorksheet() {
    String sheet = "ID,Name,Section,HW1,HW0,Note\ns01,Ann,A,%s,5,ok\n";
    GradedClass graded =
        new GradedClass(folder, "s01/q1.txt", Q1)
            .file("s.csv", sheet.formatted(""))
            .grade("--gradebook", "s.csv", "--column", "HW1");

    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("10"));
  }

  private GradedClass withPointsPossible(String label, String points) {
    return new GradedClass(folder, "ann_310_901_q1.txt", Q1)
        .file("s.csv", "Student;ID;Section;HW (71)\n" + label + ";;;" + points + "\nAnn;310;A;\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Points Possible, 8 pts, 4",
    "Points Possible, 1 000.00, 500",
    "Mögliche Punkte, 8, 4"
  })
  void pointsPossibleAreReadAsPeopleLeaveThem(String label, String points, String mark) {
    assertThat(
            withPointsPossible(label, points).grade("--gradebook", "s.csv").read("gradebook.csv"))
        .contains(label)
        .endsWith("Ann;310;A;" + mark + "\n");
  }

  @Test
  void pointsPossibleThatAreNoNumberAreQuoted() {
    assertThat(withPointsPossible("Points Possible", "#####").refusal("--gradebook", "s.csv"))
        .contains("s.csv, line 2", "'#####', which is no number")
        .doesNotContain("worked out");
  }

  private GradedClass handedInAt(String ann, String bob) {
    return new GradedClass(folder, "ann/q1.txt", Q1, "bob/q1.txt", Q1)
        .config(LATE)
        .file("s.csv", "ID;Submitted;HW\nann;" + ann + ";\nbob;" + bob + ";\n")
        .grade("--roster", "s.csv", "--gradebook", "s.csv", "--column", "HW");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3/4/2026 14:05           | 2/27/2026 9:00
          3/4/26 2:05 PM           | 2/27/26 9:00 AM
          04/03/2026 14:05         | 27/02/2026 09:00
          4-3-2026 14:05:59        | 27-2-2026 9:00
          4.3.26 14:05             | 1.3.26 9:00
          04-Mar-26 14:05          | 01-Mar-26 09:00
          2026/3/4 14:05           | 2026/3/1 9:00
          46085,58681              | 46082.375
          4 de marzo de 2026, 14:05 | dimanche 1 mars 2026, 09:00
          2026年 03月 4日(水曜日) 14:05 | 2026年03月1日 星期日 09:00
          """)
  void timesAreReadAsSpreadsheetsSaveThem(String twoDaysLate, String onTime) {
    GradedClass graded = handedInAt(twoDaysLate, onTime);

    assertThat(graded.results("q1")).containsExactly("ann correct 8", "bob correct 10");
    assertThat(graded.summary()).doesNotContain("were not used");
  }

  @ParameterizedTest
  @CsvSource({
    "3/4/2026 14:05, may have the day or the month first",
    "2026-03-04, has no time of day",
    "46084, has no time of day",
    "########, is no date and time"
  })
  void aTimeThatCannotBeReadHoldsTheTotalAndSaysWhy(String time, String cause) {
    GradedClass graded = handedInAt(time, "3/3/2026 1:00");

    assertThat(graded.summary()).contains("s.csv, line 2", cause, "penalty may be due: ann");
    assertThat(graded.read("gradebook.csv")).contains(time + ";\n", "1:00;9\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Group,ID,Name,Email,Quiz,HW,Total\nGroup 1,s01,Ann,a@b,3,%s,37\n",
        "ID,Name,HW,Year,Programme,Enrolled\ns01,Ann,%s,2,CS,2024/25\n",
        "ID,Name,HW,Year,Programme,Quiz,Lab\ns01,Ann,%s,2,CS,7.5,8.5\n"
      })
  void theColumnAfterTheGradeIsNoMaximumInASheetOfOnesOwn(String sheet) {
    GradedClass graded =
        new GradedClass(folder, "s01/q1.txt", Q1)
            .file("s.csv", sheet.formatted(""))
            .grade("--gradebook", "s.csv", "--column", "HW");

    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("10"));
  }

  @Test
  void aWorksheetsAddressesAreIdsUnderAnyTitle() {
    String sheet = "A,B,C,D,E,F,G,H,I\nDeltagare 52,Ann,ann@example.org,Klar,%s,20,Ja,-,-\n";
    GradedClass graded =
        new GradedClass(folder, "ann@example.org/q1.txt", Q1)
            .file("s.csv", sheet.formatted(""))
            .grade("--gradebook", "s.csv");

    assertThat(graded.read("gradebook.csv")).isEqualTo(sheet.formatted("10"));
  }

  @Test
  void aFirstStudentWithNoIdIsNotPointsPossible() {
    GradedClass graded =
        new GradedClass(folder, "7/q1.txt", Q1)
            .file("s.csv", "Name,ID,HW (10)\nAnn Brook,,\nBob Stone,7,\n");

    assertThat(graded.grade("--gradebook", "s.csv").summary())
        .contains("1 of 2 students", "Ann Brook");
  }

  @ParameterizedTest
  @ValueSource(strings = {"26-03-09 10:00", "26/02/28 10:00", "2027-03-01 10:00"})
  void aTimeFarFromTheDeadlineIsNotBelieved(String time) {
    GradedClass graded = handedInAt(time, "2026-03-03 1:00");

    assertThat(graded.summary()).contains("more than 200 days from the deadline: ann");
    assertThat(graded.read("gradebook.csv")).contains(time + ";\n", "1:00;9\n");
  }

  @Test
  void aMaximumInATitleDoesNotChooseAmongColumns() {
    GradedClass graded =
        new GradedClass(folder, "ann/q1.txt", Q1).file("s.csv", "ID,HW,Exam (out of 90)\nann,,\n");

    assertThat(graded.refusal("--gradebook", "s.csv")).contains("Name one with --column");
  }

  @Test
  void aLongExtensionDoesNotMakeTheDeadlineFar() {
    GradedClass graded =
        handedInAt("2026-03-02 10:00", "2026-03-02 10:00")
            .config(LATE + "\nextensions: [{student: ann, until: 2027-03-01}]");

    assertThat(graded.grade("--roster", "s.csv").summary()).contains("Nothing needs a person");
  }
}
