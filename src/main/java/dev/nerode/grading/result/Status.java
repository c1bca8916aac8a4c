package dev.nerode.grading.result;

/** What became of one student's answer to one exercise. */
public enum Status {
  CORRECT("Correct"),
  /** The right language, but not the kind asked for, too many states, and the like. */
  BREAKS_RULE("Breaks a rule"),
  INCORRECT("Incorrect"),
  /** A file, but no answer in it. */
  UNREADABLE("Unreadable"),
  MISSING("Missing"),
  /** A person must decide. Until then the score is provisional. */
  NEEDS_REVIEW("Needs review");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  /** The name for people. */
  public String label() {
    return label;
  }
}
