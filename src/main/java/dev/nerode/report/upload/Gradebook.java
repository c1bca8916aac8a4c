package dev.nerode.report.upload;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.result.Points;
import dev.nerode.submission.Hold;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Submission;
import dev.nerode.submission.roster.Absence;
import dev.nerode.submission.roster.Pairing;
import dev.nerode.submission.roster.People;
import dev.nerode.submission.roster.Person;
import dev.nerode.submission.roster.Sheet;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.English;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A grade sheet downloaded from a platform, to be filled in and uploaded again. */
public final class Gradebook {
  /**
   * The sheet with the scores in it.
   *
   * @param count how many rows were filled in
   * @param summary one sentence on what was filled in
   * @param notices who was left out and why, and what else to know before uploading
   */
  public record Filled(byte[] bytes, int count, String summary, List<Diagnostic> notices) {}

  private static final BigDecimal HUNDREDTH = new BigDecimal("0.01");

  private static final Pattern NO =
      Pattern.compile(
          "(?iu)no|nein|non|não|nee|nej|nei|ei|nie|ne|nem|nu|hayır|tidak|không|нет|не|ні|όχι"
              + "|否|いいえ|아니오|아니요");

  private final String name;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final Sheet sheet;
  private final People people;
  private final GradeColumn column;
  private final boolean decimalComma;

  /**
   * Reads a sheet, which messages call {@code name}, and finds its column for the scores.
   *
   * @param column its title, or null for the only column of grades
   * @throws InputException if it is no grade sheet, or has no such column
   */
  public Gradebook(Path file, String name, @Nullable String column) {
    this.name = name;
    try {
      sheet = Sheet.read(InputFiles.read(file), warnings::add);
      people = new People(sheet, List.of());
      if (sheet.header().isEmpty() || people.all().isEmpty()) {
        throw new InputException(
            "no-students",
            "This sheet has no students under a column such as ID, Username or Identifier. Use the"
                + " CSV file as the platform exports it.");
      }
      this.column = GradeColumn.find(sheet, people.worksheet(), column);
    } catch (InputException e) {
      throw e.inFile(name);
    }
    decimalComma =
        sheet.rows().stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(cell -> cell.matches("\\d+,\\d\\d?"));
  }

  /** Writes each settled total into its student's row, scaled to the column's maximum. */
  public Filled fill(List<StudentResults> students, Platform platform) {
    List<Submission> submissions = students.stream().map(StudentResults::submission).toList();
    People listed = new People(sheet, submissions);
    Pairing pairing = new Pairing(listed, submissions, platform);
    Optional<Hold> inGroups =
        Absence.inUnknownGroup(submissions, pairing, platform)
            .or(() -> Absence.inUncheckedGroup(submissions, pairing, platform));
    // A platform's ids are reliable, but a typed name can split one student into two.
    List<StudentResults> nameless =
        students.stream()
            .filter(it -> platform == Platform.FOLDERS && it.submission().aliases().isEmpty())
            .filter(it -> !it.submission().isEmpty() && pairing.of(it.submission()).isEmpty())
            .toList();
    Set<Person> unclaimed = new LinkedHashSet<>(listed.all());
    Map<Sheet.Row, String> scores = new HashMap<>();
    Map<String, List<String>> remarks = new TreeMap<>();
    for (StudentResults total : students) {
      String student = total.submission().student().label();
      List<Person> rows = pairing.of(total.submission());
      if (rows.isEmpty()) {
        remark(remarks, "Left out, as " + pairing.whyNot(total.submission()), student);
      }
      for (Person person : rows) {
        String who = rows.size() == 1 ? student : person.label();
        unclaimed.remove(person);
        Optional<String> obstacle =
            obstacle(total, person, inGroups).or(() -> restOfWork(total, nameless));
        obstacle.ifPresent(why -> remark(remarks, "Left out, as " + why, who));
        if (obstacle.isEmpty()) {
          BigDecimal score = scaled(total, person.row());
          scores.put(person.row(), text(score));
          GradeColumn.number(person.row().cell(column.index()))
              .filter(earlier -> earlier.compareTo(score) != 0)
              .map(earlier -> who + " from " + text(earlier) + " to " + text(score))
              .ifPresent(change -> remark(remarks, "Uploading changes an earlier grade", change));
        }
      }
    }
    String absent =
        inGroups.map(Hold::cause).orElse("nothing in the download is known to be theirs");
    unclaimed.stream()
        .filter(person -> person.row().cell(column.index()).isEmpty())
        .forEach(person -> remark(remarks, "Left without a grade, as " + absent, person.label()));
    List<Diagnostic> notices = new ArrayList<>(warnings);
    notices.addAll(pairing.warnings());
    if (column.maximum(people.all().get(0).row()).isEmpty()) {
      notices.add(
          Diagnostic.warning(
              "gradebook",
              "The sheet gives no maximum for '%s', so the scores were not scaled. Check that the platform's is the assignment's."
                  .formatted(column.title())));
    }
    remarks.forEach(
        (remark, who) ->
            notices.add(Diagnostic.warning("gradebook", remark + ": " + English.and(who) + ".")));
    return new Filled(
        bytes(scores),
        scores.size(),
        summary(scores.size(), students),
        notices.stream().map(notice -> notice.inFile(name)).toList());
  }

  /** To Canvas a blank cell erases a grade given since the download, so such rows are left out. */
  private byte[] bytes(Map<Sheet.Row, String> scores) {
    boolean isCanvas = sheet.column("section") >= 0 && sheet.column("id") >= 0;
    Set<Sheet.Row> students = people.all().stream().map(Person::row).collect(Collectors.toSet());
    try {
      return sheet.with(column.index(), scores, row -> isCanvas && students.contains(row));
    } catch (InputException e) {
      throw e.inFile(name);
    }
  }

  private Optional<String> obstacle(StudentResults total, Person person, Optional<Hold> inGroups) {
    Sheet.Row row = person.row();
    String earlier = row.cell(column.index());
    boolean isAbsent = total.submission().isEmpty() && total.score() == 0;
    if (earlier.matches("(?i)ex|excused|exempt(ed)?")) {
      return Optional.of("they are excused");
    } else if (isLocked(row)) {
      return Optional.of("their grade is locked");
    } else if (total.obstacle().isPresent()) {
      return total.obstacle();
    } else if (isAbsent && !earlier.isEmpty()) {
      return Optional.of("they handed in nothing but already have a grade");
    }
    boolean isDecided = total.results().stream().allMatch(Result::isDecided);
    if (!isAbsent || isDecided) {
      return Optional.empty();
    }
    return people.showsWork(person)
        ? Optional.of("this sheet says that they handed in, but the download has nothing of theirs")
        : inGroups.map(Hold::cause);
  }

  /** Work with no row that answers only what this student lacks may be the rest of theirs. */
  private static Optional<String> restOfWork(
      StudentResults student, List<StudentResults> unpaired) {
    Set<String> lacking = exercises(student, it -> it.work() == null && !it.isDecided());
    return unpaired.stream()
        .filter(
            other ->
                !lacking.isEmpty()
                    && lacking.containsAll(exercises(other, it -> it.work() != null)))
        .map(
            other -> "the work of " + other.student().label() + ", which has no row, may be theirs")
        .findFirst();
  }

  private static Set<String> exercises(StudentResults student, Predicate<Result> chosen) {
    return student.results().stream()
        .filter(chosen)
        .map(result -> result.exercise().id())
        .collect(Collectors.toSet());
  }

  /** In any language, Moodle's column follows the maximum, or the marking workflow's state. */
  private boolean isLocked(Sheet.Row row) {
    int titled = sheet.column("gradecanbechanged");
    List<Integer> columns =
        titled < 0 && people.worksheet().isPresent()
            ? List.of(column.maximumColumn() + 1, column.maximumColumn() + 2)
            : List.of(titled);
    return columns.stream().anyMatch(index -> NO.matcher(row.cell(index)).matches());
  }

  /** Rounded to hundredths, but never up to the maximum. */
  private BigDecimal scaled(StudentResults total, Sheet.Row row) {
    BigDecimal score = BigDecimal.valueOf(total.score(), 2);
    BigDecimal maximum = column.maximum(row).orElse(null);
    if (maximum == null || total.points() == 0) {
      return score;
    }
    BigDecimal scaled =
        score
            .multiply(maximum)
            .divide(BigDecimal.valueOf(total.points(), 2), 2, RoundingMode.HALF_UP);
    return total.score() < total.points()
        ? scaled.min(maximum.subtract(HUNDREDTH)).max(BigDecimal.ZERO)
        : scaled;
  }

  private String text(BigDecimal number) {
    String text = number.stripTrailingZeros().toPlainString();
    return decimalComma ? text.replace('.', ',') : text;
  }

  private String summary(int filled, List<StudentResults> students) {
    String points = Points.text(students.isEmpty() ? 0 : students.get(0).points());
    String scale =
        column
            .maximum(people.all().get(0).row())
            .map(maximum -> maximum.stripTrailingZeros().toPlainString())
            .map(
                max ->
                    max.equals(points) ? "out of " + max : "scaled from " + points + " to " + max)
            .orElse("out of " + points);
    return "%s of %s filled in under '%s', %s"
        .formatted(filled, English.count(people.all().size(), "student"), column.title(), scale);
  }

  private static void remark(Map<String, List<String>> remarks, String remark, String who) {
    remarks.computeIfAbsent(remark, key -> new ArrayList<>()).add(who);
  }
}
