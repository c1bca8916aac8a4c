package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.syntax.tree.JsonReader;
import dev.nerode.syntax.tree.Node;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverridesTest {
  private static final String WRONG =
      "start: p\naccept: q\ntransitions: {p: {0: q, 1: p}, q: {0: p, 1: q}}\n";
  private static final String RIGHT = WRONG.replace("accept: q", "accept: p");

  @TempDir Path folder;
  private Cli cli;
  private String mistake;

  @BeforeEach
  void gradeOnce() {
    cli =
        new Cli(folder)
            .file("class/ann/even-0.yaml", WRONG)
            .file("class/bob/even-0.yaml", WRONG.replace('q', 'z'))
            .file("class/cy/even-0.yaml", RIGHT)
            .file("class/di/even-0 a.yaml", WRONG)
            .file("class/di/even-0 b.yaml", RIGHT);
    cli.run("grade", "class");
    mistake = field("fingerprint").get(0);
  }

  private List<String> field(String name) {
    Node root = JsonReader.read(cli.read("grades/results.json"));
    return root.asMapping("").get("results").orElseThrow().asList().stream()
        .map(result -> result.asMapping("").get(name).orElseThrow().asText(""))
        .toList();
  }

  private Cli.Outcome regrade(String... overrides) {
    return cli.file(
            "mine.yaml",
            "version: 1\noverrides:\n"
                + Arrays.stream(overrides)
                    .map(keys -> "  - {exercise: even-0, " + keys + "}\n")
                    .collect(Collectors.joining()))
        .run("grade", "class", "--overrides", "mine.yaml");
  }

  @Test
  void aStudentsOverrideWinsOverAMistakesAndDoubtfulResultsWait() {
    Cli.Outcome outcome =
        regrade(
            "student: bob, score: 9",
            "fingerprint: " + mistake + ", score: 4, comment: Seen in class.");
    assertThat(field("score")).containsExactly("4", "9", "10", "8");
    assertThat(field("status"))
        .containsExactly("incorrect", "incorrect", "correct", "needs-review");
    assertThat(cli.read("grades/feedback/2-bob.txt"))
        .contains("A grader set this score: 9 of 10 points.", "Seen in class.");
    assertThat(outcome.out()).doesNotContain("matches no result");
  }

  @Test
  void aScoreSettlesAReviewAndACommentAloneDoesNot() {
    regrade("student: di, comment: Which one?");
    assertThat(field("status").get(3)).isEqualTo("needs-review");
    regrade("student: di, score: 10");
    assertThat(field("status").get(3)).isEqualTo("correct");
  }

  @Test
  void anOverrideThatMatchesNothingIsReported() {
    Cli.Outcome outcome =
        regrade(
            "student: eve, score: 1",
            "fingerprint: " + field("fingerprint").get(2) + ", score: 1",
            "student: cy, fingerprint: " + mistake + ", score: 2");
    assertThat(outcome.out().replaceAll("\\s+", " "))
        .contains(
            "line 3 The override for eve's answer to even-0 matches no result",
            "line 4 The override for the mistake",
            "line 5 The override for cy's");
    assertThat(field("score").get(2)).isEqualTo("10");
  }

  @Test
  void oneLanguageUnderDifferentBrokenRulesIsDifferentMistakes() {
    String nfa = "start: p\naccept: p\ntransitions: {p: {0: [q, x], 1: p}, q: {0: p, 1: q}}\n";
    cli.file("class/eve/even-0.yaml", nfa)
        .file("class/fay/even-0.yaml", nfa.replace("[q, x]", "[q, y, z]"))
        .file("class/gus/even-0.txt", "1*(01*01*)*")
        .run("grade", "class");
    String language = field("fingerprint").get(2);
    assertThat(cli.read("grades/results.json"))
        .containsSubsequence(
            Stream.of(mistake, mistake, language + "+nfa", language + "+nfa", language + "+regex")
                .map(key -> "\"mistake\": \"" + key + '"')
                .toList());
    assertThat(Jsoup.parse(cli.read("grades/index.html")).select("article.mistake h3").eachText())
        .hasSize(3)
        .contains("2. Right, but an NFA", "3. Right, but an expression");

    regrade("mistake: " + language + "+nfa, score: 6");
    assertThat(field("score")).endsWith("6", "6", "2.5");

    assertThat(regrade("fingerprint: " + language + ", score: 5").out().replaceAll("\\s+", " "))
        .contains("one score to different mistakes");
    assertThat(field("score")).endsWith("10", "8", "5", "5", "5");

    regrade(
        "fingerprint: " + language + ", score: 5",
        "mistake: " + language + "+regex, score: 1",
        "student: eve, mistake: " + language + "+regex, score: 9");
    assertThat(field("score")).endsWith("5", "5", "1");
  }

  @Test
  void gradingAgainLosesNone() {
    regrade("student: ann, score: 1");
    cli.run("grade", "class");
    assertThat(field("score").get(0)).isEqualTo("1");
    assertThat(regrade("student: bob, score: 2").err()).contains("overrides-earlier-1.yaml");
    assertThat(field("score")).startsWith("8", "2");
    assertThat(cli.read("grades/overrides-earlier-1.yaml")).contains("student: ann");
  }

  @Test
  void aFaultyFileChangesNothing() {
    String before = cli.read("grades/results.json");
    Cli.Outcome outcome =
        regrade("student: ann, score: 90", "student: ann, score: 9", "score: 3", "student: bob");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err().replaceAll("\\s+", " "))
        .containsSubsequence(
            "line 3: The score 90 is more than",
            "line 4: Line 3 already has",
            "line 5: Say whom",
            "line 6: This override decides nothing");
    assertThat(cli.read("grades/results.json")).isEqualTo(before);
  }
}
