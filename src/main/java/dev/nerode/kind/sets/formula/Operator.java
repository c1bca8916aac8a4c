package dev.nerode.kind.sets.formula;

import dev.nerode.budget.Budget;
import dev.nerode.kind.sets.value.Fraction;
import org.jspecify.annotations.Nullable;

/** The arithmetic of set notation. */
public enum Operator {
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  OVER("/"),
  MOD(" mod "),
  POWER("^"),
  FACTORIAL("!"),
  MIN("min"),
  MAX("max"),
  GCD("gcd"),
  ABS("abs"),
  FLOOR("floor"),
  CEILING("ceil"),
  NEXT_PRIME("nextprime");

  private final String sign;

  Operator(String sign) {
    this.sign = sign;
  }

  /** Its sign, or its name if it is written as a function. */
  public String sign() {
    return sign;
  }

  /** Whether, as a function, it takes two numbers or more. */
  public boolean takesSeveral() {
    return this == MIN || this == MAX || this == GCD;
  }

  int precedence() {
    return compareTo(MINUS) <= 0 ? 0 : compareTo(MOD) <= 0 ? 1 : 2;
  }

  /** One that has a single operand takes no notice of the second. */
  @Nullable Fraction apply(Fraction one, Fraction other, Budget budget) {
    return switch (this) {
      case PLUS -> one.plus(other);
      case MINUS -> one.minus(other);
      case TIMES -> one.times(other);
      case OVER -> one.over(other);
      case MOD -> one.modulo(other);
      case POWER -> one.power(other);
      case FACTORIAL -> one.factorial(budget);
      case MIN -> one.compareTo(other) <= 0 ? one : other;
      case MAX -> one.compareTo(other) >= 0 ? one : other;
      case GCD -> one.gcd(other);
      case ABS -> one.abs();
      case FLOOR -> one.floor();
      case CEILING -> one.ceiling();
      case NEXT_PRIME -> one.nextPrime(budget);
    };
  }
}
