package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code publish} and {@code export} do with files that are already there. */
class PackagedFilesIT {
  private static final String BANK =
      "exercises: [{id: q1, answer: regex, alphabet: [0, 1], language: {regex: \"0*\"}}]\n";
  private static final String WORKFLOW = "repo/.github/workflows/nerode.yml";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void aCourse() {
    cli = new Cli(folder).file("bank.yaml", BANK);
    retitle("One");
  }

  private void retitle(String title) {
    cli.file("grading-config.yaml", "bank: bank.yaml\nexercises: [q1]\ntitle: " + title);
  }

  private String errors(int exitCode, String call) {
    Cli.Outcome outcome = cli.run(call.split(" "));
    assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(exitCode);
    return outcome.err().replaceAll("\\s+", " ");
  }

  @Test
  void anEditedWorkflowIsKeptWhereGithubDoesNotRunIt() throws IOException {
    errors(0, "export github --out repo");
    Files.delete(folder.resolve("repo/.nerode-written"));
    String edited = cli.read(WORKFLOW).replace("ubuntu-latest", "self-hosted");
    cli.file(WORKFLOW, edited);
    retitle("Two");
    assertThat(errors(0, "export github --out repo")).containsOnlyOnce("kept");
    assertThat(cli.read(WORKFLOW + "-earlier-1")).isEqualTo(edited);
  }

  @Test
  void aUsersZipIsKeptAndOursIsReplaced() throws IOException {
    cli.file("a.zip", "mine");
    assertThat(errors(0, "export gradescope --out a.zip")).contains("a-earlier-1.zip");
    Files.delete(folder.resolve(".nerode-written"));
    retitle("Two");
    assertThat(errors(0, "export gradescope --out a.zip")).isEmpty();
    assertThat(cli.read("a-earlier-1.zip")).isEqualTo("mine");
  }

  @Test
  void noOpenCopyStaysUnannouncedInASealedSite() {
    errors(0, "publish --out site");
    String edited = cli.read("site/index.html").replace("<body>", "<body>Due Friday");
    cli.file("site/index.html", edited);
    assertThat(errors(2, "publish --out site --sealed")).contains("holds solutions");
    assertThat(errors(0, "publish --out site")).contains("index-earlier-1.html");
    assertThat(errors(0, "publish --out site --sealed")).contains("earlier copy holds solutions");
    assertThat(cli.read("site/index-earlier-1.html").equals(edited)).isTrue();
  }

  @Test
  void neitherAConfigNorABankIsWrittenOn() {
    errors(0, "publish --out site");
    assertThat(errors(2, "publish --out site --sealed --config site/grading-config.yaml"))
        .contains("is the config");
    cli.file("repo/.nerode/grading-config.yaml", BANK)
        .file("grading-config.yaml", "bank: repo/.nerode");
    assertThat(errors(2, "export github --out repo")).contains("a part of the bank");
    assertThat(cli.read("repo/.nerode/grading-config.yaml")).isEqualTo(BANK);
  }

  @Test
  void anOpenPackIsKnownByItsExercisesAlone() {
    String pack = "repo/.nerode/grading-config.yaml";
    errors(0, "export github --out repo --no-sealed");
    String open = cli.read(pack);

    for (String edited :
        List.of(open.replaceFirst("#.*\n", ""), open + "# to be sealed: soon\n", open + "{{")) {
      cli.file(pack, edited);
      assertThat(errors(2, "export github --out repo")).contains("holds solutions");
    }
  }

  @Test
  void aLinkToAnOpenPageIsNotKeptInASealedSite() throws IOException {
    errors(0, "publish --out open");
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("site")).resolve("index.html"),
        folder.resolve("open/index.html"));

    assertThat(errors(2, "publish --out site --sealed")).contains("holds solutions");
  }

  @Test
  void aSiteIsNotPublishedIntoTheBank() {
    cli.file("bank/a.yaml", BANK).file("grading-config.yaml", "bank: bank");

    assertThat(errors(2, "publish --out ./bank")).contains("the bank's folder");
  }
}
