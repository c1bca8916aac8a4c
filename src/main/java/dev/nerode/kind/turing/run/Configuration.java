package dev.nerode.kind.turing.run;

import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A state, and what each tape holds from its first symbol or its head to its last symbol or its
 * head. A one-way tape is kept from its first cell. So two are equal if they differ only by a
 * shift.
 */
public final class Configuration {
  final int state;
  final int[][] cells;
  final int[] heads;

  Configuration(int state, int[][] cells, int[] heads) {
    this.state = state;
    this.cells = cells;
    this.heads = heads;
  }

  /** For a machine of one tape. The head may stand just past the cells. */
  public static Configuration of(Program program, int state, int[] cells, int head) {
    Band band = new Band(program.isOneWay());
    band.load(Arrays.copyOf(cells, cells.length + 1), head);
    return Band.configuration(state, new Band[] {band});
  }

  public int state() {
    return state;
  }

  /** The symbol under a head. */
  public int under(int tape) {
    return cells[tape][heads[tape]];
  }

  int size() {
    int size = 0;
    for (int[] tape : cells) {
      size += tape.length;
    }
    return size;
  }

  /** As in JFLAP: from the head to the next blank. */
  public List<String> fromHead(int tape, Alphabet symbols) {
    int end = heads[tape];
    while (end < cells[tape].length && cells[tape][end] != 0) {
      end++;
    }
    return spelt(tape, heads[tape], end, symbols);
  }

  /** From the tape's first symbol to its last. */
  public List<String> content(int tape, Alphabet symbols) {
    int from = 0;
    int to = cells[tape].length;
    while (from < to && cells[tape][from] == 0) {
      from++;
    }
    while (from < to && cells[tape][to - 1] == 0) {
      to--;
    }
    return spelt(tape, from, to, symbols);
  }

  private List<String> spelt(int tape, int from, int to, Alphabet symbols) {
    List<String> spelt = new ArrayList<>(to - from);
    for (int at = from; at < to; at++) {
      spelt.add(symbols.symbol(cells[tape][at]));
    }
    return spelt;
  }

  /**
   * "X q1 bb", with the state before the head's cell; or for several tapes "(q1, X[b]b, [□])".
   *
   * @param reach how many cells are shown on either side of a head
   */
  public String text(Program program, int reach) {
    Alphabet symbols = program.symbols();
    String name = Notation.shortened(program.states().get(state).name());
    List<String> parts = new ArrayList<>(List.of(name));
    for (int tape = 0; tape < cells.length; tape++) {
      int head = heads[tape];
      int from = Math.max(0, head - reach);
      int to = head + 1 + Math.min(reach, cells[tape].length - head - 1);
      String left = (from > 0 ? "…" : "") + symbols.join(spelt(tape, from, head, symbols));
      String right =
          symbols.join(spelt(tape, head + 1, to, symbols)) + (to < cells[tape].length ? "…" : "");
      String under = symbols.symbol(under(tape));
      if (cells.length == 1) {
        return (left.isEmpty() ? "" : left + " ") + name + " " + symbols.join(under, right);
      }
      parts.add(symbols.join(List.of(left, "[" + under + "]", right)));
    }
    return "(" + String.join(", ", parts) + ")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Configuration that)
        || state != that.state
        || !Arrays.equals(heads, that.heads)) {
      return false;
    }
    return IntStream.range(0, cells.length)
        .allMatch(tape -> Arrays.equals(cells[tape], that.cells[tape]));
  }

  @Override
  public int hashCode() {
    int hash = state;
    for (int tape = 0; tape < cells.length; tape++) {
      hash = (hash * 1_021 + heads[tape]) * 1_021 + Arrays.hashCode(cells[tape]);
    }
    return hash;
  }
}
