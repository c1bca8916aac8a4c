package dev.nerode.diagnostic;

/**
 * One finding about an input.
 *
 * @param code a stable name for programs, such as "missing-transition"
 * @param message whole sentences that give the cause and then the fix
 */
public record Diagnostic(Severity severity, String code, String message, Place place) {
  /** See {@link Severity#NOTE}. */
  public static Diagnostic note(String code, String message) {
    return new Diagnostic(Severity.NOTE, code, message, Place.NOWHERE);
  }

  /** See {@link Severity#WARNING}. */
  public static Diagnostic warning(String code, String message) {
    return new Diagnostic(Severity.WARNING, code, message, Place.NOWHERE);
  }

  /** See {@link Severity#REVIEW}. */
  public static Diagnostic review(String code, String message) {
    return new Diagnostic(Severity.REVIEW, code, message, Place.NOWHERE);
  }

  /** See {@link Severity#ERROR}. */
  public static Diagnostic error(String code, String message) {
    return new Diagnostic(Severity.ERROR, code, message, Place.NOWHERE);
  }

  /** Whether it keeps the input from being used as it is: an error, or a case for a person. */
  public boolean isBlocking() {
    return severity == Severity.REVIEW || severity == Severity.ERROR;
  }

  /** This finding as a case for a person. */
  public Diagnostic forReview() {
    return new Diagnostic(Severity.REVIEW, code, message, place);
  }

  /** This finding at a place. */
  public Diagnostic at(Place where) {
    return new Diagnostic(severity, code, message, where);
  }

  /** This finding in the named file, unless it already names one. */
  public Diagnostic inFile(String name) {
    return at(place.inFile(name));
  }

  /** The place, if known, and then the message. */
  @Override
  public String toString() {
    String where = place.toString();
    return where.isEmpty() ? message : where + ": " + message;
  }
}
