package dev.nerode.kind.regular.repair;

import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts edits into words, with the student's own names. */
final class EditHints {
  private static final int NAMED = 8;

  private EditHints() {}

  /** A mark has only two values, so naming its state would be the repair itself. */
  static Hint where(FiniteAutomaton drawing, List<Edit> edits) {
    for (Edit edit : edits) {
      Arrow arrow = arrowOf(edit);
      if (arrow != null) {
        String state = drawing.shortName(arrow.from());
        String text =
            arrow.isEpsilon()
                ? "Check the ε-moves of " + state + "."
                : "Check what " + state + " does on " + Notation.quoted(arrow.label()) + ".";
        return new Hint(HintLevel.WHERE, true, text, List.of(arrow.from()), List.of());
      } else if (!(edit instanceof Edit.AddState)) {
        String text =
            edit instanceof Edit.MoveStart
                ? "Check which state is the start."
                : edit instanceof Edit.Mark
                    ? "No state is marked as accepting."
                    : "Check which states are accepting.";
        return new Hint(HintLevel.WHERE, true, text, List.of(), List.of());
      }
    }
    throw new IllegalArgumentException("No edit leads to the added states.");
  }

  /** The first {@code drawn} states of {@code mended} are the student's. */
  static Hint how(FiniteAutomaton mended, int drawn, List<Edit> edits) {
    List<String> steps = new ArrayList<>();
    Set<Integer> states = new TreeSet<>();
    List<Arrow> arrows = new ArrayList<>();
    for (Edit edit : edits) {
      steps.add(step(mended, edit));
      if (edit instanceof Edit.Add add) {
        states.add(add.arrow().from());
      } else if (edit instanceof Edit.MoveStart move && move.state() < drawn) {
        states.add(move.state());
      }
      Optional.ofNullable(edit instanceof Edit.Add ? null : arrowOf(edit)).ifPresent(arrows::add);
      IntStream.range(0, drawn).filter(edit::flips).forEach(states::add);
    }
    return new Hint(
        HintLevel.REPAIR,
        "To make it right, "
            + (steps.size() == 1
                ? steps.get(0)
                : "make " + English.number(steps.size()) + " changes: " + String.join("; ", steps))
            + ".",
        List.copyOf(states),
        arrows);
  }

  private static @Nullable Arrow arrowOf(Edit edit) {
    if (edit instanceof Edit.Redirect redirect) {
      return redirect.arrow();
    }
    return edit instanceof Edit.Add add
        ? add.arrow()
        : edit instanceof Edit.Remove remove ? remove.arrow() : null;
  }

  private static String step(FiniteAutomaton mended, Edit edit) {
    if (edit instanceof Edit.Redirect redirect) {
      Arrow old = redirect.arrow();
      return "let "
          + mended.shortName(old.from())
          + (redirect.to() == old.from() ? " loop" : " go to " + mended.shortName(redirect.to()))
          + " on "
          + Notation.quoted(old.label())
          + (old.to() == old.from()
              ? " instead of looping"
              : " instead of going to " + mended.shortName(old.to()));
    } else if (edit instanceof Edit.Add add) {
      return (add.arrow().isEpsilon() ? "add an " : "add a ") + named(mended, add.arrow());
    } else if (edit instanceof Edit.Remove remove) {
      return "remove the " + named(mended, remove.arrow());
    } else if (edit instanceof Edit.Flip flip) {
      return "make "
          + mended.shortName(flip.state())
          + (mended.states().get(flip.state()).accepting() ? " accepting" : " non-accepting");
    } else if (edit instanceof Edit.Mark mark) {
      return "make "
          + English.some(
              mark.states().stream().map(state -> mended.shortName(state)).toList(), NAMED)
          + " accepting";
    } else if (edit instanceof Edit.MoveStart move) {
      return "make " + mended.shortName(move.state()) + " the start state";
    } else if (edit instanceof Edit.AddState added) {
      List<String> moves =
          added.arrows().stream()
              .map(
                  arrow ->
                      "to "
                          + mended.shortName(arrow.to())
                          + " on "
                          + Notation.quoted(arrow.label()))
              .toList();
      return (added.accepting() ? "add an accepting state " : "add a state ")
          + mended.shortName(added.state())
          + (moves.isEmpty() ? "" : " that goes " + English.some(moves, NAMED));
    }
    return "swap the accepting and the non-accepting states";
  }

  private static String named(FiniteAutomaton drawing, Arrow arrow) {
    String from = drawing.shortName(arrow.from());
    if (arrow.from() == arrow.to() && !arrow.isEpsilon()) {
      return "loop on " + Notation.quoted(arrow.label()) + " at " + from;
    }
    return (arrow.isEpsilon() ? "ε-move" : "transition on " + Notation.quoted(arrow.label()))
        + " from "
        + from
        + " to "
        + drawing.shortName(arrow.to());
  }
}
