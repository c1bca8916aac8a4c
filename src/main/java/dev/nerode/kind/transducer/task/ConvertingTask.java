package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.transducer.TransducerAnswer;
import dev.nerode.kind.transducer.machine.Conversions;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.step.Step;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Minimising a given machine, or turning it into one of the other style. */
final class ConvertingTask extends OutputsTask {
  private final Style asked;
  private final boolean minimal;
  private final Conversions.Worked worked;

  ConvertingTask(Transducer given, Style asked, boolean minimal, boolean countsFirst) {
    super(given, asked, countsFirst);
    this.asked = asked;
    this.minimal = minimal;
    String noun = given.style().noun();
    if (minimal && given.style() != asked) {
      throw unfit(
          "A "
              + noun
              + " is given. To have it minimised, write 'answer: "
              + English.keyword(given.style())
              + "'.");
    } else if (!minimal && given.style() == asked) {
      throw unfit("The given machine is a " + noun + " already. Give one of the other kind.");
    }
    Transducer fitted =
        minimal && !countsFirst
            ? Conversions.withFittingStart(given, given.alphabet(), Budget.standard())
            : given;
    Conversions.Worked converted =
        Conversions.convert(fitted, Conversions.Target.of(asked, minimal), Budget.standard());
    String first = fitted.outputOf(fitted.start());
    worked =
        first.equals(given.outputOf(given.start()))
            ? converted
            : new Conversions.Worked(
                converted.machine(),
                working -> {
                  working.say(
                      "No word comes back to the start state, so its output is free. With "
                          + Notation.quoted(first)
                          + " it can merge.");
                  converted.steps().accept(working);
                });
    if (minimal && worked.machine().size() == given.size()) {
      throw unfit(
          "The given "
              + noun
              + " is minimal already. Give one with equivalent or unreachable states.");
    }
  }

  private static InputException unfit(String message) {
    return new InputException("unfit-task", message);
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    Assessment found = super.assess(exercise, answer, budget);
    Transducer machine = TransducerAnswer.machineOf(answer);
    if (minimal ? mergesNothing(machine) : machine.style() != asked) {
      return Assessment.incorrect(
          Credit.none(
              (minimal
                      ? "This is the given machine, or one in which no states have been merged"
                      : "The answer is still a " + answer.noun())
                  + ", which earns nothing."),
          found.evidence(),
          // The right behaviour's fingerprint would file it with the right answers.
          found.isCorrect() ? null : found.fingerprint(),
          List.of(),
          found.diagnostics());
    }
    Credit credit = found.credit();
    if (!minimal
        || credit == null
        || credit.share().part() == 0
        || machine.size() <= worked.machine().size()) {
      return found;
    }
    // The rule charges only a right machine, which must not come off worse than a wrong one.
    int kept = 100 - exercise.settings().penalties().notMinimal();
    return found.crediting(
        new Credit(
            credit.method(),
            credit.share().times(Share.percent(kept)),
            credit.edits(),
            credit.explanation()
                + " Having more states than a minimal machine keeps "
                + kept
                + "% of that."),
        found.hints());
  }

  /** Dropping unreachable states counts only where there is nothing to merge. */
  private boolean mergesNothing(Transducer machine) {
    int reachable = reference.reachable(reference.alphabet()).size();
    return machine.size() >= (reachable == worked.machine().size() ? reference.size() : reachable);
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    String given = "the given " + reference.style().noun();
    return Optional.of(
        minimal
            ? "Minimise " + given + "."
            : "Turn "
                + given
                + " into "
                + kind.phrase()
                + " that writes the same output for each symbol read.");
  }

  @Override
  public List<Answer> given() {
    return List.of(new TransducerAnswer(reference));
  }

  @Override
  public List<Step> statement() {
    return Stream.concat(
            Stream.of(new Step.Heading("The given " + reference.style().noun())),
            given().get(0).shown().stream())
        .toList();
  }

  @Override
  public Solution solution(Exercise exercise) {
    Integer most = exercise.sizeLimit().maxStates();
    boolean willDo =
        (minimal || !exercise.sizeLimit().minimal())
            && (most == null || worked.machine().size() <= most);
    return willDo
        ? Solution.worked(new TransducerAnswer(worked.machine()), worked.steps())
        : Solution.worked(
            new TransducerAnswer(smallest()),
            worked.steps().andThen(working -> working.say("Then equivalent states are merged.")));
  }
}
