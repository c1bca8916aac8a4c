package dev.nerode.submission.roster;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.time.WrittenTimes;
import dev.nerode.text.Notation;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A roster's times of handing in, as a platform writes them or a spreadsheet saves them. Whether
 * 3/2/2026 is in March is told by the column's other dates, or not at all.
 */
final class TimeColumn {
  private static final Pattern SLASHED =
      Pattern.compile("(\\d\\d?)[-/](\\d\\d?)[-/](\\d{4}|\\d\\d)(\\D.*|)");

  /** Days since the spreadsheets' epoch, with the time as a fraction. */
  private static final Pattern SERIAL = Pattern.compile("[4-6]\\d{4}[.,]\\d+");

  private static final LocalDateTime EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final int SECONDS_A_DAY = 24 * 60 * 60;

  private final int column;
  private final String file;
  private boolean dayFirst;
  private boolean monthFirst;

  /** The column at an index, or -1 for none, of a sheet that messages call {@code file}. */
  TimeColumn(Sheet sheet, int column, String file) {
    this.column = column;
    this.file = file;
    for (Sheet.Row row : sheet.rows()) {
      Matcher date = SLASHED.matcher(row.cell(column));
      if (date.matches()) {
        dayFirst |= Integer.parseInt(date.group(1)) > 12;
        monthFirst |= Integer.parseInt(date.group(2)) > 12;
      }
    }
  }

  /** What is known, with the row's time if it adds one, or with why that cannot be read. */
  Stamp completing(Stamp known, Sheet.Row row) {
    String cell = row.cell(column);
    if (known.time() != null || cell.isEmpty() || cell.equals("-")) {
      return known;
    }
    return read(cell)
        .map(it -> new Stamp(it.time(), it.offset(), known.markedLate()))
        .orElseGet(() -> new Stamp(null, null, known.markedLate(), fault(cell, row)));
  }

  private Optional<Stamp> read(String cell) {
    if (SERIAL.matcher(cell).matches()) {
      long seconds = Math.round(Double.parseDouble(cell.replace(',', '.')) * SECONDS_A_DAY);
      return Optional.of(new Stamp(EPOCH.plusSeconds(seconds), null, false));
    }
    Matcher date = SLASHED.matcher(cell);
    if (!date.matches()) {
      return WrittenTimes.read(cell);
    }
    return isAmbiguous(date)
        ? Optional.empty()
        : WrittenTimes.read(date.replaceFirst(isDayFirst(date) ? "$1.$2.$3$4" : "$2.$1.$3$4"));
  }

  private boolean isAmbiguous(Matcher date) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    return first != second && Math.max(first, second) <= 12 && dayFirst == monthFirst;
  }

  private boolean isDayFirst(Matcher date) {
    return Integer.parseInt(date.group(1)) > 12
        || (dayFirst && Integer.parseInt(date.group(2)) <= 12);
  }

  private Diagnostic fault(String cell, Sheet.Row row) {
    Matcher date = SLASHED.matcher(cell);
    String cause =
        date.matches() && isAmbiguous(date)
            ? "may have the day or the month first, and the other dates do not tell which"
            : read(cell + " 12:00").or(() -> read(cell + ".5")).isPresent()
                ? "has no time of day"
                : "is no date and time";
    String message =
        "'%s' %s, so it and any like it were not used. Write them as 2026-03-02 14:05; in a spreadsheet, give the column the format yyyy-mm-dd hh:mm before you save it."
            .formatted(Notation.shortened(cell), cause);
    return Diagnostic.warning("unreadable-time", message).at(Place.line(row.line())).inFile(file);
  }
}
