package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.TuringMachines;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives a sketch its meaning as a Turing machine, and refuses what is none. */
final class TuringBuilder {
  private static final Pattern STYLED =
      Pattern.compile(
          "(\\\\(?:underline|uline|mathbf|textbf|mathcal|mathbb|boldsymbol|bm|boxed|textcolor\\{\\w{1,20}\\})\\{|\\*\\*|__|<[ubi]>|\\[)([\\p{L}0-9])(?:\\}|\\*\\*|__|</[ubi]>|\\])");

  private TuringBuilder() {}

  /** The exercise's alphabet, or else the one that the file lists. */
  static Alphabet input(Sketch sketch) {
    return Objects.requireNonNullElse(sketch.source().expected().alphabet(), sketch.declared());
  }

  /** From labels as they were typed, or their slots. */
  static Answer build(Sketch sketch, TapeParts parts) {
    Alphabet input = input(sketch);
    if (!sketch.slots().isEmpty()
        && sketch.slots().stream()
            .allMatch(slots -> slots.size() == 1 && slots.get(0).length() < 2)) {
      throw WrongMachine.named(
          WrongMachine.FINITE,
          WrongMachine.TURING,
          "Say what each transition writes and how it moves, as in `a → X, R`.");
    }
    boolean barsPartTapes = barsPartTapes(sketch, parts);
    Fields fields = new Fields(input, false);
    List<Transition> typed = new ArrayList<>();
    sketch.drawing(
        (from, slots, to, place) -> {
          List<List<String>> each =
              slots.size() > 1 ? List.of(slots) : TapeLabel.in(slots.get(0), input, barsPartTapes);
          if (each.isEmpty()) {
            throw unread(
                "The label "
                    + Notation.quoted(slots.get(0))
                    + " does not say what is read and written, and how the head moves. Write it as"
                    + " in `a → X, R`.",
                place);
          }
          for (List<String> own : each) {
            parts.tapes = parts.tapes == 0 ? own.size() / 3 : parts.tapes;
            if (own.size() != 3 * parts.tapes) {
              throw unread(
                  "This transition is for "
                      + English.count(own.size() / 3, "tape")
                      + ", but the machine has "
                      + parts.tapes
                      + ". Say what it does on each.",
                  place);
            }
            typed.add(new Transition(from, fields.actions(own, place), to));
            doubtList(sketch, own, slots, typed);
          }
          Sketch.requireAtMost(Sketch.MAX_TRANSITIONS, typed.size(), "transitions");
          return List.of();
        });
    Fields.requireFewTapes(parts.tapes);
    return build(sketch, typed, Math.max(1, parts.tapes), fields, parts);
  }

  /** In Sipser's book "a, b → R" reads either symbol. A few write so that b replaces a. */
  private static void doubtList(
      Sketch sketch, List<String> own, List<String> label, List<Transition> typed) {
    Transition last = typed.get(typed.size() - 1);
    Action action = last.actions().get(0);
    if (label.size() == 1
        && own.size() == 3
        && own.get(1).isEmpty()
        && !action.otherwise()
        && own.get(0).split(",").length == 2
        && sketch.source().readsOtherWay(Doubt.WRITES_SECOND, label.get(0))) {
      List<String> both = action.symbols();
      typed.set(
          typed.size() - 1,
          new Transition(
              last.from(),
              List.of(Action.of(both.get(0), both.get(both.size() - 1), action.move())),
              last.to()));
    }
  }

  /** Bars part tapes, as in JFLAP, if every transition then has as many. Else they part labels. */
  private static boolean barsPartTapes(Sketch sketch, TapeParts parts) {
    if (parts.tapes > 0 || sketch.labels().stream().anyMatch(label -> !label.contains("|"))) {
      return parts.tapes > 1;
    }
    List<Integer> sizes =
        sketch.labels().stream()
            .flatMap(label -> TapeLabel.in(label, input(sketch), true).stream())
            .map(List::size)
            .filter(Unseen.values())
            .toList();
    return sizes.size() == 1
        && sizes.get(0) > 3
        && !sketch.source().readsOtherWay(Doubt.ONE_TAPE, sketch.labels().get(0));
  }

  private static InputException unread(String message, Place place) {
    return new InputException(Diagnostic.review("unread-label", message).at(place));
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
    List<Integer> rejecting =
        sketch.hasLiteralLabels() ? List.of() : new Halting(sketch, transitions).settle(parts);
    Function<List<Drawing.State>, TuringMachine> machine =
        states -> new TuringMachine(states, transitions, tapes, rejecting, tape);
    TuringMachine drawn = machine.apply(sketch.states());
    doubtMarks(sketch, drawn, fields.places());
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
    return sketch.started(
        drawn,
        states ->
            new TuringAnswer(
                machine.apply(states),
                Acceptance.ACCEPT_BY.in(sketch.source().expected().conventions())));
  }

  /** Type styles are taken off, which merges a symbol with its mark, and so leaves a choice. */
  private static void doubtMarks(Sketch sketch, TuringMachine machine, Map<String, Place> used) {
    Matcher styled = STYLED.matcher(sketch.hasLiteralLabels() ? "" : sketch.source().text());
    while (styled.find()) {
      String symbol = styled.group(2);
      if (used.containsKey(symbol)
          && (styled.group(1).contains("underline") || !machine.isDeterministic())) {
        sketch
            .source()
            .unexplained(
                "unexplained-label",
                Notation.quoted(styled.group())
                    + " was read as a plain "
                    + Notation.quoted(symbol)
                    + ". If it is a symbol of its own, give it another letter.",
                used.get(symbol));
        return;
      }
    }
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
