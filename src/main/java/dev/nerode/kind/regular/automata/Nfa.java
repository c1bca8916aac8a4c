package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;
import dev.nerode.text.Alphabet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A nondeterministic automaton with ε-moves and any number of start states. Symbols are indices
 * into the alphabet. Sets of states go in and out as ascending arrays.
 */
public final class Nfa {
  /** The symbol of an ε-move. It sorts before every real symbol. */
  public static final int EPSILON = -1;

  private final Alphabet alphabet;
  private final int[] starts;
  private final BitSet accepting;

  /**
   * A state's edges run from {@code firstEdge[state]} to {@code firstEdge[state + 1]}, by symbol.
   */
  private final int[] firstEdge;

  private final int[] firstSymbolEdge;
  private final int[] symbols;
  private final int[] targets;

  private Nfa(Builder built) {
    alphabet = built.alphabet;
    starts = members(built.starts);
    accepting = new BitSet();
    accepting.or(built.accepting);
    int[] edges = new int[built.sources.size()];
    Arrays.setAll(edges, edge -> edge);
    int[] bySymbol =
        sortedBy(edges, edge -> built.symbols.get(edge) + 1, new int[alphabet.size() + 2]);
    firstEdge = new int[built.size + 1];
    int[] order = sortedBy(bySymbol, built.sources::get, firstEdge);
    firstSymbolEdge = Arrays.copyOf(firstEdge, built.size);
    symbols = new int[order.length];
    targets = new int[order.length];
    for (int edge = 0; edge < order.length; edge++) {
      symbols[edge] = built.symbols.get(order[edge]);
      targets[edge] = built.targets.get(order[edge]);
      if (symbols[edge] == EPSILON) {
        firstSymbolEdge[built.sources.get(order[edge])]++;
      }
    }
  }

  /** The automaton that accepts these words and no others. */
  public static Nfa ofWords(Alphabet alphabet, List<String> words) {
    Builder nfa = new Builder(alphabet).addStates(2).start(0).accept(1);
    words.forEach(word -> nfa.addPath(0, word, 1));
    return nfa.build();
  }

  /** A stable counting sort, which leaves in {@code firsts} where each key's items begin. */
  private static int[] sortedBy(int[] items, IntUnaryOperator key, int[] firsts) {
    for (int item : items) {
      firsts[key.applyAsInt(item)]++;
    }
    for (int i = 1; i < firsts.length; i++) {
      firsts[i] += firsts[i - 1];
    }
    int[] sorted = new int[items.length];
    for (int i = items.length - 1; i >= 0; i--) {
      sorted[--firsts[key.applyAsInt(items[i])]] = items[i];
    }
    return sorted;
  }

  private static int[] members(BitSet set) {
    IntList members = new IntList();
    for (int state = set.nextSetBit(0); state >= 0; state = set.nextSetBit(state + 1)) {
      members.add(state);
    }
    return members.toArray();
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int size() {
    return firstEdge.length - 1;
  }

  public int[] starts() {
    return starts.clone();
  }

  public boolean isAccepting(int state) {
    return accepting.get(state);
  }

  /** A state's edges are those from its first up to the next state's first, ε-moves leading. */
  public int firstEdge(int state) {
    return firstEdge[state];
  }

  /** Where a state's ε-moves end and its other edges begin. */
  int firstSymbolEdge(int state) {
    return firstSymbolEdge[state];
  }

  /** What an edge reads: a symbol's index, or {@link #EPSILON}. */
  public int symbol(int edge) {
    return symbols[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  /** δ: where one edge on {@code symbol} leads from any of the states, with no closure taken. */
  public int[] move(int[] states, int symbol) {
    BitSet reached = new BitSet();
    for (int state : states) {
      for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        if (symbols[edge] == symbol) {
          reached.set(targets[edge]);
        }
      }
    }
    return members(reached);
  }

  /** The ε-closure: the states, and all that ε-moves lead to from them. */
  public int[] closure(int... states) {
    BitSet reached = new BitSet();
    IntList pending = new IntList();
    for (int state : states) {
      reached.set(state);
      pending.add(state);
    }
    while (!pending.isEmpty()) {
      int state = pending.pop();
      for (int edge = firstEdge[state]; edge < firstSymbolEdge[state]; edge++) {
        if (!reached.get(targets[edge])) {
          reached.set(targets[edge]);
          pending.add(targets[edge]);
        }
      }
    }
    return members(reached);
  }

  /** The closed set of states after reading one more symbol; empty if the alphabet lacks it. */
  public int[] read(int[] closedStates, String symbol) {
    int index = alphabet.indexOf(symbol);
    return index < 0 ? new int[0] : closure(move(closedStates, index));
  }

  public boolean accepts(String word) {
    int[] states = closure(starts);
    for (String symbol : alphabet.split(word)) {
      states = read(states, symbol);
    }
    return anyAccepting(states);
  }

  /** Whether one of the states accepts. */
  public boolean anyAccepting(int[] states) {
    return Arrays.stream(states).anyMatch(this::isAccepting);
  }

  /**
   * The automaton of the mirrored words: edges turned round, starts and accepting states swapped.
   */
  public Nfa reversed() {
    Builder reversed = new Builder(alphabet).addStates(size());
    for (int state = 0; state < size(); state++) {
      if (isAccepting(state)) {
        reversed.start(state);
      }
      for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
        reversed.addEdge(targets[edge], symbols[edge], state);
      }
    }
    Arrays.stream(starts).forEach(reversed::accept);
    return reversed.build();
  }

  /** The language's canonical form: determinised, complete, minimal and numbered breadth first. */
  public Dfa minimalDfa(Budget budget) {
    return Hopcroft.minimise(SubsetConstruction.of(this, budget).dfa());
  }

  /** Collects states and edges in any order. */
  public static final class Builder {
    private final Alphabet alphabet;
    private final BitSet starts = new BitSet();
    private final BitSet accepting = new BitSet();
    private final IntList sources = new IntList();
    private final IntList symbols = new IntList();
    private final IntList targets = new IntList();
    private int size;

    public Builder(Alphabet alphabet) {
      this.alphabet = alphabet;
    }

    /** Adds a state and returns its number. */
    public int addState() {
      return size++;
    }

    public Builder addStates(int count) {
      size += count;
      return this;
    }

    public Builder start(int state) {
      starts.set(state);
      return this;
    }

    public Builder accept(int state) {
      accepting.set(state);
      return this;
    }

    /** Adds an edge on a symbol's index, or on {@link #EPSILON}. */
    public Builder addEdge(int from, int symbol, int to) {
      sources.add(from);
      symbols.add(symbol);
      targets.add(to);
      return this;
    }

    /** Adds an edge on a symbol, unless the alphabet lacks it: no word could take that edge. */
    public Builder addEdgeOn(int from, String symbol, int to) {
      int index = alphabet.indexOf(symbol);
      return index < 0 ? this : addEdge(from, index, to);
    }

    /** Adds a path that reads a word, through new states if it has several symbols. */
    public Builder addPath(int from, String word, int to) {
      return addPath(from, alphabet.split(word), to);
    }

    /** Adds a path that reads the symbols of a word, which another alphabet may have split. */
    public Builder addPath(int from, List<String> word, int to) {
      int state = from;
      for (int i = 0; i < word.size(); i++) {
        int next = i == word.size() - 1 ? to : addState();
        addEdgeOn(state, word.get(i), next);
        state = next;
      }
      return word.isEmpty() ? addEdge(from, EPSILON, to) : this;
    }

    /** Adds a copy of {@code part}, so that its words lead from one state to another. */
    public Builder addCopy(int from, Nfa part, int to) {
      int offset = size;
      addStates(part.size());
      for (int start : part.starts) {
        addEdge(from, EPSILON, offset + start);
      }
      for (int state = 0; state < part.size(); state++) {
        if (part.isAccepting(state)) {
          addEdge(offset + state, EPSILON, to);
        }
        for (int edge = part.firstEdge[state]; edge < part.firstEdge[state + 1]; edge++) {
          int symbol = part.symbols[edge];
          addPath(
              offset + state,
              symbol == EPSILON ? List.of() : List.of(part.alphabet.symbol(symbol)),
              offset + part.targets[edge]);
        }
      }
      return this;
    }

    public Nfa build() {
      return new Nfa(this);
    }
  }
}
