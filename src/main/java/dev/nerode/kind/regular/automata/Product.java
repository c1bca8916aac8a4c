package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;

/**
 * The product construction, over reachable pairs only. Both automata must have one alphabet. Time
 * and space are O(k·m·n) for m and n states and k symbols.
 */
public enum Product {
  INTERSECTION,
  UNION;

  private static final int STEPS_PER_PAIR = 16;
  private static final int STEPS_PER_TRANSITION = 4;

  /** The combined automaton, numbered breadth first and not minimised. */
  public Dfa of(Dfa first, Dfa second, Budget budget) {
    requireOneAlphabet(first, second);
    int width = first.alphabet().size();
    TupleNumbering pairs = new TupleNumbering();
    IntList pair = new IntList();
    pair.add(0);
    pair.add(0);
    pairs.numberOf(pair);
    IntList table = new IntList();
    for (int state = 0; state < pairs.size(); state++) {
      budget.spend(STEPS_PER_PAIR + STEPS_PER_TRANSITION * width);
      for (int symbol = 0; symbol < width; symbol++) {
        pair.set(0, first.next(pairs.item(state, 0), symbol));
        pair.set(1, second.next(pairs.item(state, 1), symbol));
        table.add(pairs.numberOf(pair));
      }
    }
    return Dfa.of(
        first.alphabet(),
        pairs.size(),
        (state, symbol) -> table.get(state * width + symbol),
        state ->
            accepts(
                first.isAccepting(pairs.item(state, 0)), second.isAccepting(pairs.item(state, 1))));
  }

  static void requireOneAlphabet(Dfa first, Dfa second) {
    if (!first.alphabet().equals(second.alphabet())) {
      throw new IllegalArgumentException(
          "Alphabets differ: " + first.alphabet() + " and " + second.alphabet());
    }
  }

  private boolean accepts(boolean first, boolean second) {
    return switch (this) {
      case INTERSECTION -> first && second;
      case UNION -> first || second;
    };
  }
}
