package dev.nerode.automata;

/** Words found by a breadth-first search, each kept as its prefix and last symbol. Node 0 is ε. */
final class WordTree {
  private final IntList parents = new IntList();
  private final IntList symbols = new IntList();

  WordTree() {
    add(0, 0);
  }

  /** Adds the next node: the word of {@code parent}, then a symbol. */
  void add(int parent, int symbol) {
    parents.add(parent);
    symbols.add(symbol);
  }

  String word(int node, Alphabet alphabet) {
    StringBuilder backwards = new StringBuilder();
    for (int at = node; at != 0; at = parents.get(at)) {
      backwards.appendCodePoint(alphabet.codePoint(symbols.get(at)));
    }
    return backwards.reverse().toString();
  }
}
