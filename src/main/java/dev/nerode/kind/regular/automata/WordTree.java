package dev.nerode.kind.regular.automata;

import dev.nerode.text.Alphabet;
import java.util.Arrays;

/** Words found by a breadth-first search, each kept as its prefix and last symbol. Node 0 is ε. */
final class WordTree {
  /** Two cells a node: its parent, then its symbol. */
  private int[] nodes;

  private int size = 1;

  /** A tree that holds ε, with room for {@code expected} nodes, at least 1, before it must grow. */
  WordTree(int expected) {
    nodes = new int[2 * expected];
  }

  int size() {
    return size;
  }

  /** Adds the word of {@code parent} followed by a symbol, and returns its node. */
  int add(int parent, int symbol) {
    if (2 * size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 4 * size);
    }
    nodes[2 * size] = parent;
    nodes[2 * size + 1] = symbol;
    return size++;
  }

  String word(int node, Alphabet alphabet) {
    int length = 0;
    for (int at = node; at != 0; at = nodes[2 * at]) {
      length++;
    }
    String[] symbols = new String[length];
    for (int at = node; at != 0; at = nodes[2 * at]) {
      symbols[--length] = alphabet.symbol(nodes[2 * at + 1]);
    }
    return alphabet.join(Arrays.asList(symbols));
  }
}
