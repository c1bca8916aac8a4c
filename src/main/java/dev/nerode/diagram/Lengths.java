package dev.nerode.diagram;

/**
 * Comparisons for the innermost loops. {@link Math#max} minds NaN and the sign of zero, and so is a
 * real call under the quick compiler that the launcher picks.
 */
final class Lengths {
  private Lengths() {}

  static double max(double one, double other) {
    return one > other ? one : other;
  }

  static double min(double one, double other) {
    return one < other ? one : other;
  }

  static double clamped(double value, double least, double most) {
    return max(least, min(most, value));
  }
}
