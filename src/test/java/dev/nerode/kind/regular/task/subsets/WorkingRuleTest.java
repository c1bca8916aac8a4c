package dev.nerode.kind.regular.task.subsets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.bank.Course;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Samples;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.task.Marking;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.publish.Pack;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.tree.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkingRuleTest {
  private static final String CHOICE =
      "task: determinise, alphabet: ab, given: {content: \"δ a b\\n->p {p,q} p\\nq - r\\n*r - -\"}";

  @Property(seed = "21", tries = 400)
  void showingNeverEarnsLessThanHiding(@ForAll long seed) {
    Random random = new Random(seed);
    FiniteAutomaton given =
        FiniteAutomaton.of(RandomAutomata.nfa(random, RandomAutomata.AB, 2 + random.nextInt(3)));
    boolean required = random.nextBoolean();
    String keys =
        (random.nextBoolean() ? "task: determinise" : "task: remove-epsilon")
            + ", alphabet: ab, given: {content: \""
            + AnswerWriter.write(FileType.TABLE, given).replace("\n", "\\n")
            + "\"}";
    Exercise exercise;
    try {
      exercise = Samples.exercise(keys + (required ? ", working: required" : ""));
    } catch (InputException unfit) {
      Assume.that(false);
      return;
    }
    FiniteAutomaton shown =
        RegularAnswer.of(Solution.of(exercise).orElseThrow().answer()).drawn().orElseThrow();
    assertThat(grade(exercise, shown).status()).isEqualTo(Status.CORRECT);
    for (int slips = random.nextInt(4); slips > 0; slips--) {
      shown = slipped(shown, given, random);
    }
    Grade showing = grade(exercise, shown);
    Grade hiding = grade(exercise, StateNames.renamed(shown, state -> "plain" + state));

    assertThat(showing.score()).isGreaterThanOrEqualTo(hiding.score());
    if (!required) {
      assertThat(showing.score())
          .isGreaterThanOrEqualTo(
              grade(Samples.exercise(keys + ", working: required"), shown).score());
      assertThat(showing.status()).isEqualTo(hiding.status());
    }
  }

  private static Grade grade(Exercise exercise, FiniteAutomaton drawing) {
    return Marking.grade(exercise, new RegularAnswer.Automaton(drawing));
  }

  /** One wrong arrow, mark or name, or a state too many. */
  private static FiniteAutomaton slipped(
      FiniteAutomaton drawing, FiniteAutomaton given, Random random) {
    List<Drawing.State> states = new ArrayList<>(drawing.states());
    List<Drawing.Arrow> arrows = new ArrayList<>(drawing.arrows());
    int index = random.nextInt(states.size());
    Drawing.State state = states.get(index);
    int[] members = random.ints(2, 0, given.size()).distinct().sorted().toArray();
    switch (random.nextInt(arrows.isEmpty() ? 4 : 6)) {
      case 0 -> states.set(index, state.marked(state.start(), !state.accepting()));
      case 1 -> states.set(index, new Drawing.State("odd", state.start(), state.accepting()));
      case 2 ->
          states.set(
              index,
              new Drawing.State(StateNames.set(given, members), state.start(), state.accepting()));
      case 3 -> states.add(new Drawing.State("stray", false, true));
      case 4 -> arrows.remove(random.nextInt(arrows.size()));
      default -> {
        Drawing.Arrow old = arrows.remove(random.nextInt(arrows.size()));
        arrows.add(new Drawing.Arrow(old.from(), old.label(), index));
      }
    }
    return new FiniteAutomaton(drawing.alphabet(), states, arrows);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "δ a b / ->p pq p / pq pq qr / *qr pq p",
        "δ a b / ->p pq p / pq pq pr / *pr pq pr",
        "δ a b / ->{q} {r} {q} / {r} {r} {p} / *{p} {r} {q}"
      })
  void whereItIsRequiredASlipCostsLessThanNoWorking(String slip) {
    String keys = CHOICE + ", working: required";
    assertThat(Marking.grade(keys, slip).score())
        .isLessThan(1000)
        .isGreaterThan(Marking.grade(keys, "δ a b / ->A B A / B B C / *C B A").score());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRuleSurvivesPublishing(boolean sealed) {
    Course course = course("bank: {exercises: [{id: q, working: required, " + CHOICE + "}]}");
    Exercise published = course(Pack.of(course, sealed).yaml()).entry("q").exercise();
    assertThat(published.task().instructions()).contains("The working is graded");
    Grade hidden = Samples.grade(published, "δ a b\n->A B A\nB B C\n*C B A");
    assertThat(hidden.status()).isEqualTo(Status.INCORRECT);
    assertThat(Marking.codes(hidden)).containsExactly("working-missing");
  }

  private static Course course(String yaml) {
    return Course.ofPack(YamlReader.read(yaml));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "answer: dfa, alphabet: ab, language: {length: 2}",
        "task: reverse, alphabet: ab, given: {regex: ab}",
        "task: tokenise, input: a, given: {rules: 'A a'}"
      })
  void theKeyIsRefusedWhereThereIsNoWorking(String keys) {
    assertThatThrownBy(() -> Samples.exercise("working: required, " + keys))
        .isInstanceOfSatisfying(
            InputException.class,
            refusal ->
                assertThat(refusal.diagnostics())
                    .anyMatch(fault -> fault.message().contains("has no working to grade")));
  }

  @Test
  void aRowWithNoNameCountsAsUncheckedEvenBesideAWholeTable() {
    Grade grade =
        Marking.grade(
            CHOICE + ", working: required", "δ a b / ->*X pq p / p pq p / pq pq pr / *pr pq p");

    assertThat(grade.credit().share().toPercent()).isLessThan(90);
  }
}
