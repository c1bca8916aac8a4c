package dev.nerode.kind.turing.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.Task;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.check.Exhibits;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A task whose answer is a Turing machine, which can only be tried on words. */
abstract class TestingTask implements Task {
  private static final int STEPS_FOR_CONVENTIONS = 60_000_000;

  final Terms terms;

  TestingTask(Terms terms) {
    this.terms = terms;
  }

  abstract Suite suite(Exercise exercise);

  /** Refuses, for a person, a suite that is too weak for agreement with it to be a verdict. */
  void requireEnough(Suite suite) {}

  /** The findings on a wrong machine, with its credit and hints. */
  abstract Assessment marked(Exercise exercise, Trial trial, Assessment bare, Budget budget);

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TuringMachine machine = TuringAnswer.of(answer).machine();
    Suite suite = suite(exercise);
    Trial trial = Trial.of(terms.program(machine), terms.goal(), suite, budget);
    if (!trial.isWrong()) {
      Optional<Suite.Case> open = trial.undecided();
      if (open.isPresent()) {
        throw Exhibits.undecided(trial, open.get());
      }
      requireEnough(suite);
      return Assessment.correct(
          new Certainty.Tested(suite.upTo()), trial.fingerprint(), remarks(trial));
    }
    List<Diagnostic> findings = new ArrayList<>();
    terms
        .otherConvention(machine, suite, budget.part(STEPS_FOR_CONVENTIONS))
        .ifPresent(findings::add);
    if (trial.undecided().isPresent()) {
      findings.add(
          Diagnostic.note(
              "undecided-words",
              "The steps ran out before every word was decided, and such words earn no credit. The"
                  + " machine is wrong whatever it does on them."));
    }
    Assessment bare =
        Assessment.incorrect(
            Credit.outOfSteps(),
            Exhibits.of(trial, budget),
            trial.fingerprint(),
            List.of(),
            findings);
    return bare.refined(() -> marked(exercise, trial, bare, budget));
  }

  private List<Diagnostic> remarks(Trial trial) {
    return trial.endless().filter(word -> terms.acceptance() != Acceptance.HALTING).stream()
        .map(
            word ->
                Diagnostic.note(
                    "never-stops",
                    "The machine never stops on "
                        + Notation.quoted(terms.goal().spelt(word))
                        + ". That counts as not accepting, which is right for this word."))
        .toList();
  }

  @Override
  public void checkRules(Exercise exercise, Answer answer, boolean right, RuleCheck check) {
    terms.check(exercise, TuringAnswer.of(answer).machine(), check);
  }

  @Override
  public String instructions() {
    return terms.instructions();
  }

  @Override
  public boolean asksForOutputs() {
    return terms.goal().output() != null;
  }

  /** With the goal, on which {@link Reference#fingerprintOf} depends. */
  @Override
  public Map<String, String> conventions() {
    return Map.of(
        Acceptance.ACCEPT_BY.key(),
        terms.acceptance().name(),
        "goal",
        terms.goal().decides() + " " + terms.goal().output());
  }
}
