package dev.nerode.kind.regular.automata;

import dev.nerode.text.Alphabet;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A complete deterministic automaton. State 0 is the start, and symbols are indices into the
 * alphabet. Two are equal when their tables are, so two {@link Hopcroft#minimise minimised} ones
 * are equal exactly when their languages are.
 */
public final class Dfa {
  private final Alphabet alphabet;
  private final int width;

  /** The target of {@code state} on {@code symbol} is at {@code state * width + symbol}. */
  private final int[] table;

  private final boolean[] accepting;

  /** Keeps the arrays, which the caller must not change. */
  Dfa(Alphabet alphabet, int[] table, boolean[] accepting) {
    this.alphabet = alphabet;
    this.width = alphabet.size();
    this.table = table;
    this.accepting = accepting;
  }

  /**
   * The automaton of {@code size} states whose target of (state, symbol) is given by {@code next}.
   */
  public static Dfa of(Alphabet alphabet, int size, IntBinaryOperator next, IntPredicate accepts) {
    int width = alphabet.size();
    int[] table = new int[Math.multiplyExact(size, width)];
    boolean[] accepting = new boolean[size];
    for (int state = 0; state < size; state++) {
      accepting[state] = accepts.test(state);
      for (int symbol = 0; symbol < width; symbol++) {
        table[state * width + symbol] = next.applyAsInt(state, symbol);
      }
    }
    return new Dfa(alphabet, table, accepting);
  }

  /** The one-state automaton that accepts everything or nothing. */
  public static Dfa constant(Alphabet alphabet, boolean accepts) {
    return new Dfa(alphabet, new int[alphabet.size()], new boolean[] {accepts});
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public int size() {
    return accepting.length;
  }

  public int next(int state, int symbol) {
    return table[state * width + symbol];
  }

  public boolean isAccepting(int state) {
    return accepting[state];
  }

  /** δ*: where the word leads from a state, or -1 if it has a symbol outside the alphabet. */
  public int after(int from, String word) {
    int state = from;
    for (String read : alphabet.split(word)) {
      int symbol = alphabet.indexOf(read);
      if (symbol < 0) {
        return -1;
      }
      state = next(state, symbol);
    }
    return state;
  }

  public boolean accepts(String word) {
    int state = after(0, word);
    return state >= 0 && accepting[state];
  }

  /** The first rejecting state that only leads to itself, or -1. A minimal DFA has at most one. */
  public int deadState() {
    for (int state = 0; state < size(); state++) {
      boolean dead = !accepting[state];
      for (int symbol = 0; dead && symbol < width; symbol++) {
        dead = next(state, symbol) == state;
      }
      if (dead) {
        return state;
      }
    }
    return -1;
  }

  /** The number of states, but for a {@link #deadState dead} one. */
  public int sizeWithoutDeadState() {
    return size() - (deadState() < 0 ? 0 : 1);
  }

  public Dfa complement() {
    boolean[] flipped = new boolean[size()];
    for (int state = 0; state < flipped.length; state++) {
      flipped[state] = !accepting[state];
    }
    return new Dfa(alphabet, table, flipped);
  }

  /** The accepted words that another alphabet spells. Its new symbols lead to a new dead state. */
  public Dfa over(Alphabet other) {
    if (other.equals(alphabet)) {
      return this;
    }
    int dead = size();
    int[] old = other.symbols().stream().mapToInt(alphabet::indexOf).toArray();
    return of(
        other,
        dead + 1,
        (state, symbol) -> state == dead || old[symbol] < 0 ? dead : next(state, old[symbol]),
        state -> state != dead && accepting[state]);
  }

  /**
   * The reachable states, numbered breadth first in the alphabet's order. Two automata are
   * isomorphic exactly when these forms are equal.
   */
  public Dfa canonical() {
    int[] identity = new int[size()];
    Arrays.setAll(identity, state -> state);
    return quotient(identity);
  }

  /** The canonical automaton of the classes, which must respect transitions and acceptance. */
  Dfa quotient(int[] classOf) {
    int[] numberPlusOne = new int[size()];
    int[] members = new int[size()];
    int[] newTable = new int[table.length];
    boolean[] newAccepting = new boolean[size()];
    int found = 1;
    numberPlusOne[classOf[0]] = 1;
    for (int state = 0; state < found; state++) {
      newAccepting[state] = accepting[members[state]];
      for (int symbol = 0; symbol < width; symbol++) {
        int target = next(members[state], symbol);
        if (numberPlusOne[classOf[target]] == 0) {
          members[found++] = target;
          numberPlusOne[classOf[target]] = found;
        }
        newTable[state * width + symbol] = numberPlusOne[classOf[target]] - 1;
      }
    }
    return new Dfa(
        alphabet, Arrays.copyOf(newTable, found * width), Arrays.copyOf(newAccepting, found));
  }

  /** The same states and transitions. */
  public Nfa toNfa() {
    Nfa.Builder nfa = new Nfa.Builder(alphabet).addStates(size()).start(0);
    for (int state = 0; state < size(); state++) {
      if (accepting[state]) {
        nfa.accept(state);
      }
      for (int symbol = 0; symbol < width; symbol++) {
        nfa.addEdge(state, symbol, next(state, symbol));
      }
    }
    return nfa.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dfa that
        && alphabet.equals(that.alphabet)
        && Arrays.equals(table, that.table)
        && Arrays.equals(accepting, that.accepting);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(table) + Arrays.hashCode(accepting);
  }

  @Override
  public String toString() {
    return "Dfa" + alphabet + Arrays.toString(table) + Arrays.toString(accepting);
  }
}
