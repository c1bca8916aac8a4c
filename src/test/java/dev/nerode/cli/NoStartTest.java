package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoStartTest {
  private static final String EVEN_FIRST = "δ 0 1\n*even odd even\nodd even odd\n";

  @TempDir private Path folder;

  @Test
  void theLikeliestStartIsGradedForAPerson() {
    String json = check(EVEN_FIRST);
    assertThat(json).containsPattern("\"status\": ?\"needs-review\"");
    assertThat(json).containsPattern("\"score\": ?10").contains("so even was taken", "Put ->");
  }

  @Test
  void aBetterStartIsMentionedAndNotScored() {
    String json = check("δ 0 1\nodd even odd\n*even odd even\n");
    assertThat(json).contains("so odd was taken", "With even as its start state instead");
    assertThat(json).doesNotContainPattern("\"score\": ?10");
  }

  private String check(String table) {
    return new Cli(folder)
        .file("mine.txt", table)
        .run("check", "mine.txt", "--exercise", "even-0", "--format", "json")
        .out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info a.txt",
        "run a.txt 00",
        "compare regex:0 a.txt",
        "convert a.txt --to dfa",
        "closure a.txt"
      })
  void otherCommandsDoNotGuess(String command) {
    Cli.Outcome outcome = new Cli(folder).file("a.txt", EVEN_FIRST).run(command.split(" "));
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("a.txt: No state is the start state. Put ->");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "answer: dfa, language: {file: a.txt}",
        "answer: dfa, language: {automaton: {accept: p, transitions: {p: {0: p}}}}",
        "task: complement, given: {file: a.txt}"
      })
  void aBankMustMarkItsStarts(String keys) {
    Cli.Outcome outcome =
        new Cli(folder)
            .file("a.txt", EVEN_FIRST)
            .file("c.yaml", "bank: {exercises: [{id: q, alphabet: [0, 1], " + keys + "}]}")
            .run("bank", "verify", "--config", "c.yaml");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("error: ", "No state is the start state.");
  }
}
