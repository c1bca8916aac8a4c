package dev.nerode.kind.regular.automata;

import java.util.function.IntUnaryOperator;

/** Hopcroft's minimisation, in O(k n log n) time and O(k n) space for n states and k symbols. */
public final class Hopcroft {
  private final int size;
  private final int width;

  /**
   * The sources of the edges into {@code state} on {@code symbol} start at {@code firstSource[state
   * * width + symbol]}.
   */
  private final int[] firstSource;

  private final int[] sources;

  /** The states, block by block. A block's marked states come first, up to its {@code marked}. */
  private final int[] states;

  private final int[] position;
  private final int[] blockOf;
  private final int[] begin;
  private final int[] marked;
  private final int[] end;
  private int blocks;

  private Hopcroft(Dfa dfa) {
    size = dfa.size();
    width = dfa.alphabet().size();
    firstSource = new int[size * width + 1];
    sources = new int[size * width];
    states = new int[size];
    position = new int[size];
    blockOf = new int[size];
    begin = new int[size];
    marked = new int[size];
    end = new int[size];
    for (int state = 0; state < size; state++) {
      states[state] = state;
      position[state] = state;
      for (int symbol = 0; symbol < width; symbol++) {
        firstSource[dfa.next(state, symbol) * width + symbol]++;
      }
    }
    for (int i = 1; i < firstSource.length; i++) {
      firstSource[i] += firstSource[i - 1];
    }
    for (int state = 0; state < size; state++) {
      for (int symbol = 0; symbol < width; symbol++) {
        sources[--firstSource[dfa.next(state, symbol) * width + symbol]] = state;
      }
    }
    end[0] = size;
    blocks = 1;
  }

  /** The minimal complete DFA of the same language, in {@link Dfa#canonical canonical} form. */
  public static Dfa minimise(Dfa dfa) {
    Dfa reachable = dfa.canonical();
    return reachable.quotient(classes(reachable));
  }

  /** A class number for each state, reachable or not: the same where no word tells two apart. */
  public static int[] classes(Dfa dfa) {
    return classes(dfa, 2, state -> dfa.isAccepting(state) ? 1 : 0);
  }

  /** The same, where each state has a colour below {@code colours} and two colours never merge. */
  public static int[] classes(Dfa dfa, int colours, IntUnaryOperator colourOf) {
    Hopcroft partition = new Hopcroft(dfa);
    IntList touched = new IntList();
    for (int colour = 1; colour < colours; colour++) {
      for (int state = 0; state < dfa.size(); state++) {
        if (colourOf.applyAsInt(state) == colour) {
          partition.mark(state, touched);
        }
      }
      partition.splitAll(touched);
    }
    partition.refine(touched);
    return partition.blockOf;
  }

  /**
   * The smaller half of a split always becomes the new block, so "process the smaller half" is just
   * "process every new block". Block 0 is never needed: it is whatever the others leave.
   */
  private void refine(IntList touched) {
    int[] splitter = new int[size];
    IntList pending = new IntList();
    int queued = 1;
    while (queued < blocks || !pending.isEmpty()) {
      while (queued < blocks) {
        pending.add(queued++);
      }
      int block = pending.pop();
      // Marking reorders the block's states, so work from a copy.
      int count = end[block] - begin[block];
      System.arraycopy(states, begin[block], splitter, 0, count);
      for (int symbol = 0; symbol < width; symbol++) {
        for (int i = 0; i < count; i++) {
          int cell = splitter[i] * width + symbol;
          for (int edge = firstSource[cell]; edge < firstSource[cell + 1]; edge++) {
            mark(sources[edge], touched);
          }
        }
        splitAll(touched);
      }
    }
  }

  private void mark(int state, IntList touched) {
    int block = blockOf[state];
    if (end[block] - begin[block] == 1) {
      return;
    }
    int free = marked[block]++;
    if (free == begin[block]) {
      touched.add(block);
    }
    int displaced = states[free];
    states[position[state]] = displaced;
    position[displaced] = position[state];
    states[free] = state;
    position[state] = free;
  }

  private void splitAll(IntList touched) {
    while (!touched.isEmpty()) {
      int block = touched.pop();
      int middle = marked[block];
      if (middle < end[block]) {
        int fresh = blocks++;
        if (middle - begin[block] <= end[block] - middle) {
          begin[fresh] = begin[block];
          end[fresh] = middle;
          begin[block] = middle;
        } else {
          begin[fresh] = middle;
          end[fresh] = end[block];
          end[block] = middle;
        }
        marked[fresh] = begin[fresh];
        for (int i = begin[fresh]; i < end[fresh]; i++) {
          blockOf[states[i]] = fresh;
        }
      }
      marked[block] = begin[block];
    }
  }
}
