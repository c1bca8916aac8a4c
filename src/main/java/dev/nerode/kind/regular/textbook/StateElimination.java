package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * From an automaton to a regular expression, by taking out one state after another. The next to go
 * is the one that lengthens the labels least, and the first in the drawing on a tie. With n states
 * it rewrites O(n³) labels, and the expression may grow exponentially; it need not be the shortest.
 */
public final class StateElimination {
  private record Bypass(int from, int to, Regex old, Regex into, Regex outOf, Regex label) {}

  private record Removal(int state, Regex loop, List<Bypass> bypasses) {}

  private final FiniteAutomaton source;
  private final Budget budget;
  private final Simplifier simplifier;
  private final int[] useful;

  /** The new start and the new accepting state, numbered after the drawing's. */
  private final int start;

  private final int end;

  /** For each state, its arrows' labels by target, and the states that have an arrow to it. */
  private final List<Map<Integer, Regex>> labels = new ArrayList<>();

  private final List<Set<Integer>> sources = new ArrayList<>();
  private final List<Map<Integer, Regex>> firstLabels;
  private final List<Removal> removals = new ArrayList<>();

  private StateElimination(FiniteAutomaton source, Budget budget) {
    this.source = source;
    this.budget = budget;
    simplifier = new Simplifier(budget);
    useful = Drawings.useful(source.toNfa());
    start = source.size();
    end = start + 1;
    drawArrows();
    firstLabels = labels.stream().<Map<Integer, Regex>>map(TreeMap::new).toList();
    Map<Integer, Long> weights = new TreeMap<>();
    Arrays.stream(useful).forEach(state -> weights.put(state, weight(state)));
    while (!weights.isEmpty()) {
      budget.spend(weights.size());
      int state =
          Collections.min(weights.entrySet(), Comparator.comparing(Map.Entry::getValue)).getKey();
      Set<Integer> neighbours = new TreeSet<>(sources.get(state));
      neighbours.addAll(labels.get(state).keySet());
      weights.remove(state);
      remove(state);
      neighbours.stream()
          .filter(weights::containsKey)
          .forEach(other -> weights.put(other, weight(other)));
    }
  }

  /** Eliminates every state. */
  public static StateElimination of(FiniteAutomaton automaton, Budget budget) {
    return new StateElimination(StateNames.plain(automaton), budget);
  }

  public Regex result() {
    return label(start, end);
  }

  private void drawArrows() {
    for (int state = 0; state <= end; state++) {
      labels.add(new TreeMap<>());
      sources.add(new TreeSet<>());
    }
    for (int state : useful) {
      if (source.states().get(state).start()) {
        put(start, state, Regex.EMPTY_WORD);
      }
      if (source.states().get(state).accepting()) {
        put(state, end, Regex.EMPTY_WORD);
      }
    }
    for (Drawing.Arrow arrow : source.arrows()) {
      if (Arrays.binarySearch(useful, arrow.from()) >= 0
          && Arrays.binarySearch(useful, arrow.to()) >= 0) {
        put(
            arrow.from(),
            arrow.to(),
            simplifier.union(
                label(arrow.from(), arrow.to()), Regex.word(arrow.label(), source.alphabet())));
      }
    }
  }

  private Regex label(int from, int to) {
    return labels.get(from).getOrDefault(to, Regex.EMPTY_SET);
  }

  private void put(int from, int to, Regex label) {
    labels.get(from).put(to, label);
    sources.get(to).add(from);
  }

  /** By how much the labels would grow without the state: each is copied once for each new path. */
  private long weight(int state) {
    int[] into =
        sources.get(state).stream()
            .filter(from -> from != state)
            .mapToInt(from -> label(from, state).size())
            .toArray();
    int[] outOf =
        labels.get(state).keySet().stream()
            .filter(to -> to != state)
            .mapToInt(to -> label(state, to).size())
            .toArray();
    budget.spend(into.length + outOf.length);
    long loop = labels.get(state).containsKey(state) ? label(state, state).size() : 0;
    return Arrays.stream(into).sum() * (outOf.length - 1L)
        + Arrays.stream(outOf).sum() * (into.length - 1L)
        + loop * ((long) into.length * outOf.length - 1);
  }

  private void remove(int state) {
    Regex loop = label(state, state);
    Regex repeated = simplifier.star(loop);
    labels.get(state).remove(state);
    sources.get(state).remove(state);
    List<Bypass> bypasses = new ArrayList<>();
    for (int from : sources.get(state)) {
      for (int to : labels.get(state).keySet()) {
        Regex old = label(from, to);
        Regex into = label(from, state);
        Regex outOf = label(state, to);
        Regex label = simplifier.union(old, simplifier.concat(into, repeated, outOf));
        budget.spend(32);
        if (label.size() > RegexParser.MAX_NODES) {
          throw InputException.limit(
              "The expression would have more than "
                  + English.grouped(RegexParser.MAX_NODES)
                  + " signs. Use a smaller automaton.");
        }
        put(from, to, label);
        bypasses.add(new Bypass(from, to, old, into, outOf, label));
      }
      labels.get(from).remove(state);
    }
    labels.get(state).keySet().forEach(to -> sources.get(to).remove(state));
    removals.add(new Removal(state, loop, bypasses));
  }

  /** Writes the arrows at the outset, and those that replace each state. */
  public void explain(Working working) {
    List<String> names = new ArrayList<>(source.names(IntStream.range(0, start).toArray()));
    names.add(StateNames.unused("S", source));
    names.add(StateNames.unused("F", source));
    working.heading("State elimination");
    if (useful.length == 0) {
      working.say("No path leads from the start to an accepting state, so the language is empty.");
      return;
    } else if (useful.length < source.size()) {
      working.say(
          "Drop "
              + English.and(Drawings.namesOutside(source, useful))
              + ", which no accepted word passes through.");
    }
    working.say(
        "Add a new start "
            + names.get(start)
            + " and a new, only accepting state "
            + names.get(end)
            + ", joined to the old ones by ε. Parallel arrows become one, labelled with their"
            + " union.");
    working.table("from", "to", "label");
    for (int from : IntStream.concat(IntStream.of(start), Arrays.stream(useful)).toArray()) {
      firstLabels
          .get(from)
          .forEach((to, label) -> working.row(names.get(from), names.get(to), label.toString()));
    }
    working.say(
        "Taking a state out gives each path through it the label `old | in loop* out`,"
            + " simplified.");
    for (Removal removal : removals) {
      working.say(
          "Take out "
              + names.get(removal.state())
              + (removal.loop().equals(Regex.EMPTY_SET)
                  ? ", which has no loop."
                  : ", whose loop is `" + removal.loop() + "`."));
      working.table("from", "to", "old", "in", "out", "new label");
      for (Bypass bypass : removal.bypasses()) {
        working.row(
            names.get(bypass.from()),
            names.get(bypass.to()),
            bypass.old().toString(),
            bypass.into().toString(),
            bypass.outOf().toString(),
            bypass.label().toString());
      }
    }
    working.say("The one arrow that is left carries the expression.");
  }
}
