package dev.nerode.kind.regular.lexer;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * All characters, cut into runs that no rule tells apart. Each run is one symbol of the automata.
 */
final class Intervals {
  /** Keeps the tables small, and the runs' numbers valid as characters of an alphabet. */
  private static final int MOST = 2_000;

  /** Each run's first character, ascending from 0. */
  private final int[] firsts;

  Intervals(RuleSet rules) {
    SortedSet<Integer> cuts = new TreeSet<>(List.of(0));
    List<Expression> expressions = new ArrayList<>(rules.tokens());
    expressions.addAll(rules.definitions().values());
    for (Expression expression : expressions) {
      for (Piece leaf : expression.leaves()) {
        if (leaf.readsCharacter()) {
          cuts.add(leaf.low());
          cuts.add(leaf.high() + 1);
        }
      }
    }
    if (cuts.size() > MOST) {
      throw InputException.limit(
          "The rules tell more than "
              + English.grouped(MOST)
              + " groups of characters apart. Use ranges in place of single characters.");
    }
    firsts = cuts.stream().mapToInt(Integer::intValue).toArray();
  }

  int size() {
    return firsts.length;
  }

  /** The run that holds a character. */
  int indexOf(int character) {
    int found = Arrays.binarySearch(firsts, character);
    return found >= 0 ? found : -found - 2;
  }

  int first(int run) {
    return firsts[run];
  }

  int last(int run) {
    return run + 1 < firsts.length ? firsts[run + 1] - 1 : Character.MAX_CODE_POINT;
  }

  /** An alphabet with one symbol a run. */
  Alphabet alphabet() {
    StringBuilder symbols = new StringBuilder();
    for (int run = 0; run < size(); run++) {
      symbols.append((char) run);
    }
    return Alphabet.of(symbols.toString());
  }
}
