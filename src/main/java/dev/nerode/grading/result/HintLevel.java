package dev.nerode.grading.result;

/** How much a student is told. Each level includes those before it. */
public enum HintLevel {
  /** Right or wrong, the score, and the rules broken. */
  VERDICT,
  /** Words that are misjudged, with their paths. */
  COUNTEREXAMPLES,
  /** Where to look, but not what to change. */
  WHERE,
  /** What to change. */
  REPAIR;

  /** Whether a student at this level is told what belongs to {@code other}. */
  public boolean includes(HintLevel other) {
    return compareTo(other) >= 0;
  }
}
