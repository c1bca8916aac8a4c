package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check} reads only the exercises that it grades. */
class PartlyReadBankTest {
  private Cli cli;

  @BeforeEach
  void writeCourse(@TempDir Path folder) {
    cli =
        new Cli(folder)
            .file("grading-config.yaml", "bank: bank.yaml\n")
            .file(
                "bank.yaml",
                """
                version: 1
                exercises:
                  - {id: sound, answer: regex, alphabet: [a], language: {regex: a*}}
                  - {id: broken, answer: regex, alphabet: [a], language: {contains: b}}
                  - {id: worse, answer: regex, alphabet: [a], language: {regex: a*}, points: 0}
                """)
            .file("sound.regex", "a*")
            .file("broken.regex", "a*");
  }

  @Test
  void aFaultInAnotherExerciseDoesNotStopIt() {
    assertThat(cli.run("check", "sound.regex").exitCode()).isZero();
    assertThat(cli.run("check", "regex:a", "--exercise", "sound").exitCode()).isOne();
  }

  @Test
  void aFaultInItsOwnListsEveryFault() {
    Outcome outcome = cli.run("check", "broken.regex");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("bank.yaml, line 4", "bank.yaml, line 5");
  }
}
