package dev.nerode.submission.roster;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The people in a sheet. */
public final class People {
  private static final Pattern PARTICIPANT = Pattern.compile("(\\D{6,})(\\d+)");

  private final boolean isMoodleWorksheet;
  private final List<Person> all = new ArrayList<>();

  /**
   * Reads the columns of ids, names and groups. A list with no header is an id and a name a row.
   */
  public People(Sheet sheet) {
    List<String> header = sheet.header();
    List<Integer> idColumns =
        header.isEmpty()
            ? List.of(0)
            : IntStream.range(0, header.size())
                .filter(i -> Titles.isId(header.get(i)))
                .boxed()
                .toList();
    isMoodleWorksheet = idColumns.contains(0) && !header.isEmpty() && hasParticipants(sheet);
    int full = header.isEmpty() ? 1 : sheet.column(Titles.FULL_NAME);
    int first = sheet.column(Titles.FIRST_NAME);
    int last = sheet.column(Titles.LAST_NAME);
    int group = sheet.column(Titles.GROUP);
    // A column headed "Student" holds the ids where no other does.
    List<Integer> columns = idColumns.isEmpty() && full >= 0 ? List.of(full) : idColumns;
    for (Sheet.Row row : sheet.rows()) {
      List<String> ids = columns.stream().map(column -> id(row, column)).toList();
      String parts = (row.cell(first) + " " + row.cell(last >= 0 ? last : full)).strip();
      String name = first >= 0 || full < 0 ? parts : row.cell(full);
      if (!isPointsPossible(row) && !Titles.folded(name + String.join("", ids)).isEmpty()) {
        all.add(new Person(row, ids, name, row.cell(group)));
      }
    }
  }

  /** In the sheet's order. */
  public List<Person> all() {
    return all;
  }

  /** Whether the first column is Moodle's "Participant 7001", in whichever language. */
  public boolean isMoodleWorksheet() {
    return isMoodleWorksheet;
  }

  /** Whether this is the row in which Canvas gives each column's maximum. */
  public static boolean isPointsPossible(Sheet.Row row) {
    return row.cells().stream().anyMatch(cell -> Titles.folded(cell).equals("pointspossible"));
  }

  private String id(Sheet.Row row, int column) {
    String cell = row.cell(column);
    // Brightspace writes "#" before an id, so that spreadsheets keep its zeros; they may add ".0".
    return isMoodleWorksheet && column == 0
        ? cell.replaceFirst("^\\D+", "")
        : cell.replaceFirst("^[#']", "").replaceFirst("^(\\d+)[.,]0+$", "$1");
  }

  private static boolean hasParticipants(Sheet sheet) {
    Set<String> prefixes = new HashSet<>();
    for (Sheet.Row row : sheet.rows()) {
      Matcher parts = PARTICIPANT.matcher(row.cell(0));
      if (parts.matches()) {
        prefixes.add(parts.group(1));
      } else if (!row.cell(0).isEmpty()) {
        return false;
      }
    }
    // A username such as "student7" looks alike, but only Moodle adds so many columns to it.
    return prefixes.size() == 1
        && (Titles.folded(prefixes.iterator().next()).equals("participant")
            || (sheet.header().size() >= 7 && sheet.column("username") != 0));
  }
}
