package dev.nerode.kind.regular.description;

/**
 * A condition on how many there are of something.
 *
 * @param number the bound, or the modulus
 * @param remainder 0 unless the relation is {@link Relation#MODULO}
 */
public record Quantity(Relation relation, int number, int remainder) {
  /** How a count is held against the number. */
  public enum Relation {
    EXACTLY,
    AT_LEAST,
    AT_MOST,
    MODULO
  }

  /** How many counts must be told apart. */
  long classes() {
    return switch (relation) {
      case MODULO -> number;
      case AT_LEAST -> number + 1L;
      case EXACTLY, AT_MOST -> number + 2L;
    };
  }

  /** The class of a count that is one higher. */
  int increment(int count) {
    return relation == Relation.MODULO
        ? (count + 1) % number
        : (int) Math.min(count + 1, classes() - 1);
  }

  boolean holds(int count) {
    return switch (relation) {
      case EXACTLY -> count == number;
      case AT_LEAST -> count >= number;
      case AT_MOST -> count <= number;
      case MODULO -> count % number == remainder;
    };
  }
}
