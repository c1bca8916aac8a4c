package dev.nerode.kind.contextfree.words;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Draws;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Sets of words of one length, as the nodes of a decision diagram with no two nodes alike. So equal
 * sets are equal numbers. The sets that are combined must have words of the same length, which is
 * also the depth of recursion. Not for sharing between threads.
 */
public final class WordSets {
  /** The empty set, of any length. */
  public static final int NONE = 0;

  /** The set of the empty word. */
  public static final int EPSILON = 1;

  private static final int UNION = 0;
  private static final int INTERSECTION = 1;
  private static final int DIFFERENCE = 2;
  private static final int CONCATENATION = 3;
  private static final int MOST_REMEMBERED = 1 << 19;

  private final Alphabet alphabet;
  private final int width;
  private Budget budget;

  /** From {@code node * width} on: for each symbol, the set of what follows it. */
  private int[] children;

  private int size = 2;

  /** The nodes by the hash of their children, with linear probing; 0 where there is none. */
  private int[] unique = new int[256];

  /**
   * Triples of an operation with its first set, its second, and the result. Later ones overwrite.
   */
  private int[] remembered = new int[3 * 512];

  private long misses;

  public WordSets(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
    width = alphabet.size();
    children = new int[16 * width];
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  /** Goes on under another budget. Running out of one leaves every set intact. */
  public void chargeTo(Budget other) {
    budget = other;
  }

  void spend(long steps) {
    budget.spend(steps);
  }

  /** The words that begin with some symbol and go on as one of the set for its index. */
  public int branching(IntUnaryOperator following) {
    budget.spend(1 + width / 4);
    int[] row = new int[width];
    for (int symbol = 0; symbol < width; symbol++) {
      row[symbol] = following.applyAsInt(symbol);
    }
    return node(row);
  }

  public int union(int one, int other) {
    return one == NONE || one == other
        ? other
        : other == NONE ? one : combined(UNION, Math.min(one, other), Math.max(one, other));
  }

  public int intersection(int one, int other) {
    return one == NONE || other == NONE
        ? NONE
        : one == other ? one : combined(INTERSECTION, Math.min(one, other), Math.max(one, other));
  }

  public int difference(int one, int other) {
    return one == NONE || one == other
        ? NONE
        : other == NONE ? one : combined(DIFFERENCE, one, other);
  }

  /** Each word of one set followed by each of the other, whatever their lengths. */
  public int concatenation(int one, int other) {
    return one == NONE || other == NONE
        ? NONE
        : one == EPSILON ? other : other == EPSILON ? one : combined(CONCATENATION, one, other);
  }

  private int combined(int operation, int one, int other) {
    int key = one << 2 | operation;
    int slot = slotOf(key, other);
    if (remembered[slot] == key && remembered[slot + 1] == other) {
      return remembered[slot + 2];
    }
    budget.spend(1 + width / 4);
    int[] row = new int[width];
    for (int symbol = 0; symbol < width; symbol++) {
      int first = children[one * width + symbol];
      int second = children[other * width + symbol];
      row[symbol] =
          switch (operation) {
            case UNION -> union(first, second);
            case INTERSECTION -> intersection(first, second);
            case DIFFERENCE -> difference(first, second);
            default -> concatenation(first, other);
          };
    }
    int result = node(row);
    if (++misses > remembered.length / 6 && remembered.length < 3 * MOST_REMEMBERED) {
      int[] old = remembered;
      remembered = new int[4 * old.length];
      for (int at = 0; at < old.length; at += 3) {
        remember(old[at], old[at + 1], old[at + 2]);
      }
    }
    remember(key, other, result);
    return result;
  }

  private void remember(int key, int other, int result) {
    int slot = slotOf(key, other);
    remembered[slot] = key;
    remembered[slot + 1] = other;
    remembered[slot + 2] = result;
  }

  private int slotOf(int key, int other) {
    return 3 * (mixed(mixed(0, key), other) & (remembered.length / 3 - 1));
  }

  private static int mixed(int hash, int value) {
    int product = (hash + value) * 0x9E3779B1;
    return product ^ (product >>> 15);
  }

  private int node(int[] row) {
    int any = 0;
    for (int child : row) {
      any |= child;
    }
    if (any == NONE) {
      return NONE;
    }
    int slot = placeOf(row, 0);
    if (unique[slot] != 0) {
      return unique[slot];
    } else if ((size + 1) * width > children.length) {
      children = Arrays.copyOf(children, 2 * children.length);
    }
    System.arraycopy(row, 0, children, size * width, width);
    unique[slot] = size++;
    if (2 * size > unique.length) {
      unique = new int[2 * unique.length];
      for (int node = 2; node < size; node++) {
        unique[placeOf(children, node * width)] = node;
      }
    }
    return size - 1;
  }

  /** The slot of the node with the children that begin at an index, or the free one for it. */
  private int placeOf(int[] row, int from) {
    int hash = 0;
    for (int symbol = 0; symbol < width; symbol++) {
      hash = mixed(hash, row[from + symbol]);
    }
    int slot = hash & (unique.length - 1);
    while (unique[slot] != 0 && !hasChildren(unique[slot], row, from)) {
      slot = (slot + 1) & (unique.length - 1);
    }
    return slot;
  }

  private boolean hasChildren(int node, int[] row, int from) {
    for (int symbol = 0; symbol < width; symbol++) {
      if (children[node * width + symbol] != row[from + symbol]) {
        return false;
      }
    }
    return true;
  }

  /** What follows a symbol in the words of a set. */
  int after(int set, int symbol) {
    return children[set * width + symbol];
  }

  /** A set's first words in the alphabet's order, coded as in {@link Samples}. */
  public List<String> first(int set, int count) {
    List<String> words = new ArrayList<>();
    collect(set, "", count, words);
    return words;
  }

  private void collect(int set, String prefix, int count, List<String> words) {
    if (set == EPSILON && words.size() < count) {
      words.add(prefix);
    }
    for (int symbol = 0; set > EPSILON && symbol < width && words.size() < count; symbol++) {
      collect(after(set, symbol), prefix + (char) symbol, count, words);
    }
  }

  /** Whether a set has a coded word, which is as long as its own. */
  public boolean contains(int set, String word) {
    int rest = set;
    for (int at = 0; at < word.length() && rest != NONE; at++) {
      rest = after(rest, word.charAt(at));
    }
    return rest == EPSILON;
  }

  /** Some word of a set that is not empty, coded. */
  public String drawn(int set, Draws draws) {
    StringBuilder word = new StringBuilder();
    for (int rest = set; rest != EPSILON; rest = after(rest, word.charAt(word.length() - 1))) {
      int symbol = draws.below(width);
      while (after(rest, symbol) == NONE) {
        symbol = (symbol + 1) % width;
      }
      word.append((char) symbol);
    }
    return word.toString();
  }

  /** How many words a set has. */
  public BigInteger count(int set) {
    return count(set, new HashMap<>(Map.of(NONE, BigInteger.ZERO, EPSILON, BigInteger.ONE)));
  }

  private BigInteger count(int set, Map<Integer, BigInteger> known) {
    BigInteger count = known.get(set);
    if (count == null) {
      budget.spend(1 + width / 4);
      count = BigInteger.ZERO;
      for (int symbol = 0; symbol < width; symbol++) {
        count = count.add(count(after(set, symbol), known));
      }
      known.put(set, count);
    }
    return count;
  }
}
