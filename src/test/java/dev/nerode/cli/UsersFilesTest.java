package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses a file of its user's, and grading again says what changed. */
class UsersFilesTest {
  private static final String CONFIG =
      """
      bank:
        exercises: [{id: q1, answer: regex, alphabet: [0, 1], language: {regex: "0*"}}]
      """;
  private static final String SHEET = "ID,Homework\nann,\nbob,\n";
  private static final String DECISION = "overrides:\n  - {exercise: q1, student: bob, score: 4}\n";

  @TempDir Path folder;
  private Cli cli;

  @BeforeEach
  void aClass() {
    cli =
        new Cli(folder)
            .file("grading-config.yaml", CONFIG)
            .file("class/ann/q1.regex", "0*")
            .file("class/bob/q1.regex", "0*")
            .file("sheet.csv", SHEET);
  }

  /** All that a command printed, on one line. */
  private String run(String call) {
    Cli.Outcome outcome = cli.run(call.split(" "));
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    return (outcome.err() + outcome.out()).replaceAll("\\s+", " ").replace('\\', '/');
  }

  private String refusedUntouched(String... call) {
    Map<String, String> before = Snapshot.of(folder);
    Cli.Outcome outcome = cli.run(call);
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(Snapshot.of(folder)).isEqualTo(before);
    return outcome.err().replaceAll("\\s+", " ");
  }

  private Map<String, String> grades() {
    return Snapshot.of(folder.resolve("grades"));
  }

  private void delete(String... files) throws IOException {
    for (String file : files) {
      Files.delete(folder.resolve(file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1, 2]", "", "{\"version\": 1, \"results\": [{\"test\": \"a\"}]}"})
  void anotherProgramsFolderIsRefused(String results) {
    cli.file("grades/results.json", results).file("grades/feedback/survey.txt", "answers");
    assertThat(refusedUntouched("grade", "class")).contains("no results of an earlier run");
  }

  @Test
  void additionsStayAndPagesOfStudentsWhoAreGoneGo() throws IOException {
    run("grade class");
    cli.file("grades/feedback/oral/week 2/ann.md", "notes")
        .file("grades/feedback/3-cy.txt", "mine");
    delete("class/bob/q1.regex", "class/bob");
    assertThat(run("grade class")).contains("1 student gone: bob.").doesNotContain("warning");
    assertThat(grades().keySet())
        .filteredOn(file -> file.startsWith("feedback"))
        .containsExactly(
            "feedback/1-ann.html",
            "feedback/1-ann.txt",
            "feedback/3-cy.txt",
            "feedback/oral/week 2/ann.md");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grades.csv", "index.html", "results.json", "feedback/2-bob.html"})
  void anEditedOutputIsKeptOnce(String file) {
    run("grade class");
    String written = cli.read("grades/" + file);
    cli.file("grades/" + file, written + "seen");
    String copy = file.replace(".", "-earlier-1.");
    assertThat(run("grade class")).contains("It is kept as grades/" + copy);
    assertThat(run("grade class")).doesNotContain("kept");
    assertThat(grades()).containsEntry(file, written).containsEntry(copy, written + "seen");
  }

  @Test
  void linksAreNeitherFollowedNorLost() throws IOException {
    run("grade class");
    cli.file("private/1-ann.txt", "mine");
    delete("grades/feedback/1-ann.txt", "grades/grades.csv", "class/bob/q1.regex", "class/bob");
    for (String link : new String[] {"feedback/1-ann.txt", "grades.csv"}) {
      Files.createSymbolicLink(
          folder.resolve("grades/" + link), folder.resolve("private/1-ann.txt"));
    }
    Files.createSymbolicLink(folder.resolve("grades/feedback/more"), folder.resolve("private"));
    run("grade class");
    assertThat(Snapshot.of(folder.resolve("private"))).isEqualTo(Map.of("1-ann.txt", "mine"));
    assertThat(folder.resolve("grades/feedback/more")).isSymbolicLink();
    assertThat(folder.resolve("grades/grades-earlier-1.csv")).isSymbolicLink();
    assertThat(grades()).doesNotContainKey("feedback/2-bob.txt");
    assertThat(cli.read("grades/feedback/1-ann.txt")).startsWith("Feedback for ann");
  }

  @Test
  void aFolderWithNoRecordIsKnownByItsContent() throws IOException {
    run("grade class");
    delete("grades/.nerode-written", "class/ann/q1.regex", "class/ann");
    cli.file("grades/feedback/9-zed.txt", "mine");
    assertThat(run("grade class")).doesNotContain("kept").contains("gone: ann");
    assertThat(grades().keySet())
        .filteredOn(file -> file.startsWith("feedback"))
        .containsExactly("feedback/1-bob.html", "feedback/1-bob.txt", "feedback/9-zed.txt");
  }

  @Test
  void resultsThatAreNewerThanTheRecordAreKnownByTheirContent() {
    run("grade class");
    String record = cli.read("grades/.nerode-written");
    cli.file("class/bob/q1.regex", "1");
    run("grade class");
    cli.file("grades/.nerode-written", record).file("class/bob/q1.regex", "0*");
    assertThat(run("grade class")).contains("1 score of 1 student").doesNotContain("kept");
  }

  @Test
  void editsInAFolderWithNoRecordAreSeen() throws IOException {
    run("grade class");
    delete("grades/.nerode-written");
    String page = "grades/feedback/1-ann.html";
    cli.file("grades/grades.csv", cli.read("grades/grades.csv").replace("bob,,10", "bob,,9"))
        .file("grades/feedback/2-bob.txt", cli.read("grades/feedback/2-bob.txt") + "See me.\n")
        .file(page, cli.read(page).replace("<main>", "<main>Well done."))
        .file("grades/gradebook.csv", SHEET);
    Files.setLastModifiedTime(folder.resolve(page), FileTime.from(Instant.now().plusSeconds(9)));
    Files.setLastModifiedTime(folder.resolve("grades/feedback/1-ann.txt"), FileTime.fromMillis(0));
    assertThat(run("grade class")).doesNotContain("out of date");
    assertThat(grades().keySet())
        .filteredOn(file -> file.contains("earlier"))
        .containsExactly(
            "feedback/1-ann-earlier-1.html",
            "feedback/2-bob-earlier-1.txt",
            "grades-earlier-1.csv");
  }

  @Test
  void onlyOurOwnGradebookIsCalledStale() {
    run("grade class --gradebook sheet.csv --column Homework");
    assertThat(run("grade class")).contains("grades/gradebook.csv: This run did not write");
    assertThat(run("grade class")).contains("out of date");
    cli.file("grades/gradebook.csv", SHEET).file("grades/feedback.zip", "mine");
    assertThat(run("grade class")).doesNotContain("out of date");
    run("grade class --gradebook sheet.csv --column Homework");
    assertThat(grades()).containsEntry("gradebook-earlier-1.csv", SHEET);
  }

  @Test
  void anInputIsNoOutputHoweverItIsSpelled() throws IOException {
    run("grade class");
    Path sheet = Files.writeString(folder.resolve("grades/gradebook.csv"), SHEET);
    Files.createSymbolicLink(folder.resolve("soft.csv"), sheet);
    Files.createLink(folder.resolve("hard.csv"), sheet);
    for (String name :
        new String[] {sheet.toString(), "class/../grades/gradebook.csv", "soft.csv", "hard.csv"}) {
      assertThat(refusedUntouched("grade", "class", "--gradebook", name))
          .contains("is the sheet to fill in");
    }
    assertThat(refusedUntouched("grade", "class", "--roster", "grades/grades.csv"))
        .contains("is the roster");
    assertThat(refusedUntouched("convert", "class/ann/q1.regex", "-o", "class/bob/../ann/q1.regex"))
        .contains("is the answer to convert");
    cli.file("rules.txt", "a: x+\n");
    Files.createLink(folder.resolve("table.csv"), folder.resolve("rules.txt"));
    assertThat(refusedUntouched("lex", "rules.txt", "--table", "table.csv")).contains("rule file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"class", "class/ann/..", "class/ann"})
  void resultsDoNotGoAmongTheStudentsFiles(String out) {
    assertThat(refusedUntouched("grade", "class", "--out", out)).contains("among the students'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"class/marks", "."})
  void resultsMayGoInsideOrAboveTheDownload(String out) {
    run("grade class --out " + out);
    assertThat(run("grade class --out " + out)).contains("Graded 2 students", "No score changed");
  }

  @Test
  void theKeptOverridesMayBeNamedAndEdited() {
    cli.file("new.yaml", DECISION).file("more.yaml", DECISION.replace("4", "5"));
    run("grade class --overrides new.yaml");
    assertThat(run("grade class --overrides more.yaml")).doesNotContain("kept");
    String edited = DECISION.replace("4}", "6} # after the appeal");
    cli.file("grades/overrides.yaml", edited);
    assertThat(run("grade class --overrides grades/overrides.yaml")).contains("bob q1 5 6");
    assertThat(grades()).containsEntry("overrides.yaml", edited);
    run("grade class --overrides new.yaml");
    assertThat(grades())
        .containsEntry("overrides.yaml", DECISION)
        .containsEntry("overrides-earlier-1.yaml", edited);
  }

  @Test
  void overridesThatTheFirstReleaseLeftInItsHiddenFolderComeBack() {
    run("grade class");
    cli.file("grades/.nerode-unfinished-999999999999/old/overrides.yaml", DECISION);
    assertThat(run("grade class")).contains("bob q1 10 4");
  }

  @Test
  void changesAreListedUpToALimitAndReachNoFile() {
    IntStream.range(10, 40).forEach(i -> cli.file("class/s" + i + "/q1.regex", "0*"));
    assertThat(run("grade class")).doesNotContain("last run");
    IntStream.range(10, 41).forEach(i -> cli.file("class/s" + i + "/q1.regex", "(("));
    assertThat(run("grade class"))
        .contains("30 scores of 30 students changed", "s29 q1 10 0 and 10 more", "added: s40.");
    run("grade class --out fresh");
    assertThat(grades()).isEqualTo(Snapshot.of(folder.resolve("fresh")));
  }

  @Test
  void convertKeepsAUsersFileButNotItsOwn() {
    cli.file("out/a.regex", "(01)*\n");
    assertThat(run("convert regex:a -o out/a.regex")).contains("kept as out/a-earlier-1.regex");
    assertThat(run("convert regex:b -o out/a.regex")).doesNotContain("kept");
    assertThat(Snapshot.of(folder.resolve("out")))
        .hasSize(3)
        .containsEntry("a.regex", "b\n")
        .containsEntry("a-earlier-1.regex", "(01)*\n");
  }

  @Test
  void initWritesThroughNoLink() throws IOException {
    Files.createDirectory(folder.resolve("course"));
    Files.createSymbolicLink(folder.resolve("course/exercises"), folder.resolve("class"));
    assertThat(refusedUntouched("init", "course")).contains("this is a link");
  }
}
