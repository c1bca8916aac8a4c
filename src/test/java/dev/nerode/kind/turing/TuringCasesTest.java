package dev.nerode.kind.turing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.CaseFile;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Samples;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.kind.turing.run.SlowMachine;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Grades the cases of turing-answers.txt, and model answers with slips made in them. */
public class TuringCasesTest {
  private static final String ANBN =
      "answer: turing, alphabet: [a, b], language: {grammar: S -> aSb | ε}";
  private static final String EVEN =
      "answer: turing, alphabet: [a], language: {length: {modulo: 2}}";
  private static final String FLIP =
      "answer: turing, alphabet: [0, 1], computes: " + inline("the outputs are right");

  /** Their keys, by their names in the cases' headings. */
  public static final Map<String, String> EXERCISES =
      Map.of(
          "anbn",
          ANBN + ", mistakes: [{language: {regex: (ab)*}, score: 3, comment: Count them.}]",
          "decide",
          ANBN + ", decides: true, tapes: 1, deterministic: true, longest-word: 10",
          "even",
          EVEN,
          "guess",
          "answer: turing, alphabet: [a, b], longest-word: 8, language: {contains: ab}, solution: "
              + inline("a guess"),
          "halting",
          EVEN + ", accept-by: halting",
          "flip",
          FLIP + ", longest-word: 8",
          "anywhere",
          FLIP + ", longest-word: 8, output: tape",
          "ones",
          FLIP + ", language: {regex: 1*}",
          "steps",
          "task: configurations, alphabet: [a, b], word: ab, given: "
              + inline("the textbook machine"));

  private static final Map<String, Exercise> LOADED = new HashMap<>();

  /** The heading and the text of each. */
  public static Stream<Arguments> cases() {
    return CaseFile.read("turing-answers.txt");
  }

  /** The answer of the case with this name. */
  public static String text(String name) {
    return (String)
        cases()
            .filter(it -> ((String) it.get()[0]).startsWith(name + " |"))
            .findFirst()
            .orElseThrow()
            .get()[1];
  }

  private static String inline(String name) {
    return "{turing: \"" + text(name).replace("\n", "\\n") + "\"}";
  }

  private static Exercise exercise(String name) {
    return LOADED.computeIfAbsent(name, it -> Samples.exercise(EXERCISES.get(it)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void eachCaseGetsItsGrade(String heading, String text) {
    String[] parts = Arrays.copyOf(heading.split(" \\| ?"), 5);
    Grade grade = Samples.grade(exercise(parts[1]), text);
    String feedback = FeedbackView.of(grade).toString();
    assertThat(English.keyword(grade.status())).as(feedback).isEqualTo(parts[2]);
    if (parts[3] != null && !parts[3].isEmpty()) {
      assertThat(Points.text(grade.score())).as(feedback).isEqualTo(parts[3]);
    }
    assertThat(feedback).contains(Objects.requireNonNullElse(parts[4], ""));
    if (grade.status() == Status.CORRECT && !parts[1].equals("steps")) {
      assertThat(grade.checked()).isInstanceOf(Certainty.Tested.class);
    }
  }

  @Test
  void aKnownMistakeWithNoOutputMatchesOnlyItself() {
    String stuck = "start: p\naccept: q\np, 1 -> p, 0, R\np, _ -> q, _, S";
    Exercise exercise =
        Samples.exercise(
            FLIP
                + ", longest-word: 6, output: tape, language: {regex: '(0|1)*'}, mistakes: [{score:"
                + " 3, computes: {turing: \""
                + stuck.replace("\n", "\\n")
                + "\"}}]");

    assertThat(Samples.grade(exercise, stuck).credit().method()).isEqualTo(Credit.KNOWN_MISTAKE);
    assertThat(Samples.grade(exercise, stuck + "\np, 0 -> p, x, R").credit().method())
        .isNotEqualTo(Credit.KNOWN_MISTAKE);
  }

  @Test
  void anExampleIsTriedHoweverSlowTheReferenceIsOnIt() {
    String word = "a".repeat(120) + "b".repeat(120);
    Exercise exercise =
        Samples.exercise(
            "answer: turing, alphabet: [a, b], output: tape, longest-word: 6, computes: "
                + inline("the textbook machine")
                + ", accepts: ["
                + word
                + "]");

    assertThat(Samples.grade(exercise, text("the textbook machine")).fingerprint())
        .isNotEqualTo(
            Samples.grade(
                    Samples.exercise(
                        "answer: turing, alphabet: [a, b], output: tape, longest-word: 6, computes:"
                            + " "
                            + inline("the textbook machine")),
                    text("the textbook machine"))
                .fingerprint());
  }

  @Test
  void equalMistakesHaveOneKeyHoweverTheyAreWritten() {
    String slip = text("only the empty word forgotten");
    String key = Samples.grade(exercise("decide"), slip).mistake();
    assertThat(
            Samples.grade(exercise("decide"), slip.replace('X', 'Z').replace("q1", "p")).mistake())
        .isEqualTo(key);
    assertThat(Samples.grade(exercise("decide"), text("a wrong direction")).mistake())
        .isNotEqualTo(key);
  }

  /** The oracle for the language is a line of Java, and a slip is at most one edit by making. */
  @Test
  void aSlipIsJudgedAsBruteForceJudgesItAndIsRepaired() {
    Exercise exercise = Samples.exercise(ANBN + ", longest-word: 8");
    TuringMachine right =
        TuringAnswer.of(Kinds.read(text("the textbook machine"), Expectation.of(exercise)).answer())
            .machine();
    List<String> words =
        Suite.allWords(2, 8, 600).stream()
            .map(it -> it.replace('\0', 'a').replace('\1', 'b'))
            .toList();
    for (int seed = 0; seed < 60; seed++) {
      TuringMachine machine = slipped(right, new Random(seed * 1_000_003L));
      Grade grade = Grader.grade(exercise, new Reading(new TuringAnswer(machine), "", List.of()));
      SlowMachine slow = new SlowMachine(machine, Acceptance.FINAL_STATE);
      for (boolean accepted : List.of(true, false)) {
        Optional<String> first =
            words.stream()
                .filter(
                    word ->
                        word.equals("a".repeat(word.length() / 2) + "b".repeat(word.length() / 2))
                            != accepted)
                .filter(word -> slow.accepts(word, 90) == accepted)
                .findFirst();
        assertThat(
                grade
                    .evidence(
                        accepted
                            ? Evidence.Fault.WRONGLY_ACCEPTED
                            : Evidence.Fault.WRONGLY_REJECTED)
                    .stream()
                    .map(Evidence::word)
                    .findFirst())
            .as("seed " + seed)
            .isEqualTo(first);
      }
      if (grade.status() == Status.INCORRECT) {
        assertThat(Objects.requireNonNull(grade.credit()).edits()).as("seed " + seed).isEqualTo(1);
      }
    }
  }

  private static TuringMachine slipped(TuringMachine machine, Random random) {
    List<Transition> transitions = new ArrayList<>(machine.transitions());
    Transition old = transitions.remove(random.nextInt(transitions.size()));
    Action action = old.actions().get(0);
    int slip = random.nextInt(4);
    if (slip > 0) {
      Action other =
          new Action(
              action.symbols(),
              false,
              slip == 1 ? machine.tapeSymbols().symbol(random.nextInt(4)) : action.write(),
              slip == 2 ? Action.Direction.values()[random.nextInt(3)] : action.move());
      transitions.add(
          new Transition(
              old.from(), List.of(other), slip == 3 ? random.nextInt(machine.size()) : old.to()));
    }
    return new TuringMachine(machine.states(), transitions, 1, List.of(), Tape.TWO_WAY);
  }
}
