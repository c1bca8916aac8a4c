package dev.nerode.submission.roster;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Moodle's grading worksheet, known by its shape, since every title is translated. Its columns are:
 * an identifier, the name and other ids unless marking is blind, the status, perhaps the team and
 * the marker, the grade, its maximum, a word or two on whether it can be changed, and two times.
 *
 * @param prefix what stands before the number in each identifier, such as "Participant "
 * @param grade the grade's column, or -1 if no maximum follows any
 */
public record Worksheet(String prefix, int grade, List<Sheet.Row> rows) {
  private static final Pattern IDENTIFIER = Pattern.compile("(\\D+)\\d+");
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.,]*");

  /** A dash, a spreadsheet's serial number, or a day and a time: five digits that are no number. */
  private static final Pattern TIME =
      Pattern.compile("(?s)-|[4-6]\\d{4}[.,]\\d+|(?![\\d.,]+$)(\\D*+\\d){5}.*");

  /** The identifier and the status always come before the grade. */
  private static final int FIRST_GRADE = 2;

  private static final int LONG_PREFIX = 6;
  private static final int MANY_COLUMNS = 7;

  /** The worksheet with this header and these rows under it, if they are one. */
  static Optional<Worksheet> of(List<String> header, List<Sheet.Row> rows) {
    List<Sheet.Row> people = rows.stream().filter(row -> !row.cell(0).isEmpty()).toList();
    Set<String> prefixes = new HashSet<>();
    for (Sheet.Row row : people) {
      Matcher parts = IDENTIFIER.matcher(row.cell(0));
      prefixes.add(parts.matches() ? parts.group(1) : "");
    }
    if (prefixes.size() != 1
        || prefixes.contains("")
        || header.isEmpty()
        || header.get(0).chars().anyMatch(Character::isDigit)
        || Titles.folded(header.get(0)).equals("username")) {
      return Optional.empty();
    }
    String prefix = prefixes.iterator().next();
    Worksheet sheet = new Worksheet(prefix, gradeAmong(header.size(), people), people);
    // A teacher's own sheet may start with "s07" or "Group 2", so it takes more of the shape.
    boolean isLong = prefix.length() >= LONG_PREFIX;
    boolean isOne =
        Titles.folded(prefix).equals("participant")
            || (sheet.times().size() > 1 && (sheet.grade >= 0 || isLong))
            || (isLong
                && sheet.grade >= 0
                && Titles.isId(header.get(0))
                && header.size() >= MANY_COLUMNS);
    return isOne ? Optional.of(sheet) : Optional.empty();
  }

  /** Whether a column tells people apart: the identifiers, or the email addresses. */
  boolean identifies(int column) {
    return column == 0 || (column < grade && cells(rows, column).allMatch(it -> it.contains("@")));
  }

  /** The column of names, or -1. Under blind marking the status stands there, which repeats. */
  int names() {
    return grade > FIRST_GRADE && 2 * cells(rows, 1).distinct().count() > rows.size() ? 1 : -1;
  }

  /** The column before the grade, or before the marker, that holds any of these teams; or -1. */
  int teams(Set<String> foldedNames) {
    return IntStream.of(grade - 1, grade - 2)
        .filter(column -> column >= FIRST_GRADE)
        .filter(column -> cells(rows, column).map(Titles::folded).anyMatch(foldedNames::contains))
        .findFirst()
        .orElse(-1);
  }

  /** The column of the submissions' times, or -1. The last time is always the grade's. */
  int submitted() {
    List<Integer> times = times();
    return grade >= 0 && times.size() > 1 ? times.get(0) : -1;
  }

  private List<Integer> times() {
    return IntStream.range(Math.max(grade, FIRST_GRADE) + 3, rows.get(0).cells().size())
        .filter(column -> cells(rows, column).allMatch(TIME.asMatchPredicate()))
        .boxed()
        .toList();
  }

  /** The last column of numbers or blanks that is followed by one maximum, and then by words. */
  private static int gradeAmong(int width, List<Sheet.Row> rows) {
    Predicate<String> isNumber = NUMBER.asMatchPredicate();
    for (int column = width - 3; column >= FIRST_GRADE; column--) {
      if (cells(rows, column).allMatch(isNumber.or(String::isEmpty))
          && cells(rows, column + 1).allMatch(isNumber)
          && cells(rows, column + 1).distinct().count() == 1
          && cells(rows, column + 2).noneMatch(isNumber.or(String::isEmpty))) {
        return column;
      }
    }
    return -1;
  }

  private static Stream<String> cells(List<Sheet.Row> rows, int column) {
    return rows.stream().map(row -> row.cell(column));
  }
}
