package dev.nerode.kind.regular.verdict;

import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the states that a DFA could do without: those out of reach, and those that could merge. */
final class SpareStates {
  private static final int NAMED = 5;

  private SpareStates() {}

  /** A hint that names them; none for a minimal DFA, with or without its dead state. */
  static Optional<Hint> of(FiniteAutomaton drawing, Alphabet alphabet) {
    DrawnDfa dfa = new DrawnDfa(drawing, alphabet);
    int[] classOf = Hopcroft.classes(dfa.table());
    boolean[] reached = new boolean[drawing.size()];
    Map<Integer, List<Integer>> classes = new LinkedHashMap<>();
    for (int state : dfa.reachable()) {
      reached[state] = true;
      classes.computeIfAbsent(classOf[state], key -> new ArrayList<>()).add(state);
    }
    if (classes.size() == drawing.size()) {
      return Optional.empty();
    }
    List<Integer> marked = new ArrayList<>();
    List<String> clauses = new ArrayList<>();
    for (List<Integer> members : classes.values()) {
      if (members.size() > 1) {
        clauses.add(names(drawing, members) + " could merge");
        marked.addAll(members);
      }
    }
    List<Integer> unreached =
        IntStream.range(0, drawing.size()).filter(state -> !reached[state]).boxed().toList();
    if (!unreached.isEmpty()) {
      clauses.add("no word reaches " + names(drawing, unreached));
      marked.addAll(unreached);
    }
    String listed =
        String.join("; ", clauses.subList(0, Math.min(NAMED, clauses.size())))
            + (clauses.size() > NAMED ? "; and so on." : ".");
    return Optional.of(
        new Hint(
            HintLevel.WHERE,
            English.count(classes.size(), "state") + " would do: " + listed,
            marked,
            List.of()));
  }

  private static String names(FiniteAutomaton drawing, List<Integer> states) {
    return English.some(
        states.stream().sorted().map(state -> drawing.shortName(state)).toList(), NAMED);
  }
}
