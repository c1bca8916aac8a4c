package dev.nerode.kind.regular.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.ModelCheck;
import dev.nerode.grading.Samples;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.report.Output;
import dev.nerode.report.steps.StepsText;
import dev.nerode.text.English;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What each task tells the student. A case is an exercise, an answer, and what is said; "!" marks
 * what is not.
 */
class TaskFeedbackTest {
  /** In a table, " / " ends a line. */
  private static final Map<String, String> GIVEN =
      Map.of(
          "CHOICE", "δ a b / ->p {p,q} p / q - r / *r - -",
          "CHAIN", "δ a b ε / ->p p - q / *q - q -",
          "TWINS", "δ a b / ->A B C / *B D D / *C D D / D D D",
          "SPARE", "δ a b / ->A B A / *B B A / C C C",
          "PARTIAL", "δ a b / ->A B C / *B - - / *C - - / D A A",
          "ODD", "δ a b / ->e o e / *o e o");

  private static Exercise exercise(String keys) {
    String written =
        keys.contains(":") && !keys.contains("alphabet") && !keys.contains("tokenise")
            ? "alphabet: ab, " + keys
            : keys;
    for (Map.Entry<String, String> given : GIVEN.entrySet()) {
      written =
          written.replace(
              given.getKey(), "{content: \"" + given.getValue().replace(" / ", "\\n") + "\"}");
    }
    return Marking.exercise(written);
  }

  private static Grade grade(String keys, String answer) {
    Exercise exercise = exercise(keys);
    return Samples.grade(exercise, answer.replace(" / ", "\n"));
  }

  private static void assertSays(String text, String fragments) {
    for (String fragment : fragments.split(" & ")) {
      if (fragment.startsWith("!")) {
        assertThat(text).doesNotContain(fragment.substring(1));
      } else {
        assertThat(text).contains(fragment);
      }
    }
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.CsvFileSource(
      resources = "/task-feedback.txt",
      delimiterString = " => ",
      quoteCharacter = '§')
  void tellsTheStudent(String keys, String answer, String said) {
    Grade grade = grade(keys, answer);
    assertSays(
        Stream.of(
                Stream.of(English.keyword(grade.status()) + " " + Points.text(grade.score()) + ";"),
                Stream.ofNullable(grade.credit()).map(Credit::explanation),
                grade.hints().stream().map(hint -> hint.text() + " " + hint.states()),
                Samples.messages(grade).stream())
            .flatMap(lines -> lines)
            .collect(Collectors.joining("\n")),
        said);
  }

  @ParameterizedTest
  @org.junit.jupiter.params.provider.CsvFileSource(
      resources = "/task-statements.txt",
      delimiterString = " => ",
      quoteCharacter = '§')
  void setsTheTaskAndWorksItOut(String keys, String said) {
    Exercise exercise = exercise(keys);
    String text =
        Output.captured(
            out -> {
              out.line(exercise.prompt() + " " + exercise.task().instructions());
              StepsText.write(exercise.task().statement(), out);
              StepsText.write(Solution.of(exercise).orElseThrow().steps(), out);
            });
    assertSays(text.replaceAll("\\s+", " ") + "$", said);
    assertThat(exercise.task().isSealed()).isFalse();
    assertThat(ModelCheck.of(exercise)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          task: classes, given: ODD => none are equivalent
          task: classes, given: {content: "δ a b\\n->*x y x\\n*y x y"} => none are equivalent, or all are
          task: closures, given: CHOICE => no ε-move between two states
          task: closures, given: {automaton: {start: "p q", accept: r, transitions: {"p q": {eps: r}}}} => could not list the state 'p q'
          task: closures, given: {automaton: {start: "p,q", accept: r, transitions: {"p,q": {eps: r}}}} => could not list the state 'p,q'
          task: to-automaton, given: ODD => needs an expression
          task: to-regex, given: {regex: a} => needs an automaton
          task: separating-suffix, given: ODD, words: [a] => needs two words, but 'words' lists 1
          task: which-words, given: ODD, words: [a, b, a] => `a` is listed twice
          task: which-words, alphabet: [a, ":"], given: {regex: a}, words: [a, aa] => a colon or a double quote
          task: example-words, given: {regex: "(a|b)(a|b)*"}, count: 2 => fewer than 2 words outside the language
          task: example-words, given: {regex: a}, count: 2 => fewer than 2 words in the language
          task: tokenise, given: {rules: "{ if }"}, input: if => copying it would be right
          """)
  void refusesWhatLeavesNothingToDo(String keys, String message) {
    assertThatThrownBy(() -> exercise(keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesWhatIsTooLongToWorkByHand() {
    String tokenise = "task: tokenise, given: {rules: 'id: a'}, input: ";
    assertThat(exercise(tokenise + "a".repeat(500)).kind()).isEqualTo(AnswerKind.TEXT);
    assertThatThrownBy(() -> exercise(tokenise + "a".repeat(501)))
        .hasMessageContaining("more than 500 tokens");
    assertThat(
            new Merges(
                    FiniteAutomaton.of(
                        RandomAutomata.dfa(new Random(1), RandomAutomata.AB, 200).toNfa()))
                .table()
                .size())
        .isEqualTo(200);
    assertThatThrownBy(
            () ->
                new Merges(
                    FiniteAutomaton.of(
                        RandomAutomata.dfa(new Random(1), RandomAutomata.AB, 201).toNfa())))
        .hasMessageContaining("more than 200 states");
    assertThat(grade("suffix-six-states", "0".repeat(20_000)).status())
        .isNotEqualTo(Status.NEEDS_REVIEW);
    assertThat(Marking.codes(grade("suffix-six-states", "0".repeat(20_001))))
        .containsExactly("limit");
    assertThat(Marking.codes(grade("suffix-six-states", "hello / ".repeat(9) + "00"))).hasSize(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          classes-six-states => {Q1,Q2} => {Q2,Q1} {Q5} => {Q3,Q4}
          task: closures, given: CHAIN => p: p / q: q => q: {q} / p: {p} => p: pq / q: pq
          task: which-words, given: ODD, words: [a, b, ab] => a => a: yes / b: no / ab: no => ab
          task: example-words, given: ODD, count: 1 => in: b / out: bb => in: b / out: eps => in: a / out: ab
          suffix-six-states => 0 => z = 0 => 1
          tokenise-assignment => identifier => IDENTIFIER => number
          """)
  void equalMistakesShareAFingerprint(String keys, String first, String same, String other) {
    assertThat(grade(keys, first).fingerprint())
        .hasSize(16)
        .isEqualTo(grade(keys, same).fingerprint())
        .isNotEqualTo(grade(keys, other).fingerprint());
  }

  @Test
  void onlyAWrongLanguageFilesAnAnswerThatDoesNothing() {
    assertThat(grade("task: to-automaton, given: {regex: ab}", "ab").fingerprint()).isNull();
    assertThat(grade("task: to-automaton, given: {regex: ab}", "ba").fingerprint()).isNotNull();
    assertThat(grade("task: example-words, given: ODD, count: 2", "in: a / out: b").fingerprint())
        .isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          answer: nfa, language: {contains: abab}, max-states: 4 => ERROR max-states: No automaton for 'sample' has fewer than 5 states
          answer: nfa, language: {length: {modulo: 8}}, max-states: 2 => ERROR max-states: No automaton for 'sample' has fewer than 3 states
          answer: nfa, language: {length: {modulo: 8}}, max-states: 3 => WARNING max-states: The smallest answer found for 'sample' has 8 states
          answer: regex, language: {value: {base: 16, modulo: 101}} => WARNING limit: A model answer to 'sample' is too large
          task: determinise, given: {content: "δ a b\\n->p {p,q} p\\n*q - -"}, max-states: 1, rules: {max-states-penalty: 10} => ERROR
          """)
  void aModelAnswerThatFallsShortIsReported(String keys, String finding) {
    assertThat(
            ModelCheck.of(exercise(keys))
                .map(found -> found.severity() + " " + found.code() + ": " + found.message()))
        .get()
        .asString()
        .startsWith(finding);
  }
}
