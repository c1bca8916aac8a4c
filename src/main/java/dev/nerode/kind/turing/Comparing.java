package dev.nerode.kind.turing;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Evidence;
import dev.nerode.kind.Machine;
import dev.nerode.kind.turing.check.Exhibits;
import dev.nerode.kind.turing.check.Goal;
import dev.nerode.kind.turing.check.Standard;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Compares two Turing machines on the words that an answer would be tried on. */
final class Comparing {
  private Comparing() {}

  /** Outputs decide only if both accept every word, since a recogniser leaves anything behind. */
  static Machine.Comparison of(
      TuringAnswer first, TuringAnswer second, Alphabet given, List<String> names, Budget budget) {
    Alphabet alphabet =
        given.size() > 0 ? given : inputs(first.machine()).with(inputs(second.machine())).sorted();
    if (alphabet.size() == 0) {
      throw new InputException(
          "usage", "The machines do not show what their input is. Add --alphabet.");
    }
    List<Diagnostic> notes = new ArrayList<>();
    if (given.size() == 0) {
      notes.add(
          Diagnostic.note(
              "guessed-alphabet",
              "The input was taken to be over "
                  + alphabet
                  + ". For other symbols, add --alphabet."));
    }
    Goal goal = new Goal(alphabet, false, null, 0);
    Trial words = trial(first, second, goal, names, budget);
    if (words.isWrong()) {
      List<Evidence> evidence = Exhibits.of(words, budget);
      return Machine.Comparison.ofWords(
          null,
          only(evidence, Evidence.Fault.WRONGLY_ACCEPTED),
          only(evidence, Evidence.Fault.WRONGLY_REJECTED),
          names,
          notes);
    }
    // Where the second has several outputs for a word, there is nothing to hold the first against.
    Optional<Trial> outputs =
        Fields.attempt(
            new ArrayList<>(),
            () -> trial(first, second, goal.reading(Goal.Output.HEAD, 0), names, budget));
    List<String> lines = new ArrayList<>();
    List<Object> differences = new ArrayList<>();
    for (Evidence wrong : outputs.map(it -> Exhibits.of(it, budget)).orElse(List.of())) {
      lines.add(
          "For "
              + Notation.word(wrong.word())
              + ", "
              + names.get(0)
              + " writes "
              + Notation.word(Objects.requireNonNullElse(wrong.actual(), "nothing"))
              + " and "
              + names.get(1)
              + " writes "
              + Notation.word(String.valueOf(wrong.expected()))
              + ".");
      differences.add(
          Values.object(
              "input", wrong.word(), "first", wrong.actual(), "second", wrong.expected()));
    }
    if (!lines.isEmpty()
        && words.suite().cases().stream().allMatch(it -> Goal.ACCEPT.equals(it.wanted()))) {
      return new Machine.Comparison(null, lines, Values.object("differences", differences), notes);
    } else if (!lines.isEmpty()) {
      notes.add(
          Diagnostic.warning(
              "other-outputs",
              "They accept the same words, but their outputs differ. " + lines.get(0)));
    }
    Machine.Comparison alike =
        Machine.Comparison.ofWords(
            new Certainty.Tested(words.suite().upTo()), List.of(), List.of(), names, notes);
    alike.json().put("differences", differences);
    return alike;
  }

  private static Trial trial(
      TuringAnswer first, TuringAnswer second, Goal goal, List<String> names, Budget budget) {
    Alphabet alphabet = goal.alphabet();
    Suite suite =
        new Standard(goal, null, second.program(alphabet), Standard.usualLongest(alphabet, 0))
            .suite(List.of());
    Trial trial = Trial.of(first.program(alphabet), goal, suite, budget);
    if (!trial.isWrong()
        && goal.output() == null
        && (trial.undecided().isPresent() || suite.isTooShort(alphabet, Integer.MAX_VALUE))) {
      throw InputException.limit(
          "No difference was found, but "
              + trial
                  .undecided()
                  .map(
                      open ->
                          names.get(0)
                              + " runs out of steps on "
                              + Notation.quoted(goal.spelt(open.word())))
                  .orElse(
                      names.get(1) + " runs out of steps on a word of length " + (suite.upTo() + 1))
              + ".");
    }
    return trial;
  }

  private static List<String> only(List<Evidence> evidence, Evidence.Fault fault) {
    return evidence.stream().filter(it -> it.fault() == fault).map(Evidence::word).toList();
  }

  /** A guess: what the first tape reads, but for the marks that the machine itself makes there. */
  private static Alphabet inputs(TuringMachine machine) {
    List<String> read = new ArrayList<>();
    List<String> atFirst = new ArrayList<>();
    Set<String> made = new HashSet<>();
    for (Transition transition : machine.transitions()) {
      Action action = transition.actions().get(0);
      read.addAll(action.symbols());
      if (machine.states().get(transition.from()).start()) {
        atFirst.addAll(action.symbols());
      }
      if (action.write() != null && !action.reads(action.write())) {
        made.add(action.write());
      }
    }
    // A machine that computes writes input symbols too, but its marks are seldom digits or small.
    read.removeIf(
        symbol ->
            symbol.equals(TuringMachine.BLANK)
                || (made.contains(symbol)
                    && !(atFirst.contains(symbol) && symbol.matches("[0-9a-w]"))));
    return Alphabet.of(read);
  }
}
