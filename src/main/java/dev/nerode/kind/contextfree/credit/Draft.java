package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import java.util.function.Predicate;

/** An answer with perhaps some edits made to it, in a form that is quick to try on short words. */
interface Draft {
  /** Longer words are not tried. */
  int LONGEST_WORD = 30;

  /**
   * Offers each draft that is one edit away, the likeliest slips first, until one is taken.
   *
   * @param narrow whether to leave out the rarer edits, as one does for a pair of them
   * @return whether one was taken
   */
  boolean anyNeighbour(boolean narrow, Predicate<Draft> taker);

  /** Whether it surely misjudges a word, which has a character for the index of each symbol. */
  boolean misjudges(String word, boolean belongs, Budget budget);

  Grammar grammar(Budget budget);

  /** Where it differs from the answer as it was handed in, and how. */
  Changes changes();
}
