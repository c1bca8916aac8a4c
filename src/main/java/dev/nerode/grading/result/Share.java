package dev.nerode.grading.result;

import java.math.BigInteger;

/** An exact fraction of the points, between none and all. */
public record Share(long part, long whole) {
  public static final Share NONE = new Share(0, 1);
  public static final Share ALL = new Share(1, 1);

  /** So many hundredths of the points. */
  public static Share percent(int percent) {
    return new Share(percent, 100);
  }

  /** The nearest whole percentage; a half rounds up. */
  public int toPercent() {
    return of(100, 1);
  }

  /** Whether it is more than the other, exactly. */
  public boolean exceeds(Share other) {
    return part * other.whole > other.part * whole;
  }

  /** This share of the other. */
  public Share times(Share other) {
    return new Share(part * other.part, whole * other.whole);
  }

  /** This share of an amount, to the nearest multiple of {@code step}; a half rounds up. */
  public int of(int amount, int step) {
    BigInteger divisor = BigInteger.valueOf(whole).multiply(BigInteger.valueOf(step));
    return BigInteger.valueOf(part)
            .multiply(BigInteger.valueOf(2L * amount))
            .add(divisor)
            .divide(divisor.shiftLeft(1))
            .intValue()
        * step;
  }
}
