package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.kind.Changes;
import dev.nerode.kind.TwoEdits;
import dev.nerode.kind.contextfree.grammar.Grammar;
import java.util.function.Predicate;

/** An answer with perhaps some edits made to it, in a form that is quick to try on short words. */
interface Draft {
  /** Longer words are not tried. */
  int LONGEST_WORD = 30;

  /** See {@link TwoEdits#anyNeighbour}. */
  boolean anyNeighbour(boolean narrow, Predicate<Draft> taker);

  /** Whether it surely misjudges a word, which has a character for the index of each symbol. */
  boolean misjudges(String word, boolean belongs, Budget budget);

  Grammar grammar(Budget budget);

  /** Where it differs from the answer as it was handed in, and how. */
  Changes changes();
}
