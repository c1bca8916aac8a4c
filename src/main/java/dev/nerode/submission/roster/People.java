package dev.nerode.submission.roster;

import dev.nerode.submission.Submission;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The people in a sheet. */
public final class People {
  private final Sheet sheet;
  private final @Nullable Worksheet worksheet;
  private final int submitted;
  private final List<Person> all = new ArrayList<>();

  /**
   * Reads the columns of ids, names and groups. A list with no header is an id and a name a row.
   *
   * @param submissions whose names tell a worksheet's column of teams, in any language
   */
  public People(Sheet sheet, List<Submission> submissions) {
    this.sheet = sheet;
    List<String> header = sheet.header();
    worksheet = Worksheet.of(header, sheet.rows()).orElse(null);
    submitted = column(Titles.SUBMITTED, Worksheet::submitted);
    List<Integer> idColumns =
        header.isEmpty()
            ? List.of(0)
            : IntStream.range(0, header.size())
                .filter(
                    i ->
                        Titles.isId(header.get(i))
                            || (worksheet != null && worksheet.identifies(i)))
                .boxed()
                .toList();
    Set<String> names =
        submissions.stream()
            .map(it -> Titles.folded(it.student().name()))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    int full = header.isEmpty() ? 1 : column(Titles.FULL_NAME, Worksheet::names);
    int first = sheet.column(Titles.FIRST_NAME);
    int last = sheet.column(Titles.LAST_NAME);
    int group = column(Titles.GROUP, it -> it.teams(names));
    // A column headed "Student" holds the ids where no other does.
    List<Integer> columns = idColumns.isEmpty() && full >= 0 ? List.of(full) : idColumns;
    Optional<Sheet.Row> maxima = pointsPossible(sheet);
    for (Sheet.Row row : sheet.rows()) {
      List<String> ids = columns.stream().flatMap(column -> ids(row, column)).toList();
      String parts = (row.cell(first) + " " + row.cell(last >= 0 ? last : full)).strip();
      String name = first >= 0 || full < 0 ? parts : row.cell(full);
      if (!maxima.equals(Optional.of(row))
          && !Titles.folded(name + String.join("", ids)).isEmpty()) {
        all.add(new Person(row, ids, name, row.cell(group)));
      }
    }
  }

  /** In the sheet's order. */
  public List<Person> all() {
    return all;
  }

  /** The sheet's shape, if it is Moodle's worksheet. */
  public Optional<Worksheet> worksheet() {
    return Optional.ofNullable(worksheet);
  }

  /** The column that says when each handed in, or -1. */
  int submitted() {
    return submitted;
  }

  /** Whether the person's row gives a time at which they handed in. */
  public boolean showsWork(Person person) {
    return person.row().cell(submitted).chars().anyMatch(Character::isDigit);
  }

  /**
   * The row in which Canvas gives each column's maximum. Under any label, it has no id and no
   * section.
   */
  public static Optional<Sheet.Row> pointsPossible(Sheet sheet) {
    int id = sheet.column("id");
    int section = sheet.column("section");
    boolean isCanvas =
        id > 0
            && section > id
            && sheet.header().stream().anyMatch(it -> it.matches(".* \\(\\d+\\)"));
    return sheet.rows().stream()
        .filter(row -> row.cells().stream().map(Titles::folded).anyMatch("pointspossible"::equals))
        .findFirst()
        .or(
            () ->
                sheet.rows().stream()
                    .limit(isCanvas ? 2 : 0)
                    .filter(row -> !row.cell(0).isEmpty() && row.cell(id).isEmpty())
                    .filter(row -> row.cell(id + 1).isEmpty() && row.cell(section).isEmpty())
                    .findFirst());
  }

  /** The column with one of the titles, or else the one that a worksheet's shape gives. */
  private int column(String[] titles, ToIntFunction<Worksheet> byShape) {
    int titled = sheet.column(titles);
    return titled >= 0 || worksheet == null ? titled : byShape.applyAsInt(worksheet);
  }

  private Stream<String> ids(Sheet.Row row, int column) {
    String cell = row.cell(column);
    // Brightspace writes "#" before an id, so that spreadsheets keep its zeros; they may add ".0".
    return worksheet != null && column == 0
        ? Stream.of(cell.replaceFirst("^\\D+", ""), cell)
        : Stream.of(cell.replaceFirst("^[#']", "").replaceFirst("^(\\d+)[.,]0+$", "$1"));
  }
}
