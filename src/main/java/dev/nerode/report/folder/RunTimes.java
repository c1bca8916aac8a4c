package dev.nerode.report.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the files' times tell of a run that left no record. It wrote the pages, then the gradebook,
 * then the reports, and then renamed them all. In a copy of the folder the times tell nothing.
 */
final class RunTimes {
  /** The longest that the class report takes after {@code results.json}. */
  private static final Duration LAG = Duration.ofMinutes(1);

  private final Instant firstPage;
  private final Instant results;
  private final Instant end;

  RunTimes(Path resultsFile, Path grades, Stream<Path> pages) {
    firstPage = pages.map(RunTimes::written).min(Comparator.naturalOrder()).orElse(Instant.MAX);
    results = time(resultsFile, "lastModifiedTime").orElse(Instant.EPOCH);
    Instant latest = results.plus(LAG);
    end =
        time(resultsFile, "unix:ctime")
            .filter(renamed -> wasRenamed(resultsFile) || wasRenamed(grades))
            .filter(latest::isAfter)
            .orElse(latest);
  }

  /** Whether a student's page is known to have been saved later. */
  boolean isPageEdited(Path page) {
    return areKnown() && written(page).isAfter(results);
  }

  /** Whether a report is known to have been saved later. */
  boolean isReportEdited(Path report) {
    return areKnown() && written(report).isAfter(end);
  }

  /** Whether a file is known to be from the middle of the run. */
  boolean isFromRun(Path file) {
    Instant time = written(file);
    return areKnown() && !time.isBefore(firstPage) && !time.isAfter(results) && wasRenamed(file);
  }

  private boolean areKnown() {
    return firstPage.isBefore(results);
  }

  /** False of a plain copy. Windows has no such time, but its copies keep the time of writing. */
  private static boolean wasRenamed(Path file) {
    return time(file, "unix:ctime").map(changed -> changed.isAfter(written(file))).orElse(true);
  }

  private static Instant written(Path file) {
    return time(file, "lastModifiedTime").orElse(Instant.MAX);
  }

  private static Optional<Instant> time(Path file, String attribute) {
    try {
      return Optional.of(((FileTime) Files.getAttribute(file, attribute)).toInstant());
    } catch (IOException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }
}
