package dev.nerode.submission.download;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.submission.Fixtures;
import dev.nerode.submission.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformNamingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CANVAS      | brookann_310_9001_q1.jff                                  | brookann (310): [q1.jff]
          CANVAS      | all/brookann_LATE_310_9001_q1-2.jff                       | brookann (310): [q1-2.jff]
          CANVAS      | team_1_310_9001_2_q1.jff                                  | team_1 (310): [2_q1.jff]
          CANVAS      | 王芳_3_9_q1.jff                                           | 王芳 (3): [q1.jff]
          CANVAS      | LATE_anon_x7Kq2_9001_q1.jff                               | x7Kq2: [q1.jff]
          MOODLE      | Ann Brook_52_assignsubmission_file/hw/q1.jff              | Ann Brook (52): [hw/q1.jff]
          MOODLE      | hw/Ann Brook_52_assignsubmission_file_/q1.jff             | Ann Brook (52): [q1.jff]
          MOODLE      | Ann 2_52_assignsubmission_file_my_3_q1.jff                | Ann 2 (52): [my_3_q1.jff]
          MOODLE      | Default group_assignsubmission_file/q1.jff                | Default group: [q1.jff]
          MOODLE      | Ann_52_assignsubmission_file_.DS_Store                    | Ann (52): []
          BLACKBOARD  | HW_1_abrook_attempt_2026-02-09-10-00-00_q1.jff            | abrook: [q1.jff]
          BRIGHTSPACE | 81-5 - Ann Brook - Feb 9, 2026 1005 AM/q1.jff             | Ann Brook (81): [q1.jff]
          BRIGHTSPACE | 81-5 - Ann Brook - Feb 9, 2026 105 PM - q1 - final.jff    | Ann Brook (81): [q1 - final.jff]
          BRIGHTSPACE | 81-5 - Team 2 - Ann Brook - 9 February 2026 13_05/q1.jff  | Team 2 - Ann Brook (81): [q1.jff]
          BRIGHTSPACE | 81-5 - Ann Brook - 9 Chwefror 2026 1305/q1.jff               | Ann Brook (81): [q1.jff]
          GRADESCOPE  | export/submission_77/q1.jff                               | submission_77: [q1.jff]
          """)
  void readsEachPlatformsNames(Platform platform, String name, String student) throws IOException {
    try (Download download = open(Fixtures.named(name, "index.html"))) {
      assertThat(download.platform()).isEqualTo(platform);
      assertThat(Fixtures.listing(download)).containsExactly(student);
    }
  }

  @Test
  void tellsNamesakesApartById() throws IOException {
    try (Download download = open(Fixtures.named("lee_310_901_q1.jff", "lee_311_902_q1.jff"))) {
      assertThat(Fixtures.listing(download))
          .containsExactly("lee (310): [q1.jff]", "lee (311): [q1.jff]");
    }
  }

  @Test
  void oneOddNameDoesNotMakeAPlatform() throws IOException {
    var files = Fixtures.named("ann/q1.jff", "bob/q1.jff", "cy/Cy_5_assignsubmission_file/q1.jff");
    try (Download download = open(files)) {
      assertThat(download.platform()).isEqualTo(Platform.FOLDERS);
    }
  }

  @Test
  void ordersBrightspaceAttemptsByTheClockAndNotByName() throws IOException {
    String start = "81-5 - Ann - Feb 9, 2026 ";
    var files =
        Fixtures.named(
            start + "1205 AM/q1.jff", start + "905 AM/q1.jff",
            start + "1230 PM/q1.jff", start + "105\u202FPM/q1.jff");
    try (Download download = open(files)) {
      assertThat(download.submissions().get(0).attempts())
          .map(attempt -> attempt.stamp().when())
          .containsExactly(
              "2026-02-09 13:05", "2026-02-09 12:30", "2026-02-09 09:05", "2026-02-09 00:05");
    }
  }

  @Test
  void prefersNoAttemptWhoseTimeCannotBeRead() throws IOException {
    var files =
        Fixtures.named(
            "8-5 - Ann - 9 Chwefror 2026 1305/q1.jff", "8-5 - Ann - 10 Chwefror 2026 900/q1.jff");
    try (Download download = open(files)) {
      assertThat(Fixtures.listing(download)).containsExactly("Ann (8): [q1.jff, q1.jff]");
    }
  }

  @Test
  void blackboardUsernamesMayHoldUnderscores() throws IOException {
    String time = "_attempt_2026-02-09-10-00-00";
    byte[] zip = Fixtures.zip(Fixtures.named("q1.jff"));
    var files =
        Fixtures.files(
            "HW_1_a_brook" + time + ".txt",
            "Name: Ann Brook (a_brook)\r\nComments:\r\nName: Bob (b_brook)\r\n",
            "HW_1_a_brook" + time + "_q1.txt",
            "",
            "HW_1_b_brook" + time + "_all.zip",
            zip);
    try (Download download = open(files)) {
      assertThat(Fixtures.listing(download))
          .containsExactly("Ann Brook (a_brook): [q1.txt]", "b_brook: [all.zip/q1.jff]");
    }
  }

  @Test
  void gradescopeGivesAGroupsWorkToEachMember() throws IOException {
    String metadata =
        """
        submission_1:
          :submitters:
          - :name: Ann Brook
            :sid: '007'
            :email: ann@example.edu
          - :name: Bob Stone
            :sid:
            :email: bob@example.edu
          :created_at: &1 2026-02-09 10:00:30.123456000 -08:00
          :history:
          - :created_at: 2026-01-01 00:00:00.000000000 Z
            :submitters:
            - :sid: '999'
        submission_2:
          :submitters:
          - :sid: 12
          :created_at: *1
        """;
    var files = Fixtures.files("x/submission_1/q1.jff", "", "x/submission_metadata.yml", metadata);
    try (Download download = open(files)) {
      assertThat(Fixtures.listing(download))
          .containsExactly(
              "Ann Brook (007): [q1.jff]", "12: []", "Bob Stone (bob@example.edu): [q1.jff]");
      assertThat(download.submissions())
          .map(it -> it.group() + " " + it.latest().stamp().when() + it.latest().stamp().offset())
          .containsExactly(
              "submission_1 2026-02-09 10:00-08:00",
              " 2026-02-09 10:00-08:00",
              "submission_1 2026-02-09 10:00-08:00");
      assertThat(download.notices()).isEmpty();
    }
  }

  @Test
  void splitsOnlineTextAtTheExercisesNames() throws IOException {
    String page =
        "<body><p>Hello</p><p>Q1: (0|1)<sup>*</sup>&nbsp;11</p><h3>Question 2</h3>"
            + "<table><tr><td></td><td>0</td></tr><tr><td><p>-&gt;*q1</p></td><td>q1</td></tr></table>";
    try (Download download = open(Fixtures.files("A_5_assignsubmission_onlinetext/t.html", page))) {
      assertThat(download.submissions().get(0).files())
          .map(file -> file.name() + "=" + Fixtures.text(file))
          .containsExactly("=Hello", "q1=(0|1)* 11", "q2=\t0\n->*q1\tq1");
    }
  }

  @Test
  void aStateNamedAsAnExerciseDoesNotSplitOnlineText() throws IOException {
    String yaml = "start: q1\ntransitions:\n  q1: {0: q2}\n  q2: {0: q1}";
    String page = "<body><h1>HW: Ann</h1><div><pre>" + yaml + "</pre></div></body>";
    try (Download download = open(Fixtures.files("ann_310_text.html", page))) {
      assertThat(download.submissions().get(0).files()).map(Fixtures::text).containsExactly(yaml);
    }
  }

  @Test
  void readsTheTextInBlackboardsReceipt() throws IOException {
    String receipt = "Name: Ann (ab)\n\nSubmission Field:\n<p>q2: 0*</p>\n\nComments:\nq1: hard!\n";
    try (Download download =
        open(Fixtures.files("HW_ab_attempt_2026-02-09-10-00-00.txt", receipt))) {
      assertThat(download.submissions().get(0).files())
          .map(file -> file.name() + "=" + Fixtures.text(file))
          .containsExactly("q2=0*");
    }
  }

  private Download open(Map<String, byte[]> files) throws IOException {
    Path zip = Files.write(folder.resolve("download.zip"), Fixtures.zip(files));
    return Download.open(zip, Fixtures.options("q1", "q2"));
  }
}
