package dev.nerode.text;

/** A fixed sequence of numbers that look random, the same on every machine and in a browser. */
public final class Draws {
  /** The multiplier, increment and 48 bits of POSIX's drand48. */
  private static final long MULTIPLIER = 0x5DEECE66DL;

  private long state = MULTIPLIER;

  /** The next number from 0 up to, and without, a small bound. */
  public int below(int bound) {
    state = (state * MULTIPLIER + 11) & ((1L << 48) - 1);
    return (int) ((state >>> 17) * bound >>> 31);
  }
}
