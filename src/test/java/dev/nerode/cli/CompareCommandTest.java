package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  private static final String ENDS_IN_ONE =
      """
      start: p
      accept: [q]
      transitions:
        p: {0: p, 1: q}
        q: {0: p, 1: q}
      """;

  @TempDir Path folder;

  private Outcome run(String... args) {
    return new Cli(folder).file("mine.yaml", ENDS_IN_ONE).run(args);
  }

  @Test
  void aFileAndAnExpressionCanBeEquivalent() {
    assertThat(run("compare", "mine.yaml", "regex:(0|1)*1"))
        .isEqualTo(new Outcome(0, "Equivalent: both accept the same words.\n", ""));
  }

  @Test
  void showsTheFirstWordsEachWay() {
    assertThat(run("compare", "mine.yaml", "regex:1*"))
        .isEqualTo(
            new Outcome(
                1,
                """
                Not equivalent.
                  Only mine.yaml accepts: 01, 001, 011
                  Only regex:1* accepts: ε
                """,
                ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ba", "b,a", "b, a"})
  void theAlphabetSetsTheOrderOfWords(String alphabet) {
    assertThat(run("compare", "regex:a|b", "regex:∅", "--alphabet", alphabet, "--format", "json"))
        .isEqualTo(
            new Outcome(
                1,
                "{\"equivalent\":false,\"onlyInFirst\":[\"b\",\"a\"],\"onlyInSecond\":[]}\n",
                ""));
  }

  @Test
  void aSymbolOutsideTheAlphabetStillCounts() {
    Outcome outcome = run("compare", "regex:0|2", "regex:0", "--alphabet", "01");
    assertThat(outcome.out()).contains("accepts: 2");
    assertThat(outcome.err()).contains("{2} are used but not in --alphabet");
  }

  @Test
  void anUnreadableFileIsAFaultAndNotADifference() {
    Outcome outcome = run("compare", "mine.yaml", "absent.jff");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("error: absent.jff: ");
  }

  @Test
  void anExplosionIsUndecided() {
    Outcome outcome = run("compare", "regex:(0|1)*1(0|1){40}", "mine.yaml");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("past the limit");
  }
}
