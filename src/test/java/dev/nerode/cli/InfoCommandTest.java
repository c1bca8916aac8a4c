package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCommandTest {
  @TempDir Path folder;

  private Outcome run(String... args) {
    return new Cli(folder)
        .file("@ab.yaml", "start: p\naccept: [q]\ntransitions:\n  p: {a: [p, q], b: p}\n")
        .run(args);
  }

  @Test
  void describesAFileWhoseNameStartsWithAnAtSign() {
    Outcome outcome = run("info", "@ab.yaml");
    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.out())
        .contains(
            "an NFA with 2 states",
            "Alphabet:     {a, b}",
            "Minimal DFA:  2 states",
            "First word:   a\n",
            "0 to 8: 0, 1, 2, 4, 8, 16, 32, 64, 128\n");
  }

  @Test
  void jsonHasOneLineAFileAnUnreadableOneIncluded() {
    Outcome outcome = run("info", "absent.jff", "regex:a∅", "--format", "json");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("{\"file\":\"absent.jff\",\"error\":\""),
            line ->
                assertThat(line)
                    .contains(
                        "\"minimalStates\":1,\"firstWord\":null,\"counts\":[0,0,0,0,0,0,0,0,0]"));
  }

  @Test
  void aBadFileDoesNotStopTheRest() {
    Outcome outcome = run("info", "regex:(a", "@ab.yaml");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("error: regex:(a");
    assertThat(outcome.out()).startsWith("@ab.yaml\n");
  }
}
