package dev.nerode.kind.regular.task.subsets;

import dev.nerode.grading.result.Credit;
import dev.nerode.kind.regular.task.ItemMistakes;
import org.jspecify.annotations.Nullable;

/**
 * What was found in the working that an automaton shows.
 *
 * @param entries how many things its table says: each cell, mark and start
 * @param unchecked those of them that cannot be judged, as a state's name does not say what it is
 * @param credit what the table earns by itself, whatever the language; null for nothing
 */
record CheckedWorking(ItemMistakes mistakes, int entries, int unchecked, @Nullable Credit credit) {
  /** The entries that were checked and are right. */
  int right() {
    return Math.max(0, entries - unchecked - mistakes.count());
  }

  boolean isFlawless() {
    return mistakes.count() == 0 && unchecked == 0;
  }
}
