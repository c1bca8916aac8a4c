package dev.nerode.submission.time;

import dev.nerode.bank.ConfigTimes;
import dev.nerode.bank.IntakeSpec;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Hold;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Submission;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Holds attempts against the config's deadline, extensions and late penalty. */
public final class Deadlines {
  private static final int HOUR = 60;
  private static final int DAY = 24 * HOUR;

  /** Work this far from its deadline shows a date that was misread, or last year's config. */
  private static final Duration FAR = Duration.ofDays(200);

  private final IntakeSpec intake;
  private final ConfigTimes times;

  /** The deadlines of a config that has passed validation. */
  public Deadlines(IntakeSpec intake) {
    this.intake = intake;
    times = new ConfigTimes(intake);
  }

  /**
   * How late the attempt is, if at all. A known time is held against the student's deadline; with
   * no time or no deadline, the platform's own mark decides.
   */
  public Optional<Lateness> of(Submission submission, Attempt attempt) {
    List<IntakeSpec.Extension> extensions = extensions(submission);
    if (isNeverLate(submission)) {
      return Optional.empty();
    }
    Optional<Instant> due = due(submission);
    Stamp stamp = attempt.stamp();
    LocalDateTime time = stamp.time();
    if (time == null || due.isEmpty()) {
      return stamp.markedLate() ? Optional.of(untimed(!extensions.isEmpty())) : Optional.empty();
    }
    ZoneId zone = stamp.offset() != null ? stamp.offset() : times.zone().orElse(ZoneOffset.UTC);
    Instant handedIn = time.atZone(zone).toInstant().truncatedTo(ChronoUnit.MINUTES);
    long minutes = Duration.between(due.get(), handedIn).toMinutes();
    IntakeSpec.LatePenalty penalty = intake.latePenalty();
    return minutes <= (penalty == null ? 0 : penalty.graceMinutes())
        ? Optional.empty()
        : Optional.of(new Lateness(span(minutes) + " late", percent(minutes), ""));
  }

  /** A hold on work whose penalty depends on a time that cannot be read, or believed. */
  public Optional<Hold> hold(Submission submission) {
    Stamp stamp = submission.latest().stamp();
    LocalDateTime time = stamp.time();
    if (intake.deadline() == null || intake.latePenalty() == null || isNeverLate(submission)) {
      return Optional.empty();
    } else if (stamp.unread() != null) {
      return Optional.of(
          new Hold(
              "the roster's time for them cannot be read, so a late penalty may be due",
              "Correct the roster, and grade again."));
    }
    return Optional.ofNullable(time)
        .map(it -> it.toInstant(ZoneOffset.UTC))
        .filter(
            at ->
                times.deadline().filter(at.plus(FAR)::isBefore).isPresent()
                    || due(submission).filter(at.minus(FAR)::isAfter).isPresent())
        .map(
            at ->
                new Hold(
                    "their time of handing in is more than "
                        + FAR.toDays()
                        + " days from the deadline",
                    "Check the deadline's year, and write a roster's times as 2026-03-02 14:05."));
  }

  private Optional<Instant> due(Submission submission) {
    return extensions(submission).stream()
        .flatMap(extension -> times.until(extension).stream())
        .max(Comparator.naturalOrder())
        .or(times::deadline);
  }

  private List<IntakeSpec.Extension> extensions(Submission submission) {
    return intake.extensions().stream().filter(it -> submission.goesBy(it.student())).toList();
  }

  private boolean isNeverLate(Submission submission) {
    return extensions(submission).stream().anyMatch(extension -> extension.until() == null);
  }

  /** Where the config asks for something that these submissions give no means to do. */
  public List<Diagnostic> notices(List<Submission> submissions, Platform platform) {
    List<Diagnostic> notices = new ArrayList<>();
    for (IntakeSpec.Extension extension : intake.extensions()) {
      if (submissions.stream().noneMatch(submission -> submission.goesBy(extension.student()))) {
        String message =
            "No student has the id '%s', so this extension does nothing. grades.csv lists the ids."
                .formatted(Notation.shortened(extension.student()));
        notices.add(
            Diagnostic.warning("unused-extension", message).at(extension.placeOf("student")));
      }
    }
    if (intake.deadline() != null) {
      submissions.stream()
          .flatMap(it -> Stream.ofNullable(it.latest().stamp().unread()))
          .min(Comparator.comparingInt(fault -> fault.place().line()))
          .ifPresent(notices::add);
    }
    List<String> untimed =
        submissions.stream()
            .filter(it -> !it.isEmpty() && it.latest().stamp().time() == null)
            .filter(it -> it.latest().stamp().unread() == null)
            .map(it -> it.student().label())
            .toList();
    if (intake.deadline() != null && !untimed.isEmpty()) {
      String message =
          "The download does not say when %s handed in, so %s. A roster with a 'Submitted' column"
                  .formatted(
                      English.some(untimed, 2),
                      platform == Platform.CANVAS
                          ? "Canvas's own late mark stands in for the deadline"
                          : "they count as on time")
              + " gives the times.";
      notices.add(Diagnostic.warning("no-times", message).at(intake.placeOf("deadline")));
    } else if (intake.deadline() == null
        && intake.latePenalty() != null
        && platform != Platform.CANVAS) {
      String message =
          "There is no 'deadline', so nobody is late. Add one for this penalty to apply.";
      notices.add(Diagnostic.warning("no-deadline", message).at(intake.placeOf("late-penalty")));
    }
    return notices;
  }

  private Lateness untimed(boolean extended) {
    IntakeSpec.LatePenalty penalty = intake.latePenalty();
    if (penalty != null && (extended || penalty.per() != null)) {
      return new Lateness(
          "late",
          0,
          "The platform marks this as late, but not by how much, so no penalty could be worked out."
              + " Give a 'deadline', and the time in a roster's 'Submitted' column, or set the"
              + " score by hand.");
    }
    return new Lateness("late", percent(1), "");
  }

  /** Each day or hour that has begun is charged in full. */
  private int percent(long minutes) {
    IntakeSpec.LatePenalty penalty = intake.latePenalty();
    if (penalty == null) {
      return 0;
    }
    int length = penalty.per() == IntakeSpec.Period.HOUR ? HOUR : DAY;
    long periods = penalty.per() == null ? 1 : (minutes + length - 1) / length;
    return (int) Math.min(periods * penalty.percent(), penalty.atMost());
  }

  private static String span(long minutes) {
    long[] amounts = {minutes / DAY, minutes % DAY / HOUR, minutes % HOUR};
    List<String> units = List.of("day", "hour", "minute");
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i] > 0) {
        parts.add(English.count(amounts[i], units.get(i)));
      }
    }
    return String.join(" ", parts);
  }
}
