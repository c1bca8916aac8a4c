package dev.nerode.kind.regular.description;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole commands on a bank whose language is composed, or empty. */
class DescribedExerciseTest {
  @TempDir Path folder;

  private Cli course(String language) {
    return new Cli(folder)
        .file("grading-config.yaml", "version: 1\nbank: bank.yaml\n")
        .file(
            "bank.yaml",
            """
            version: 1
            exercises:
              - id: one
                answer: any
                alphabet: [0, 1]
                language:
            """
                + "      "
                + language);
  }

  private static String flat(String text) {
    return text.replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '~',
      textBlock =
          """
          concatenation: [] ; 'concatenation' needs two or more descriptions. List them in order
          concatenation: [{length: 1}] ; 'concatenation' needs two or more descriptions. List them
          concatenation: {length: 1} ; 'concatenation' needs two or more descriptions. List them
          concatenation: [{length: 1}, 01] ; Each part of 'concatenation' must be a description, \
          but is plain text. Write a word as in {words: [01]}
          star: 01 ; The value of 'star' must be a description, but is plain text. Write a word
          star: [0, 11] ; The value of 'star' must be a description, but is a list. Put words under
          reverse: ; The value of 'reverse' must be a description, but is empty. Write something
          star: {} ; This language is not described. Write something like
          star: {subsequense: 01} ; A language has no key 'subsequense'. Did you mean 'subsequence'?
          subsequence: ε ; 'subsequence' needs at least one symbol.
          subsequence: [0, 1] ; 'subsequence' takes one word. For several, list
          reverse: {subsequence: 012} ; `2`
          words: ; 'words' is empty. List the words in square brackets: [""] is the empty word
          reverse: {position: {from-start: 40, is: 1}} ; This language's DFA is too large to build.
          """)
  void aFaultHasAPlaceACauseAndAFix(String language, String message) {
    Cli.Outcome outcome = course(language).run("bank", "verify");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(flat(outcome.err())).containsSubsequence("bank.yaml, line 7: ", message);
  }

  @Test
  void aMisreadingIsNamedBesideWhatWasAsked() {
    Cli cli = course("concatenation: [{subsequence: 00}, {words: [1]}]");
    String asked =
        "that can be split into two parts, where the first contains `00` as a subsequence (in"
            + " order, with or without gaps) and the second is `1`.";
    assertThat(cli.run("bank", "verify").exitCode()).isZero();
    assertThat(flat(cli.run("bank", "show", "one").out())).contains(asked);
    assertThat(cli.file("one.txt", "1*01*0(0|1)*1").run("check", "one.txt").exitCode()).isZero();
    assertThat(flat(cli.file("one.txt", "(0|1)*00(0|1)*1").run("check", "one.txt").out()))
        .contains("where the first contains `00` and the second is `1`.", asked);
  }

  @Test
  void theEmptyLanguageIsAnExercise() {
    Cli cli = course("words: []");
    assertThat(cli.run("bank", "verify").exitCode()).isZero();
    assertThat(cli.file("one.txt", "∅").run("check", "one.txt").exitCode()).isZero();
    assertThat(flat(cli.file("one.txt", "ε").run("check", "one.txt").out()))
        .contains("Incorrect: 0 of 10 points", "Accepted, but should be rejected: ε");
  }
}
