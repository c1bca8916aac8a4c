package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.English;

/** How large a parsed file may be. */
public final class TreeLimits {
  /** The deepest nesting that a parser accepts, so that walks over a tree may recurse. */
  static final int MAX_DEPTH = 100;

  /** The most values or elements of one tree, with YAML's aliases written out. */
  static final int MAX_NODES = 300_000;

  private TreeLimits() {}

  /** Stops a parser that has gone past the limits. */
  public static void require(int depth, long nodes) {
    if (depth > MAX_DEPTH) {
      throw InputException.limit(
          "The file is nested more than "
              + MAX_DEPTH
              + " levels deep. Check its brackets and indentation.");
    } else if (nodes > MAX_NODES) {
      throw InputException.limit(
          "The file has more than "
              + English.grouped(MAX_NODES)
              + " values, with any aliases written out. Hand in a smaller one.");
    }
  }
}
