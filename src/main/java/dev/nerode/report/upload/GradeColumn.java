package dev.nerode.report.upload;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.submission.roster.People;
import dev.nerode.submission.roster.Sheet;
import dev.nerode.submission.roster.Titles;
import dev.nerode.submission.roster.Worksheet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The column of a gradebook that the scores go into.
 *
 * @param maximum the column's own maximum, if the sheet gives one for all its rows
 * @param maximumColumn the column that gives each row's maximum, as in Moodle's worksheet, or -1
 */
record GradeColumn(int index, String title, @Nullable BigDecimal maximum, int maximumColumn) {
  private static final Pattern CANVAS = Pattern.compile("(.*) \\(\\d+\\)");
  private static final Pattern BLACKBOARD =
      Pattern.compile("(.*?) ?(?:\\[([^]\\[]*)])? ?\\|\\d+|(.*?) \\[(Total Pts:[^]]*)]");
  private static final Pattern BRIGHTSPACE = Pattern.compile("(?i)(.*) Points Grade(?: <(.*)>)?");
  private static final Pattern MOODLE_EXPORT = Pattern.compile("[^:]+: (.*) \\(Real\\)");

  /** A maximum as people write it in a sheet of their own: "HW1 (out of 5)", "HW1 [5 pts]". */
  private static final Pattern OUT_OF =
      Pattern.compile(
          "(?i) ?[(\\[](?=out of|max|/|[\\d.,]+ ?[pm])(?:out of|max[.:]?|/)? ?(\\d[\\d.,]*)"
              + " ?(?:pts?|points?|marks?)?[)\\]]$");

  private static final Pattern MAXIMUM =
      Pattern.compile("(?i)(?:MaxPoints|^[^:]*): ?(up to )?(\\d[\\d.,]*) ?(\\p{L}*)");

  /**
   * The column with this title, or with this title before what the platform adds to it. With no
   * title, the sheet's only column of grades.
   *
   * @throws InputException if there is not exactly one, or if it takes no points
   */
  static GradeColumn find(Sheet sheet, Optional<Worksheet> worksheet, @Nullable String wanted) {
    int index = index(sheet, worksheet, wanted);
    String title = sheet.header().get(index);
    if (worksheet.isPresent()) {
      if (sheet.rows().stream().anyMatch(row -> number(row.cell(index + 1)).isEmpty())) {
        throw refused(title, "has no maximum in the next column, so it is not graded in points");
      }
      return new GradeColumn(index, bare(title), null, index + 1);
    }
    BigDecimal maximum = pointsPossible(sheet, index, title).or(() -> inTitle(title)).orElse(null);
    if (maximum != null && maximum.signum() == 0) {
      throw refused(title, "is worth 0 points");
    }
    return new GradeColumn(index, bare(title), maximum, -1);
  }

  /** The maximum for a row, if the sheet gives one. */
  Optional<BigDecimal> maximum(Sheet.Row row) {
    return Optional.ofNullable(maximum).or(() -> number(row.cell(maximumColumn)));
  }

  /** A number with a decimal point or comma; of two kinds of mark, the first groups thousands. */
  static Optional<BigDecimal> number(String text) {
    if (!text.matches("\\d[\\d.,]{0,20}")) {
      return Optional.empty();
    }
    int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
    String whole = mark < 0 ? text : text.substring(0, mark);
    String fraction = mark < 0 ? "" : text.substring(mark + 1);
    return Optional.of(new BigDecimal(whole.replaceAll("[.,]", "") + "." + fraction + "0"));
  }

  private static int index(Sheet sheet, Optional<Worksheet> worksheet, @Nullable String wanted) {
    List<String> header = sheet.header();
    List<Integer> marked = marked(header);
    int grade =
        worksheet.map(it -> it.grade() >= 0 ? it.grade() : sheet.column("grade")).orElse(-1);
    List<Integer> named = wanted == null ? marked : named(header, Notation.trimmed(wanted));
    // A worksheet is one assignment's, and does not name it.
    if (worksheet.isPresent() && grade < 0 && (wanted == null || named.isEmpty())) {
      throw new InputException(
          "no-column",
          "No column of this worksheet is followed by a maximum, so the assignment is not graded in"
              + " points. Set its grade type to Point in Moodle, and download the worksheet"
              + " again.");
    }
    boolean takesGrade = grade >= 0 && (wanted == null || named.isEmpty());
    List<Integer> found = takesGrade ? List.of(grade) : named;
    if (found.size() == 1 && !Titles.identifies(header.get(found.get(0)))) {
      return found.get(0);
    }
    List<Integer> offered =
        found.size() > 1
            ? found
            : marked.isEmpty() ? where(header, title -> !Titles.identifies(title)) : marked;
    List<String> titles =
        offered.stream()
            .map(header::get)
            .map(title -> found.size() > 1 && wanted != null ? title : bare(title))
            .toList();
    String cause =
        wanted == null
            ? "It is not plain which column takes the scores."
            : found.size() > 1
                ? "Several columns are called '" + wanted + "'."
                : "No column of grades is called '"
                    + wanted
                    + "'."
                    + Spelling.didYouMean(wanted, titles);
    String fix =
        titles.isEmpty()
            ? " Create the assignment on the platform, then download the sheet again."
            : " Name one with --column. The sheet has %s."
                .formatted(English.some(titles.stream().map(it -> "'" + it + "'").toList(), 12));
    throw new InputException("no-column", cause + fix);
  }

  /** The columns that a platform calls grades; or a sheet's only column, if it gives a maximum. */
  private static List<Integer> marked(List<String> header) {
    List<Integer> others = where(header, title -> !Titles.identifies(title));
    return others.size() == 1 && OUT_OF.matcher(header.get(others.get(0))).find()
        ? others
        : where(header, title -> !bare(title).equals(title));
  }

  private static List<Integer> named(List<String> header, String wanted) {
    return Stream.<java.util.function.Predicate<String>>of(
            wanted::equals,
            title -> bare(title).equals(wanted),
            title -> loosely(title).equals(loosely(wanted)),
            title -> loosely(bare(title)).equals(loosely(wanted)),
            title -> loosely(OUT_OF.matcher(bare(title)).replaceFirst("")).equals(loosely(wanted)))
        .map(test -> where(header, test))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Punctuation stays, as "Homework 1.1" is not "Homework 11". */
  private static String loosely(String title) {
    return java.text.Normalizer.normalize(title, java.text.Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_]+", " ");
  }

  /** The title without the id, the maximum or whatever else a platform adds. */
  private static String bare(String title) {
    for (Pattern form : List.of(BLACKBOARD, BRIGHTSPACE, MOODLE_EXPORT, CANVAS)) {
      Matcher parts = form.matcher(title);
      if (parts.matches()) {
        return Objects.requireNonNullElseGet(parts.group(1), () -> parts.group(3));
      }
    }
    return title;
  }

  private static Optional<BigDecimal> pointsPossible(Sheet sheet, int index, String title) {
    return People.pointsPossible(sheet)
        .filter(row -> !row.cell(index).isEmpty())
        .map(row -> pointsPossible(row.cell(index), title, row.line()));
  }

  /** Canvas writes "(read only)", in the user's language, under a column that it works out. */
  private static BigDecimal pointsPossible(String cell, String title, int line) {
    if (cell.matches("[(（]\\D*[)）]")) {
      throw refused(title, "is worked out by Canvas");
    }
    return number(cell.replaceAll("(?i)(?<=\\d)[\\h'’](?=\\d{3})|\\h*(pts?|points?)\\.?$", ""))
        .orElseThrow(
            () ->
                new InputException(
                    "bad-value",
                    "The points possible for '%s' are '%s', which is no number. Write one such as 10.00, or export the sheet again."
                        .formatted(bare(title), Notation.shortened(cell)),
                    Place.line(line)));
  }

  private static Optional<BigDecimal> inTitle(String title) {
    Matcher outOf = OUT_OF.matcher(title);
    if (outOf.find()) {
      return number(outOf.group(1));
    }
    Matcher details =
        Pattern.compile("(?i)\\[([^]\\[]*:[^]\\[]*)][^]]*$|(MaxPoints:\\S*)").matcher(title);
    if (!details.find()) {
      return Optional.empty();
    }
    Matcher parts = MAXIMUM.matcher(Objects.requireNonNullElse(details.group(1), details.group(2)));
    if (!parts.find()) {
      return Optional.empty();
    } else if (parts.group(1) != null) {
      throw refused(title, "is worked out by Blackboard");
    } else if (parts.group(3).matches("(?i)percentage|letter|text|complete")) {
      throw refused(title, "is shown as " + parts.group(3) + " rather than as Score");
    }
    return number(parts.group(2));
  }

  private static List<Integer> where(
      List<String> header, java.util.function.Predicate<String> test) {
    return IntStream.range(0, header.size())
        .filter(i -> !header.get(i).isEmpty() && test.test(header.get(i)))
        .boxed()
        .toList();
  }

  private static InputException refused(String title, String reason) {
    return new InputException(
        "no-column",
        "The column '%s' %s. Name another with --column, or give this one points on the platform"
                .formatted(bare(title), reason)
            + " and download the sheet again.");
  }
}
