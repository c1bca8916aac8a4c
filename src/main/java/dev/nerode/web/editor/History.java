package dev.nerode.web.editor;

import java.util.ArrayList;
import java.util.List;

/** The versions of an answer, for undo and redo. */
final class History {
  private static final int REMEMBERED = 200;

  private final List<Draft> versions = new ArrayList<>();
  private int current;

  History(Draft first) {
    versions.add(first);
  }

  Draft current() {
    return versions.get(current);
  }

  /** Adds a version, and forgets those that were undone. */
  void add(Draft version) {
    while (canRedo()) {
      versions.remove(versions.size() - 1);
    }
    if (versions.size() > REMEMBERED) {
      versions.remove(0);
    }
    versions.add(version);
    current = versions.size() - 1;
  }

  /** Replaces the current version, so that a drag or a burst of typing is undone at once. */
  void amend(Draft version) {
    versions.set(current, version);
  }

  boolean canUndo() {
    return current > 0;
  }

  boolean canRedo() {
    return current < versions.size() - 1;
  }

  void undo() {
    current -= canUndo() ? 1 : 0;
  }

  void redo() {
    current += canRedo() ? 1 : 0;
  }
}
