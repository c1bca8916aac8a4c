package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are killed, or meet in one folder, at exactly chosen moments. */
@Timeout(600)
class KilledRunIT {
  private static final String CONFIG =
      """
      bank:
        exercises: [{id: q1, answer: regex, alphabet: [0, 1], language: {regex: "0*"}}]
      """;
  private static final String FIRST = "overrides: [{exercise: q1, student: ann, score: 3}]\n";
  private static final String SECOND = "overrides: [{exercise: q1, student: bob, score: 7}]\n";
  private static final String[] REGRADE = {"grade", "class", "--overrides", "second.yaml"};
  private static final String[] CHANGES = {"createFile", "createLink", "move", "delete"};

  @TempDir Path folder;

  /** A graded class, with a teacher's additions, whose next run changes every file. */
  private Cli graded(String name) {
    Cli cli =
        new Cli(folder.resolve(name))
            .file("grading-config.yaml", CONFIG)
            .file("first.yaml", FIRST)
            .file("second.yaml", SECOND)
            .file("class/ann/q1.regex", "1*");
    assertThat(cli.run("grade", "class", "--overrides", "first.yaml").exitCode()).isZero();
    return cli.file("class/bob/q1.regex", "0")
        .file("grades/feedback/scans/ann.pdf", "a scan")
        .file("grades/feedback/1-ann.txt", "annotated")
        .file("grades/grades.csv", "with a column added");
  }

  private Map<String, String> grades(String name) {
    return Snapshot.of(folder.resolve(name).resolve("grades"));
  }

  @Test
  void aKillBeforeAnyStepOfTheSwitchLosesNothing() throws Exception {
    graded("whole").run(REGRADE);
    Map<String, String> after = grades("whole");
    int step = 1;
    for (; ; step++) {
      String name = "killed-" + step;
      Cli cli = graded(name);
      Map<String, String> before = grades(name);
      try (PausedRun run = new PausedRun(folder.resolve(name), REGRADE)) {
        if (!run.runTo(step, CHANGES)) {
          break;
        }
      }
      Map<String, String> left = grades(name);
      for (String file : List.of("results.json", "index.html", "grades.csv", "overrides.yaml")) {
        assertThat(left.get(file)).as(name + file).isIn(before.get(file), after.get(file));
      }
      // This run stops after it has cleared up, so the outputs are the killed run's or the first's.
      assertThat(cli.run("grade", "no-such-class").exitCode()).isEqualTo(2);
      assertThat(grades(name)).as(name).isEqualTo(step == 1 ? before : after);
    }
    assertThat(step).isGreaterThan(15);
  }

  @Test
  void whatIsSavedAfterAKillSurvivesTheRecovery() throws Exception {
    Cli cli = graded("course");
    try (PausedRun run = new PausedRun(folder.resolve("course"), REGRADE)) {
      assertThat(run.runTo(2, "move")).isTrue();
    }
    cli.file("grades/overrides.yaml", FIRST + "# after the kill\n")
        .file("grades/feedback/late.txt", "a late note");
    assertThat(cli.run("grade", "class").err()).contains("An earlier run was stopped");
    assertThat(grades("course"))
        .containsEntry("overrides.yaml", SECOND)
        .containsEntry("overrides-earlier-1.yaml", FIRST + "# after the kill\n")
        .containsEntry("feedback/late.txt", "a late note")
        .containsEntry("feedback/scans/ann.pdf", "a scan")
        .containsEntry("feedback/1-ann-earlier-1.txt", "annotated");
  }

  @Test
  void whatIsSavedJustBeforeTheRenamesIsKept() throws Exception {
    Cli cli = graded("course");
    try (PausedRun run = new PausedRun(folder.resolve("course"), REGRADE)) {
      assertThat(run.runTo(1, "move")).isTrue();
      cli.file("grades/feedback/late.txt", "a late note")
          .file("grades/index.html", "saved late")
          .file("second.yaml", "saved late too");
      assertThat(run.finish()).isZero();
    }
    assertThat(grades("course"))
        .containsEntry("feedback/late.txt", "a late note")
        .containsEntry("index-earlier-1.html", "saved late")
        .containsEntry("overrides.yaml", SECOND);
  }

  @Test
  void aFailedRenameUndoesTheOthers() throws Exception {
    graded("course");
    Map<String, String> before = grades("course");
    Path grades = folder.resolve("course/grades");
    try (PausedRun run = new PausedRun(folder.resolve("course"), REGRADE)) {
      assertThat(run.runTo(1, "move")).isTrue();
      for (String file : grades("course").keySet()) {
        if (file.endsWith("/new/results.json")) {
          Files.delete(grades.resolve(file));
        }
      }
      assertThat(run.finish()).isEqualTo(2);
    }
    assertThat(grades("course")).isEqualTo(before);
  }

  @Test
  void aSecondRunWaitsAndThenAppliesTheFirstOnesOverrides() throws Exception {
    Cli cli = graded("course");
    Path course = folder.resolve("course");
    Path log = folder.resolve("second.log");
    try (PausedRun first = new PausedRun(course, REGRADE)) {
      assertThat(first.runTo(1, "createFile")).isTrue();
      Process second = PausedRun.start(course, log, "-Xshare:auto", "grade", "class");
      while (second.isAlive() && !Files.readString(log).contains("Waiting")) {
        Thread.sleep(50);
      }
      assertThat(second.isAlive()).isTrue();
      assertThat(first.finish()).isZero();
      assertThat(second.waitFor()).isZero();
    }
    assertThat(log).content().contains("No score changed");
    assertThat(cli.read("grades/grades.csv")).contains("bob,,7,");
  }
}
