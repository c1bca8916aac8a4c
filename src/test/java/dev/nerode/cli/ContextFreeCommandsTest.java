package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole commands on grammars and pushdown automata. */
class ContextFreeCommandsTest {
  private static final String CONFIG =
      "bank: {exercises: [{id: q, answer: grammar, unambiguous: true, alphabet: [a, b], prompt:"
          + " Nest., language: {grammar: Nest -> a Nest b Nest | ε}}]}";

  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void writeFiles() {
    cli =
        new Cli(folder)
            .file("g.txt", "S -> SS | aSb | ab")
            .file("linear.txt", "S -> abS | ab")
            .file("config.yaml", CONFIG);
  }

  @Test
  void infoCountsWordsAndFindsTwoTrees() {
    assertThat(cli.run("info", "g.txt", "--format", "json").out())
        .contains(
            "\"kind\":\"grammar\"",
            "\"counts\":[0,0,1,0,2,0,5,0,14]",
            "\"ambiguousWord\":\"ababab\"");
    assertThat(cli.run("info", "linear.txt", "--format", "json").out())
        .contains("\"minimalStates\":4");
  }

  @Test
  void aGrammarBecomesAMachineAndComesBack() {
    cli.run("convert", "g.txt", "--to", "pda", "-o", "p.jff");
    cli.run("convert", "p.jff", "--to", "chomsky", "-o", "c.jff");
    assertThat(cli.run("info", "p.jff", "--format", "json").out())
        .contains("\"kind\":\"pda\"", "[0,0,1,0,2,0,5,0,14]");
    assertThat(cli.run("compare", "c.jff", "g.txt", "--format", "json").out())
        .contains("\"checked\":{\"proved\":true}");
    assertThat(cli.run("run", "c.jff", "aabb", "--steps").out()).contains("The last cell has S");
    assertThat(cli.run("run", "p.jff", "ab", "ba", "--format", "json").out())
        .containsSubsequence("\"accepted\":true", "\"accepted\":false");
  }

  @Test
  void aRegularAnswerComparesWithAGrammarOnEitherSide() {
    assertThat(cli.run("compare", "linear.txt", "g.txt").out())
        .contains("Only g.txt accepts: aabb");
    assertThat(cli.run("compare", "g.txt", "regex:(ab)*").out())
        .contains("Only g.txt accepts: aabb", "accepts: ε");
    assertThat(cli.run("convert", "linear.txt", "--to", "chomsky").out()).contains("A → a");
  }

  @Test
  void checkingOneFileCallsForAPersonJustAsGradingDoes() {
    assertThat(
            cli.file("mine.txt", "S -> a*b*")
                .run("check", "mine.txt", "--config", "config.yaml", "--exercise", "q")
                .out())
        .contains("Needs review");
  }

  @Test
  void oneOverrideMarksAllWhoMadeAMistake() {
    cli.file("class/s1/q.txt", "S -> aSb | ε")
        .file("class/s2/q.txt", "T -> aU | ε\nU -> Tb")
        .file("class/s3/q.txt", "S -> SS | aSb | ε");
    cli.file(
        "mine.yaml", "overrides: [{exercise: q, mistake: 'words:9542e9b1650a8183', score: 4.25}]");
    cli.run("grade", "class", "--config", "config.yaml", "--overrides", "mine.yaml");
    assertThat(cli.read("grades/results.json"))
        .containsSubsequence(
            "s1", "4.25", "s2", "4.25", "s3", "breaks-rule", "\"ambiguous\"", "S[ε]");
    assertThat(cli.read("grades/index.html"))
        .contains("Right, but ambiguous", "The parse tree S[ε]");
  }

  @Test
  void aSealedPackKeepsTheRulesButNotTheGrammarAndOnlyTests() {
    cli.run("publish", "--config", "config.yaml", "--sealed", "--out", "site");
    assertThat(cli.read("site/grading-config.yaml"))
        .contains("unambiguous")
        .doesNotContain("a Nest b");
    String[] check = {"check", "q.txt", "--config", "site/grading-config.yaml"};
    assertThat(cli.file("q.txt", "S -> aSbS | ε").run(check).out())
        .contains("Correct", "up to length 40; not proved");
    assertThat(cli.file("q.txt", "S -> SS | aSb | ε").run(check).out()).contains("Breaks a rule");
    assertThat(cli.file("q.txt", "S -> aSbS | ε | b^30").run(check).out())
        .contains("Incorrect", "has length 30");
  }
}
