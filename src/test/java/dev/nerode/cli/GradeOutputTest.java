package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeOutputTest {
  @TempDir Path folder;

  private Cli oneStudent() {
    return new Cli(folder).file("class/ann/even-0.regex", "1*");
  }

  @Test
  void anOutputFolderThatCannotBeMadeIsNamedWithTheFix() {
    Cli.Outcome outcome =
        oneStudent().file("taken", "mine").run("grade", "class", "--out", "taken/grades");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err().replaceAll("\\s+", " "))
        .startsWith("error: taken/grades: The results cannot be written here")
        .contains("--out");
    assertThat(folder.resolve("taken")).hasContent("mine");
  }

  @Test
  void aFolderOfTheUsersOwnIsNotOverwritten() {
    Cli.Outcome outcome =
        oneStudent().file("site/index.html", "mine").run("grade", "class", "--out", "site");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(folder.resolve("site/index.html")).hasContent("mine");
  }

  @Test
  void theFeedbackLevelLimitsWhatStudentsGetButNotTheResults() {
    Cli cli = oneStudent().file("grading-config.yaml", "feedback: {grade: verdict}");
    cli.run("grade", "class");
    assertThat(cli.read("grades/results.json")).contains("\"010\"");
    assertThat(cli.read("grades/feedback/1-ann.txt"))
        .contains("Incorrect")
        .doesNotContain("010", "Hint");
    assertThat(cli.read("grades/feedback/1-ann.html")).doesNotContain("should be accepted");
  }
}
