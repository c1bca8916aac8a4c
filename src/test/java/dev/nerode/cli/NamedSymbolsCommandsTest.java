package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedSymbolsCommandsTest {
  private static final String TABLE = "δ coin push\n->a b a\nb b c\n*c b a\n";
  private static final String EXPRESSION = "regex:(coin|push)* coin push";

  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void writeFiles() {
    cli =
        new Cli(folder)
            .file("bare.txt", TABLE)
            .file("listed.txt", "Σ = {coin, push}\n" + TABLE)
            .file(
                "grading-config.yaml",
                """
                version: 1
                bank:
                  version: 1
                  exercises:
                    - {id: gate, answer: dfa, alphabet: [coin, push], language: {ends-with: coin push}}
                """);
  }

  private String out(int exitCode, String... args) {
    Cli.Outcome outcome = cli.run(args);
    assertThat(outcome.exitCode()).as(outcome.out() + outcome.err()).isEqualTo(exitCode);
    return outcome.out().replaceAll("\\s+", " ");
  }

  @Test
  void runTakesNamesFromTheFileOrTheOption() {
    assertThat(out(0, "run", "listed.txt", "coin push", "pushcoin", "coins"))
        .contains(
            "`coin push` is accepted", "`push coin` is rejected", "`coins` is not in the alphabet");
    assertThat(out(0, "run", "bare.txt", "--alphabet", "coin,push", "coin push"))
        .contains("is accepted");
    assertThat(out(0, "run", "regex:a b", "--alphabet", "a,b,ab", "a b", "ab"))
        .contains("`a b` is accepted", "`ab` is rejected");
  }

  @Test
  void infoCountsSymbolsAndNotLetters() {
    assertThat(out(0, "info", "listed.txt"))
        .contains("a DFA with 3 states", "{coin, push}", "word: coin push", ": 0, 0, 1, 2, 4,");
    assertThat(out(0, "info", EXPRESSION, "--alphabet", "coin, push")).contains(": 0, 0, 1, 2, 4,");
    assertThat(cli.run("info", EXPRESSION, "--alphabet", "coin,a*").err()).contains("`a*` cannot");
  }

  @Test
  void compareLendsOneFilesNamesToTheOther() {
    out(0, "compare", "listed.txt", EXPRESSION);
    out(0, "compare", EXPRESSION, "listed.txt");
    assertThat(out(1, "compare", "listed.txt", "regex:coin* coin push"))
        .contains("Only listed.txt accepts: push coin push,");
  }

  @Test
  void whatConvertWritesNeedsNoOptionToBeRead() {
    for (String file : List.of("a.jff", "a.yaml", "a.csv", "a.md", "a.dot", "a.tex")) {
      out(0, "convert", EXPRESSION, "--alphabet", "coin,push", "--to", "min-dfa", "-o", file);
      out(0, "compare", file, "bare.txt");
    }
    out(0, "convert", "listed.txt", "--to", "regex", "-o", "a.regex");
    out(0, "compare", "a.regex", "bare.txt");
    assertThat(
            out(0, "convert", EXPRESSION, "--alphabet", "coin,push", "--to", "min-dfa", "--steps"))
        .contains("coin push | * coin");
  }

  @Test
  void aBankIsToldOfMisspeltNamesAndOfAMissingComma() {
    cli.file(
        "grading-config.yaml",
        """
        bank:
          exercises:
            - {id: a, answer: dfa, alphabet: [coin, push], language: {contains: coins push}}
            - {id: b, answer: dfa, alphabet: [coin, push], language: {regex: coin p*}}
        """);
    assertThat(cli.run("bank", "verify").err().replaceAll("\\s+", " "))
        .contains("This uses `coins`, but", "This uses `p`, but");
    cli.file(
        "grading-config.yaml",
        "bank: {exercises: [{id: a, answer: dfa, alphabet: [ab], language: {contains: ab}}]}");
    assertThat(cli.run("bank", "verify").err().replaceAll("\\s+", " "))
        .contains("makes `ab` the only symbol");
  }

  @Test
  void aClassIsGraded() {
    cli.file("class/right/gate.txt", TABLE)
        .file("class/slip/gate.txt", TABLE.replace("*c b", "*c a"));
    out(0, "grade", "class");
    assertThat(cli.read("grades/results.json")).contains("\"correct\"", "\"coin push coin push\"");
    assertThat(out(0, "bank", "verify")).contains("0 warnings");
  }

  @Test
  void aCommaAmongSignsIsASymbol() {
    assertThat(out(0, "convert", "regex:0*", "--to", "min-dfa", "--alphabet", "01,."))
        .contains("δ 0 1 , .");
  }
}
