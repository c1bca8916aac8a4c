package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexCommandTest {
  private static final String RULES = "id: a-z+\nnum: 0-9+\n[ = ]\n";

  private Cli cli;

  @BeforeEach
  void writeRules(@TempDir Path folder) {
    cli = new Cli(folder).file("rules.txt", RULES);
  }

  @Test
  void printsOneTokenALineAndSavesTheTable() {
    Cli.Outcome outcome =
        cli.input("x = 12", false).run("lex", "rules.txt", "-", "--table", "out/table.csv");
    assertThat(outcome).isEqualTo(new Cli.Outcome(0, "id\n=\nnum\n", ""));
    assertThat(cli.read("out/table.csv").replace("\"", "").lines())
        .containsExactly(
            "\uFEFFstate,token,0-9,'=,a-z",
            "→q0,,q1,q2,q3",
            "*q1,num,q1,,",
            "*q2,'=,,,",
            "*q3,id,,,q3");
  }

  @Test
  void jsonHasPlacesSymbolsAndErrors() {
    Cli.Outcome outcome =
        cli.file("in", "x\r\n x?").run("lex", "rules.txt", "in", "--format", "json");
    assertThat(outcome.out())
        .isEqualToIgnoringWhitespace(
            """
            {"tokens": [{"token": "id", "lexeme": "x", "line": 1, "column": 1},
                        {"token": "id", "lexeme": "x", "line": 2, "column": 2}],
             "symbols": [{"name": "x", "count": 2, "line": 1, "column": 1}],
             "errors": [{"character": "?", "line": 2, "column": 3}]}
            """);
    assertThat(outcome.err()).contains("in, line 2", "column 3");
    assertThat(outcome.exitCode()).isEqualTo(1);
  }

  @Test
  void anotherTokenCanFillTheSymbolTable() {
    cli.file("in", "x 7");
    assertThat(cli.run("lex", "rules.txt", "in", "--format", "json", "--symbols", "num").out())
        .contains("\"symbols\":[{\"name\":\"7\"");
    assertThat(cli.run("lex", "rules.txt", "in", "--symbols", "nun").err()).contains("'num'?");
  }

  @Test
  void readsRulesThatWindowsSaved() {
    cli.file(
        "windows.txt",
        ("\uFEFF" + RULES.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE));
    assertThat(cli.run("lex", "windows.txt").out())
        .contains("3 tokens: = id num", "4 in the minimal DFA");
  }

  @Test
  void aFaultNamesTheFileAndTheLine() {
    Cli.Outcome outcome = cli.file("bad.txt", "a: a\nb: b*").run("lex", "bad.txt");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("error: bad.txt, line 2: The token `b`");
  }

  @Test
  void manyStrayCharactersAreSummedUp() {
    String err = cli.file("in", "?\n".repeat(500)).run("lex", "rules.txt", "in").err();
    assertThat(err).contains("line 100:", "500 characters").doesNotContain("line 101:");
  }

  @Test
  void theTableNeverReplacesAnInput() {
    assertThat(cli.run("lex", "rules.txt", "--table", "./rules.txt").exitCode()).isEqualTo(2);
    assertThat(cli.read("rules.txt")).isEqualTo(RULES);
  }
}
