package dev.nerode.bank;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the config's times. The machine's own time zone is never used. */
public final class ConfigTimes {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(\\d{4}-\\d\\d-\\d\\d)(?:[ T]+(\\d\\d?):(\\d\\d)(?::\\d\\d)?)?"
              + " ?(Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?");

  private final IntakeSpec intake;
  private final @Nullable ZoneId zone;

  /**
   * Reads the time zone.
   *
   * @throws InputException if it is not a known one
   */
  public ConfigTimes(IntakeSpec intake) {
    this.intake = intake;
    String name = intake.timeZone();
    try {
      Matcher deadline = TIME.matcher(Objects.requireNonNullElse(intake.deadline(), ""));
      zone = name != null ? ZoneId.of(name) : deadline.matches() ? offset(deadline) : null;
    } catch (DateTimeException e) {
      String typed = Notation.shortened(Objects.requireNonNullElse(name, intake.deadline()));
      throw new InputException(
          "bad-value",
          "'%s' names no time zone. Write a region and a city, such as America/New_York.%s"
              .formatted(
                  typed,
                  Spelling.didYouMean(
                      typed,
                      ZoneId.getAvailableZoneIds().stream()
                          .filter(id -> id.contains("/"))
                          .sorted()
                          .toList())),
          intake.placeOf(name == null ? "deadline" : "time-zone"));
    }
  }

  /** The zone of times that give none: {@code time-zone}, or else the deadline's own offset. */
  public Optional<ZoneId> zone() {
    return Optional.ofNullable(zone);
  }

  /** The start of the last minute in which work is on time. */
  public Optional<Instant> deadline() {
    return Optional.ofNullable(intake.deadline()).map(text -> moment(text, intake, "deadline"));
  }

  /** The same for a student with an extension; nothing if it has no end. */
  public Optional<Instant> until(IntakeSpec.Extension extension) {
    return Optional.ofNullable(extension.until()).map(text -> moment(text, extension, "until"));
  }

  private Instant moment(String text, Spec spec, String key) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      throw unreadable(text, spec, key);
    }
    try {
      ZoneId own = parts.group(4) == null ? zone : offset(parts);
      if (own == null) {
        throw new InputException(
            "missing-key",
            "'%s' needs a time zone. Add a line such as 'time-zone: America/New_York'."
                .formatted(key),
            spec.placeOf(key));
      }
      LocalTime clock =
          parts.group(2) == null
              ? LocalTime.of(23, 59)
              : LocalTime.of(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
      return LocalDateTime.of(LocalDate.parse(parts.group(1)), clock).atZone(own).toInstant();
    } catch (DateTimeException e) {
      throw unreadable(text, spec, key);
    }
  }

  private static @Nullable ZoneId offset(Matcher time) {
    String offset = time.group(4);
    return offset == null
        ? null
        : Character.isLetter(offset.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(offset);
  }

  private static InputException unreadable(String text, Spec spec, String key) {
    return new InputException(
        "bad-value",
        "'%s' must be a date and a 24-hour time, such as 2026-03-02 23:59, but is '%s'."
            .formatted(key, Notation.shortened(text)),
        spec.placeOf(key));
  }
}
