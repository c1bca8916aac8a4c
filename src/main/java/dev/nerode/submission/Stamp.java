package dev.nerode.submission;

import dev.nerode.diagnostic.Diagnostic;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * What the platform tells about when an attempt was handed in.
 *
 * @param time as the platform wrote it, if it did
 * @param offset the offset of that time from UTC, where the platform gives it
 * @param markedLate whether the platform itself calls the attempt late
 * @param unread why a time that was given could not be used, or null
 */
public record Stamp(
    @Nullable LocalDateTime time,
    @Nullable ZoneOffset offset,
    boolean markedLate,
    @Nullable Diagnostic unread) {
  /** A stamp with nothing that could not be read. */
  public Stamp(@Nullable LocalDateTime time, @Nullable ZoneOffset offset, boolean markedLate) {
    this(time, offset, markedLate, null);
  }

  /** The stamp of a platform that tells nothing. */
  public static final Stamp NONE = new Stamp(null, null, false);

  /** "2026-03-02 14:05", or "". */
  public String when() {
    return time == null ? "" : time.withSecond(0).withNano(0).toString().replace('T', ' ');
  }
}
