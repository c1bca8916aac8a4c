package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  private Outcome run(String... args) {
    return new Cli(folder).run(args);
  }

  @Test
  void helpGoesToStandardOutput() {
    Outcome outcome = run("--help");
    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.out())
        .contains("Usage: nerode", "compare", "nerode grade submissions-sample");
  }

  @Test
  void noCommandIsAFaultThatShowsTheHelp() {
    assertThat(run()).isEqualTo(new Outcome(2, "", run("--help").out()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grade", "check", "compare", "info", "run", "closure", "convert", "lex", "bank", "init",
        "publish", "export"
      })
  void eachCommandsHelpHasAnExample(String command) {
    assertThat(run(command, "--help").out()).contains("Example", "  nerode " + command + " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "comprae a b|Did you mean 'compare'?",
        "compare a|See 'nerode compare --help'.",
        "compare a b --alfabet 01|Did you mean '--alphabet'?",
        "info a --format xml|'xml'"
      })
  void aWrongCallSaysWhatToTry(String call, String advice) {
    Outcome outcome = run(call.split(" "));
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err().replaceAll("\\s+", " ")).startsWith("error: ").contains(advice);
  }
}
