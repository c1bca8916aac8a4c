package dev.nerode.kind.regular.repair;

import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.text.Alphabet;
import java.util.List;

/**
 * Matches a short word against a syntax tree, with no automaton built. A node's value is a row for
 * each position of the word: the bits of the positions where a match from there can end.
 */
final class ShortWordMatcher {
  /** The longest word whose positions fit an {@code int}. */
  static final int LONGEST = 30;

  private final Alphabet alphabet;

  /** The values of the operands that are waiting, one after another. */
  private int[] stack = new int[0];

  ShortWordMatcher(Alphabet alphabet) {
    this.alphabet = alphabet;
  }

  boolean matches(Regex regex, String word) {
    return matches(regex, word, -1, false);
  }

  /**
   * The same, with the subtree at {@code replaced} matching {@code everything}, or else nothing.
   */
  boolean matches(Regex regex, String word, int replaced, boolean everything) {
    List<String> symbols = alphabet.split(word);
    int rows = symbols.size() + 1;
    if (stack.length < regex.size() * rows) {
      stack = new int[2 * regex.size() * rows];
    }
    int top = -rows;
    for (int node = 0; node < regex.size(); node++) {
      Regex.Kind kind = regex.kind(node);
      top += (1 - kind.arity()) * rows;
      // From the end, so that a repeat finds its later rows complete.
      for (int from = rows - 1; from >= 0; from--) {
        int own = stack[top + from];
        stack[top + from] =
            switch (kind) {
              case SYMBOL ->
                  from < symbols.size() && symbols.get(from).equals(regex.symbolAt(node))
                      ? 2 << from
                      : 0;
              case EMPTY_WORD -> 1 << from;
              case EMPTY_SET -> 0;
              case STAR -> 1 << from | own | continued(own, top);
              case PLUS -> own | continued(own, top);
              case OPTIONAL -> 1 << from | own;
              case CONCAT -> continued(own, top + rows);
              case UNION -> own | stack[top + rows + from];
            };
      }
      for (int from = 0; node == replaced && from < rows; from++) {
        stack[top + from] = everything ? (1 << rows) - (1 << from) : 0;
      }
    }
    return (stack[0] >> symbols.size() & 1) != 0;
  }

  /** Where the value at {@code operand} can end, from any of the positions. */
  private int continued(int positions, int operand) {
    int ends = 0;
    for (int rest = positions; rest != 0; rest &= rest - 1) {
      ends |= stack[operand + Integer.numberOfTrailingZeros(rest)];
    }
    return ends;
  }
}
