package dev.nerode.kind.contextfree.credit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The strings of symbols that one edit makes of another. */
final class Spellings {
  private Spellings() {}

  /** With one symbol deleted, replaced or inserted, or with two swapped. */
  static <T> List<List<T>> near(List<T> string, List<T> symbols) {
    List<List<T>> near = new ArrayList<>();
    for (int at = 0; at <= string.size(); at++) {
      if (at < string.size()) {
        near.add(spliced(string, at, 1, List.of()));
      }
      for (T symbol : symbols) {
        if (at < string.size() && !string.get(at).equals(symbol)) {
          near.add(spliced(string, at, 1, List.of(symbol)));
        }
        if (at == 0 || !string.get(at - 1).equals(symbol)) {
          near.add(spliced(string, at, 0, List.of(symbol)));
        }
      }
      for (int other = at + 1; other < string.size(); other++) {
        List<T> swapped = new ArrayList<>(string);
        Collections.swap(swapped, at, other);
        if (!swapped.equals(string)) {
          near.add(swapped);
        }
      }
    }
    return near;
  }

  /** The string with a given number, counting through all strings in order of length. */
  static <T> List<T> numbered(long number, List<T> symbols) {
    List<T> string = new ArrayList<>();
    for (long rest = number; rest > 0; rest = (rest - 1) / symbols.size()) {
      string.add(0, symbols.get((int) ((rest - 1) % symbols.size())));
    }
    return string;
  }

  /** How many strings have at most a length. */
  static long upTo(int length, int symbols) {
    long count = 1;
    for (int i = 0; i < length; i++) {
      count = count * symbols + 1;
    }
    return count;
  }

  /** The list with some items in the place of so many from an index on. */
  static <T> List<T> spliced(List<T> list, int at, int removed, List<T> added) {
    List<T> changed = new ArrayList<>(list.size() + added.size());
    for (int i = 0; i <= list.size(); i++) {
      if (i == at) {
        changed.addAll(added);
      }
      if (i < list.size() && (i < at || i >= at + removed)) {
        changed.add(list.get(i));
      }
    }
    return changed;
  }
}
