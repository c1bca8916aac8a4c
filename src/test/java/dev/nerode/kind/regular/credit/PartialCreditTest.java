package dev.nerode.kind.regular.credit;

import static dev.nerode.grading.Samples.dfa;
import static dev.nerode.grading.Samples.drawing;
import static dev.nerode.grading.Samples.exercise;
import static dev.nerode.grading.Samples.grade;
import static dev.nerode.grading.Samples.hints;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartialCreditTest {
  private static final String CONTAINS_BBAB =
      "answer: dfa, alphabet: [a, b], language: {contains: bbab}";
  private static final FiniteAutomaton ONE_SLIP =
      drawing(5, "4", "0a0 0b1 1a0 1b2 2a3 2b0 3a0 3b4 4a4 4b4");

  private static Exercise only(String method, String language) {
    return exercise(
        "answer: any, alphabet: [a, b], language: {"
            + language
            + "}, credit: {methods: ["
            + method
            + "]}");
  }

  @Test
  void aSlipIsMeasuredAgainstNoEffort() {
    Grade grade = grade(exercise(CONTAINS_BBAB), ONE_SLIP);
    assertThat(grade.score()).isEqualTo(800);
    assertThat(grade.credit())
        .isEqualTo(
            new Credit(
                "repair",
                Share.percent(80),
                1,
                "It is 1 change away from a right answer, where a one-state automaton is 5 away: 1"
                    + " − 1/5 = 80%. That is 8 of 10 points."));
  }

  @Test
  void eachLevelTellsMore() {
    Grade grade = grade(exercise(CONTAINS_BBAB), ONE_SLIP);
    String overloaded =
        "`ε` and `bbb` both end in q0, but after `ab` only one of them should be accepted.";
    assertThat(grade.shownAt(HintLevel.VERDICT).evidence(Evidence.Fault.WRONGLY_REJECTED))
        .isEmpty();
    assertThat(grade.shownAt(HintLevel.COUNTEREXAMPLES).evidence(Evidence.Fault.WRONGLY_REJECTED))
        .hasSize(3);
    assertThat(hints(grade, HintLevel.COUNTEREXAMPLES)).isEmpty();
    assertThat(hints(grade, HintLevel.WHERE))
        .containsExactly(overloaded, "Check what q2 does on `b`.");
    assertThat(hints(grade, HintLevel.REPAIR))
        .containsExactly(
            overloaded, "To make it right, let q2 loop on `b` instead of going to q0.");
  }

  @Test
  void anOverloadedStateMayShowAtOnce() {
    assertThat(
            hints(grade(only("", "regex: aab"), drawing(3, "2", "0a1 1a2 2b2")), HintLevel.WHERE))
        .first()
        .isEqualTo("`aa` and `aab` both end in q2, but only one of them should be accepted.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "contains: ab; (a|b)*ab; 800; accepts the strings that end with `ab`. The exercise asks for"
            + " those that contain `ab`.",
        "count: {of: a, exactly: 2}; b*ab*a(a|b)*; 600; accepts the strings that have at least two"
            + " `a`s. The exercise asks for those that have exactly two `a`s.",
        "regex: a(ba)*|ε; a(ba)*; 600; is right about every string but the empty one, which it"
            + " should accept.",
        "regex: abb*; ε|abb*; 800; is right about every string but the empty one, which it should"
            + " reject.",
        "regex: abb*; b*ba; 800; accepts the right strings written backwards.",
        "regex: abb*; baa*; 800; has `a` and `b` the wrong way round.",
        "regex: a(a|b)*; ε|b(a|b)*; 800; accepts exactly the strings that it should reject.",
        "regex: abb*; 011*; 800; is right, but for using `0` and `1` in place of `a` and `b`.",
        "regex: abb*; 100*; 800; is right, but for using `1` and `0` in place of `a` and `b`.",
        "regex: abb*; aBB*; 800; is right, but for using `B` in place of `b`."
      })
  void aMisreadingIsSaidInEnglish(String language, String answer, int score, String account) {
    Grade grade = grade(only("misreading", language), answer);
    assertThat(grade.credit().method()).isEqualTo("misreading");
    assertThat(grade.score()).isEqualTo(score);
    assertThat(hints(grade, HintLevel.WHERE)).first().isEqualTo("Your expression " + account);
  }

  @Test
  void anEasierTaskEarnsLessAndNoTaskNothing() {
    Grade easier =
        grade(
            only(
                "misreading", "all-of: [{count: {of: a, modulo: 2}}, {count: {of: b, modulo: 3}}]"),
            drawing(2, "0", "0a1 1a0 0b0 1b1"));
    assertThat(easier.credit().explanation())
        .isEqualTo(
            "It is right for a nearby but easier task, whose DFA has 2 states instead of 6: 80% ×"
                + " 2/6 = 27%. That is 2.7 of 10 points.");
    assertThat(
            grade(
                    only("misreading", "count: {of: a, at-least: 1}"),
                    drawing(2, "01", "0a1 0b0 1a1 1b1"))
                .score())
        .isZero();
  }

  @Test
  void aReferenceExpressionIsNeverQuoted() {
    Grade grade = grade(only("misreading", "regex: (ab|b)*, length: {modulo: 2}"), "(ab|b)*");
    assertThat(grade.hints())
        .noneMatch(hint -> hint.level() == HintLevel.WHERE && hint.text().contains("match"));
    assertThat(grade.score()).isZero();
  }

  @Test
  void aMisreadingAndASlipMultiply() {
    Grade grade =
        grade(dfa("contains: bbab"), drawing(5, "4", "0a0 0b1 1a0 1b2 2a3 2b0 3a0 3b4 4a0 4b2"));
    assertThat(grade.credit())
        .isEqualTo(
            new Credit(
                "misreading-and-repair",
                Share.percent(64),
                3,
                "It is 1 change away from a right answer to a nearby task: 80% × (1 − 1/5) = 64%."
                    + " That is 6.4 of 10 points."));
    assertThat(hints(grade, HintLevel.WHERE))
        .first()
        .asString()
        .startsWith("But for one slip, your automaton accepts the strings that end with `bbab`.");
    Grade easier =
        grade(
            only("repair, misreading", "all-of: [{contains: bbab}, {length: {modulo: 2}}]"),
            ONE_SLIP);
    assertThat(easier.credit().explanation())
        .startsWith(
            "It is 1 change away from a right answer to a nearby but easier task: 80% × 5/10 × (1 −"
                + " 1/5) = 32%.");
  }

  @Test
  void overlapWeighsEachLengthAlike() {
    // Of lengths 1 to 6, the words that start with a weigh 3, and those that start with aa 1.25.
    Grade grade = grade(only("overlap", "starts-with: a"), "aa(a|b)*");
    assertThat(grade.credit().explanation())
        .isEqualTo(
            "The answer accepts 42% of the words that it should, and rejects 100% of the others:"
                + " (42% + 100% − 100%)² = 18%. That is 1.8 of 10 points.");
    // The other words weigh 4, of which b weighs 0.5.
    assertThat(grade(only("overlap", "starts-with: a"), "a(a|b)*|b").credit().explanation())
        .contains("(100% + 88% − 100%)² = 77%");
    assertThat(grade(only("overlap", "starts-with: a"), "b(a|b)*").credit())
        .extracting(Credit::method, Credit::explanation)
        .containsExactly("none", "The answer is too far from a right one to earn partial credit.");
  }

  @ParameterizedTest
  @CsvSource({"0, 0a0 0b0, every", "'', 0a0 0b0, no", "'', '', no"})
  void noEffortEarnsNothing(String accepting, String arrows, String which) {
    Grade grade = grade(dfa("starts-with: a"), drawing(1, accepting, arrows));
    assertThat(grade.score()).isZero();
    assertThat(grade.credit().explanation())
        .isEqualTo("An answer that simply accepts " + which + " string earns nothing.");
    assertThat(grade.hints()).noneMatch(hint -> hint.level() == HintLevel.REPAIR);
  }

  @Test
  void nothingIsEarnedWithoutAScale() {
    assertThat(grade(only("repair", "ends-with: ab"), "(a|b)*").score()).isZero();
    assertThat(
            grade(dfa("length: {at-least: 0}"), drawing(2, "1", "0a1 0b1 1a1 1b1"))
                .credit()
                .explanation())
        .contains("no parts to get right");
  }

  @Test
  void aKnownMistakeComesFirstAndScalesWithThePoints() {
    Exercise exercise =
        exercise(
            "answer: any, alphabet: [a, b], language: {contains: ab}, points: 3, mistakes:"
                + " [{language: {ends-with: ab}, score: 1, comment: Read it again.}, {language:"
                + " {contains: ba}, score: 2.9}]");
    Grade grade = grade(exercise, "(a|b)*ab");
    assertThat(grade.score()).isEqualTo(100);
    assertThat(hints(grade, HintLevel.VERDICT)).containsExactly("Read it again.");
    assertThat(grade(exercise.worth(600), "(a|b)*ab").score()).isEqualTo(200);
    assertThat(grade(exercise, "(a|b)*ba(a|b)*").score()).isEqualTo(290);
    assertThat(hints(grade(exercise, "(a|b)*ba(a|b)*"), HintLevel.VERDICT)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "credit: {cap: 50%}; 500; A wrong answer earns at most 50%: 5 of 10 points.",
        "credit: {cap: 80%}; 800; 80%. That is 8 of 10 points.",
        "points: 7, credit: {round-to: 0.5}; 550; That is 5.5 of 7 points, after rounding.",
        "points: 2, credit: {round-to: 1}; 100; That is 1 of 2 points, after rounding.",
        "credit: {methods: []}; 0; too far from a right one to earn partial credit.",
        "credit: all-or-nothing; 0; only a correct answer earns points."
      })
  void settingsShapeTheScoreButNotTheRepair(String keys, int score, String ending) {
    Grade grade = grade(exercise(CONTAINS_BBAB + ", " + keys), ONE_SLIP);
    assertThat(grade.score()).isEqualTo(score);
    assertThat(grade.credit().explanation()).endsWith(ending);
    assertThat(grade.credit().edits()).isEqualTo(1);
  }

  @Test
  void allOrNothingAlsoHoldsForABrokenRule() {
    assertThat(
            grade(exercise(CONTAINS_BBAB + ", credit: all-or-nothing"), "(a|b)*bbab(a|b)*").score())
        .isZero();
  }

  @Test
  void aLongRepairIsToldOnlyIfItSetsTheScore() {
    FiniteAutomaton fourSlips = drawing(5, "4", "0a0 0b1 1a1 1b2 2a3 2b0 3a1 3b4 4a4 4b3");
    Grade scored = grade(only("repair", "contains: bbab").worth(1000), fourSlips);
    assertThat(scored.credit().edits()).isEqualTo(4);
    assertThat(scored.hints()).anyMatch(hint -> hint.level() == HintLevel.REPAIR);
    assertThat(grade(only("overlap", "contains: bbab"), fourSlips).hints())
        .noneMatch(hint -> hint.level() == HintLevel.REPAIR);
  }

  @Property(seed = "5")
  void namesOrderAndTheReferencesDrawingChangeNoScore(@ForAll long seed) {
    Random random = new Random(seed);
    Nfa reference = RandomAutomata.dfa(random, RandomAutomata.AB, 2 + random.nextInt(6)).toNfa();
    int size = 2 + random.nextInt(6);
    FiniteAutomaton answer =
        FiniteAutomaton.of(
            random.nextBoolean()
                ? RandomAutomata.dfa(random, RandomAutomata.AB, size).toNfa()
                : RandomAutomata.nfa(random, RandomAutomata.AB, size));
    Grade first = grade(Samples.matching(reference), answer);
    Grade second =
        grade(
            Samples.matching(reference.reversed().minimalDfa(Budget.standard()).toNfa().reversed()),
            Samples.shuffled(answer, random));
    assertThat(second.score()).isEqualTo(first.score());
    assertThat(second.credit()).isEqualTo(first.credit());
  }
}
