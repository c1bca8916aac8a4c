package dev.nerode.kind.turing.machine;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.State;
import dev.nerode.text.Unseen;
import java.util.LinkedHashSet;
import java.util.List;

/**
 * A Turing machine. Each head starts on its tape's first cell, and the first tape holds the input.
 *
 * @param transitions with no repeats; building blocks are already opened up
 * @param rejecting the states that its file declares to reject
 */
public record TuringMachine(
    List<State> states, List<Transition> transitions, int tapes, List<Integer> rejecting, Tape tape)
    implements Drawing {
  /** The blank, however its file writes it. */
  public static final String BLANK = "□";

  public TuringMachine {
    states = List.copyOf(states);
    transitions = List.copyOf(new LinkedHashSet<>(transitions));
  }

  @Override
  public List<Arrow> arrows() {
    return transitions.stream().map(Transition::arrow).filter(Unseen.values()).toList();
  }
}
