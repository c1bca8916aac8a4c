package dev.nerode.kind.contextfree.grammar;

import java.util.List;

/**
 * A rule of a {@link Grammar}.
 *
 * @param right its symbols; none for ε
 */
public record Rule(int left, List<Integer> right) {
  /** A rule with the symbols listed. */
  public static Rule of(int left, Integer... right) {
    return new Rule(left, List.of(right));
  }

  /** Whether its right side is one variable. */
  public boolean isUnit() {
    return right.size() == 1 && Grammar.isVariable(right.get(0));
  }
}
