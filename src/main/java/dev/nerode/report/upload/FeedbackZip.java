package dev.nerode.report.upload;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.report.html.Pages;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.text.English;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip from which Moodle and Brightspace hand each student or team their page of feedback. */
final class FeedbackZip {
  private static final String PAGE = "feedback.html";

  /** Not the clock's, so that the same results give the same bytes. */
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final Pattern NUMBERED = Pattern.compile("[^_]*_\\d+_assignsubmission_.*");

  private final ClassResults results;

  /** By folder, the indexes of the students who get its page: one, or a team's members. */
  private final Map<String, List<Integer>> folders = new LinkedHashMap<>();

  private final Map<String, List<String>> leftOut = new TreeMap<>();

  /** Picks the folders whose work is settled, and which the platform can find. */
  FeedbackZip(ClassResults results) {
    this.results = results;
    boolean takesZip =
        results.platform() == Platform.MOODLE || results.platform() == Platform.BRIGHTSPACE;
    for (int i = 0; takesZip && i < results.students().size(); i++) {
      StudentResults student = results.students().get(i);
      if (!student.submission().isEmpty()) {
        folders.computeIfAbsent(folder(student), name -> new ArrayList<>()).add(i);
      }
    }
    for (String folder : List.copyOf(folders.keySet())) {
      List<StudentResults> members = members(folder);
      obstacle(folder, members)
          .ifPresent(
              why -> {
                folders.remove(folder);
                List<String> names = leftOut.computeIfAbsent(why, it -> new ArrayList<>());
                members.forEach(member -> names.add(member.student().label()));
              });
    }
  }

  /** How many students get a page. */
  int size() {
    return folders.values().stream().mapToInt(List::size).sum();
  }

  /** Who was left out, and why. */
  List<Diagnostic> notices() {
    return leftOut.entrySet().stream()
        .map(it -> "Left out, as " + it.getKey() + ": " + English.and(it.getValue()) + ".")
        .map(message -> Diagnostic.warning("feedback-zip", message))
        .toList();
  }

  /** Writes the zip; {@code pages} gives the file of each student's page, by their index. */
  void writeTo(OutputStream out, java.util.function.IntFunction<Path> pages) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
      // Three times as fast as the default, for a zip that is a little larger.
      zip.setLevel(Deflater.BEST_SPEED);
      Pages teamPages = new Pages(results);
      for (Map.Entry<String, List<Integer>> folder : folders.entrySet()) {
        ZipEntry entry = new ZipEntry(folder.getKey() + "/" + PAGE);
        entry.setTimeLocal(STAMP);
        zip.putNextEntry(entry);
        if (folder.getValue().size() == 1) {
          Files.copy(pages.apply(folder.getValue().get(0)), zip);
        } else {
          Writer page = new OutputStreamWriter(zip, StandardCharsets.UTF_8);
          teamPages.writeStudent(asTeam(members(folder.getKey()).get(0)), page);
          page.flush();
        }
      }
    }
  }

  private List<StudentResults> members(String folder) {
    return folders.getOrDefault(folder, List.of()).stream().map(results.students()::get).toList();
  }

  private Optional<String> obstacle(String folder, List<StudentResults> members) {
    Optional<String> unsettled = members.stream().flatMap(it -> it.obstacle().stream()).findFirst();
    if (unsettled.isPresent()) {
      return unsettled;
    } else if (results.platform() == Platform.MOODLE && !NUMBERED.matcher(folder).matches()) {
      return Optional.of("Moodle takes no feedback for a folder without a number");
    }
    return members.stream().map(FeedbackZip::marks).distinct().count() == 1
        ? Optional.empty()
        : Optional.of("their team gets one page, but its members' scores or comments differ");
  }

  /** All that can differ between the members of a team. */
  private static List<List<Object>> marks(StudentResults member) {
    return member.results().stream().map(it -> List.<Object>of(it.grade(), it.comment())).toList();
  }

  /** A member's results under the team's name, without the notices that name the member. */
  private static StudentResults asTeam(StudentResults member) {
    Submission work = member.submission();
    return new StudentResults(
        new Submission(new Student(work.group(), ""), work.attempts(), List.of(), work.group()),
        member.results(),
        member.notices().stream().filter(notice -> !notice.place().file().isEmpty()).toList());
  }

  /** The platform reads the id in this name. What a student chose of it stays one plain segment. */
  private static String folder(StudentResults student) {
    return student.submission().latest().folder().replaceAll("^[.~]+|[/\\\\:\\p{Cntrl}]", " ");
  }
}
