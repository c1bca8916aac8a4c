package dev.nerode.batch.similar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How two drawings coincide.
 *
 * @param shared how many states are at the same places, once the shift is undone
 * @param states the size of the larger drawing
 */
record Match(int shared, int states, boolean shifted) {
  private static final int LEAST_PERCENTAGE = 60;

  /**
   * The match under one shift, if it covers most of both drawings and is too exact for chance.
   *
   * @param inherited the places of {@code one} that came from a starter file, which prove nothing
   * @param leastFreedom see {@link Regularity#freedom}
   */
  static Optional<Match> of(
      Constellation one, Constellation other, long shift, BitSet inherited, int leastFreedom) {
    int[] shared =
        IntStream.range(0, one.size())
            .filter(i -> other.indexOf(one.place(i) + shift) >= 0)
            .toArray();
    int states = Math.max(one.size(), other.size());
    // One inherited place may stay, as the point from which the others are measured.
    int anchor = Arrays.stream(shared).filter(inherited::get).findFirst().orElse(-1);
    long[] chosen =
        Arrays.stream(shared)
            .filter(i -> i == anchor || !inherited.get(i))
            .mapToLong(one::place)
            .toArray();
    return shared.length * 100 >= states * LEAST_PERCENTAGE
            && Regularity.freedom(chosen) >= leastFreedom
        ? Optional.of(new Match(shared.length, states, shift != 0))
        : Optional.empty();
  }
}
