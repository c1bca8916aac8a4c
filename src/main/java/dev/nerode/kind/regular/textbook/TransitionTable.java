package dev.nerode.kind.regular.textbook;

import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.step.Step;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An automaton as the course writes it down: its table, its start state and its accepting states.
 */
public final class TransitionTable {
  private static final int MAX_CELLS = 2_000_000;

  private TransitionTable() {}

  /** The table and the two lines below it. A DFA's cells hold states, and an NFA's hold sets. */
  public static List<Step> of(FiniteAutomaton drawing) {
    if ((long) drawing.size() * drawing.alphabet().size() > MAX_CELLS) {
      throw InputException.limit(
          "The transition table would have more than "
              + English.grouped(MAX_CELLS)
              + " cells. Use a smaller automaton.");
    }
    List<String> starts = drawing.names(drawing.starts());
    List<String> accepting = drawing.names(Drawings.accepting(drawing));
    return List.of(
        table(drawing),
        new Step.Sentence(
            (starts.size() == 1 ? "Start state: " : "Start states: ") + listed(starts)),
        new Step.Sentence("Accepting states: " + listed(accepting)));
  }

  /** The automaton for programs, by its states' names. An ε-move reads "". */
  public static Object json(FiniteAutomaton drawing) {
    return Values.object(
        "alphabet", drawing.alphabet().symbols(),
        "states", drawing.states().stream().map(Drawing.State::name).toList(),
        "start", drawing.names(drawing.starts()),
        "accept", drawing.names(Drawings.accepting(drawing)),
        "transitions",
            drawing.arrows().stream()
                .map(
                    arrow ->
                        Values.object(
                            "from",
                            drawing.name(arrow.from()),
                            "read",
                            arrow.label(),
                            "to",
                            drawing.name(arrow.to())))
                .toList());
  }

  private static String listed(List<String> names) {
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  private static Step.Table table(FiniteAutomaton drawing) {
    Set<String> labels = new LinkedHashSet<>(drawing.alphabet().symbols());
    drawing.arrows().forEach(arrow -> labels.add(arrow.label()));
    List<String> header = new ArrayList<>(List.of("δ"));
    labels.forEach(label -> header.add(Notation.word(label)));
    boolean deterministic = drawing.isDeterministic();
    List<List<String>> rows = new ArrayList<>();
    for (List<Drawing.Arrow> leaving : drawing.arrowsByState()) {
      Map<String, List<Integer>> targets = new HashMap<>();
      leaving.forEach(
          arrow ->
              targets.computeIfAbsent(arrow.label(), label -> new ArrayList<>()).add(arrow.to()));
      List<String> row = new ArrayList<>(List.of(marked(drawing.states().get(rows.size()))));
      for (String label : labels) {
        List<String> names =
            targets.getOrDefault(label, List.of()).stream().sorted().map(drawing::name).toList();
        row.add(!deterministic ? Notation.set(names) : names.isEmpty() ? "-" : names.get(0));
      }
      rows.add(List.copyOf(row));
    }
    return new Step.Table(List.copyOf(header), List.copyOf(rows));
  }

  private static String marked(Drawing.State state) {
    return (state.start() ? "→" : "") + (state.accepting() ? "*" : "") + state.name();
  }
}
