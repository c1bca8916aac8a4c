package dev.nerode.kind.regular.lexer;

import dev.nerode.budget.Budget;
import dev.nerode.text.Notation;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Walks a text by longest match, creating no objects for its tokens.
 *
 * <p>Looking for a longer match can read far ahead in vain, and doing so for every token would take
 * quadratic time. So, as in Reps's maximal-munch method, the cursor remembers the pairs of state
 * and position that lead to no token, and stops on meeting one again. It keeps them only at every
 * sixteenth position, which saves memory and wastes at most that many steps a token. Time is linear
 * in the text.
 */
public final class InputCursor {
  /** The {@link #token} of a character that starts no token. */
  public static final int STRAY = LexerTable.NONE;

  private static final int STRIDE = 16;

  private final PackedTable table;
  private final String text;
  private final Budget budget;

  /** For each stride, the states from which nothing is accepted once a run has entered it. */
  private final Map<Integer, BitSet> hopeless = new HashMap<>();

  /** No state is known to be hopeless after this position. */
  private int hopelessUpTo;

  private int start;
  private int end;
  private int token;

  InputCursor(PackedTable table, String text, Budget budget) {
    this.table = table;
    this.text = text;
    this.budget = budget;
  }

  /** Moves to the next token or stray character, past white space; false at the text's end. */
  public boolean advance() {
    int[] cells = table.cells;
    int[] directCell = table.directCell;
    int from = end;
    int state = table.start;
    int limit = from < hopelessUpTo ? from : text.length();
    while (from < limit
        && text.charAt(from) == ' '
        && cells[state + directCell[' ']] == PackedTable.DEAD) {
      from++;
    }
    // The fast path, for nearly every token: it ends where the automaton stops.
    for (int at = from; at < limit; at++) {
      char character = text.charAt(at);
      if (character >= PackedTable.DIRECT) {
        break;
      }
      int next = cells[state + directCell[character]];
      if (next != PackedTable.DEAD) {
        state = next;
      } else if (state >= table.firstAccepting) {
        token = cells[state];
        start = from;
        end = at;
        return true;
      } else if (at == from && (character == ' ' || character == '\n')) {
        from++;
      } else {
        break;
      }
    }
    end = from;
    return advanceCarefully();
  }

  private boolean advanceCarefully() {
    while (end < text.length()) {
      start = end;
      if (match()) {
        return true;
      }
      int character = text.codePointAt(start);
      end += Character.charCount(character);
      if (!Notation.isSpace(character)) {
        return true;
      }
    }
    return false;
  }

  /** The token's index in {@link Lexer#tokenNames}, or {@link #STRAY}. */
  public int token() {
    return token;
  }

  /** The offset of the lexeme's first character. */
  public int start() {
    return start;
  }

  /** The offset after its last. */
  public int end() {
    return end;
  }

  /** Sets the token and its end to the longest match, if there is one. */
  private boolean match() {
    int state = table.start;
    int accepted = state;
    int acceptedAt = start;
    int at = start;
    while (at < text.length()) {
      int character = text.codePointAt(at);
      state = table.next(state, character);
      if (state == PackedTable.DEAD) {
        break;
      }
      int boundary = nextStride(at);
      at += Character.charCount(character);
      if (state >= table.firstAccepting) {
        accepted = state;
        acceptedAt = at;
      } else if (at >= boundary && isHopeless(state, at)) {
        break;
      }
    }
    if (at > acceptedAt) {
      rememberFailure(accepted, acceptedAt, at);
    }
    token = table.cells[accepted];
    end = acceptedAt;
    return token != STRAY;
  }

  private boolean isHopeless(int state, int at) {
    BitSet states = hopeless.get(at / STRIDE);
    return states != null && states.get(state / table.width);
  }

  /**
   * Retraces a run that accepted nothing after {@code from}, and marks where it enters a stride.
   */
  private void rememberFailure(int fromState, int from, int to) {
    budget.spend(to - from);
    if (to <= nextStride(from)) {
      return;
    }
    if (from >= hopelessUpTo) {
      hopeless.clear();
    }
    int state = fromState;
    for (int at = from; at < to; ) {
      int boundary = nextStride(at);
      int character = text.codePointAt(at);
      state = table.next(state, character);
      at += Character.charCount(character);
      if (at >= boundary) {
        hopeless.computeIfAbsent(at / STRIDE, stride -> new BitSet()).set(state / table.width);
      }
    }
    hopelessUpTo = Math.max(hopelessUpTo, to);
  }

  private static int nextStride(int at) {
    return (at / STRIDE + 1) * STRIDE;
  }
}
