package dev.nerode.batch.similar;

import java.util.Arrays;
import java.util.function.BiConsumer;

/** Which drawings have which hash, in one sorted array so that a huge class stays small. */
final class Buckets {
  private static final int OWNER_BITS = 22;
  private static final long OWNER_MASK = (1L << OWNER_BITS) - 1;

  /** The high bits of a hash, and in the low bits the number of a drawing that has it. */
  private long[] entries = new long[64];

  private int size;

  /** The part of a hash by which buckets are told apart. */
  static long key(long hash) {
    return hash & ~OWNER_MASK;
  }

  void add(long hash, int drawing) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, size + size / 2);
    }
    entries[size++] = key(hash) | drawing;
  }

  /** Gives each key that several drawings have, and those drawings in ascending order. */
  void forEachShared(BiConsumer<Long, int[]> action) {
    Arrays.sort(entries, 0, size);
    for (int from = 0, to = 0; from < size; from = to) {
      while (to < size && key(entries[to]) == key(entries[from])) {
        to++;
      }
      if (entries[from] != entries[to - 1]) {
        int[] owners =
            Arrays.stream(entries, from, to)
                .mapToInt(entry -> (int) (entry & OWNER_MASK))
                .distinct()
                .toArray();
        action.accept(key(entries[from]), owners);
      }
    }
  }
}
