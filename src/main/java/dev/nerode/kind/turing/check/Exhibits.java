package dev.nerode.kind.turing.check;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.result.Evidence;
import dev.nerode.kind.turing.run.Outcome;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Replay;
import dev.nerode.kind.turing.run.Run;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The words on which a machine goes wrong, each with its run. */
public final class Exhibits {
  private static final int WORDS_EACH_WAY = 3;

  private Exhibits() {}

  /** The shortest of each fault. */
  public static List<Evidence> of(Trial trial, Budget budget) {
    Map<Evidence.Fault, Integer> shown = new EnumMap<>(Evidence.Fault.class);
    List<Evidence> evidence = new ArrayList<>();
    for (int index : trial.wrong()) {
      Suite.Case wrong = trial.suite().cases().get(index);
      String result = Objects.requireNonNull(trial.result(index));
      Evidence.Fault fault =
          trial.goal().output() != null
              ? Evidence.Fault.WRONG_OUTPUT
              : result.equals(Goal.ENDLESS)
                  ? Evidence.Fault.NEVER_STOPS
                  : result.equals(Goal.ACCEPT)
                      ? Evidence.Fault.WRONGLY_ACCEPTED
                      : Evidence.Fault.WRONGLY_REJECTED;
      if (shown.merge(fault, 1, Integer::sum) <= WORDS_EACH_WAY) {
        evidence.add(exhibit(trial, wrong, fault, budget));
      }
    }
    return evidence;
  }

  private static Evidence exhibit(
      Trial trial, Suite.Case wrong, Evidence.Fault fault, Budget budget) {
    Goal goal = trial.goal();
    Program program = trial.program();
    Outcome outcome = goal.run(new Simulator(program), wrong.word(), Trial.MOST_FOR_A_WORD, budget);
    Run run =
        fault == Evidence.Fault.NEVER_STOPS
            ? Objects.requireNonNullElse(outcome.endless(), outcome.run())
            : outcome.run();
    String path = new Replay(program, wrong.word(), run).text();
    if (fault != Evidence.Fault.WRONG_OUTPUT) {
      boolean owesMore = run.isEndless() && fault == Evidence.Fault.WRONGLY_REJECTED;
      return new Evidence(
          fault,
          goal.spelt(wrong.word()),
          path + (owesMore ? ". A word on which it never stops is not accepted" : ""));
    }
    String expected = Objects.requireNonNull(wrong.wanted()).substring(Goal.OUTPUT.length());
    List<String> outputs = goal.outputs(program, outcome);
    String actual = outputs.stream().filter(it -> !it.equals(expected)).findFirst().orElse(null);
    if (outputs.size() > 1) {
      path +=
          ". Its branches give both "
              + English.and(outputs.stream().map(Notation::quoted).toList());
    } else if (actual == null) {
      path += ". Only a run that accepts has an output";
    } else if (goal.reading(Goal.Output.TAPE, 0).output(program, run).equals(expected)) {
      path +=
          ". The tape holds "
              + Notation.quoted(expected)
              + ", but the head is not on its first symbol";
    }
    return new Evidence(fault, goal.spelt(wrong.word()), expected, actual, path, List.of());
  }

  /** The call for a person where no word shows a machine wrong, but one is undecided. */
  public static InputException undecided(Trial trial, Suite.Case open) {
    return new InputException(
        Diagnostic.review(
            "limit",
            "No word shows the machine wrong, but on "
                + Notation.quoted(trial.goal().spelt(open.word()))
                + " the steps ran out. It may be very slow, or it may never stop in a way that"
                + " Nerode cannot prove. Try it on that word to see which."));
  }
}
