package dev.nerode.automata;

import java.util.BitSet;

/**
 * Determinises by the subset construction, over reachable subsets only. The DFA is complete (the
 * empty subset is its dead state) and numbered breadth first. It can have 2ⁿ states, hence the
 * budget.
 *
 * <p>A subset is kept as the non-zero words of its bit set, in pairs of (index, bits). That is one
 * pair for a small NFA, and stays short for a huge one that is nearly deterministic.
 */
public final class SubsetConstruction {
  /** Charged for storage, here and in the minimisation that usually follows. */
  private static final int STEPS_PER_STATE = 64;

  private static final int STEPS_PER_TRANSITION = 8;

  private final Nfa nfa;
  private final TupleNumbering subsets = new TupleNumbering();

  /** The subset being built: its bit set, and the indices of the words that are not zero. */
  private final int[] bits;

  private final IntList usedWords = new IntList();
  private final IntList unclosed = new IntList();
  private final IntList encoded = new IntList();
  private final boolean[] hasEpsilonMove;
  private int steps;
  private final Dfa dfa;

  private SubsetConstruction(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    bits = new int[(nfa.size() + 31) / 32];
    hasEpsilonMove = new boolean[nfa.size()];
    for (int state = 0; state < nfa.size(); state++) {
      int edge = nfa.firstEdge(state);
      hasEpsilonMove[state] = edge < nfa.firstEdge(state + 1) && nfa.symbol(edge) == Nfa.EPSILON;
    }
    dfa = explore(budget);
  }

  /** Runs the construction. */
  public static SubsetConstruction of(Nfa nfa, Budget budget) {
    return new SubsetConstruction(nfa, budget);
  }

  public Dfa dfa() {
    return dfa;
  }

  /** The NFA's states that a state of the DFA stands for, ascending. */
  public int[] subset(int state) {
    IntList members = new IntList();
    listMembers(state, members);
    return members.toArray();
  }

  private Dfa explore(Budget budget) {
    for (int start : nfa.starts()) {
      add(start);
    }
    closeAndNumber();
    int width = nfa.alphabet().size();
    IntList table = new IntList();
    BitSet accepting = new BitSet();
    IntList members = new IntList();
    // Edges are sorted by symbol, so each member's cursor only moves forward.
    int[] cursors = new int[nfa.size()];
    for (int subset = 0; subset < subsets.size(); subset++) {
      listMembers(subset, members);
      for (int i = 0; i < members.size(); i++) {
        cursors[i] = nfa.firstEdge(members.get(i));
        if (nfa.isAccepting(members.get(i))) {
          accepting.set(subset);
        }
      }
      steps += STEPS_PER_STATE;
      for (int symbol = 0; symbol < width; symbol++) {
        move(members, cursors, symbol);
        table.add(closeAndNumber());
        budget.spend(steps + STEPS_PER_TRANSITION);
        steps = 0;
      }
    }
    return Dfa.of(
        nfa.alphabet(),
        subsets.size(),
        (state, symbol) -> table.get(state * width + symbol),
        accepting::get);
  }

  private void move(IntList members, int[] cursors, int symbol) {
    for (int i = 0; i < members.size(); i++) {
      int end = nfa.firstEdge(members.get(i) + 1);
      int edge = cursors[i];
      for (; edge < end && nfa.symbol(edge) <= symbol; edge++) {
        if (nfa.symbol(edge) == symbol) {
          add(nfa.target(edge));
        }
      }
      steps += 1 + edge - cursors[i];
      cursors[i] = edge;
    }
  }

  private void add(int state) {
    int word = bits[state >> 5];
    int bit = 1 << (state & 31);
    if (word == 0) {
      usedWords.add(state >> 5);
    }
    if (hasEpsilonMove[state] && (word & bit) == 0) {
      unclosed.add(state);
    }
    bits[state >> 5] = word | bit;
  }

  private int closeAndNumber() {
    while (!unclosed.isEmpty()) {
      int state = unclosed.pop();
      int end = nfa.firstEdge(state + 1);
      for (int edge = nfa.firstEdge(state); edge < end && nfa.symbol(edge) == Nfa.EPSILON; edge++) {
        add(nfa.target(edge));
        steps++;
      }
    }
    if (usedWords.size() > 1) {
      usedWords.sort();
    }
    encoded.truncate(0);
    for (int i = 0; i < usedWords.size(); i++) {
      encoded.add(usedWords.get(i));
      encoded.add(bits[usedWords.get(i)]);
      bits[usedWords.get(i)] = 0;
    }
    usedWords.truncate(0);
    steps += 2 * encoded.size();
    return subsets.numberOf(encoded);
  }

  private void listMembers(int subset, IntList members) {
    members.truncate(0);
    for (int i = 0; i < subsets.length(subset); i += 2) {
      int base = 32 * subsets.item(subset, i);
      for (int rest = subsets.item(subset, i + 1); rest != 0; rest &= rest - 1) {
        members.add(base + Integer.numberOfTrailingZeros(rest));
      }
    }
  }
}
