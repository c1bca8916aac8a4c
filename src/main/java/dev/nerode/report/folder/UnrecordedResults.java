package dev.nerode.report.folder;

import dev.nerode.files.Contents;
import dev.nerode.grading.result.Points;
import dev.nerode.report.Csv;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Knows the files of {@code grade} in a folder with no record, as Nerode 1.0 left them: by how they
 * agree with its {@code results.json}. In doubt a file is not ours, and so is kept.
 */
final class UnrecordedResults implements Predicate<String> {
  private static final String PAGE_START = "<!doctype html>\n<html lang=\"en\">\n<head>\n";
  private static final String POLICY = "content=\"default-src 'none'; style-src 'unsafe-inline';";
  private static final String PAGE_END = "</body>\n</html>\n";
  private static final Pattern TEXT_START = Pattern.compile("(?:.*: f|F)eedback for .*\n\n");
  private static final Pattern TEXT_END =
      Pattern.compile("exercises? correct\\.( This is provisional[^.]*\\.)?\n(\\z|\nA model)");
  private static final LocalDateTime ZIP_STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final List<String> LAST_COLUMNS =
      List.of("total", "out of", "needs a person", "late", "feedback");

  /** What {@code grades.csv} says of one student. */
  private static final class GradesRow {
    private final Map<String, Long> scores = new HashMap<>();
    private final Set<String> lateness = new HashSet<>(Set.of(""));
    private String name = "";
    private String page = "";
    private long points;
  }

  private final Path folder;
  private final Map<String, GradesRow> students;
  private final Set<String> pages = new HashSet<>();
  private final RunTimes times;

  private UnrecordedResults(Path folder, Map<String, GradesRow> students) {
    this.folder = folder;
    this.students = students;
    int index = 0;
    for (Map.Entry<String, GradesRow> student : students.entrySet()) {
      String page = ClassReports.feedbackName(index++, students.size(), student.getKey());
      student.getValue().page = page;
      pages.addAll(List.of(page + ".txt", page + ".html"));
    }
    times =
        new RunTimes(
            folder.resolve(ClassReports.RESULTS),
            folder.resolve(ClassReports.GRADES),
            pages.stream().map(folder::resolve));
  }

  /** Empty unless the folder's {@code results.json} is Nerode's. */
  static Optional<UnrecordedResults> in(Path folder) {
    Map<String, GradesRow> students = new LinkedHashMap<>();
    boolean whole =
        ResultsFile.read(
            folder.resolve(ClassReports.RESULTS),
            row -> {
              GradesRow marks = students.computeIfAbsent(row.student(), id -> new GradesRow());
              marks.name = row.name();
              marks.points += row.points();
              marks.scores.put(row.exercise().intern(), row.score());
              marks.lateness.add(Csv.inert(row.late()));
            });
    return whole ? Optional.of(new UnrecordedResults(folder, students)) : Optional.empty();
  }

  @Override
  public boolean test(String name) {
    Path file = folder.resolve(name);
    return switch (name) {
      case ClassReports.RESULTS -> Contents.head(file, 20).startsWith("{\n  \"version\": 1,\n");
      case ClassReports.GRADES -> isGrades(Contents.text(file));
      case ClassReports.REPORT -> isPage(file) && !times.isReportEdited(file);
      // A filled sheet looks just like the platform's own export.
      case "gradebook.csv" -> times.isFromRun(file);
      case "feedback.zip" ->
          Contents.stamp(file).equals(Optional.of(ZIP_STAMP))
              && Contents.members(file).stream().allMatch(it -> it.endsWith("/feedback.html"));
      default ->
          pages.contains(name)
              && (name.endsWith(".txt") ? isFeedback(Contents.text(file)) : isPage(file))
              && !times.isPageEdited(file);
    };
  }

  private static boolean isPage(Path file) {
    String head = Contents.head(file, 400);
    return head.startsWith(PAGE_START)
        && head.contains(POLICY)
        && Contents.tail(file, PAGE_END.length()).equals(PAGE_END);
  }

  private static boolean isFeedback(String text) {
    return TEXT_START.matcher(text).lookingAt() && TEXT_END.matcher(text).find();
  }

  private boolean isGrades(String text) {
    if (!text.startsWith(Csv.BYTE_ORDER_MARK)) {
      return false;
    }
    try (CSVParser parser = CSVParser.parse(text.substring(1), CSVFormat.EXCEL)) {
      List<List<String>> rows = parser.stream().map(CSVRecord::toList).toList();
      if (rows.size() != students.size() + 1 || rows.get(0).size() < 2 + LAST_COLUMNS.size()) {
        return false;
      }
      List<String> header = rows.get(0);
      List<String> exercises = header.subList(2, header.size() - LAST_COLUMNS.size());
      int line = 1;
      for (Map.Entry<String, GradesRow> student : students.entrySet()) {
        if (!isRow(rows.get(line++), student.getKey(), student.getValue(), exercises)) {
          return false;
        }
      }
      return header.subList(0, 2).equals(List.of("student", "name"))
          && header.subList(2 + exercises.size(), header.size()).equals(LAST_COLUMNS);
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static boolean isRow(
      List<String> row, String id, GradesRow marks, List<String> exercises) {
    if (!marks.scores.keySet().equals(Set.copyOf(exercises))) {
      return false;
    }
    List<String> start = new ArrayList<>(List.of(Csv.inert(id), Csv.inert(marks.name)));
    exercises.forEach(exercise -> start.add(Points.text(marks.scores.getOrDefault(exercise, 0L))));
    start.add(Points.text(marks.scores.values().stream().mapToLong(Long::longValue).sum()));
    start.add(Points.text(marks.points));
    int rest = start.size();
    return row.size() == rest + 3
        && row.subList(0, rest).equals(start)
        && (row.get(rest).isEmpty() || exercises.containsAll(List.of(row.get(rest).split(" "))))
        && marks.lateness.contains(row.get(rest + 1))
        && row.get(rest + 2).equals(marks.page + ".txt");
  }
}
