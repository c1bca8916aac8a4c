package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @TempDir private Path folder;

  @Test
  void theNewCourseGradesAtOnce() {
    assertThat(new Cli(folder).run("init", "course").exitCode()).isZero();
    Cli course = new Cli(folder.resolve("course"));
    assertThat(course.run("bank", "verify").exitCode()).isZero();
    assertThat(course.run("check", "submissions-sample/sample-ada").out())
        .contains("25 of 25 points");
    assertThat(course.run("check", "submissions-sample/sample-ben").out())
        .contains("Incorrect", "Missing");
    Cli.Outcome graded =
        course.run("grade", "submissions-sample", "--overrides", "overrides.yaml", "--out", "out");
    assertThat(graded.exitCode()).isZero();
    assertThat(course.read("out/results.json")).contains("Excused.");
  }

  @Test
  void everySchemaThatAFileNamesIsThere() throws IOException {
    new Cli(folder).run("init", ".");
    try (Stream<Path> tree = Files.walk(folder)) {
      List<Path> files = tree.filter(file -> file.toString().endsWith(".yaml")).toList();
      assertThat(files).hasSize(4);
      for (Path file : files) {
        String named =
            Files.readAllLines(file).get(0).replace("# yaml-language-server: $schema=", "");
        assertThat(file.resolveSibling(named)).isRegularFile();
      }
    }
  }

  @Test
  void writesNothingWhereAFileIsInTheWay() {
    Cli cli = new Cli(folder).file("overrides.yaml", "mine");
    Cli.Outcome outcome = cli.run("init", ".");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("already has overrides.yaml");
    assertThat(folder.toFile().list()).containsExactly("overrides.yaml");
    assertThat(cli.read("overrides.yaml")).isEqualTo("mine");
  }

  @Test
  void keepsAnEditorsSettings() {
    Cli cli = new Cli(folder).file(".vscode/settings.json", "{}");
    assertThat(cli.run("init", ".").exitCode()).isZero();
    assertThat(cli.read(".vscode/settings.json")).isEqualTo("{}");
  }
}
