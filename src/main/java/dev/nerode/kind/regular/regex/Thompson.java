package dev.nerode.kind.regular.regex;

import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.regex.Regex.Kind;
import dev.nerode.text.Alphabet;

/**
 * Thompson's construction: an ε-NFA with at most two states a node. Each node's fragment has one
 * entry and one exit, and a concatenation joins two fragments by an ε-move.
 */
public final class Thompson {
  private final Nfa.Builder builder;
  private final int[] entries;
  private final int[] exits;

  private Thompson(Regex regex, Alphabet alphabet) {
    builder = new Nfa.Builder(alphabet);
    entries = new int[regex.size()];
    exits = new int[regex.size()];
    IntList operands = new IntList();
    for (int node = 0; node < regex.size(); node++) {
      addFragment(regex, node, operands);
      operands.add(node);
    }
    builder.start(entries[regex.size() - 1]).accept(exits[regex.size() - 1]);
  }

  /** Runs the construction. A symbol outside the alphabet matches nothing. */
  public static Thompson of(Regex regex, Alphabet alphabet) {
    return new Thompson(regex, alphabet);
  }

  public Nfa nfa() {
    return builder.build();
  }

  /** The state where a node's fragment begins. */
  public int entry(int node) {
    return entries[node];
  }

  /** The state where a node's fragment ends. */
  public int exit(int node) {
    return exits[node];
  }

  private void addFragment(Regex regex, int node, IntList operands) {
    Kind kind = regex.kind(node);
    if (kind == Kind.CONCAT) {
      int right = operands.pop();
      int left = operands.pop();
      link(exits[left], entries[right]);
      entries[node] = entries[left];
      exits[node] = exits[right];
      return;
    }
    int entry = builder.addState();
    int exit = builder.addState();
    entries[node] = entry;
    exits[node] = exit;
    for (int i = 0; i < kind.arity(); i++) {
      int operand = operands.pop();
      link(entry, entries[operand]);
      link(exits[operand], exit);
      if (kind == Kind.STAR || kind == Kind.PLUS) {
        link(exits[operand], entries[operand]);
      }
    }
    if (kind == Kind.SYMBOL) {
      builder.addEdgeOn(entry, regex.symbolAt(node), exit);
    } else if (kind == Kind.EMPTY_WORD || kind == Kind.STAR || kind == Kind.OPTIONAL) {
      link(entry, exit);
    }
  }

  private void link(int from, int to) {
    builder.addEdge(from, Nfa.EPSILON, to);
  }
}
