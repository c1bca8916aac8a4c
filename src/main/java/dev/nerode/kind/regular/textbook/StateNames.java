package dev.nerode.kind.regular.textbook;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Names for states and for sets of them. */
public final class StateNames {
  private StateNames() {}

  /** "{q0,q1}", or ∅. */
  public static String set(FiniteAutomaton drawing, int... states) {
    return Notation.set(drawing.names(states));
  }

  /** A, B, … Z, AA, AB and so on. */
  static String letters(int number) {
    StringBuilder name = new StringBuilder();
    for (int rest = number; rest >= 0; rest = rest / 26 - 1) {
      name.append((char) ('A' + rest % 26));
    }
    return name.reverse().toString();
  }

  /** The drawing with its states renamed; a name that is taken gets a prime. */
  public static FiniteAutomaton renamed(FiniteAutomaton drawing, IntFunction<String> names) {
    Set<String> taken = new HashSet<>();
    Map<String, Integer> repeats = new HashMap<>();
    List<Drawing.State> states = new ArrayList<>();
    for (Drawing.State state : drawing.states()) {
      String wanted = names.apply(states.size());
      String name = wanted;
      while (!taken.add(name)) {
        int repeat = repeats.merge(wanted, 1, Integer::sum);
        name = wanted + "'" + (repeat > 1 ? Integer.toString(repeat) : "");
      }
      states.add(state.named(name));
    }
    return drawing.with(states);
  }

  /** The drawing as the algorithms need it: one symbol or ε on each arrow, and no name twice. */
  public static FiniteAutomaton plain(FiniteAutomaton drawing) {
    FiniteAutomaton expanded = drawing.expanded();
    return renamed(expanded, expanded::name);
  }

  /** The wanted name, with as many primes as set it apart from the drawing's. */
  static String unused(String wanted, FiniteAutomaton drawing) {
    Set<String> taken = new HashSet<>(drawing.states().stream().map(Drawing.State::name).toList());
    String name = wanted;
    while (taken.contains(name)) {
      name += "'";
    }
    return name;
  }
}
