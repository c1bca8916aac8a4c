package dev.nerode.report.html;

import dev.nerode.grading.result.Points;
import dev.nerode.text.English;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many answers earned each tenth of the points, with full marks apart. */
public record Histogram(List<Integer> counts, int points) {
  public static final int HEIGHT = 32;
  private static final int TENTHS = 10;

  /** Scores and points are in hundredths. */
  static Histogram of(int[] scores, int points) {
    int[] counts = new int[TENTHS + 1];
    for (int score : scores) {
      counts[score >= points ? TENTHS : (int) ((long) score * TENTHS / points)]++;
    }
    return new Histogram(Arrays.stream(counts).boxed().toList(), points);
  }

  /** A bar's height in pixels. One answer among thousands still shows. */
  public int height(int bar) {
    int count = counts.get(bar);
    return count == 0 ? 0 : Math.max(2, HEIGHT * count / Collections.max(counts));
  }

  /** "3 scored 5 to under 6". */
  public String describe(int bar) {
    return English.grouped(counts.get(bar))
        + " scored "
        + (bar == TENTHS ? Points.text(points) : edge(bar) + " to under " + edge(bar + 1));
  }

  /** All bars in words, for a screen reader. */
  public String describe() {
    return IntStream.rangeClosed(0, TENTHS)
        .filter(bar -> counts.get(bar) > 0)
        .mapToObj(this::describe)
        .collect(Collectors.joining("; ", "Scores: ", "."));
  }

  private String edge(int tenths) {
    return Points.text(((long) points * tenths + TENTHS - 1) / TENTHS);
  }
}
