package dev.nerode.grading.result;

/**
 * How an answer breaks a rule.
 *
 * @param code a part of {@link Grade#mistake}, which users store, so it must never change
 * @param phrase what completes "The answer is …"
 */
public record BrokenRule(String code, String phrase) {
  public static final BrokenRule NOT_MINIMAL = new BrokenRule("not-minimal", "not minimal");
  public static final BrokenRule TOO_MANY_STATES =
      new BrokenRule("too-many-states", "over the limit of states");
}
