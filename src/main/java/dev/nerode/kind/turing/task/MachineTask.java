package dev.nerode.kind.turing.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.grading.Solution;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.Merits;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.check.Goal;
import dev.nerode.kind.turing.check.Standard;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.kind.turing.credit.Marking;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Run;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The task of building a Turing machine for a language, or for a reference machine's outputs. */
final class MachineTask extends TestingTask implements Reference {
  private static final int WORDS_TO_VERIFY = 60;
  private static final int STEPS_TO_VERIFY = 10_000;

  private final Standard standard;
  private final String clause;

  private final List<MarkedMistake<Standard>> mistakes;

  /** The {@code clause} completes "the strings that …", or is "". */
  MachineTask(
      Terms terms, Standard standard, String clause, List<MarkedMistake<Standard>> mistakes) {
    super(terms);
    this.standard = standard;
    this.clause = clause;

    this.mistakes = List.copyOf(mistakes);
  }

  @Override
  Suite suite(Exercise exercise) {
    return standard.suite(
        Stream.of(exercise.accepts(), exercise.rejects()).flatMap(List::stream).toList());
  }

  @Override
  void requireEnough(Suite suite) {
    if (suite.isTooShort(terms.goal().alphabet(), standard.longest())) {
      throw InputException.limit(
          "No wrong word was found, but the exercise's own reference runs out of steps on a word of"
              + " length "
              + (suite.upTo() + 1)
              + ". Give the exercise a 'language' that leaves such words out.");
    } else if (suite.cases().stream().allMatch(it -> Goal.REJECT.equals(it.wanted()))) {
      throw InputException.limit(
          "No wrong word was found, but none of the words tried is one to accept. List some under"
              + " the exercise's 'accepts'.");
    }
  }

  @Override
  Assessment marked(Exercise exercise, Trial trial, Assessment bare, Budget budget) {
    TuringMachine model =
        exercise.model() instanceof TuringAnswer own
            ? own.machine()
            : standard.reference().orElse(trial.program()).machine();
    Merits.Diagnosis diagnosis =
        new Marking(trial, budget).diagnose(model, mistakes, exercise.settings().credit());
    return bare.crediting(diagnosis.credit(), diagnosis.hints());
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Give "
            + terms.phrase()
            + (asksForOutputs()
                ? " for the outputs of this exercise."
                : " that "
                    + (terms.goal().decides() ? "decides " : "recognises ")
                    + (clause.isEmpty()
                        ? "the language of this exercise."
                        : "the strings that " + clause + ".")));
  }

  @Override
  public Solution solution(Exercise exercise) {
    Program reference =
        standard
            .reference()
            .orElseThrow(() -> Solution.none(exercise, "Give a Turing machine as its 'solution'."));
    return Solution.worked(
        new TuringAnswer(reference.machine(), terms.acceptance()), working -> {});
  }

  /** A reference that does not rewind would silently ask for a part of what was meant. */
  @Override
  public List<Diagnostic> verify(Exercise exercise, Function<String, Place> placeOf) {
    Program reference = standard.reference().orElse(null);
    if (reference == null) {
      return List.of();
    }
    Goal goal = terms.goal();
    Place place = placeOf.apply(TuringTasks.COMPUTES);
    try {
      for (Suite.Case one : standard.shortest(WORDS_TO_VERIFY)) {
        Run run = new Simulator(reference).run(one.word(), STEPS_TO_VERIFY, false).run();
        String whole = goal.reading(Goal.Output.TAPE, 0).output(reference, run);
        String output = goal.output(reference, run);
        if (!whole.equals(output) && !terms.namesOutput()) {
          return List.of(
              Diagnostic.error(
                      "unfit-task",
                      "On "
                          + Notation.quoted(goal.spelt(one.word()))
                          + " this machine leaves "
                          + Notation.quoted(whole)
                          + " on its tape, but from its head to the next blank stands "
                          + Notation.quoted(output)
                          + ". Say which is the output, with 'output: tape' or 'output: head'.")
                  .at(place));
        }
      }
      return List.of();
    } catch (InputException e) {
      return e.diagnostics().stream()
          .map(it -> Diagnostic.error(it.code(), it.message()).at(place))
          .toList();
    }
  }

  @Override
  public Optional<Reference> reference() {
    return Optional.of(this);
  }

  @Override
  public String fingerprint() {
    return standard.glance();
  }

  @Override
  public String fingerprintOf(Answer answer, Budget budget) {
    return standard.glance(terms.program(TuringAnswer.of(answer).machine()));
  }

  @Override
  public Optional<Boolean> accepts(String word) {
    return standard.has(word);
  }

  @Override
  public Map<String, @Nullable Object> sealed(Exercise exercise, String salt, boolean withWords) {
    Suite suite = suite(exercise);
    requireEnough(suite);
    return SealedSuite.seal(suite, terms.goal(), salt, withWords);
  }
}
