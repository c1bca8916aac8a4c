package dev.nerode.kind.regular.repair;

import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One change to a drawing. States are indices; added ones follow the drawn ones. */
sealed interface Edit {
  /** Sends an arrow to another state. */
  record Redirect(Arrow arrow, int to) implements Edit {
    Arrow redirected() {
      return new Arrow(arrow.from(), arrow.label(), to);
    }
  }

  /** Draws an arrow. */
  record Add(Arrow arrow) implements Edit {}

  /** Erases an arrow. */
  record Remove(Arrow arrow) implements Edit {}

  /** Makes an accepting state rejecting, or the reverse. */
  record Flip(int state) implements Edit {}

  /** Flips every state. */
  record SwapMarks() implements Edit {}

  /** Marks the accepting states of a drawing that has none. */
  record Mark(List<Integer> states) implements Edit {}

  /** Makes a state the only start. */
  record MoveStart(int state) implements Edit {}

  /** Draws a state, with its mark and the arrows that leave it. */
  record AddState(int state, boolean accepting, List<Arrow> arrows) implements Edit {}

  /** The drawing after the edits. States are added in order, under the first free names. */
  static FiniteAutomaton applied(FiniteAutomaton drawing, List<Edit> edits) {
    List<State> states = new ArrayList<>(drawing.states());
    List<Arrow> arrows = new ArrayList<>(drawing.arrows());
    for (Edit edit : edits) {
      if (edit instanceof AddState added) {
        states.add(new State(freeName(states), false, added.accepting()));
        arrows.addAll(added.arrows());
      }
    }
    for (Edit edit : edits) {
      if (edit instanceof Redirect redirect) {
        arrows.remove(redirect.arrow());
        arrows.add(redirect.redirected());
      } else if (edit instanceof Add add) {
        arrows.add(add.arrow());
      } else if (edit instanceof Remove remove) {
        arrows.remove(remove.arrow());
      }
      for (int i = 0; i < states.size(); i++) {
        State state = states.get(i);
        boolean start = edit instanceof MoveStart move ? move.state() == i : state.start();
        states.set(
            i, state.marked(start, state.accepting() != (i < drawing.size() && edit.flips(i))));
      }
    }
    return new FiniteAutomaton(drawing.alphabet(), states, arrows);
  }

  /** Whether this changes a drawn state's accepting mark. */
  default boolean flips(int state) {
    return this instanceof SwapMarks
        || (this instanceof Flip flip && flip.state() == state)
        || (this instanceof Mark mark && mark.states().contains(state));
  }

  private static String freeName(List<State> states) {
    Set<String> taken = states.stream().map(State::name).collect(Collectors.toSet());
    int number = states.size();
    while (taken.contains("q" + number)) {
      number++;
    }
    return "q" + number;
  }
}
