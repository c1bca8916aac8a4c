package dev.nerode.kind.regular.verdict;

import static dev.nerode.grading.Samples.drawing;
import static dev.nerode.grading.Samples.exercise;
import static dev.nerode.grading.Samples.grade;
import static dev.nerode.grading.Samples.messages;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  private static final String ENDS_A = "alphabet: [a, b], language: {ends-with: a}, ";
  private static final FiniteAutomaton MINIMAL = drawing(2, "1", "0a1 0b0 1a1 1b0");
  private static final FiniteAutomaton PADDED = drawing(4, "12", "0a1 0b0 1a2 1b0 2a1 2b0 3a3 3b3");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dfa | 0a0 0b0 0a1 | a DFA, but q0 has two transitions on `a`",
        "dfa | 0a1 0b0 10 | a DFA, but q1 has an ε-move",
        "dfa | 0a1 0b0 1a1 1b0 0ba1 | a DFA, but q0 reads `ba` in one step",
        "dfa | 0a0 0b0 0a1 10 | a DFA, but q0 has two transitions on `a` and q1 has an ε-move",
        "nfa | 0a0 0a1 0b0 10 | an NFA without ε-moves, but q1 has an ε-move",
        "regex | 0a1 0b0 1a1 1b0 | a regular expression, but this is an automaton"
      })
  void theWrongKindKeepsAQuarterAndItsVerdict(String kind, String arrows, String fault) {
    Grade grade = grade(exercise(ENDS_A + "answer: " + kind), drawing(2, "1", arrows));
    assertThat(grade.status()).isEqualTo(Status.BREAKS_RULE);
    assertThat(grade.score()).isEqualTo(250);
    assertThat(messages(grade)).containsExactly("wrong-kind: The exercise asks for " + fault + ".");
    assertThat(grade.credit().explanation())
        .isEqualTo("The language is right. The wrong kind of answer keeps 25%: 2.5 of 10 points.");
  }

  @ParameterizedTest
  @CsvSource({"nfa, 0a0 0b0 0a1 0ba1", "epsilon-nfa, 0a1 0b0 10", "any, 0a1 0b0 10"})
  void aLooserKindTakesMore(String kind, String arrows) {
    Grade grade = grade(exercise(ENDS_A + "answer: " + kind), drawing(2, "1", arrows));
    assertThat(grade.status()).isEqualTo(Status.CORRECT);
    assertThat(grade.score()).isEqualTo(1000);
    assertThat(grade.credit()).isNull();
    assertThat(grade.diagnostics()).isEmpty();
  }

  @Test
  void expressionsGrammarsAndSeveralStartsAreNamed() {
    Exercise dfa = exercise(ENDS_A + "answer: dfa");
    assertThat(messages(grade(dfa, "(a|b)*a")))
        .singleElement()
        .asString()
        .endsWith("but this is a regular expression.");
    assertThat(
            messages(
                Grader.grade(dfa, new Reading(new RegularAnswer.Grammar(MINIMAL), "", List.of()))))
        .singleElement()
        .asString()
        .endsWith("but this is a grammar.");
    FiniteAutomaton twoStarts = Samples.startingAt(drawing(3, "1", "0a1 0b0 1a1 1b0"), 0, 2);
    assertThat(messages(grade(dfa, twoStarts)))
        .singleElement()
        .asString()
        .endsWith("but there are 2 start states.");
    assertThat(grade(exercise(ENDS_A + "answer: nfa"), twoStarts).status())
        .isEqualTo(Status.CORRECT);
  }

  @Test
  void aMissingTransitionIsMentionedAndCostsOnlyWhatTheCourseSays() {
    String startsA = "answer: dfa, alphabet: [a, b], language: {starts-with: a}";
    FiniteAutomaton partial = drawing(2, "1", "0a1 1a1 1b1");
    Grade free = grade(exercise(startsA), partial);
    assertThat(free.status()).isEqualTo(Status.CORRECT);
    assertThat(messages(free))
        .containsExactly(
            "missing-transition: No transition leaves q0 on `b`. A word that needs one is rejected;"
                + " leaving it out costs nothing.");
    Grade charged =
        grade(exercise(startsA + ", rules: {missing-transition-penalty: 10%}"), partial);
    assertThat(charged.status()).isEqualTo(Status.BREAKS_RULE);
    assertThat(charged.score()).isEqualTo(900);
    assertThat(messages(charged))
        .singleElement()
        .asString()
        .endsWith("Draw every transition, to a dead state if need be.");
  }

  @Test
  void tooManyStatesKeepHalf() {
    assertThat(grade(exercise(ENDS_A + "answer: dfa, max-states: 4"), PADDED).status())
        .isEqualTo(Status.CORRECT);
    Grade grade = grade(exercise(ENDS_A + "answer: dfa, max-states: 3"), PADDED);
    assertThat(grade.score()).isEqualTo(500);
    assertThat(messages(grade))
        .containsExactly(
            "too-many-states: The limit for this exercise is 3, but the automaton has 4 states.");
  }

  @Test
  void aWordOnAnArrowHidesNoStates() {
    Grade grade =
        grade(
            exercise("answer: nfa, alphabet: [a, b], language: {regex: (abb)*}, max-states: 2"),
            drawing(1, "0", "0abb0"));
    assertThat(messages(grade))
        .singleElement()
        .asString()
        .endsWith("has 3 states, counting those that a label of several symbols stands for.");
  }

  @Test
  void spareStatesAreNamedWhetherOrNotTheyCost() {
    Grade free = grade(exercise(ENDS_A + "answer: dfa"), PADDED);
    assertThat(free.score()).isEqualTo(1000);
    assertThat(free.hints())
        .containsExactly(
            new Hint(
                HintLevel.WHERE,
                "2 states would do: q1 and q2 could merge; no word reaches q3.",
                List.of(1, 2, 3),
                List.of()));
    Exercise minimal = exercise(ENDS_A + "answer: dfa, minimal: true");
    assertThat(grade(minimal, PADDED).score()).isEqualTo(500);
    assertThat(grade(minimal, MINIMAL).status()).isEqualTo(Status.CORRECT);
    assertThat(grade(minimal, MINIMAL).hints()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 0a1 1a1 1b1", "3, 0a1 1a1 1b1 0b2 2a2 2b2", "3, 0a1 1a1 1b1 0b2"})
  void aMinimalDfaMayDrawItsDeadStateOrNot(int size, String arrows) {
    assertThat(
            grade(
                    exercise(
                        "answer: dfa, alphabet: [a, b], language: {starts-with: a}, minimal: true"),
                    drawing(size, "1", arrows))
                .status())
        .isEqualTo(Status.CORRECT);
  }

  @ParameterizedTest
  @CsvSource({
    "20%, 50%, 500, not-minimal",
    "60%, 50%, 400, too-many-states",
    "50%, 50%, 500, too-many-states"
  })
  void sizeIsChargedOnce(String tooMany, String notMinimal, int score, String code) {
    Grade grade =
        grade(
            exercise(
                ENDS_A
                    + "answer: dfa, minimal: true, max-states: 2, rules: {max-states-penalty: "
                    + tooMany
                    + ", minimal-penalty: "
                    + notMinimal
                    + "}"),
            PADDED);
    assertThat(grade.score()).isEqualTo(score);
    assertThat(grade.diagnostics()).extracting(Diagnostic::code).containsExactly(code);
  }

  @Test
  void penaltiesMultiplyWithEachOtherAndWithCredit() {
    Exercise exercise =
        exercise("answer: dfa, alphabet: [a, b], language: {ends-with: abb}, max-states: 4");
    Grade grade = grade(exercise, drawing(5, "3", "0a0 0b0 0a1 1b2 2a3"));
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_REJECTED).get(0).word()).isEqualTo("abb");
    assertThat(grade.credit().explanation())
        .endsWith(
            "1 − 2/4 = 50%. The wrong kind of answer keeps 25% of that and an automaton with too"
                + " many states keeps 50% of that: 0.63 of 10 points.");
    assertThat(grade.score()).isEqualTo(63);
  }
}
