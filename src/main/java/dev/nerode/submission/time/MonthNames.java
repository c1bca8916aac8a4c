package dev.nerode.submission.time;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The months by name. Other languages are loaded only when a name is not English. */
final class MonthNames {
  private static final Map<String, Integer> ENGLISH = in("en");

  private static final class Others {
    static final Map<String, Integer> NAMES =
        in("de fr es it pt nl ca ro sv da nb fi pl cs sk hr ru uk tr id el".split(" "));
  }

  private MonthNames() {}

  /** From 1 to 12; or 0 for a name that is unknown, or that two languages use differently. */
  static int number(String lowerCase) {
    Integer english = ENGLISH.get(lowerCase.equals("sept") ? "sep" : lowerCase);
    return english != null ? english : Others.NAMES.getOrDefault(lowerCase, 0);
  }

  private static Map<String, Integer> in(String... languages) {
    Map<String, Integer> months = new HashMap<>();
    for (String language : languages) {
      for (Month month : Month.values()) {
        for (TextStyle style :
            List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)) {
          String name = month.getDisplayName(style, Locale.forLanguageTag(language));
          months.merge(
              name.toLowerCase(Locale.ROOT).replace(".", ""),
              month.getValue(),
              (one, other) -> one.equals(other) ? one : 0);
        }
      }
    }
    return months;
  }
}
