package dev.nerode.kind.regular.task.subsets;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Tells which set of the given states each state of an answer is named as, if it is so named. A
 * state that no word reaches never keeps the others from being read.
 */
public final class SubsetNames {
  private static final int NAMED = 3;

  private final FiniteAutomaton answer;
  private final int[] reachable;
  private final Map<Integer, List<Integer>> subsets = new TreeMap<>();
  private final Map<Integer, List<Integer>> asNamed = new TreeMap<>();

  /** The names of the reachable states that are no sets. */
  private final List<String> unread = new ArrayList<>();

  private boolean severalMembers;
  private boolean unmistakable;
  private boolean doubtful;

  /** Reads JFLAP's labels if they hold sets, and else the names. */
  public SubsetNames(FiniteAutomaton answer, StateSets sets, List<Integer> start) {
    this.answer = answer;
    reachable =
        Arrays.stream(Drawings.reachable(answer.toNfa()))
            .filter(state -> state < answer.size())
            .toArray();
    boolean labelled =
        Arrays.stream(reachable)
            .mapToObj(state -> sets.read(answer.states().get(state).note()))
            .anyMatch(set -> set.isPresent() && !set.get().isEmpty());
    boolean numbered = isNumbered();
    List<List<Drawing.Arrow>> leaving = answer.arrowsByState();
    for (int number = 0; number < answer.size(); number++) {
      Drawing.State state = answer.states().get(number);
      boolean reached = Arrays.binarySearch(reachable, number) >= 0;
      boolean byLabel = labelled && !Notation.trimmed(state.note()).isEmpty();
      String text = byLabel ? state.note() : state.name();
      Optional<List<Integer>> subset = sets.read(text);
      boolean marked = subset.isPresent() && (byLabel || isBracketed(text));
      // A bare q2 may be {q2}, or only the name that JFLAP gave the third state.
      boolean evident = marked || (subset.isPresent() && subset.get().size() != 1 && !numbered);
      boolean dead =
          !state.accepting()
              && leaving.get(number).stream().allMatch(arrow -> arrow.to() == arrow.from());
      Optional<List<Integer>> named = labelled ? Optional.empty() : subset;
      if (!evident && dead) {
        subset = Optional.of(List.of());
      } else if (!evident && labelled && !(state.start() && subset.equals(Optional.of(start)))) {
        subset = Optional.empty();
      }
      doubtful |=
          state.start() && !byLabel && !isBracketed(text) && !subset.equals(Optional.of(start));
      severalMembers |= evident && subset.orElseThrow().size() > 1;
      unmistakable |= reached && marked && !subset.orElseThrow().isEmpty();
      if (subset.isPresent()) {
        subsets.put(number, subset.get());
        asNamed.put(number, named.orElse(subset.get()));
      } else if (reached) {
        unread.add(Notation.quoted(text));
      }
    }
  }

  /** Whether the names only count the states, so that q12 is the thirteenth and not {q1,q2}. */
  private boolean isNumbered() {
    long counted = answer.states().stream().filter(state -> isNumber(state.name())).count();
    return Arrays.stream(reachable)
        .mapToObj(answer::name)
        .allMatch(
            name ->
                isNumber(name) && Integer.parseInt(name.replaceAll("[A-Za-z]", "")) <= 2 * counted);
  }

  private static boolean isNumber(String name) {
    return name.matches("[A-Za-z]?(0|[1-9][0-9]{0,5})");
  }

  private static boolean isBracketed(String text) {
    return !text.isEmpty() && StateSets.OPENING.indexOf(text.charAt(0)) >= 0;
  }

  /** The drawn states that some word reaches, ascending. */
  int[] reachable() {
    return reachable.clone();
  }

  /** Whether the names are meant as subsets, and some subset has several members. */
  public boolean areSubsets() {
    return severalMembers && (unmistakable || 2 * unread.size() < reachable.length);
  }

  /** Whether a reachable state has a set in brackets or as its label, which is no chance. */
  boolean hasUnmistakableSet() {
    return unmistakable;
  }

  /** The subset of each state that has one. */
  public Map<Integer, List<Integer>> subsets() {
    return subsets;
  }

  /**
   * The same, but a state that looks dead is the set that it is named as. It may be a subset whose
   * accepting mark was forgotten.
   */
  Map<Integer, List<Integer>> asNamed() {
    return asNamed;
  }

  /**
   * Whether the start has a bare name that is not its subset, as when q1, q0, q01 stand for the
   * symbols last read.
   */
  boolean isDoubtful() {
    return doubtful;
  }

  /** A warning if the states are named as subsets, but for some. */
  List<Diagnostic> diagnostics() {
    if (!areSubsets() || unread.isEmpty()) {
      return List.of();
    }
    return List.of(
        Diagnostic.warning(
            "not-a-subset",
            English.some(unread, NAMED)
                + " could not be read as a set of the given states, so only the other rows were"
                + " checked. Name every state as its subset."));
  }
}
