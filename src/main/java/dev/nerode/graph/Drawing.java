package dev.nerode.graph;

import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * States, their places, and labelled arrows between them, as a person drew or typed them. What a
 * label means is up to the kind of machine, whose own type implements this.
 */
public interface Drawing {
  /** A place on the page, in pixels; y grows downwards. */
  record Point(double x, double y) {}

  /**
   * A state.
   *
   * @param note JFLAP's label under the state, or ""
   * @param output what is written in it beside its name; null where states have no output
   */
  record State(
      String name,
      boolean start,
      boolean accepting,
      @Nullable Point point,
      String note,
      @Nullable String output) {
    /** A state with no output. */
    public State(
        String name, boolean start, boolean accepting, @Nullable Point point, String note) {
      this(name, start, accepting, point, note, null);
    }

    /** A state with no place, note or output. */
    public State(String name, boolean start, boolean accepting) {
      this(name, start, accepting, null, "");
    }

    /** This state with other marks. */
    public State marked(boolean isStart, boolean isAccepting) {
      return new State(name, isStart, isAccepting, point, note, output);
    }

    /** This state under another name. */
    public State named(String otherName) {
      return new State(otherName, start, accepting, point, note, output);
    }

    /** This state at another place. */
    public State at(@Nullable Point place) {
      return new State(name, start, accepting, place, note, output);
    }

    /** This state with another output. */
    public State writing(@Nullable String otherOutput) {
      return new State(name, start, accepting, point, note, otherOutput);
    }

    /** "q0", or with an output "q0/1". */
    public String caption() {
      return output == null ? name : name + "/" + Notation.word(output);
    }
  }

  /** An arrow between two states, given by their indices. An empty label is shown as ε. */
  record Arrow(int from, String label, int to) {
    public boolean isEpsilon() {
      return label.isEmpty();
    }

    /** Written out, since Java takes 20 ms to link a record's own, and every command needs this. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Arrow that
          && from == that.from
          && to == that.to
          && label.equals(that.label);
    }

    @Override
    public int hashCode() {
      return (from * 1_021 + to) * 1_021 + label.hashCode();
    }
  }

  /** A drawing that is no machine. */
  record Plain(List<State> states, List<Arrow> arrows, boolean stacksLabels) implements Drawing {}

  /** A drawing of these states, and of each arrow once. */
  static Drawing of(List<State> states, List<Arrow> arrows) {
    return new Plain(List.copyOf(states), List.copyOf(new LinkedHashSet<>(arrows)), false);
  }

  List<State> states();

  /** With no repeats. */
  List<Arrow> arrows();

  /** Whether labels have commas of their own, so that those of parallel arrows each take a line. */
  default boolean stacksLabels() {
    return false;
  }

  /** The same arrows between states that have been moved or marked. */
  default Drawing redrawn(List<State> otherStates) {
    return new Plain(List.copyOf(otherStates), arrows(), stacksLabels());
  }

  default int size() {
    return states().size();
  }

  default String name(int state) {
    return states().get(state).name();
  }

  /** The state's name for a message: cut, if it is long. */
  default String shortName(int state) {
    return Notation.shortened(name(state));
  }

  /** The names of some states, in the order given. */
  default List<String> names(int... someStates) {
    return Arrays.stream(someStates).mapToObj(this::name).toList();
  }

  /** The start states, ascending. */
  default int[] starts() {
    return IntStream.range(0, size()).filter(state -> states().get(state).start()).toArray();
  }

  /** For each state, the arrows that leave it. */
  default List<List<Arrow>> arrowsByState() {
    List<List<Arrow>> leaving = new ArrayList<>();
    for (int state = 0; state < size(); state++) {
      leaving.add(new ArrayList<>());
    }
    arrows().forEach(arrow -> leaving.get(arrow.from()).add(arrow));
    return leaving;
  }

  /** Whether every state has a place. */
  default boolean isPlaced() {
    return states().stream().allMatch(state -> state.point() != null);
  }
}
