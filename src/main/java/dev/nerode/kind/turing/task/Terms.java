package dev.nerode.kind.turing.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.result.BrokenRule;
import dev.nerode.kind.turing.check.Goal;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.credit.Marking;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.text.English;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an exercise on a Turing machine tells the student, beside what the machine is for.
 *
 * @param tapes the most that an answer may have; null for no limit
 * @param namesOutput whether the exercise itself says where the output is
 */
record Terms(
    Goal goal,
    Acceptance acceptance,
    Tape tape,
    @Nullable Integer tapes,
    boolean deterministic,
    boolean namesOutput) {
  /** "a deterministic Turing machine with one tape". */
  String phrase() {
    return "a "
        + (deterministic ? "deterministic " : "")
        + "Turing machine"
        + (tapes == null ? "" : " with " + limit(tapes));
  }

  private static String limit(int tapes) {
    return tapes == 1 ? "one tape" : "at most " + English.number(tapes) + " tapes";
  }

  String instructions() {
    return "Draw it in JFLAP, or type `start: q0`, `accept: q2` and a line for each transition, as"
        + " in `q0, a -> q1, X, R`: read a, write X, and move right (`L` is left, and `S`"
        + " stays). The blank is `_`. The head starts on the input's first symbol, and the"
        + " tape is endless "
        + (tape == Tape.TWO_WAY ? "both ways." : "only to the right.")
        + (tapes == null && !deterministic ? "" : " It must be " + phrase() + ".")
        + " It accepts "
        + acceptance.phrase()
        + (goal.decides() ? ", and must halt on every word." : ".")
        + (goal.output() == null
            ? ""
            : " Its output is what then stands on the "
                + (Objects.equals(tapes, 1) ? "tape" : "first tape")
                + (goal.output() == Goal.Output.HEAD
                    ? " from the head to the next blank, so move the head back to its first symbol."
                    : ", wherever the head is."));
  }

  /** The machine as it runs here. */
  Program program(TuringMachine machine) {
    return new Program(machine, acceptance, goal.alphabet());
  }

  /** Holds a machine's form against them. */
  void check(Exercise exercise, TuringMachine machine, RuleCheck check) {
    if (deterministic && !machine.isDeterministic()) {
      check.refuseChoice(exercise, machine.choice().stream().map(machine::text).toList());
    }
    if (tapes != null && machine.tapes() > tapes) {
      check.report(
          "too-many-tapes",
          new RuleCheck.Breach(
              new BrokenRule("too-many-tapes", "over the limit of tapes"),
              "a machine with too many tapes",
              exercise.settings().penalties().wrongKind()),
          "The exercise asks for "
              + limit(tapes)
              + ", but this machine has "
              + machine.tapes()
              + ".");
    }
    check.limitSize(exercise, "Turing machine", machine, machine.size(), false);
  }

  /** A call for a person if a wrong machine is right as another book would run it. */
  Optional<Diagnostic> otherConvention(TuringMachine machine, Suite suite, Budget budget) {
    List<Acceptance> ways =
        Stream.concat(Stream.of(acceptance), Stream.of(Acceptance.values()))
            .filter(Unseen.values())
            .toList();
    Goal.Output output = goal.output();
    for (Tape sort :
        List.of(machine.tape(), machine.tape() == Tape.ONE_WAY ? Tape.TWO_WAY : Tape.ONE_WAY)) {
      for (Acceptance way : ways) {
        Program program = new Program(machine.on(sort), way, goal.alphabet());
        for (int holder = 0; holder < (output == null ? 1 : machine.tapes()); holder++) {
          List<String> conditions = new ArrayList<>();
          conditions.add(way == acceptance ? "" : "it accepts " + way.phrase());
          conditions.add(sort == machine.tape() ? "" : "its tape is " + English.keyword(sort));
          conditions.add(holder == 0 ? "" : "its output is on tape " + (holder + 1));
          conditions.removeIf(String::isEmpty);
          if (!conditions.isEmpty()
              && Marking.passes(
                  program, output == null ? goal : goal.reading(output, holder), suite, budget)) {
            return Optional.of(
                Diagnostic.review(
                    "other-convention",
                    "The machine is right only if "
                        + English.and(conditions)
                        + ". Here it accepts "
                        + acceptance.phrase()
                        + " and its tape is "
                        + English.keyword(machine.tape())
                        + (holder == 0 ? "." : ", and the output is on the first tape.")));
          }
        }
      }
    }
    Goal anywhere = output == null ? goal : goal.reading(Goal.Output.TAPE, 0);
    return Optional.of(
            Diagnostic.review(
                "other-convention",
                "The machine is right only if its head starts on a blank before the input. Here it"
                    + " starts on the input's first symbol."))
        .filter(
            review ->
                Marking.passes(program(machine.startingOneCellEarlier()), anywhere, suite, budget)
                    && !Marking.passes(program(machine), anywhere, suite, budget));
  }
}
