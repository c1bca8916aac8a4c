package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;

/**
 * The subsets of an NFA of any size. Each is kept as the non-zero words of its bit set, in pairs of
 * (index, bits), which stays short for a huge automaton that is nearly deterministic.
 */
final class SparseSubsets implements Subsets {
  private static final int STEPS_PER_WORD = 4;

  private final Nfa nfa;
  private final Budget budget;
  private final TupleNumbering subsets = new TupleNumbering();

  /** The length of a bit set of the NFA's states, in words. */
  private final int words;

  private final int[] acceptingStates;
  private final int[] statesWithEpsilonMoves;

  /** The successors of one subset, all built in one pass: a bit set for each symbol, end to end. */
  private final int[] successors;

  /** The indices of the words of {@link #successors} that are not zero. */
  private final IntList usedWords = new IntList();

  private final IntList unclosed = new IntList();
  private final IntList encoded = new IntList();

  SparseSubsets(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    words = (nfa.size() + 31) / 32;
    int rows = Math.max(1, nfa.alphabet().size());
    budget.spend((long) STEPS_PER_WORD * words * rows);
    successors = new int[words * rows];
    acceptingStates = new int[words];
    statesWithEpsilonMoves = new int[words];
    for (int state = 0; state < nfa.size(); state++) {
      if (nfa.isAccepting(state)) {
        acceptingStates[state >> 5] |= bit(state);
      }
      if (nfa.firstSymbolEdge(state) > nfa.firstEdge(state)) {
        statesWithEpsilonMoves[state >> 5] |= bit(state);
      }
    }
    for (int start : nfa.starts()) {
      add(0, start);
    }
    numberSuccessors(1, new IntList());
  }

  @Override
  public int size() {
    return subsets.size();
  }

  @Override
  public void addSuccessors(int subset, IntList table) {
    for (int i = 0; i < subsets.length(subset); i += 2) {
      move(subsets.item(subset, i), subsets.item(subset, i + 1));
    }
    numberSuccessors(nfa.alphabet().size(), table);
  }

  @Override
  public boolean isAccepting(int subset) {
    int accepting = 0;
    for (int i = 0; i < subsets.length(subset); i += 2) {
      accepting |= acceptingStates[subsets.item(subset, i)] & subsets.item(subset, i + 1);
    }
    return accepting != 0;
  }

  @Override
  public int[] members(int subset) {
    IntList members = new IntList();
    for (int i = 0; i < subsets.length(subset); i += 2) {
      listMembers(subsets.item(subset, i), subsets.item(subset, i + 1), members);
    }
    return members.toArray();
  }

  /** Follows every edge but ε-moves from the states in one word of a subset. */
  private void move(int index, int bits) {
    int steps = 0;
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      int state = 32 * index + Integer.numberOfTrailingZeros(rest);
      int begin = nfa.firstSymbolEdge(state);
      int end = nfa.firstEdge(state + 1);
      for (int edge = begin; edge < end; edge++) {
        add(nfa.symbol(edge) * words, nfa.target(edge));
      }
      steps += 1 + end - begin;
    }
    budget.spend(steps);
  }

  /** Adds a state to the successor whose bit set begins at {@code row}. */
  private void add(int row, int state) {
    int at = row + (state >> 5);
    if (successors[at] == 0) {
      usedWords.add(at);
    }
    successors[at] |= bit(state);
  }

  /** Closes the first {@code count} successors, lists their numbers, and clears them. */
  private void numberSuccessors(int count, IntList numbers) {
    for (int i = usedWords.size() - 1; i >= 0; i--) {
      close(usedWords.get(i));
    }
    budget.spend((long) STEPS_PER_WORD * usedWords.size());
    usedWords.sort();
    for (int symbol = 0, i = 0; symbol < count; symbol++) {
      int row = symbol * words;
      encoded.truncate(0);
      for (; i < usedWords.size() && usedWords.get(i) < row + words; i++) {
        int at = usedWords.get(i);
        encoded.add(at - row);
        encoded.add(successors[at]);
        successors[at] = 0;
      }
      numbers.add(subsets.numberOf(encoded));
    }
    usedWords.truncate(0);
  }

  /** Follows ε-moves from the states in one word of {@link #successors}. */
  private void close(int at) {
    int index = at % words;
    int row = at - index;
    listMembers(index, successors[at] & statesWithEpsilonMoves[index], unclosed);
    while (!unclosed.isEmpty()) {
      int state = unclosed.pop();
      int end = nfa.firstSymbolEdge(state);
      budget.spend(end - nfa.firstEdge(state));
      for (int edge = nfa.firstEdge(state); edge < end; edge++) {
        int target = nfa.target(edge);
        if ((successors[row + (target >> 5)] & bit(target)) == 0) {
          add(row, target);
          unclosed.add(target);
        }
      }
    }
  }

  private static int bit(int state) {
    return 1 << (state & 31);
  }

  private static void listMembers(int index, int bits, IntList members) {
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      members.add(32 * index + Integer.numberOfTrailingZeros(rest));
    }
  }
}
