package dev.nerode.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  private Spelling() {}

  /** The known name with the fewest edits from {@code typed}; the earliest on a tie. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    return known.stream()
        .reduce((best, next) -> distance(typed, next) < distance(typed, best) ? next : best);
  }

  /** " Did you mean 'x'?" when a known name is close enough to be a slip, else nothing. */
  public static String didYouMean(String typed, Collection<String> known) {
    return nearest(typed, known)
        .filter(name -> distance(typed, name) <= Math.max(2, name.length() / 2))
        .map(name -> " Did you mean '" + name + "'?")
        .orElse("");
  }

  /** Whether {@code typed} is the name but for letter case and one slip, or two in a long name. */
  public static boolean resembles(String typed, String name) {
    int slips = name.length() < 2 ? 0 : name.length() < 6 ? 1 : 2;
    return Math.abs(typed.length() - name.length()) <= slips && distance(typed, name) <= slips;
  }

  /** Levenshtein's distance, ignoring letter case. */
  private static int distance(String first, String second) {
    int width = Math.min(second.length(), LONGEST_COMPARED);
    int[] row = new int[width + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 0; i < Math.min(first.length(), LONGEST_COMPARED); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < width; j++) {
        boolean same =
            Character.toLowerCase(first.charAt(i)) == Character.toLowerCase(second.charAt(j));
        int best = Math.min(diagonal + (same ? 0 : 1), Math.min(row[j], row[j + 1]) + 1);
        diagonal = row[j + 1];
        row[j + 1] = best;
      }
    }
    return row[width];
  }
}
