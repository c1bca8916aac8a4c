package dev.nerode.kind.regular.lexer;

import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A lexer's minimal DFA, in which states of different tokens never merge. State 0 is the start, the
 * others are numbered breadth first, and the dead state is left out. Characters that every state
 * treats alike share a column.
 */
public final class LexerTable {
  /** No next state, no token, or no column. */
  public static final int NONE = -1;

  private final Intervals intervals;
  private final List<String> tokenNames;
  private final IntList tokenOfState = new IntList();

  /** Each column's targets, by state. */
  private final List<List<Integer>> columns = new ArrayList<>();

  private final int[] columnOfRun;

  /** Minimises a DFA whose states accept the given indices into {@code tokenNames}, or none. */
  LexerTable(Dfa dfa, IntUnaryOperator tokenOf, List<String> tokenNames, Intervals intervals) {
    this.intervals = intervals;
    this.tokenNames = tokenNames;
    int[] classOf =
        Hopcroft.classes(dfa, tokenNames.size() + 1, state -> tokenOf.applyAsInt(state) + 1);
    // Rules cannot say ∅, so only the empty subset is dead.
    int dead = dfa.deadState();
    int[] numberOfClass = new int[dfa.size()];
    Arrays.fill(numberOfClass, NONE);
    IntList members = new IntList();
    for (int state = 0; state < dfa.size(); state++) {
      if (state != dead && numberOfClass[classOf[state]] == NONE) {
        numberOfClass[classOf[state]] = members.size();
        members.add(state);
        tokenOfState.add(tokenOf.applyAsInt(state));
      }
    }
    columnOfRun = new int[intervals.size()];
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int run = 0; run < intervals.size(); run++) {
      List<Integer> targets = new ArrayList<>();
      for (int state = 0; state < members.size(); state++) {
        targets.add(numberOfClass[classOf[dfa.next(members.get(state), run)]]);
      }
      if (targets.stream().anyMatch(target -> target != NONE)
          && numbers.putIfAbsent(targets, columns.size()) == null) {
        columns.add(targets);
      }
      columnOfRun[run] = numbers.getOrDefault(targets, NONE);
    }
  }

  public int states() {
    return tokenOfState.size();
  }

  public int columns() {
    return columns.size();
  }

  /** The state after reading a character of a column, or {@link #NONE}. */
  public int next(int state, int column) {
    return columns.get(column).get(state);
  }

  /** The name of the token that a state accepts. */
  public Optional<String> token(int state) {
    int token = tokenIndex(state);
    return token == NONE ? Optional.empty() : Optional.of(tokenNames.get(token));
  }

  /** A column's characters, as in "A-Z _ a-z"; one that cannot be seen is written as U+0020. */
  public String heading(int column) {
    List<String> ranges = new ArrayList<>();
    for (int run = 0; run < columnOfRun.length; run++) {
      if (columnOfRun[run] == column) {
        int first = intervals.first(run);
        while (run + 1 < columnOfRun.length && columnOfRun[run + 1] == column) {
          run++;
        }
        int last = intervals.last(run);
        String between = last == first + 1 ? " " : "-";
        ranges.add(first == last ? visible(first) : visible(first) + between + visible(last));
      }
    }
    return String.join(" ", ranges);
  }

  int tokenIndex(int state) {
    return tokenOfState.get(state);
  }

  /** A character's column, or {@link #NONE} if no token holds it. */
  int columnOf(int character) {
    return columnOfRun[intervals.indexOf(character)];
  }

  static String visible(int character) {
    String text = Alphabet.text(character);
    if (!Notation.isSpace(character) && Notation.printable(text).equals(text)) {
      return text;
    }
    return "U+" + Integer.toHexString(0x10000 | character).substring(1).toUpperCase(Locale.ROOT);
  }
}
