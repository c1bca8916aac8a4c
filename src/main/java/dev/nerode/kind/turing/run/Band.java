package dev.nerode.kind.turing.run;

import dev.nerode.graph.Trace;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One tape in use, which remembers how it was at a mark. Positions count from its first cell. */
final class Band {
  /** Bounds a run's memory, at 2 MB a tape with the copy. */
  private static final int MOST_CELLS = 1 << 17;

  private final boolean oneWay;

  /** Position 0 is at {@code origin}. All is blank outside {@code left} to {@code right}. */
  private int[] cells = new int[32];

  private int origin = 8;
  private int head;
  private int left;
  private int right;

  /** How many cells it began with. */
  private int length;

  /** How far the head has gone since the mark, and whether it has met the tape's end. */
  private int low;

  private int high;
  private boolean bumped;

  /** The cells from {@code markedLeft} to {@code markedRight}, as they were. */
  private int[] marked = new int[0];

  private int markedHead;
  private int markedLeft;
  private int markedRight;

  Band(boolean oneWay) {
    this.oneWay = oneWay;
  }

  /** Holds these cells, at least one, and nothing else. */
  void load(int[] content, int position) {
    Arrays.fill(cells, origin + left, origin + right + 1, 0);
    if (content.length + 16 > cells.length) {
      cells = new int[content.length + 32];
    }
    origin = (cells.length - content.length) / 2;
    System.arraycopy(content, 0, cells, origin, content.length);
    left = 0;
    length = content.length;
    right = length - 1;
    head = position;
    low = position;
    high = position;
  }

  int read() {
    return cells[origin + head];
  }

  /** Writes, unless the symbol is -1, and moves. False if the tape has become too long. */
  boolean apply(int symbol, int move) {
    if (symbol >= 0) {
      cells[origin + head] = symbol;
    }
    head += move;
    return (head >= low && head <= high) || reach();
  }

  private boolean reach() {
    if (oneWay && head < 0) {
      head = 0;
      bumped = true;
    }
    low = Math.min(low, head);
    high = Math.max(high, head);
    left = Math.min(left, head);
    right = Math.max(right, head);
    if (origin + head < 0 || origin + head == cells.length) {
      int[] wider = new int[2 * cells.length];
      int shift = head < 0 ? cells.length : 0;
      System.arraycopy(cells, 0, wider, shift, cells.length);
      cells = wider;
      origin += shift;
    }
    return right - left < MOST_CELLS;
  }

  /** Remembers this moment. Gives the cells copied. */
  int mark() {
    int size = right - left + 1;
    if (marked.length < size) {
      marked = new int[cells.length];
    }
    System.arraycopy(cells, origin + left, marked, 0, size);
    markedHead = head;
    markedLeft = left;
    markedRight = right;
    low = head;
    high = head;
    bumped = false;
    return size;
  }

  /** How far the head is to the right of where it was at the mark. */
  int shift() {
    return head - markedHead;
  }

  /**
   * Whether the used part has grown just as the head has moved on. A run that repeats itself comes
   * to that in the end, and it makes all that lies beyond the compared cells blank on both sides.
   */
  boolean mayRecur() {
    int shift = shift();
    return shift == 0
        ? left == markedLeft && right == markedRight
        : shift > 0
            ? right - markedRight == shift && low >= markedLeft && !bumped
            : left - markedLeft == shift && high <= markedRight && !oneWay;
  }

  /**
   * Given {@link #mayRecur}: compares all that the steps since the mark can meet if they are taken
   * again and again, with what they met the first time. That is the cells that they visited, and
   * all beyond on the side to which the head has moved.
   *
   * @return the number of cells compared, negated if one differs
   */
  int compare() {
    int shift = shift();
    int from = shift < 0 ? markedLeft : low;
    int to = shift > 0 ? markedRight : high;
    for (int at = from; at <= to; at++) {
      if (marked[at - markedLeft] != cells[origin + at + shift]) {
        return from - at - 1;
      }
    }
    return to - from + 1;
  }

  static Configuration configuration(int state, Band[] bands) {
    int[][] cells = new int[bands.length][];
    int[] heads = new int[bands.length];
    for (int tape = 0; tape < bands.length; tape++) {
      Band band = bands[tape];
      int from = band.left;
      int to = band.right;
      while (!band.oneWay && from < band.head && band.cells[band.origin + from] == 0) {
        from++;
      }
      while (to > band.head && band.cells[band.origin + to] == 0) {
        to--;
      }
      cells[tape] = Arrays.copyOfRange(band.cells, band.origin + from, band.origin + to + 1);
      heads[tape] = band.head - from;
    }
    return new Configuration(state, cells, heads);
  }

  /** The used cells and a blank at each open end, as far as they are near the head. */
  Trace.Tape view(Alphabet symbols, int reach) {
    int first = oneWay ? 0 : Math.min(left, -1);
    int last = Math.max(right, length);
    int from = Math.max(first, Math.min(head - reach, last - 2 * reach));
    List<String> shown = new ArrayList<>();
    for (int at = from; at <= Math.min(last, from + 2 * reach); at++) {
      boolean cut =
          at != head && ((at == from && at > first) || (at == from + 2 * reach && at < last));
      shown.add(cut ? "…" : symbols.symbol(at < left || at > right ? 0 : cells[origin + at]));
    }
    return new Trace.Tape(shown, head - from);
  }
}
