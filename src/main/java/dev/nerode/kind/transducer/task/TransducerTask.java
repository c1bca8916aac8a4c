package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.Task;
import dev.nerode.grading.result.BrokenRule;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.transducer.TransducerAnswer;
import dev.nerode.kind.transducer.Transducers;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Conversions;
import dev.nerode.kind.transducer.machine.Minimiser;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A task whose answer is a Moore or Mealy machine, with the rules and words that they all share.
 */
interface TransducerTask extends Task {
  int WORDS_SHOWN = 3;
  int STEPS_AT_EACH_END = 12;
  int NAMED = 5;

  /** Whether a Moore machine's output begins with that of its start state. */
  boolean countsFirst();

  /** How to type either style of machine, and whether a Moore machine's first output counts. */
  static String howToWrite(Style style, boolean countsFirst) {
    return "Draw it in JFLAP, or type a table with a row for each state, `->` before the start"
        + " state, and a column for each symbol. "
        + (style == Style.MEALY
            ? "A cell holds the next state and the output, as in `q1/0`."
            : "A last column, headed `output`, holds each state's output. The start state "
                + (countsFirst
                    ? "writes its output before the first symbol is read."
                    : "writes nothing before the first symbol is read."));
  }

  /** The word with the right output beside the machine's own, and its way through the machine. */
  static Evidence evidence(
      Transducer machine, Behaviour own, String word, @Nullable String expected) {
    List<String> symbols = own.alphabet().split(word);
    List<Transducer.Move> path = machine.path(symbols);
    List<String> steps =
        new ArrayList<>(
            path.stream()
                .map(
                    move -> " -" + machine.arrow(move).label() + "→ " + caption(machine, move.to()))
                .toList());
    if (steps.size() > 2 * STEPS_AT_EACH_END) {
      steps.subList(STEPS_AT_EACH_END, steps.size() - STEPS_AT_EACH_END).clear();
      steps.add(STEPS_AT_EACH_END, " …");
    }
    String way =
        (word.isEmpty() ? "stays in the start state " : "")
            + caption(machine, machine.start())
            + String.join("", steps)
            + (path.size() < symbols.size()
                ? ", which has no transition on " + symbols.get(path.size())
                : "");
    return new Evidence(
        Evidence.Fault.WRONG_OUTPUT, word, expected, own.output(word), way, List.of());
  }

  private static String caption(Transducer machine, int state) {
    return Notation.shortened(machine.states().get(state).caption());
  }

  @Override
  default void checkRules(Exercise exercise, Answer answer, boolean right, RuleCheck check) {
    Transducer machine = TransducerAnswer.machineOf(answer);
    Style asked = Transducers.styleOf(exercise.kind());
    if (machine.style() != asked) {
      check.report(
          "wrong-kind",
          new RuleCheck.Breach(
              new BrokenRule(English.keyword(machine.style()), "a " + answer.noun()),
              "the wrong kind of answer",
              exercise.settings().penalties().wrongKind()),
          "The exercise asks for "
              + exercise.kind().phrase()
              + ", but this is a "
              + answer.noun()
              + ".");
    }
    Optional<Hint> spare =
        right && machine.style() == asked
            ? spareStates(machine, exercise.alphabet())
            : Optional.empty();
    spare.ifPresent(check::advise);
    check.limitSize(exercise, answer.noun(), machine, machine.size(), spare.isPresent());
  }

  private Optional<Hint> spareStates(Transducer machine, Alphabet alphabet) {
    // The verdict has minimised the same states within the answer's budget.
    Budget paid = new Budget(Long.MAX_VALUE);
    Minimiser minimiser =
        new Minimiser(
            countsFirst() ? machine : Conversions.withFittingStart(machine, alphabet, paid),
            alphabet,
            paid);
    List<Integer> marked = new ArrayList<>(minimiser.unreachable());
    List<String> clauses = new ArrayList<>();
    for (List<Integer> members : minimiser.classes()) {
      if (members.size() > 1) {
        marked.addAll(members);
        clauses.add(names(machine, members) + " could merge");
      }
    }
    if (!minimiser.unreachable().isEmpty()) {
      clauses.add("no word reaches " + names(machine, minimiser.unreachable()));
    }
    String listed =
        String.join("; ", clauses.stream().limit(NAMED).toList())
            + (clauses.size() > NAMED ? "; and so on." : ".");
    return marked.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Hint(
                HintLevel.WHERE,
                English.count(minimiser.size(), "state") + " would do: " + listed,
                marked,
                List.of()));
  }

  private static String names(Transducer machine, List<Integer> states) {
    return English.some(states.stream().map(machine::shortName).toList(), NAMED);
  }
}
