package dev.nerode.kind.turing.machine;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.State;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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

  /** The same machine on another sort of tape. */
  public TuringMachine on(Tape other) {
    return new TuringMachine(states, transitions, tapes, rejecting, other);
  }

  /** Those that its transitions name, without the blank, in code point order. */
  public Alphabet tapeSymbols() {
    List<String> named = new ArrayList<>();
    for (Transition transition : transitions) {
      for (Action action : transition.actions()) {
        named.addAll(action.symbols());
        named.add(Objects.requireNonNullElse(action.write(), BLANK));
      }
    }
    named.removeIf(BLANK::equals);
    return Alphabet.of(named).sorted();
  }

  /** "q0, a → q1, X, R", as it is typed: with several tapes, each field is there for each. */
  public String text(Transition transition) {
    StringBuilder text = new StringBuilder(shortName(transition.from()));
    transition.actions().forEach(it -> text.append(", ").append(it.readLabel()));
    text.append(" → ").append(shortName(transition.to()));
    transition.actions().forEach(it -> text.append(", ").append(it.written("~")));
    transition.actions().forEach(it -> text.append(", ").append(it.move()));
    return text.toString();
  }

  /** The first two transitions that fit one configuration and differ in what they do; or none. */
  public List<Transition> choice() {
    Map<Integer, List<Transition>> earlier = new HashMap<>();
    for (Transition transition : transitions) {
      List<Transition> others =
          earlier.computeIfAbsent(transition.from(), state -> new ArrayList<>());
      for (Transition other : others) {
        if (other.rivals(transition)) {
          return List.of(other, transition);
        }
      }
      others.add(transition);
    }
    return List.of();
  }

  public boolean isDeterministic() {
    return starts().length == 1 && choice().isEmpty();
  }

  @Override
  public boolean stacksLabels() {
    return true;
  }

  /** This machine as Martin's book runs it: from the blank before the input. */
  public TuringMachine startingOneCellEarlier() {
    List<State> all =
        new ArrayList<>(states.stream().map(it -> it.marked(false, it.accepting())).toList());
    all.add(new State("", true, false));
    List<Action> back =
        new ArrayList<>(
            Collections.nCopies(tapes, new Action(List.of(), true, null, Action.Direction.S)));
    back.set(0, new Action(List.of(), true, null, Action.Direction.L));
    List<Transition> more = new ArrayList<>(transitions);
    Arrays.stream(starts()).forEach(start -> more.add(new Transition(size(), back, start)));
    return new TuringMachine(all, more, tapes, rejecting, Tape.TWO_WAY);
  }
}
