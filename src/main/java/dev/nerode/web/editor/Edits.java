package dev.nerode.web.editor;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Changes to a drawing, each of which gives a new one. */
final class Edits {
  private Edits() {}

  /** Where a state is; the editor's states are all placed. */
  static Point place(Drawing drawing, int state) {
    return Objects.requireNonNull(drawing.states().get(state).point());
  }

  /** The index of the state with a name, or -1. */
  static int indexOf(Drawing drawing, String name) {
    return drawing.states().stream().map(State::name).toList().indexOf(name);
  }

  /** The first of q0, q1 and so on that is free. */
  static String freeName(Drawing drawing) {
    int number = 0;
    while (indexOf(drawing, "q" + number) >= 0) {
      number++;
    }
    return "q" + number;
  }

  /** Adds a last state, which is the start if it is the only one. */
  static Drawing addState(Drawing drawing, String name, @Nullable Point point) {
    List<State> states = new ArrayList<>(drawing.states());
    states.add(new State(name, states.isEmpty(), false, point, ""));
    return of(states, drawing.arrows());
  }

  static Drawing changeState(Drawing drawing, int index, UnaryOperator<State> change) {
    List<State> states = new ArrayList<>(drawing.states());
    states.set(index, change.apply(states.get(index)));
    return of(states, drawing.arrows());
  }

  /** Makes one state the only start. */
  static Drawing startAt(Drawing drawing, int start) {
    List<State> states = new ArrayList<>();
    for (State state : drawing.states()) {
      states.add(state.marked(states.size() == start, state.accepting()));
    }
    return of(states, drawing.arrows());
  }

  static Drawing removeState(Drawing drawing, int index) {
    List<State> states = new ArrayList<>(drawing.states());
    states.remove(index);
    IntUnaryOperator renumbered = state -> state > index ? state - 1 : state;
    return of(
        states,
        drawing.arrows().stream()
            .filter(arrow -> arrow.from() != index && arrow.to() != index)
            .map(
                arrow ->
                    new Arrow(
                        renumbered.applyAsInt(arrow.from()),
                        arrow.label(),
                        renumbered.applyAsInt(arrow.to())))
            .toList());
  }

  /** Adds a transition, or removes it if it is there. */
  static Drawing toggle(Drawing drawing, Arrow arrow) {
    List<Arrow> arrows = new ArrayList<>(drawing.arrows());
    if (!arrows.remove(arrow)) {
      arrows.add(arrow);
    }
    return of(drawing.states(), arrows);
  }

  static Drawing removeEdge(Drawing drawing, Selection.Edge edge) {
    return of(
        drawing.states(), drawing.arrows().stream().filter(arrow -> !isOn(edge, arrow)).toList());
  }

  /** Points all of an edge's transitions at another state. */
  static Drawing redirect(Drawing drawing, Selection.Edge edge, int target) {
    return of(
        drawing.states(),
        drawing.arrows().stream()
            .map(arrow -> isOn(edge, arrow) ? new Arrow(edge.from(), arrow.label(), target) : arrow)
            .toList());
  }

  /** The states that a label leads to from a state, ascending. */
  static int[] targets(Drawing drawing, int from, String label) {
    return drawing.arrows().stream()
        .filter(arrow -> arrow.from() == from && arrow.label().equals(label))
        .mapToInt(Arrow::to)
        .sorted()
        .toArray();
  }

  /** Fills one cell of the table; a name that is new becomes a state, with no place yet. */
  static Drawing setTargets(Drawing drawing, int from, String label, List<String> names) {
    List<Arrow> arrows = new ArrayList<>(drawing.arrows());
    arrows.removeIf(arrow -> arrow.from() == from && arrow.label().equals(label));
    Drawing grown = drawing;
    for (String name : names) {
      if (indexOf(grown, name) < 0) {
        grown = addState(grown, name, null);
      }
      arrows.add(new Arrow(from, label, indexOf(grown, name)));
    }
    return of(grown.states(), arrows);
  }

  static boolean isOn(Selection.Edge edge, Arrow arrow) {
    return arrow.from() == edge.from() && arrow.to() == edge.to();
  }

  /** The alphabet is taken afresh, so that a symbol leaves with the last arrow that reads it. */
  private static Drawing of(List<State> states, List<Arrow> arrows) {
    return Drawing.of(states, arrows);
  }
}
