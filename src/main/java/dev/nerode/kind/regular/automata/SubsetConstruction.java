package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;

/**
 * Determinises by the subset construction, over reachable subsets only. The DFA is complete (the
 * empty subset is its dead state) and numbered breadth first. It can have 2ⁿ states, hence the
 * budget.
 */
public final class SubsetConstruction {
  /** Charged for storage, here and in the minimisation that usually follows. */
  private static final int STEPS_PER_STATE = 64;

  private static final int STEPS_PER_TRANSITION = 8;

  private final Subsets subsets;
  private final Dfa dfa;

  private SubsetConstruction(Subsets subsets, Dfa dfa) {
    this.subsets = subsets;
    this.dfa = dfa;
  }

  /** Runs the construction. */
  public static SubsetConstruction of(Nfa nfa, Budget budget) {
    Subsets subsets =
        nfa.size() <= SmallSubsets.MAX_STATES
            ? new SmallSubsets(nfa)
            : new SparseSubsets(nfa, budget);
    IntList table = new IntList();
    for (int subset = 0; subset < subsets.size(); subset++) {
      budget.spend(STEPS_PER_STATE + STEPS_PER_TRANSITION * nfa.alphabet().size());
      subsets.addSuccessors(subset, table);
    }
    boolean[] accepting = new boolean[subsets.size()];
    for (int subset = 0; subset < accepting.length; subset++) {
      accepting[subset] = subsets.isAccepting(subset);
    }
    return new SubsetConstruction(subsets, new Dfa(nfa.alphabet(), table.toArray(), accepting));
  }

  public Dfa dfa() {
    return dfa;
  }

  /** The NFA's states that a state of the DFA stands for, ascending. */
  public int[] subset(int state) {
    return subsets.members(state);
  }
}
