package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;
import java.util.List;

/**
 * The first few words on which two languages differ, each way: shortest, then alphabetical. They
 * come from a breadth-first walk of the product, so the cost grows with its reachable pairs.
 *
 * @param cutShort whether the steps ran out, so that either list may lack its later words
 */
public record Difference(List<String> onlyInFirst, List<String> onlyInSecond, boolean cutShort) {
  /**
   * Finds up to {@code count} words each way, with no cap on their length. The very first word is
   * found whatever the budget, so {@link #isEmpty} is always exact.
   */
  public static Difference between(Dfa first, Dfa second, int count, Budget budget) {
    Product.requireOneAlphabet(first, second);
    Difference found = new DifferenceWalk(first, second, count, budget).run();
    if (!found.cutShort() || !found.isEmpty()) {
      return found;
    }
    // This takes nearly linear time in tables that exist already, so it needs no limit.
    List<String> word =
        SeparatingWord.shortest(first, second, new Budget(Long.MAX_VALUE)).stream().toList();
    return new Difference(
        word.stream().filter(first::accepts).toList(),
        word.stream().filter(second::accepts).toList(),
        !word.isEmpty());
  }

  public boolean isEmpty() {
    return onlyInFirst.isEmpty() && onlyInSecond.isEmpty();
  }
}
