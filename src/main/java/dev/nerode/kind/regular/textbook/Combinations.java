package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Product;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Automata for the complement, union, intersection and reverse of others. */
public final class Combinations {
  private Combinations() {}

  /** Swaps accepting and rejecting states. That is the complement only for a complete DFA. */
  public static FiniteAutomaton flipped(FiniteAutomaton drawing) {
    return new FiniteAutomaton(
        drawing.alphabet(),
        drawing.states().stream()
            .map(state -> state.marked(state.start(), !state.accepting()))
            .toList(),
        drawing.arrows());
  }

  /**
   * Turns the arrows round. A new start leads to the old accepting states, unless there is just
   * one.
   */
  public static FiniteAutomaton reversed(FiniteAutomaton drawing) {
    return withOneStart(
        new FiniteAutomaton(
            drawing.alphabet(),
            drawing.states().stream()
                .map(state -> state.marked(state.accepting(), state.start()))
                .toList(),
            drawing.arrows().stream()
                .map(arrow -> new Drawing.Arrow(arrow.to(), arrow.label(), arrow.from()))
                .toList()));
  }

  /** The union: both automata side by side, behind a new start. */
  public static FiniteAutomaton sideBySide(FiniteAutomaton first, FiniteAutomaton second) {
    List<Drawing.State> states = new ArrayList<>(first.states());
    states.addAll(second.states());
    states.replaceAll(state -> state.at(null));
    List<Drawing.Arrow> arrows = new ArrayList<>(first.arrows());
    second
        .arrows()
        .forEach(
            arrow ->
                arrows.add(
                    new Drawing.Arrow(
                        first.size() + arrow.from(), arrow.label(), first.size() + arrow.to())));
    return withOneStart(StateNames.plain(new FiniteAutomaton(first.alphabet(), states, arrows)));
  }

  private static FiniteAutomaton withOneStart(FiniteAutomaton drawing) {
    if (drawing.starts().length == 1) {
      return drawing;
    }
    List<Drawing.State> states =
        new ArrayList<>(List.of(new Drawing.State(StateNames.unused("S", drawing), true, false)));
    drawing.states().forEach(state -> states.add(state.marked(false, state.accepting())));
    List<Drawing.Arrow> arrows = new ArrayList<>();
    Arrays.stream(drawing.starts())
        .forEach(start -> arrows.add(new Drawing.Arrow(0, "", start + 1)));
    drawing
        .arrows()
        .forEach(
            arrow ->
                arrows.add(new Drawing.Arrow(arrow.from() + 1, arrow.label(), arrow.to() + 1)));
    return new FiniteAutomaton(drawing.alphabet(), states, arrows);
  }

  /** The product of two complete DFAs over one alphabet, each state named as its pair. */
  public static FiniteAutomaton product(
      Product operation, FiniteAutomaton first, FiniteAutomaton second, Budget budget) {
    List<FiniteAutomaton> factors = List.of(startFirst(first), startFirst(second));
    List<Dfa> tables = factors.stream().map(Drawings::table).toList();
    Dfa product = operation.of(tables.get(0), tables.get(1), budget);
    List<String> words = Drawings.firstWords(product, 0, budget);
    return StateNames.renamed(
        FiniteAutomaton.of(product.toNfa()),
        state ->
            "("
                + factors.get(0).name(tables.get(0).after(0, words.get(state)))
                + ","
                + factors.get(1).name(tables.get(1).after(0, words.get(state)))
                + ")");
  }

  private static FiniteAutomaton startFirst(FiniteAutomaton dfa) {
    int start = dfa.starts()[0];
    return Drawings.restricted(
        dfa,
        IntStream.range(0, dfa.size()).map(i -> i == 0 ? start : i == start ? 0 : i).toArray());
  }
}
