package dev.nerode.kind.regular.automata;

import java.util.Arrays;

/** A growing list of {@code int}s, with no boxing. */
public final class IntList {
  private int[] items = new int[16];
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Removes the last item and returns it. */
  public int pop() {
    return items[--size];
  }

  /** Keeps the first {@code length} items. */
  public void truncate(int length) {
    size = length;
  }

  void sort() {
    Arrays.sort(items, 0, size);
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
