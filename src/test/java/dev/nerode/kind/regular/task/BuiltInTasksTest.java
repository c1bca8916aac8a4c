package dev.nerode.kind.regular.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.ModelCheck;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.RandomAutomata;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.task.subsets.WorkingRule;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.ResidualNfa;
import dev.nerode.kind.regular.textbook.StateElimination;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.report.Output;
import dev.nerode.report.steps.StepsText;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuiltInTasksTest {
  static Stream<String> ids() {
    return Marking.COURSE.bank().stream().map(entry -> entry.exercise().id());
  }

  static Stream<String> idsThatGiveAnAnswerBack() {
    return ids()
        .filter(
            id ->
                Marking.exercise(id).kind() != AnswerKind.TEXT
                    && !Marking.exercise(id).task().given().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("ids")
  void theModelAnswerEarnsFullPointsAsItIsPrinted(String id) {
    Answer model = Solution.of(Marking.exercise(id)).orElseThrow().answer();
    Grade grade = Marking.grade(id, Output.captured(out -> StepsText.write(model.shown(), out)));
    assertThat(grade.status()).isEqualTo(Status.CORRECT);
    assertThat(Marking.codes(grade))
        .isSubsetOf("missing-transition", "ambiguity-tested", "language-proved");
  }

  @ParameterizedTest
  @MethodSource("idsThatGiveAnAnswerBack")
  void theGivenEarnsNothingHoweverItIsDisguised(String id) {
    Exercise exercise = Marking.exercise(id);
    for (Answer given : exercise.task().given()) {
      Stream<Answer> disguises =
          given.drawn().stream()
              .filter(FiniteAutomaton.class::isInstance)
              .map(FiniteAutomaton.class::cast)
              .flatMap(BuiltInTasksTest::disguised)
              .map(RegularAnswer.Automaton::new);
      Stream.concat(Stream.of(given), disguises)
          .map(answer -> Marking.grade(exercise, answer))
          .forEach(
              grade -> {
                assertThat(grade.score()).isZero();
                assertThat(grade.status()).isEqualTo(Status.INCORRECT);
              });
    }
  }

  private static Stream<FiniteAutomaton> disguised(FiniteAutomaton given) {
    FiniteAutomaton reordered =
        Drawings.restricted(
            given, IntStream.range(0, given.size()).map(i -> given.size() - 1 - i).toArray());
    List<Drawing.State> padded = new ArrayList<>(given.states());
    padded.add(new Drawing.State("spare", false, true));
    return Stream.of(
        StateNames.renamed(reordered, state -> "s" + state),
        StateNames.renamed(given, state -> "{" + given.name(state) + "}"),
        new FiniteAutomaton(given.alphabet(), padded, given.arrows()));
  }

  @Property(seed = "12", tries = 60)
  void randomGivensHaveModelAnswersOfEveryKind(@ForAll long seed) {
    Random random = new Random(seed);
    Exercise sample = Marking.exercise("determinise-ends-ab");
    int built = 0;
    for (CourseTask type : EnumSet.complementOf(EnumSet.of(CourseTask.TOKENISE))) {
      List<Given> operands =
          Stream.generate(() -> randomGiven(random, type)).limit(type.operands()).toList();
      RegularTask task;
      try {
        task = type.on(operands, List.of("ab", "b"), 2, WorkingRule.values()[(int) (seed & 1)]);
      } catch (InputException unfit) {
        assertThat(unfit.diagnostics().get(0).code()).isEqualTo("unfit-task");
        continue;
      }
      for (AnswerKind kind : type.kinds()) {
        Exercise exercise =
            new Exercise(
                "random",
                "",
                "",
                kind,
                sample.alphabet(),
                1000,
                task,
                List.of(),
                List.of(),
                new Exercise.SizeLimit(null, type == CourseTask.MINIMISE),
                sample.settings(),
                null);
        assertThat(ModelCheck.of(exercise)).as("%s as %s", type, kind).isEmpty();
        built++;
      }
    }
    assertThat(built).isPositive();
  }

  private static Given randomGiven(Random random, CourseTask type) {
    int size = 2 + random.nextInt(3);
    boolean dfa =
        type == CourseTask.MINIMISE || type == CourseTask.CLASSES || random.nextInt(3) == 0;
    Nfa nfa =
        dfa
            ? RandomAutomata.dfa(random, RandomAutomata.AB, size + 1).toNfa()
            : RandomAutomata.nfa(random, RandomAutomata.AB, size);
    FiniteAutomaton whole = FiniteAutomaton.of(nfa);
    FiniteAutomaton drawing =
        new FiniteAutomaton(
            whole.alphabet(),
            whole.states(),
            whole.arrows().stream().filter(arrow -> random.nextInt(8) > 0).toList());
    Regex regex = StateElimination.of(drawing, Budget.standard()).result();
    return new Given(
        type == CourseTask.TO_AUTOMATON
            ? new RegularAnswer.Expression(new RegexParser.Parsed("", regex))
            : new RegularAnswer.Automaton(drawing),
        RandomAutomata.AB);
  }

  @Property(seed = "13", tries = 200)
  void theResidualNfaKeepsTheLanguageAndIsNoLarger(@ForAll long seed) {
    Dfa minimal =
        RandomAutomata.nfa(new Random(seed), RandomAutomata.AB, 5).minimalDfa(Budget.standard());
    FiniteAutomaton nfa = ResidualNfa.of(minimal, Budget.standard());
    assertThat(nfa.toNfa().minimalDfa(Budget.standard())).isEqualTo(minimal);
    assertThat(nfa.size()).isLessThanOrEqualTo(minimal.size());
  }
}
