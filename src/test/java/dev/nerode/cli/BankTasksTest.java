package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tasks in a teacher's own bank, and model answers. */
class BankTasksTest {
  private static final String NFA =
      "{automaton: {start: p, accept: [q], transitions: {p: {a: [p, q], b: p}}}}";
  private static final String DFA =
      "{automaton: {start: p, accept: [q], transitions: {p: {a: q, b: p}, q: {a: q, b: p}}}}";

  private Cli cli;

  @BeforeEach
  void writeAConfig(@TempDir Path folder) {
    cli = new Cli(folder).file("grading-config.yaml", "version: 1\nbank: bank.yaml\n");
  }

  /** An exercise whose keys stand one a line from line 4 on; "; " parts them in {@code keys}. */
  private Cli bank(String keys) {
    return cli.file(
        "bank.yaml",
        "version: 1\nexercises:\n  - id: mine\n    "
            + keys.replace("NFA", NFA).replace("DFA", DFA).replace("; ", "\n    ")
            + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          task: determinize; alphabet: ab; given: NFA => line 4: 'task' must be determinise,
          alphabet: ab; given: NFA => has no 'task'
          task: determinise; alphabet: ab => has no 'given'
          task: determinise; alphabet: ab; given: DFA => line 6: The given automaton is deterministic already
          task: determinise; alphabet: ab; given: {regex: a*} => needs an automaton
          task: determinise; alphabet: ab; given: {file: lost.jff} => no such file
          task: determinise; alphabet: ab; given: {} => exactly one of 'regex', 'automaton' or 'file'
          task: determinise; alphabet: ac; given: NFA => alphabet
          task: determinise; answer: regex; alphabet: ab; given: NFA => 'answer' must be dfa
          task: determinise; alphabet: ab; given: NFA; language: {contains: a} => Remove 'language'
          task: minimise; alphabet: ab; given: DFA => minimal already
          task: minimise; alphabet: ab; given: NFA => needs a DFA
          task: remove-epsilon; alphabet: ab; given: NFA => no ε-move
          task: union; alphabet: ab; given: NFA => a list of two
          task: union; alphabet: ab; given: [{regex: a}, {regex: a*}] => handing that back would be right
          task: which-words; alphabet: ab; given: NFA; words: [a, ba] => line 7: The words are all accepted
          task: which-words; alphabet: ab; given: NFA; words: [a, c] => alphabet
          task: separating-suffix; alphabet: ab; given: NFA; words: [a, ba] => No suffix separates
          task: example-words; alphabet: ab; given: {regex: a|b} => fewer than 3 words in the language
          task: example-words; alphabet: ab; given: NFA; accepts: [a] => 'accepts' does not apply
          task: tokenise; given: {rules: "id: a-z"}; input: a 1 => `1` starts no token
          task: tokenise; input: a; given:;   rules: |;     id: a-z;     num: (0-9 => line 9:
          answer: nfa; alphabet: ab; language: {contains: abab}; max-states: 4 => fewer than 5 states
          """)
  void anUnfitExerciseIsRefusedOnceWithItsPlace(String keys, String message) {
    Cli.Outcome outcome = bank(keys).run("bank", "verify");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err().replaceAll("\\s+", " "))
        .contains(message)
        .containsOnlyOnce("error: bank.yaml, line ");
  }

  @Test
  void aLimitThatCannotBeSettledIsOnlyAWarning() {
    Cli.Outcome outcome =
        bank("answer: nfa; alphabet: a; language: {not: {length: {modulo: 30}}}; max-states: 11")
            .run("bank", "verify");
    assertThat(outcome.exitCode()).isZero();
    assertThat(outcome.err()).contains("The smallest answer found");
    assertThat(outcome.out()).contains("1 warning", "0 model answers");
  }

  @Test
  void aTaskIsGradedFromAFileWithAGivenFile() {
    bank("task: complement; alphabet: ab; given: {file: given.regex}")
        .file("given.regex", "(a|b)*a");
    cli.file("mine.txt", "  a b\n->*p q p\nq q p\n");
    assertThat(cli.run("check", "mine.txt").exitCode()).isZero();
  }

  @Test
  void theSolutionIsShownOnlyWhenAskedFor() {
    bank("task: determinise; alphabet: ab; given: NFA");
    assertThat(cli.run("bank", "show", "mine").out())
        .contains("subset construction", "→p  {p,q}  {p}", "How:")
        .doesNotContain("Model answer");
    assertThat(cli.run("bank", "show", "mine", "--solution").out())
        .contains("The queue begins with {p}", "Model answer", "Accepting states: {p,q}");
    assertThat(cli.run("bank", "show", "mine", "--solution", "--format", "latex").out())
        .startsWith("\\subsection*{mine}")
        .contains("\\subsection*{Model answer}");
  }

  @Test
  void aDescribedLanguageHasAModelAnswerOfTheKindAskedFor() {
    assertThat(
            bank("answer: regex; alphabet: ab; language: {contains: ab}")
                .run("bank", "show", "mine", "--solution")
                .out())
        .contains("State elimination")
        .endsWith("Model answer\n\n  b*aa*b(a|b)*\n");
    assertThat(
            bank("answer: nfa; alphabet: ab; language: {position: {from-end: 5, is: a}};"
                    + " max-states: 6")
                .run("bank", "verify")
                .out())
        .contains("1 model answer earns full points");
  }

  @Test
  void tooFewExampleWordsAreOneMistakeOnlyIfAsManyAreRight(@TempDir Path folder) {
    String bank =
        "bank: {exercises: [{id: q1, task: example-words, count: 2, alphabet: [0, 1], given:"
            + " {regex: '0*'}}]}";
    GradedClass graded =
        new GradedClass(
                folder, "ann/q1.txt", "in: 0", "bob/q1.txt", "in: 00", "cy/q1.txt", "in: 0, 00")
            .file("grading-config.yaml", bank)
            .grade();

    List<String> keys =
        graded.read("results.json").lines().filter(it -> it.contains("\"mistake\":")).toList();
    assertThat(keys).hasSize(3);
    assertThat(keys.get(0)).isEqualTo(keys.get(1)).isNotEqualTo(keys.get(2));
  }
}
