package dev.nerode.batch.similar;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tells places that a hand chose from those of a grid or a layout program. */
final class Regularity {
  private static final int FINEST_GRID = 5;

  /** Programs round to whole pixels, so their equal distances differ by up to this. */
  private static final int ROUNDING = 1;

  private Regularity() {}

  /**
   * How many numbers would have to agree by chance for another hand to choose these places: the
   * different gaps between columns, and between rows. A program's pattern has none.
   */
  static int freedom(long[] places) {
    int[] xs = Arrays.stream(places).mapToInt(Constellation::x).toArray();
    int[] ys = Arrays.stream(places).mapToInt(Constellation::y).toArray();
    int[] across = gaps(xs);
    int[] down = gaps(ys);
    boolean regular =
        (divisor(across) >= FINEST_GRID && divisor(down) >= FINEST_GRID && isSnapped(across, down))
            || isLayered(across, places.length)
            || isLayered(down, places.length)
            || isRing(xs, ys);
    return regular ? 0 : different(across) + different(down);
  }

  /** The distances between neighbouring values, least first. */
  private static int[] gaps(int[] values) {
    int[] levels = Arrays.stream(values).sorted().distinct().toArray();
    return IntStream.range(1, levels.length).map(i -> levels[i] - levels[i - 1]).sorted().toArray();
  }

  /** The greatest common divisor of some gaps; as great as can be if there are none. */
  private static int divisor(int[] gaps) {
    int divisor = 0;
    for (int gap : gaps) {
      divisor = divisor(divisor, gap);
    }
    return divisor == 0 ? Integer.MAX_VALUE : divisor;
  }

  private static int divisor(int one, int other) {
    return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).intValue();
  }

  /** Whether both axes share one grid, or each has gaps enough that its own is no accident. */
  private static boolean isSnapped(int[] across, int[] down) {
    return across.length == 0
        || down.length == 0
        || divisor(divisor(across), divisor(down)) >= FINEST_GRID
        || across.length + down.length > 4;
  }

  /** Whether the states stand in three or more evenly spaced rows, as in a tree or a table. */
  private static boolean isLayered(int[] gaps, int states) {
    boolean telling = gaps.length > 2 || (gaps.length == 2 && states > 3);
    return telling && gaps[0] >= 4 * FINEST_GRID && gaps[gaps.length - 1] - gaps[0] <= ROUNDING;
  }

  /** Whether the states are spread evenly round a circle, which may have been stretched to fit. */
  private static boolean isRing(int[] xs, int[] ys) {
    double[] across = standardised(xs);
    double[] down = standardised(ys);
    return IntStream.range(0, xs.length)
        .allMatch(i -> Math.abs(across[i] * across[i] + down[i] * down[i] - 2) < 0.05);
  }

  private static double[] standardised(int[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    double variance =
        Arrays.stream(values).mapToDouble(v -> (v - mean) * (v - mean)).average().orElse(0);
    double deviation = Math.max(1, Math.sqrt(variance));
    return Arrays.stream(values).mapToDouble(v -> (v - mean) / deviation).toArray();
  }

  private static int different(int[] sortedGaps) {
    int count = 0;
    int last = 0;
    for (int gap : sortedGaps) {
      if (gap - last > ROUNDING) {
        count++;
        last = gap;
      }
    }
    return count;
  }
}
