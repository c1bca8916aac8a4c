package dev.nerode.kind.contextfree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.bank.jvm.Courses;
import dev.nerode.cli.Cli;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.ModelCheck;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Tree;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts, scores, hints and rules, on answers that were worked out beforehand. */
class ContextFreeGradingTest {
  private static final String ANBN = "alphabet: [a, b], language: {grammar: S -> aSb | ε}";
  private static final String NESTS = "alphabet: [a, b], language: {grammar: S -> aSbS | ε}";
  private static final String COUNTER =
      "start: p;accept: r;p, a, ε -> p, A;p, ε, ε -> q, ε;q, b, A -> q, ε;q, ε, Z -> r, Z";

  private static Grade grade(String keys, String lines) {
    return Samples.grade(Samples.exercise(keys), lines.replace(';', '\n'));
  }

  private static Grade grammar(String keys, String lines) {
    return grade("answer: grammar, " + keys, lines);
  }

  @Test
  void aRightAnswerIsProvedWhereTheReferenceHasAGrammar() {
    assertThat(grammar(NESTS, "S -> SS | aSb | ε").checked()).isEqualTo(Certainty.PROVED);
    assertThat(grade("answer: pda, " + ANBN, COUNTER).checked()).isEqualTo(Certainty.PROVED);
    assertThat(grammar("alphabet: [a, b], language: {regex: (ab)*}", "S -> SS | ab | ε").checked())
        .isEqualTo(Certainty.PROVED);
    assertThat(
            grammar(
                    "alphabet: [a, b], language: {grammar: S -> aSb | ε, length: {at-least: 1}}",
                    "S -> aSb | ab")
                .checked())
        .isEqualTo(Certainty.PROVED);
    assertThat(
            grammar(
                    "alphabet: [a, b], language: {any-of: [{grammar: S -> aSb | ε}, {words: [b]}]}",
                    "S -> T | b;T -> aTb | ε")
                .checked())
        .isEqualTo(Certainty.PROVED);
  }

  @Test
  void aComplementIsOnlyTestedAndSaysSo() {
    Grade grade =
        grammar(
            "alphabet: [a, b], language: {not: {grammar: S -> aSb | ε}}",
            "S -> aSb | bW | aWa | a;W -> aW | bW | ε");
    assertThat(grade.status()).isEqualTo(Status.CORRECT);
    assertThat(FeedbackView.of(grade).caveat())
        .isEqualTo("Right on all words up to length 100; not proved.");
  }

  @Test
  void aFaultBeyondAllComparedLengthsIsStillFound() {
    String longWord = "a".repeat(130);
    assertThat(grammar(ANBN, "S -> aSb | ε | " + longWord).evidence().get(0).word())
        .isEqualTo(longWord);
    Grade regular = grammar("alphabet: [a], language: {not: {length: 150}}", "S -> aS | ε");
    assertThat(regular.evidence()).extracting(Evidence::word).containsExactly("a".repeat(150));
  }

  @Test
  void counterexamplesComeWithATreeOrWithHowFarTheyGet() {
    Grade grade = grammar(NESTS, "S -> aSb | b | ε");
    Evidence extra = grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED).get(1);
    assertThat(extra.path()).isEqualTo("S ⇒ aSb ⇒ abb");
    assertThat(extra.trees().get(0).outline())
        .containsExactly("S ─┬─ a", "   ├─ S ─── b", "   └─ b");
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_REJECTED).get(0).path())
        .isEqualTo("it gets as far as ab, but then comes b, never a");
  }

  @Test
  void aMachineShowsItsStackAndIsRepairedByOneTransition() {
    Grade grade = grade("answer: pda, " + ANBN, COUNTER.replace("q, b, A -> q", "q, b, A -> r"));
    assertThat(grade.evidence())
        .extracting(Evidence::word)
        .containsExactly("aab", "aaab", "aaaab", "aabb", "aaabbb", "aaaabbbb");
    assertThat(grade.evidence().get(0).path())
        .isEqualTo("(p, aab, Z) ⊢ (p, ab, AZ) ⊢ (p, b, AAZ) ⊢ (q, b, AAZ) ⊢ (r, ε, AZ)");
    assertThat(grade.evidence().get(3).path())
        .endsWith("(r, b, AZ), but no run reads the fourth symbol, b");
    assertThat(Samples.hints(grade, HintLevel.REPAIR))
        .containsExactly(
            "To get the right language, change `δ(q, b, A) = (r, ε)` to `δ(q, b, A) = (q, ε)`.");
    assertThat(grade.score()).isEqualTo(800);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "S -> aSb | ε @ repair @ 670 @ change `S → aSb` to `S → SaSb`",
        "S -> aSbS | ab | abS | aSb @ overlap @ 840 @ but the empty one, which it should have",
        "S -> bSaS | ε @ misreading @ 800 @ `a` and `b` the wrong way round",
        "S -> 0S1S | ε @ misreading @ 800 @ `0` and `1` in place of `a` and `b`",
        "S -> aSbS @ repair @ 670 @ A derivation from S never ends",
        "S -> aTbS | ε @ repair @ 670 @ There is no rule for T",
        "S -> aS | bS | ε @ none @ 0 @ simply has every word",
        "S -> ε | ab | abab | aabb @ none @ 0 @ only lists some words",
        "S -> abS | ε @ none @ 0 @ only repeats symbols"
      })
  void theKindestMethodSetsTheScoreAndNoEffortEarnsNothing(
      String answer, String method, int score, String told) {
    Grade grade = grammar(NESTS, answer);
    assertThat(grade.credit().method()).isEqualTo(method);
    assertThat(grade.score()).isEqualTo(score);
    assertThat(Samples.hints(grade, HintLevel.REPAIR) + grade.credit().explanation())
        .contains(told);
  }

  @Test
  void aWrongMachineForAnotherBottomKeepsMostOfWhatItEarnsThere() {
    Grade grade = grade("answer: pda, " + ANBN, COUNTER.replace("Z", "z").replace("p, A", "p, AA"));
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(grade.score()).isEqualTo(640);
    assertThat(grade.credit().explanation()).startsWith("Suppose that the stack starts with `z`.");
  }

  @Test
  void equalLanguagesAreOneMistakeWhateverTheirRules() {
    String mistake = grammar(NESTS, "S -> aSb | ε").mistake();
    assertThat(grammar(NESTS, "A -> aB | ε;B -> Ab").mistake()).isEqualTo(mistake);
    assertThat(grammar(NESTS, "S -> aSb | ab").mistake()).isNotEqualTo(mistake);
    // Overrides store this key.
    assertThat(mistake).isEqualTo("words:9542e9b1650a8183");
  }

  @Test
  void aTeachersMarkForAMistakeWins() {
    Grade grade =
        grammar(
            NESTS
                + ", mistakes: [{language: {grammar: S -> aSb | ε}, score: 3, comment: Side by side"
                + " too.}]",
            "S -> aT | ε;T -> Sb");
    assertThat(grade.score()).isEqualTo(300);
    assertThat(Samples.hints(grade, HintLevel.VERDICT)).containsExactly("Side by side too.");
  }

  @Test
  void anAmbiguousGrammarIsShownTwoTreesAndOnlyLl1IsProvedClear() {
    String keys = "unambiguous: true, " + NESTS;
    Grade ambiguous = grammar(keys, "S -> T | ε;T -> TT | aTb | ab");
    assertThat(ambiguous.status()).isEqualTo(Status.BREAKS_RULE);
    assertThat(ambiguous.mistake()).endsWith("+ambiguous");
    assertThat(ambiguous.evidence().get(0).trees())
        .extracting(Tree::bracketed)
        .containsExactlyInAnyOrder(
            "S[T[T[T[a b] T[a b]] T[a b]]]", "S[T[T[a b] T[T[a b] T[a b]]]]");
    assertThat(grammar(keys, "S -> aSbS | ε").checked()).isEqualTo(Certainty.PROVED);
    assertThat(grammar(keys, "S -> SaSb | ε").checked()).isInstanceOf(Certainty.Tested.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "chomsky @ T -> AX | AB | ε;S -> AX | AB;X -> SB;A -> a;B -> b @ CORRECT",
        "chomsky @ S -> AX | ε;X -> SB;A -> a;B -> b @ BREAKS_RULE",
        "greibach @ T -> aSB | aB | ε;S -> aSB | aB;B -> b @ CORRECT",
        "greibach @ T -> S | ε;S -> aSB | aB;B -> b @ BREAKS_RULE",
        "right-linear @ S -> aSb | ε @ BREAKS_RULE"
      })
  void aFormIsARule(String form, String answer, Status status) {
    assertThat(grammar("form: " + form + ", " + ANBN, answer).status()).isEqualTo(status);
  }

  @Test
  void aChoiceBreaksTheRuleOfDeterminism() {
    String keys =
        "answer: pda, deterministic: true, alphabet: [a, b], language: {grammar: S -> aSb | ab}";
    String plain =
        "start: p;accept: r;p, a, ε -> p, A;p, b, A -> q, ε;q, b, A -> q, ε;q, ε, Z -> r, Z";
    assertThat(grade(keys, plain).status()).isEqualTo(Status.CORRECT);
    assertThat(Samples.messages(grade(keys, plain + ";p, ε, A -> q, A")))
        .containsExactly(
            "not-deterministic: The exercise asks for a deterministic machine, but this one can"
                + " choose between `δ(p, a, ε) = (p, A)` and `δ(p, ε, A) = (q, A)`.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "remove-epsilon-rules @ S -> aSb | ab | T;T -> bT | b @ 1000",
        "remove-epsilon-rules @ R -> S | ε;S -> aSb | ab | T;T -> bT | b @ 1000",
        "remove-epsilon-rules @ S -> aSb | T | ε;T -> bT | b @ 500",
        "remove-epsilon-rules @ S -> aSb | T | ε;T -> bT | ε @ 0",
        "remove-unit-rules @ S -> aSb | bT | ε;T -> bT | ε @ 1000",
        "to-chomsky @ S -> AX | AB | BT | b;X -> SB;T -> BT | b;A -> a;B -> b @ 1000",
        "to-chomsky @ S -> aSb | T | ε;T -> bT | ε;U -> a | b | UU @ 0"
      })
  void aRewritingEarnsByTheWorkDone(String task, String answer, int score) {
    assertThat(
            grade(
                    "task: "
                        + task
                        + ", alphabet: [a, b], given: {grammar: [S -> aSb | T | ε, T -> bT | ε]}",
                    answer)
                .score())
        .isEqualTo(score);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "cyk @ {A} {A} {B} {B};{} {} {S};{} {};{} @ 710",
        "cyk @ {A} {A} {B} {B};{} {S} {};{} {};{} @ 860",
        "cyk @ {A} {A} {B} {B} @ 570",
        "derivation @ S => AT => ASB => aSB => aABB => aaBB => aabB => aabb @ 860",
        "cyk @ {S} {S} {S} {S};{} {} {};{} {};{} @ 0",
        "derivation @ S => aabb @ 0",
        "derivation @ S => AB => aB => ab => aabb @ 0",
        "derivation @ S => AB => aB => ab @ 0",
        "parse-tree @ S[A[a] T[S[a B[b]] B[b]]] @ 710"
      })
  void aSlipInTheWorkingCostsOnce(String task, String answer, int score) {
    Grade grade =
        grade(
            "task: "
                + task
                + ", alphabet: [a, b], word: aabb, credit: {round-to: 0.1}, given: {grammar: [S ->"
                + " AT | AB, T -> SB, A -> a, B -> b]}",
            answer);
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(grade.score()).isEqualTo(score);
  }

  @Test
  void aRepairPutsNoUnitRuleBack() {
    Grade grade =
        grade(
            "task: remove-unit-rules, alphabet: [a, b], given: {grammar: [S -> aSb | T, T -> bT |"
                + " bb | aaa]}",
            "S -> aSb;T -> bT | bb | aaa");
    assertThat(grade.credit().edits()).isNull();
  }

  @Test
  void setsThatFollowFromAWrongOneAreNoFurtherMistakes() {
    String keys =
        "task: first-follow, alphabet: [a, b, c], given: {grammar: [S -> AB, A -> a, B -> bB | c]}";
    String sets =
        "FIRST(S) = {a};FIRST(A) = {a};FIRST(B) = {b};FOLLOW(S) = {$};FOLLOW(A) = {b};FOLLOW(B) ="
            + " {$}";
    assertThat(Samples.hints(grade(keys, sets), HintLevel.REPAIR))
        .containsExactly("To put right: FIRST(B) is {b, c}.");
    assertThat(grade(keys, sets.replaceAll("\\{.}", "{c}")).score()).isZero();
    assertThat(grade(keys, "FIRST(S) = {};FIRST(A) = {};FOLLOW(A) = {}").score()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "answer: grammar, alphabet: [a], language: {grammar: S -> aSb} @ the alphabet is {a}",
        "answer: dfa, alphabet: [a, b], language: {grammar: S -> aSb | ε} @ not right-linear",
        "answer: dfa, unambiguous: true, alphabet: [a], language: {contains: a} @ a rule for"
            + " building a context-free grammar",
        "answer: grammar, accept-by: either, alphabet: [a], language: {contains: a} @ a rule for"
            + " building a Turing machine or a pushdown automaton",
        "task: cyk, word: ab, alphabet: [a, b], given: {grammar: S -> ab} @ needs Chomsky normal"
            + " form",
        "task: derivation, word: ba, alphabet: [a, b], given: {grammar: S -> ab} @ does not derive"
            + " `ba`",
        "task: ambiguous-word, alphabet: [a], given: {grammar: S -> aS | a} @ has two parse trees",
        "task: remove-unit-rules, alphabet: [a], given: {grammar: S -> aS | a} @ has no unit rule"
      })
  void aFaultyExerciseIsRefused(String keys, String message, @TempDir Path folder) {
    new Cli(folder).file("config.yaml", "bank: {exercises: [{id: q, " + keys + "}]}");
    assertThatThrownBy(() -> Courses.load(folder.resolve("config.yaml"), "config.yaml"))
        .hasMessageContaining(message);
  }

  @Test
  void anExerciseWhoseReferenceBreaksItsRulesHasNoModelAnswer() {
    Exercise exercise = Samples.exercise("answer: pda, deterministic: true, " + ANBN);
    assertThat(ModelCheck.of(exercise).orElseThrow().code()).isEqualTo("no-model-answer");
  }
}
