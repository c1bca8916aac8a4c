package dev.nerode.kind.regular.automata;

/** Numbers distinct tuples of {@code int}s from 0, in order of first sight. */
final class TupleNumbering {
  /**
   * All tuples end to end; tuple {@code n} runs from {@code starts[n]} to {@code starts[n + 1]}.
   */
  private final IntList pool = new IntList();

  private final IntList starts = new IntList();

  /** Open addressing, two cells a slot: a tuple's hash, then its number plus 1 (0 if free). */
  private int[] slots = new int[64];

  TupleNumbering() {
    starts.add(0);
  }

  int size() {
    return starts.size() - 1;
  }

  int length(int number) {
    return starts.get(number + 1) - starts.get(number);
  }

  int item(int number, int index) {
    return pool.get(starts.get(number) + index);
  }

  /** The tuple's number, which is {@link #size} if it is new. */
  int numberOf(IntList tuple) {
    int hash = 0;
    for (int i = 0; i < tuple.size(); i++) {
      hash = (hash + tuple.get(i)) * 0x9E3779B1;
      hash ^= hash >>> 15;
    }
    int mask = slots.length - 1;
    int slot = (2 * hash) & mask;
    for (; slots[slot + 1] != 0; slot = (slot + 2) & mask) {
      if (slots[slot] == hash && holds(slots[slot + 1] - 1, tuple)) {
        return slots[slot + 1] - 1;
      }
    }
    for (int i = 0; i < tuple.size(); i++) {
      pool.add(tuple.get(i));
    }
    starts.add(pool.size());
    slots[slot] = hash;
    slots[slot + 1] = size();
    if (4 * size() > slots.length) {
      grow();
    }
    return size() - 1;
  }

  private boolean holds(int number, IntList tuple) {
    int start = starts.get(number);
    boolean same = length(number) == tuple.size();
    for (int i = 0; same && i < tuple.size(); i++) {
      same = pool.get(start + i) == tuple.get(i);
    }
    return same;
  }

  private void grow() {
    int[] old = slots;
    slots = new int[2 * old.length];
    int mask = slots.length - 1;
    for (int from = 0; from < old.length; from += 2) {
      if (old[from + 1] != 0) {
        int slot = (2 * old[from]) & mask;
        while (slots[slot + 1] != 0) {
          slot = (slot + 2) & mask;
        }
        slots[slot] = old[from];
        slots[slot + 1] = old[from + 1];
      }
    }
  }
}
