package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Holds an answer's grouping of a DFA's states against the classes of equivalent states. */
final class Merges {
  /** Every pair of states is looked at. */
  private static final int MAX_STATES = 200;

  private static final int NAMED = 3;

  /** Two states of the given DFA, the lower first. */
  record Pair(int first, int second) {}

  private final FiniteAutomaton dfa;
  private final Dfa table;
  private final int[] classOf;

  Merges(FiniteAutomaton dfa) {
    if (dfa.size() > MAX_STATES) {
      throw Given.unfit(
          "The given DFA has more than "
              + MAX_STATES
              + " states, too many to work by hand. Give a smaller one.");
    }
    this.dfa = dfa;
    table = Drawings.table(Drawings.completed(dfa, Budget.standard()));
    classOf = Hopcroft.classes(table);
  }

  /** The DFA's table, with a last state for its missing transitions if it has any. */
  Dfa table() {
    return table;
  }

  /**
   * The pairs of {@code states} that share a group without being equivalent, or the other way
   * round.
   */
  List<Pair> misjudged(int[] states, IntUnaryOperator groupOf) {
    List<Pair> pairs = new ArrayList<>();
    for (int first : states) {
      for (int second : states) {
        if (first < second
            && (groupOf.applyAsInt(first) == groupOf.applyAsInt(second))
                != (classOf[first] == classOf[second])) {
          pairs.add(new Pair(first, second));
        }
      }
    }
    return pairs;
  }

  /**
   * Names some pairs that were wrongly merged, each with a separating word, and some that were not
   * merged.
   *
   * @param drawnState the answer's state to mark for a given one, or a negative number
   */
  List<Hint> hints(List<Pair> misjudged, IntUnaryOperator drawnState, Budget budget) {
    List<Hint> hints = new ArrayList<>();
    for (boolean equivalent : new boolean[] {false, true}) {
      misjudged.stream()
          .filter(pair -> (classOf[pair.first()] == classOf[pair.second()]) == equivalent)
          .limit(NAMED)
          .forEach(
              pair ->
                  hints.add(
                      new Hint(
                          HintLevel.WHERE,
                          "The given states "
                              + dfa.name(pair.first())
                              + " and "
                              + dfa.name(pair.second())
                              + verdict(pair, budget),
                          IntStream.of(pair.first(), pair.second())
                              .map(drawnState)
                              .filter(state -> state >= 0)
                              .distinct()
                              .boxed()
                              .toList(),
                          List.of())));
    }
    return hints;
  }

  private String verdict(Pair pair, Budget budget) {
    return SeparatingWord.shortest(table, pair.first(), table, pair.second(), budget.part())
        .map(
            word ->
                " were wrongly merged: "
                    + Notation.quoted(word)
                    + " is accepted from "
                    + dfa.name(
                        table.isAccepting(table.after(pair.first(), word))
                            ? pair.first()
                            : pair.second())
                    + " but not from the other.")
        .orElse(" were not merged, though no word separates them.");
  }
}
