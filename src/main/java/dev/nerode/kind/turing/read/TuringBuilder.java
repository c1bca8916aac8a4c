package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.TuringMachines;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Gives a sketch its meaning as a Turing machine, and refuses what is none. */
final class TuringBuilder {
  private TuringBuilder() {}

  /** The exercise's alphabet, or else the one that the file lists. */
  static Alphabet input(Sketch sketch) {
    return Objects.requireNonNullElse(sketch.source().expected().alphabet(), sketch.declared());
  }

  /**
   * From transitions between the sketch's states, which still have the file's sign for the blank.
   */
  static Answer build(
      Sketch sketch, List<Transition> typed, int tapes, Fields fields, TapeParts parts) {
    Blanks blanks = new Blanks(sketch, typed, fields.places(), parts);
    List<Transition> transitions =
        typed.stream()
            .map(
                it ->
                    new Transition(
                        it.from(), it.actions().stream().map(blanks::meant).toList(), it.to()))
            .toList();
    Tape tape = tape(sketch.source(), parts);
    List<Integer> rejecting = List.of();
    Function<List<Drawing.State>, TuringMachine> machine =
        states -> new TuringMachine(states, transitions, tapes, rejecting, tape);
    TuringMachine drawn = machine.apply(sketch.states());
    if (drawn.starts().length > 1) {
      throw new InputException(
          Diagnostic.review(
              "several-starts",
              "A Turing machine has one start state, but both "
                  + drawn.shortName(drawn.starts()[0])
                  + " and "
                  + drawn.shortName(drawn.starts()[1])
                  + " are marked. Keep one mark."));
    }
    return sketch.started(drawn, states -> new TuringAnswer(machine.apply(states)));
  }

  /** As the course says, or else the file. */
  private static Tape tape(Source source, TapeParts parts) {
    Map<String, String> rules = source.expected().conventions();
    Tape course = TuringMachines.TAPE.in(rules);
    Tape own = parts.tape;
    if (own == null || own == course) {
      return course;
    }
    String name = own == Tape.ONE_WAY ? "one-way" : "two-way";
    if (!rules.containsKey(TuringMachines.TAPE.key())) {
      if (source.expected().kind() != null) {
        source.report(
            Diagnostic.note(
                "own-tape", "The machine was run on a " + name + " tape, as its file says."));
      }
      return own;
    }
    source.report(
        Diagnostic.warning(
            "own-tape",
            "The file asks for a " + name + " tape, but the machine was run on the course's."));
    return source.readsOtherWay(Doubt.OTHER_TAPE, name) ? own : course;
  }
}
