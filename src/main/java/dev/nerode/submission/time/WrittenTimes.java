package dev.nerode.submission.time;

import dev.nerode.submission.Stamp;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a time that a platform wrote for people, unless it is as ambiguous as 03/02/2026. */
public final class WrittenTimes {

  private static final String CLOCK =
      ",?(?: at |[ t])(?<hour>\\d\\d?)[:_.h]?(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.\\d+)?)?"
          + "(?: ?(?<half>[ap])\\.?m\\.?)?(?: ?(?:(?<utc>z|utc)|(?<offset>[-+]\\d\\d:?\\d\\d)))?";
  private static final String WEEKDAY = "(?:[-\\p{L}]+\\.?,? )??";
  private static final String DAY = "(?<day>\\d\\d?)";
  private static final String MONTH = "(?<month>\\d\\d?)";
  private static final String NAMED_MONTH = "(?<month>\\p{L}{3,})\\.?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";

  private static final List<Pattern> FORMS =
      Stream.of(
              WEEKDAY + NAMED_MONTH + " " + DAY + ",? (?<year>\\d{4})",
              WEEKDAY
                  + DAY
                  + "\\.?[- ](?:de )?"
                  + NAMED_MONTH
                  + ",?[- ](?:de )?"
                  + YEAR
                  + "(?: г\\.)?",
              DAY + "\\. ?" + MONTH + "\\. ?" + YEAR,
              "(?<year>\\d{4})[-/.年] ?"
                  + MONTH
                  + "[-/.月] ?"
                  + DAY
                  + "[.日]?(?: ?\\(?[月火水木金土日星]\\p{L}*\\)?)?")
          .map(date -> Pattern.compile(date + CLOCK))
          .toList();

  private WrittenTimes() {}

  /** The time in "Mar 2, 2026 905 PM", "Monday, 2 March 2026, 21:05" and the like. */
  public static Optional<Stamp> read(String text) {
    String plain = text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ").strip();
    return FORMS.stream()
        .map(form -> form.matcher(plain))
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(WrittenTimes::stamp);
  }

  private static Optional<Stamp> stamp(Matcher parts) {
    String month = parts.group("month");
    String half = parts.group("half");
    int year = Integer.parseInt(parts.group("year"));
    int hour = Integer.parseInt(parts.group("hour"));
    try {
      LocalDateTime time =
          LocalDateTime.of(
              year < 100 ? 2000 + year : year,
              month.length() <= 2 ? Integer.parseInt(month) : MonthNames.number(month),
              Integer.parseInt(parts.group("day")),
              half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0),
              Integer.parseInt(parts.group("minute")),
              Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0")));
      String offset = parts.group("utc") == null ? parts.group("offset") : "Z";
      return Optional.of(new Stamp(time, offset == null ? null : ZoneOffset.of(offset), false));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
