package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code run}, {@code closure} and {@code convert}. */
class StepsCommandsTest {
  private static final String NFA = "     0    1\n->q0 {q0} {q0,q1}\n  q1 {q2} {q2}\n *q2 ∅    ∅\n";

  private Cli cli;

  @BeforeEach
  void writeTheCoursesNfa(@TempDir Path folder) {
    cli = new Cli(folder).file("nfa.txt", NFA);
  }

  @Test
  void runTracesEachWordAndGivesItsVerdict() {
    Cli.Outcome outcome = cli.run("run", "nfa.txt", "00101", "10", "eps", "12");
    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.out())
        .contains(
            "  0010    {q0,q2}\n  00101   {q0,q1}\n\n`00101` is rejected",
            "`10` is accepted",
            "`ε` is rejected",
            "`2` is not in the alphabet {0, 1}");
  }

  @Test
  void runLeavesOutTheMiddleOfAVeryLongWord() {
    Cli.Outcome outcome = cli.run("run", "nfa.txt", "01".repeat(50_000) + "0", "--steps");
    assertThat(outcome.out()).contains("is accepted");
    assertThat(outcome.out().lines().filter(line -> line.startsWith("  0")).count()).isEqualTo(200);
  }

  @Test
  void runAndClosureHaveTheirResultsInJson() {
    assertThat(cli.run("run", "nfa.txt", "10", "--format", "json").out())
        .contains(
            "\"words\":[{\"word\":\"10\",\"accepted\":true,\"trace\":[[\"q0\"],[\"q0\",\"q1\"],[\"q0\",\"q2\"]]}]");
    assertThat(cli.run("closure", "regex:a*", "--format", "json").out())
        .contains(
            "{\"state\":\"q1\",\"closure\":[\"q0\",\"q1\",\"q3\"]}",
            "{\"type\":\"heading\",\"text\":\"ε-closures\"}");
  }

  @Test
  void convertPrintsTheTableTheStartAndTheAcceptingStates() {
    assertThat(cli.run("convert", "nfa.txt", "--to", "dfa").out())
        .isEqualTo(
            """
            DFA

                        δ  0        1
                    →{q0}  {q0}     {q0,q1}
                  {q0,q1}  {q0,q2}  {q0,q1,q2}
                 *{q0,q2}  {q0}     {q0,q1}
              *{q0,q1,q2}  {q0,q2}  {q0,q1,q2}

            Start state: {q0}
            Accepting states: {q0,q2}, {q0,q1,q2}
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"epsilon-nfa", "nfa", "dfa", "min-dfa", "regex"})
  void everyConversionSurvivesAsciiWithNoUnspelledSign(String target) {
    for (String format : List.of("text", "markdown", "json")) {
      assertThat(
              cli.run(
                      "convert",
                      "regex:(a|ε)*b|∅",
                      "--to",
                      target,
                      "--steps",
                      "--ascii",
                      "--format",
                      format)
                  .out())
          .matches("[\\n -~]+")
          .doesNotContain("<U+");
    }
    assertThat(
            cli.run("convert", "regex:(a|ε)*b|∅", "--to", target, "--steps", "--format", "latex")
                .out())
        .matches("[\\n -~]+");
  }

  @Test
  void namesStayTextInMarkdownAndLatex() {
    cli.file("odd.yaml", "start: 'a|b'\naccept: ['\\x_$']\ntransitions:\n  'a|b': {0: '\\x_$'}\n");
    assertThat(cli.run("convert", "odd.yaml", "--format", "markdown").out())
        .contains("| →a\\|b | \\\\x\\_\\$ |\n");
    assertThat(cli.run("convert", "odd.yaml", "--format", "latex").out())
        .contains("\n$^*$$\\backslash$x\\_\\$ & - \\\\\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"jff", "yaml", "txt", "md", "csv", "tsv"})
  void aWrittenResultReadsBack(String extension) {
    Cli.Outcome written =
        cli.run("convert", "nfa.txt", "--to", "dfa", "-o", "out/dfa." + extension);
    assertThat(written.out()).isEmpty();
    assertThat(written.err())
        .isEqualTo("Wrote the DFA of 4 states to out/dfa." + extension + ".\n");
    assertThat(cli.run("compare", "out/dfa." + extension, "regex:(0|1)*1(0|1)").exitCode())
        .isZero();
  }

  @Test
  void aPictureIsWrittenToo() {
    cli.run("convert", "nfa.txt", "-o", "nfa.SVG");
    assertThat(cli.read("nfa.SVG")).contains("<svg");
  }

  @Test
  void aDfaComesOutCompleteOverTheAlphabetAskedFor() {
    assertThat(cli.run("convert", "regex:a*", "--to", "min-dfa", "--alphabet", "ba").out())
        .contains("δ  b   a\n  →*q0  q1  q0\n    q1  q1  q1\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "convert nfa.txt --to abacus; expected epsilon-nfa, nfa, dfa, min-dfa, regex, mealy",
        "convert nfa.txt --steps; Add --to",
        "convert nfa.txt -o x.png; extension",
        "convert regex:a -o x.svg; Add --to",
        "convert nfa.txt -o nfa.txt/x.jff; cannot be written",
        "convert regex:(a|b)*a(a|b){8} --to min-dfa --steps; partition",
        "convert regex:(a|b)*a(a|b){25} --to dfa; too large to build",
        "closure -; standard input"
      })
  void aFaultyCallSaysWhatToDo(String call, String advice) {
    Cli.Outcome outcome = cli.run(call.split(" "));
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err().replaceAll("\\s+", " ")).contains(advice);
  }

  @Test
  void whatConvertPrintsCanBePipedIntoItAgain() {
    String dfa = cli.run("convert", "nfa.txt", "--to", "dfa").out();
    assertThat(cli.input(dfa, false).run("convert", "-", "--to", "min-dfa").out())
        .contains("Accepting states: q2, q3");
  }

  @Test
  void aTerminalIsAskedForTheAutomatonAndAgainAfterATypo() {
    String typed =
        String.join("\n", "", "p p", "p, q", "ab", "a eps", "r", "", "q", "{p}", "x", "q", "-", "")
            + "\n";
    Cli.Outcome outcome = cli.input(typed, true).run("closure", "-");
    assertThat(outcome.err())
        .contains(
            "Name at least one state.",
            "'p' is there twice.",
            "A symbol is one character",
            "There is no state 'r'.",
            "There is no state 'x'.");
    assertThat(outcome.out()).contains("→p  {p}  {q}\n  *q  ∅    ∅\n", "p      {p,q}");
  }

  @Test
  void aDialogueThatEndsEarlyIsAFault() {
    Cli.Outcome outcome = cli.input("p q\n0 1\n", true).run("run", "-", "01");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("ended before the automaton was complete");
  }
}
