package dev.nerode.automata;

import java.util.Optional;

/** Finds the first word that tells two states apart, by a breadth-first walk of the product. */
public final class SeparatingWord {
  private SeparatingWord() {}

  /** The first word that exactly one of two automata over one alphabet accepts. */
  public static Optional<String> shortest(Dfa first, Dfa second, Budget budget) {
    return shortest(first, 0, second, 0, budget);
  }

  /**
   * The first word that is accepted from exactly one of two states; shortest, then alphabetical.
   */
  public static Optional<String> shortest(
      Dfa first, int firstState, Dfa second, int secondState, Budget budget) {
    Product.requireOneAlphabet(first, second);
    int width = first.alphabet().size();
    TupleNumbering pairs = new TupleNumbering();
    WordTree tree = new WordTree();
    IntList pair = new IntList();
    pair.add(firstState);
    pair.add(secondState);
    pairs.numberOf(pair);
    for (int node = 0; node < pairs.size(); node++) {
      if (first.isAccepting(pairs.item(node, 0)) != second.isAccepting(pairs.item(node, 1))) {
        return Optional.of(tree.word(node, first.alphabet()));
      }
      budget.spend(16 + width);
      for (int symbol = 0; symbol < width; symbol++) {
        pair.set(0, first.next(pairs.item(node, 0), symbol));
        pair.set(1, second.next(pairs.item(node, 1), symbol));
        int known = pairs.size();
        if (pairs.numberOf(pair) == known) {
          tree.add(node, symbol);
        }
      }
    }
    return Optional.empty();
  }
}
