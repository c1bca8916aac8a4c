package dev.nerode.kind.regular.automata;

/**
 * The ε-closed sets of an NFA's states that have been found so far, numbered in order of first
 * sight. Subset 0 is the closure of the start states.
 */
sealed interface Subsets permits SmallSubsets, SparseSubsets {
  int size();

  /** Appends the number of the subset's successor on each symbol, which may find new subsets. */
  void addSuccessors(int subset, IntList table);

  boolean isAccepting(int subset);

  /** The NFA's states, ascending. */
  int[] members(int subset);
}
