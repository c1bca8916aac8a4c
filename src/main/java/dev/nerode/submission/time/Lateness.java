package dev.nerode.submission.time;

/**
 * How late an attempt is, and what that costs.
 *
 * @param description such as "2 days 3 hours late", or just "late" where no time is known
 * @param percent how much of the score is taken off
 * @param doubt why a person must settle the penalty, or ""
 */
public record Lateness(String description, int percent, String doubt) {
  /** What is left of a score in hundredths, rounded in the student's favour. */
  public int applyTo(int score) {
    return score - (int) ((long) score * percent / 100);
  }
}
