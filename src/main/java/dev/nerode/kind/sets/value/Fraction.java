package dev.nerode.kind.sets.value;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.text.Notation;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A rational number in lowest terms. Division is exact, as on the blackboard, and an operation that
 * has no value gives null.
 */
public record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
  public static final Fraction ZERO = of(0);
  public static final Fraction ONE = of(1);

  /** Some 3,000 digits, which hold 1,000!. */
  private static final int MOST_BITS = 10_000;

  /** Throws {@link BudgetExceededException} for a number that is too large to work with. */
  public Fraction {
    requireBits(Math.max(top.bitLength(), bottom.bitLength()));
  }

  public static Fraction of(int number) {
    return of(BigInteger.valueOf(number));
  }

  public static Fraction of(BigInteger number) {
    return new Fraction(number, BigInteger.ONE);
  }

  private static Fraction reduced(BigInteger top, BigInteger bottom) {
    if (bottom.equals(BigInteger.ONE)) {
      return of(top);
    }
    BigInteger common = bottom.signum() < 0 ? top.gcd(bottom).negate() : top.gcd(bottom);
    return new Fraction(top.divide(common), bottom.divide(common));
  }

  static void requireBits(long bits) {
    if (bits > MOST_BITS) {
      throw new BudgetExceededException("A number has more than 3,000 digits.");
    }
  }

  public boolean isWhole() {
    return bottom.equals(BigInteger.ONE);
  }

  /** Whether it is one of 0, 1, 2 and so on. */
  public boolean isNatural() {
    return isWhole() && top.signum() >= 0;
  }

  /** What one operation on it costs. */
  public int steps() {
    return 1 + (top.bitLength() + bottom.bitLength()) / 128;
  }

  public Fraction plus(Fraction other) {
    return isWhole() && other.isWhole()
        ? of(top.add(other.top))
        : reduced(
            top.multiply(other.bottom).add(other.top.multiply(bottom)),
            bottom.multiply(other.bottom));
  }

  public Fraction minus(Fraction other) {
    return plus(new Fraction(other.top.negate(), other.bottom));
  }

  public Fraction times(Fraction other) {
    return reduced(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  public @Nullable Fraction over(Fraction other) {
    return other.top.signum() == 0
        ? null
        : reduced(top.multiply(other.bottom), bottom.multiply(other.top));
  }

  /** Never negative. */
  public @Nullable Fraction modulo(Fraction other) {
    return isWhole() && other.isWhole() && other.top.signum() > 0 ? of(top.mod(other.top)) : null;
  }

  public @Nullable Fraction gcd(Fraction other) {
    return isWhole() && other.isWhole() ? of(top.gcd(other.top)) : null;
  }

  public @Nullable Fraction power(Fraction exponent) {
    if (!exponent.isWhole()) {
      return null;
    }
    BigInteger times = exponent.top.abs();
    int bits = Math.max(top.abs().bitLength(), bottom.bitLength()) - 1;
    // The powers of 0, 1 and -1 repeat, however large the exponent.
    int small = times.bitLength() < 20 ? times.intValue() : (1 << 20) + (times.testBit(0) ? 1 : 0);
    requireBits((long) bits * small);
    small = bits > 0 || small < 2 ? small : 2 + small % 2;
    Fraction raised = new Fraction(top.pow(small), bottom.pow(small));
    return exponent.top.signum() < 0 ? ONE.over(raised) : raised;
  }

  public @Nullable Fraction factorial(Budget budget) {
    Fraction product = ONE;
    for (int factor = 2; isNatural() && compareTo(of(factor)) >= 0; factor++) {
      budget.spend(product.steps());
      product = product.times(of(factor));
    }
    return isNatural() ? product : null;
  }

  public Fraction abs() {
    return new Fraction(top.abs(), bottom);
  }

  public Fraction floor() {
    return of(top.subtract(top.mod(bottom)).divide(bottom));
  }

  public Fraction ceiling() {
    return isWhole() ? this : floor().plus(ONE);
  }

  /** By trial division, which is never wrong, and soon done with nearly every composite. */
  public boolean isPrime(Budget budget) {
    if (!isWhole() || compareTo(ONE) <= 0) {
      return false;
    }
    for (BigInteger divisor = BigInteger.TWO;
        divisor.multiply(divisor).compareTo(top) <= 0;
        divisor = divisor.add(BigInteger.ONE)) {
      budget.spend(steps());
      if (top.mod(divisor).signum() == 0) {
        return false;
      }
    }
    return true;
  }

  /** The least prime that is greater. */
  public Fraction nextPrime(Budget budget) {
    Fraction next = compareTo(ONE) < 0 ? ONE : floor().plus(ONE);
    while (!next.isPrime(budget)) {
      next = next.plus(ONE);
    }
    return next;
  }

  @Override
  public int compareTo(Fraction other) {
    return bottom.equals(other.bottom)
        ? top.compareTo(other.top)
        : top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }

  /** "7" or "7/2", cut in the middle if it is long. */
  @Override
  public String toString() {
    return Notation.shortened(isWhole() ? top.toString() : top + "/" + bottom);
  }
}
