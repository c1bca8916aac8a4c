package dev.nerode.kind.regular.automata;

import java.util.stream.IntStream;

/**
 * The subsets of an NFA of at most 32 states, as nearly every drawn one is. A subset is one {@code
 * int}, which makes the construction several times as fast as with {@link SparseSubsets}.
 */
final class SmallSubsets implements Subsets {
  static final int MAX_STATES = Integer.SIZE;

  private final int width;
  private final int acceptingStates;

  /** The closed successors of {@code state} are at {@code symbol * MAX_STATES + state}. */
  private final int[] successors;

  private final IntList subsets = new IntList();

  /** Open addressing: a subset's number plus 1, or 0 if the slot is free. */
  private int[] slots = new int[32];

  SmallSubsets(Nfa nfa) {
    width = nfa.alphabet().size();
    successors = new int[width * MAX_STATES];
    int[] closures = new int[nfa.size()];
    int accepting = 0;
    for (int state = 0; state < nfa.size(); state++) {
      closures[state] = bits(nfa.closure(state));
      accepting |= nfa.isAccepting(state) ? 1 << state : 0;
    }
    acceptingStates = accepting;
    for (int state = 0; state < nfa.size(); state++) {
      for (int edge = nfa.firstSymbolEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        successors[nfa.symbol(edge) * MAX_STATES + state] |= closures[nfa.target(edge)];
      }
    }
    numberOf(bits(nfa.closure(nfa.starts())));
  }

  @Override
  public int size() {
    return subsets.size();
  }

  @Override
  public void addSuccessors(int subset, IntList table) {
    for (int symbol = 0; symbol < width; symbol++) {
      int successor = 0;
      for (int rest = subsets.get(subset); rest != 0; rest &= rest - 1) {
        successor |= successors[symbol * MAX_STATES + Integer.numberOfTrailingZeros(rest)];
      }
      table.add(numberOf(successor));
    }
  }

  @Override
  public boolean isAccepting(int subset) {
    return (subsets.get(subset) & acceptingStates) != 0;
  }

  @Override
  public int[] members(int subset) {
    return IntStream.range(0, MAX_STATES)
        .filter(state -> (subsets.get(subset) & (1 << state)) != 0)
        .toArray();
  }

  private static int bits(int[] states) {
    int bits = 0;
    for (int state : states) {
      bits |= 1 << state;
    }
    return bits;
  }

  private int numberOf(int bits) {
    if (2 * size() > slots.length) {
      slots = new int[4 * slots.length];
      for (int number = 0; number < size(); number++) {
        slots[slotOf(subsets.get(number))] = number + 1;
      }
    }
    int slot = slotOf(bits);
    if (slots[slot] == 0) {
      subsets.add(bits);
      slots[slot] = size();
    }
    return slots[slot] - 1;
  }

  /** The slot that holds the subset, or the free one where it belongs, by Fibonacci hashing. */
  private int slotOf(int bits) {
    int mask = slots.length - 1;
    int slot = (bits * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(mask);
    while (slots[slot] != 0 && subsets.get(slots[slot] - 1) != bits) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
