package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.grading.Exercise;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BankFaultsTest {
  private static final String CONFIG = "version: 1\nbank: bank\n";

  @TempDir Path folder;

  private Cli.Outcome verify(String bank) {
    return new Cli(folder)
        .file("grading-config.yaml", CONFIG)
        .file("bank/a.yaml", bank)
        .run("bank", "verify");
  }

  private static String flat(String text) {
    return text.replace('\\', '/').replaceAll("\\s+", " ");
  }

  @Test
  void listsEveryFaultAtOnceWithFileLineAndFix() {
    new Cli(folder)
        .file(
            "bank/b.yml",
            "version: 1\n"
                + "exercises:\n"
                + "  - {id: First, answer: dfa, alphabet: [a], language: {contains: a}}\n");
    Cli.Outcome outcome =
        verify(
            """
            version: 1
            exercises:
              - id: first
                answer: dfa
                alphabet: [0, 1]
                points: 0
                language: {contains: 011}
                accepts: [011, 01]
                rejects: [0110]
                max-state: 4
              - id: second
                answer: abacus
                alphabet: [a, b]
                language:
                  ends-with: abc
            """);
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(flat(outcome.err()))
        .containsSubsequence(
            "bank/a.yaml, line 6: 'points' must be more than 0.",
            "bank/a.yaml, line 8: `01` is listed under 'accepts', but it is not in the language.",
            "bank/a.yaml, line 9: `0110` is listed under 'rejects', but it is in the language.",
            "bank/a.yaml, line 10: An exercise has no key 'max-state'. Did you mean 'max-states'?"
                + " max-state: 4 ^",
            "bank/a.yaml, line 12: 'answer' must be dfa, nfa, epsilon-nfa, regex, any, turing, pda,"
                + " mealy, moore or grammar, but is 'abacus'.",
            "bank/a.yaml, line 15: This uses `c`, but the alphabet is {a, b}.",
            "bank/b.yml, line 3: The id 'First' is already used (bank/a.yaml, line 3).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "language: {} | This language is not described",
        "language: contains a | must be written as 'key: value'",
        "language: {count: {of: a}} | Say how many",
        "language: {count: {exactly: 2}} | 'count' has no 'of'",
        "language: {count: {of: a, exactly: two}} | 'exactly' must be a whole number, but is 'two'",
        "language: {length: {modulo: 3, remainder: 3}} | 'remainder' must be between 0 and 2",
        "language: {length: {modulo: 0}} | 'modulo' must be between 2 and 100,000",
        "language: {length: {remainder: 1}} | 'length' has no 'modulo'",
        "language: {position: {is: a}} | either 'from-start' or 'from-end'",
        "language: {position: {is: ab, from-end: 1}} | 'is' must be one symbol",
        "language: {position: {is: a, from-end: 40}} | too large to build",
        "language: {value: {base: 2, modulo: 3}} | is a digit in base 2",
        "language: {contains: ''} | needs at least one symbol",
        "language: {contains: [aa, bb]} | under 'any-of' or 'all-of'",
        "language: {contains: a}, credit: {cap: 1} | such as 25%",
        "language: {any-of: []} | 'any-of' is empty",
        "language: {regex: '(ab'} | never closed",
        "language: {file: gone.jff} | gone.jff: The file cannot be read",
        "language: {automaton: {start: p, accept: p, transitions: {p: {c: p}}}} | This uses `c`",
        "language: {contains: aab}, max-states: 3 | No DFA for this language has fewer than 4"
            + " states",
        "language: {contains: a}, max-states: 2, Max States: 3 | is given twice",
        "language: {contains: a}, minimal: maybe | must be true or false",
        "language: {contains: a}, points: 1.234 | at most two decimals",
        "language: {contains: a}, credit: {cap: 100%} | never earns full points",
        "language: {contains: a}, rules: {minimal-penalty: 120} | between 0% and 100%",
        "language: {contains: a}, feedback: {check: all} | must be verdict, counterexamples, where"
            + " or repair",
        "language: {contains: a}, zzzzzzzz: 1 | The nearest is",
        "language: {contains: a}, mistakes: [{language: {contains: b}, score: 10}] | Give less than"
            + " 10",
        "language: {contains: a}, mistakes: [{language: {count: {of: a, at-least: 1}}, score: 1}] |"
            + " This is the right language",
        "title: No language | has no 'language'"
      })
  void namesTheCause(String keys, String cause) {
    Cli.Outcome outcome =
        verify("exercises:\n  - {id: x, answer: dfa, alphabet: [a, b], " + keys + "}\n");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(flat(outcome.err()))
        .contains("a.yaml, line 2", cause)
        .doesNotContain("Nerode itself");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "id: ../x, alphabet: [a] | An id is also a file's name",
        "id: '${1+1}', alphabet: [a] | An id is also a file's name",
        "id: x, alphabet: [a, b b] | spaces and commas part symbols",
        "id: x, alphabet: [a, a] | listed twice",
        "id: x, alphabet: a-z | must be a list of symbols",
        "id: x, alphabet: [] | The alphabet is empty"
      })
  void idsAndAlphabetsAreChecked(String keys, String cause) {
    assertThat(
            flat(verify("exercises: [{answer: dfa, language: {contains: a}, " + keys + "}]").err()))
        .contains(cause);
  }

  @Test
  void scalarsAreTheTextTyped() {
    Cli.Outcome outcome =
        verify(
            """
            exercises:
              - {id: 007, answer: nfa, alphabet: [0, 1, 3, e, n, o, u, l], language: {words: [011, 1e3, no, on, null]},
                 accepts: [011, 1e3, no, on, null], rejects: [11, 1000, ""]}
            """);
    assertThat(outcome.out()).contains("1 exercise");
    assertThat(new Cli(folder).run("bank", "show", "007").out()).contains("011, 1e3, no, on, null");
  }

  @Test
  void aReferenceFileIsRelativeToItsBankFileAndIsNoBankItself() {
    Cli cli =
        new Cli(folder)
            .file("bank/0/ref.yaml", "start: p\naccept: q\ntransitions: {p: {a: q}}\n")
            .file("bank/notes.txt", "not a bank")
            .file("x.regex", "a");
    assertThat(
            verify("exercises: [{id: x, answer: any, alphabet: [a], language: {file: 0/ref.yaml}}]")
                .exitCode())
        .isZero();
    assertThat(cli.run("check", "x.regex").exitCode()).isZero();
    assertThat(cli.run("bank", "show", "x").out()).contains("for the language of this exercise");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "alphabet: [a], language: {length: {at-least: 5, at-most: 3}} | No string fits this"
            + " description",
        "alphabet: [a, ε], language: {contains: a} | makes `ε` a symbol"
      })
  void warnsOfALikelySlip(String keys, String warning) {
    Cli.Outcome outcome = verify("exercises: [{id: x, answer: epsilon-nfa, " + keys + "}]");
    assertThat(outcome.exitCode()).isZero();
    assertThat(flat(outcome.err())).contains("warning: bank/a.yaml, line 1", warning);
  }

  @Test
  void warnsOfAReferenceThatReadsBothWays() {
    Cli.Outcome outcome =
        verify("exercises: [{id: x, answer: regex, alphabet: [a, b], language: {regex: a+b}}]");
    assertThat(outcome.exitCode()).isZero();
    assertThat(flat(outcome.err()))
        .contains(
            "warning: bank/a.yaml, line 1: The + here could be union or one-or-more. The expression"
                + " was read as `a|b`.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "version: 2 | reads only up to version 1",
        "bank: nowhere | The bank 'nowhere' cannot be read: there is no such file or folder",
        "exercises: [contains-1110] | no exercise 'contains-1110'. Did you mean 'contains-1101'?",
        "exercises: [even-0, {id: even-0}] | already used",
        "exercises: [{id: even-0, points: 0}] | must be more than 0",
        "rules: {regexplus: onion} | must be auto, union or repeat",
        "credit: none | must be partial or all-or-nothing",
        "exercises: [ | grading-config.yaml"
      })
  void configFaultsAreNamedToo(String config, String cause) {
    Cli.Outcome outcome = new Cli(folder).file("grading-config.yaml", config).run("bank", "list");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(flat(outcome.err())).contains("grading-config.yaml, line 1", cause);
  }

  @Test
  void theNearestSettingWins() {
    new Cli(folder)
        .file(
            "course.yaml",
            """
            bank:
              exercises:
                - {id: a, answer: dfa, alphabet: [a], language: {length: 1}}
                - {id: b, answer: dfa, alphabet: [a], language: {length: 1}, credit: {cap: 60}}
                - {id: c, answer: dfa, alphabet: [a], language: {length: 1}, credit: {cap: 60}, points: 4}
            credit: {cap: 70%, misreading: 50%}
            exercises: [{id: c, credit: {cap: 50}, points: "2,5"}, b, a]
            """);
    List<Exercise> exercises =
        Courses.load(folder.resolve("course.yaml"), "course.yaml").assignment().stream()
            .map(Course.Entry::exercise)
            .toList();
    assertThat(exercises)
        .extracting(exercise -> exercise.settings().credit().cap())
        .containsExactly(50, 60, 70);
    assertThat(exercises)
        .extracting(exercise -> exercise.settings().credit().misreading())
        .containsOnly(50);
    assertThat(exercises).extracting(Exercise::points).containsExactly(250, 1000, 1000);
  }
}
