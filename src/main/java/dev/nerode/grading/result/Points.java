package dev.nerode.grading.result;

/** Scores are whole hundredths of a point, so that every machine adds them up alike. */
public final class Points {
  private Points() {}

  /** "7.5", "10" or "0.25". */
  public static String text(long hundredths) {
    long size = Math.abs(hundredths);
    String whole = (hundredths < 0 ? "-" : "") + size / 100;
    long fraction = size % 100;
    return fraction == 0
        ? whole
        : whole + "." + fraction / 10 + (fraction % 10 == 0 ? "" : fraction % 10);
  }

  /** "7.5 of 10 points". */
  public static String outOf(long score, long points) {
    return text(score) + " of " + text(points) + (points == 100 ? " point" : " points");
  }
}
