package dev.nerode.cli;

import static dev.nerode.cli.GradedClass.Q1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GradeLatenessTest {
  private static final String DUE = "time-zone: America/New_York\ndeadline: 2026-03-02\n";
  private static final String DAILY = DUE + "late-penalty: {percent: 10, per: day, at-most: 35}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "03-02-23-59-59, 10",
    "03-03-00-00-00, 9",
    "03-03-23-59-00, 9",
    "03-04-00-00-00, 8",
    "04-01-00-00-00, 6.5"
  })
  void eachDayBegunCostsItsShareUpToTheCap(String time, String score) {
    assertThat(handedIn(time).config(DAILY).grade().results("q1"))
        .containsExactly("ann correct " + score);
  }

  /** New York's clocks skip an hour on 8 March 2026, and repeat one on 1 November. */
  @ParameterizedTest
  @CsvSource({"03-08, 3 hours late", "11-01, 5 hours late"})
  void aChangeOfTheClocksCountsAsTheTimeThatPassed(String day, String lateness) {
    String config = "time-zone: America/New_York\ndeadline: 2026-" + day + " 00:00";
    assertThat(handedIn(day + "-04-00-00").config(config).grade().read("grades.csv"))
        .contains(lateness);
  }

  @Test
  void latenessIsShownButCostsNothingByDefault() {
    GradedClass graded = handedIn("03-04-03-04-00").config(DUE).grade();
    assertThat(graded.results("q1")).containsExactly("ann correct 10");
    assertThat(graded.read("grades.csv")).contains("1 day 3 hours 5 minutes late");
    assertThat(graded.summary()).contains("Late: ann.");
  }

  @Test
  void graceAndExtensionsMoveTheDeadline() {
    GradedClass graded = handedIn("03-03-00-04-00");
    for (String lines :
        List.of(
            DUE + "late-penalty: {percent: 50, grace-minutes: 5}",
            DAILY + "extensions: [ANN]",
            DAILY + "extensions: [{student: ann, until: 2026-03-03 05:04 UTC}]")) {
      assertThat(graded.config(lines).grade().results("q1")).containsExactly("ann correct 10");
    }
    graded.config(DAILY + "extensions: [{student: ann, until: 2026-03-03 00:03}, anne]").grade();
    assertThat(graded.results("q1")).containsExactly("ann correct 9");
    assertThat(graded.summary()).contains("No student has the id 'anne'");
  }

  @Test
  void aTimeWithItsOwnOffsetIsComparedAsAMoment() {
    String metadata =
        """
        submission_1: {submitters: [{sid: a}], created_at: 2026-03-03 04:59:00 Z}
        submission_2: {submitters: [{sid: b}], created_at: 2026-03-02 21:00:00 -08:00}
        """;
    GradedClass graded =
        new GradedClass(
            folder,
            "submission_1/q1.txt",
            Q1,
            "submission_2/q1.txt",
            Q1,
            "submission_metadata.yml",
            metadata);
    assertThat(graded.config(DAILY).grade().results("q1"))
        .containsExactly("a correct 10", "b correct 9");
  }

  @Test
  void canvasMarkServesAFlatPenaltyButADailyOneNeedsATime() {
    GradedClass graded = new GradedClass(folder, "ann_LATE_310_901_q1.txt", Q1);
    assertThat(graded.config("late-penalty: 25%").grade().results("q1"))
        .containsExactly("310 correct 7.5");
    assertThat(graded.read("results.json")).contains("takes off 25% and leaves 7.5 of 10 points");
    assertThat(graded.config(DAILY).grade().results("q1")).containsExactly("310 needs-review 10");
    graded.file("r.csv", "ID,Submitted\n310,\"Wednesday, 4 March 2026, 2:05 PM\"\n");
    assertThat(graded.grade("--roster", "r.csv").results("q1")).containsExactly("310 correct 8");
  }

  @Test
  void aDeadlineThatCannotBeAppliedIsReported() {
    assertThat(new GradedClass(folder, "ann/q1.txt", Q1).config(DAILY).grade().summary())
        .contains("does not say when ann handed in");
  }

  @Test
  void aScoreSetForTheStudentIsFinal() {
    GradedClass graded =
        handedIn("03-04-00-00-00")
            .config(DAILY)
            .file("o.yaml", "overrides: [{exercise: q1, student: ann, score: 9.5}]");
    assertThat(graded.grade("--overrides", "o.yaml").results("q1"))
        .containsExactly("ann correct 9.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deadline: 2026-03-02 23:59   | needs a time zone
          deadline: 03/02/2026         | such as 2026-03-02 23:59
          deadline: 2026-02-30 12:00Z  | such as 2026-03-02 23:59
          time-zone: Europe/Berln      | Did you mean 'Europe/Berlin'?
          late-penalty: 120%           | from 0% to 100%
          """)
  void aTimeThatIsNotExplicitIsRefusedAtItsLine(String line, String message) {
    assertThat(handedIn("03-02-00-00-00").config(line).refusal()).contains("line 8", message);
  }

  private GradedClass handedIn(String time) {
    return new GradedClass(folder, "HW_ann_attempt_2026-" + time + "_q1.txt", Q1);
  }
}
