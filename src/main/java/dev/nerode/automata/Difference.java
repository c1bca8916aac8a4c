package dev.nerode.automata;

import java.util.List;

/** The first few words on which two languages differ, each way: shortest, then alphabetical. */
public record Difference(List<String> onlyInFirst, List<String> onlyInSecond) {
  /** Finds up to {@code count} words each way, with no cap on their length. */
  public static Difference between(Dfa first, Dfa second, int count, Budget budget) {
    return new Difference(
        Words.first(Product.DIFFERENCE.of(first, second, budget), count),
        Words.first(Product.DIFFERENCE.of(second, first, budget), count));
  }

  public boolean isEmpty() {
    return onlyInFirst.isEmpty() && onlyInSecond.isEmpty();
  }
}
