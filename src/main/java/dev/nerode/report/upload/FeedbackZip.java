package dev.nerode.report.upload;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.text.English;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The zip from which Moodle and Brightspace hand each student their page of feedback. */
final class FeedbackZip {
  private static final String PAGE = "feedback.html";

  /** Not the clock's, so that the same results give the same bytes. */
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private static final Pattern NUMBERED = Pattern.compile("[^_]*_\\d+_assignsubmission_.*");

  /** A download does not tell a Moodle team from a person, so its name may be the only sign. */
  private static final Pattern TEAM =
      Pattern.compile(
          "(?iU)[^_]*\\b(group|team|gruppe|groupe|grupo|gruppo|groep|équipe|equipo)(\\b|\\d).*");

  private final ClassResults results;
  private final Set<Student> knownGroups;
  private final List<Integer> included = new ArrayList<>();
  private final Map<String, List<String>> leftOut = new TreeMap<>();

  /** Picks the students whose work is settled, and whom the platform can find. */
  FeedbackZip(ClassResults results, Set<Student> knownGroups) {
    this.knownGroups = knownGroups;
    this.results = results;
    boolean takesZip =
        results.platform() == Platform.MOODLE || results.platform() == Platform.BRIGHTSPACE;
    Set<String> folders = new HashSet<>();
    for (int i = 0; takesZip && i < results.students().size(); i++) {
      StudentResults student = results.students().get(i);
      if (!student.submission().isEmpty()) {
        Optional<String> obstacle = obstacle(student, folders);
        if (obstacle.isEmpty()) {
          included.add(i);
        } else {
          leftOut
              .computeIfAbsent(obstacle.get(), why -> new ArrayList<>())
              .add(student.student().label());
        }
      }
    }
  }

  /** How many students get a page. */
  int size() {
    return included.size();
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
      for (int index : included) {
        ZipEntry entry = new ZipEntry(folder(results.students().get(index)) + "/" + PAGE);
        entry.setTimeLocal(STAMP);
        zip.putNextEntry(entry);
        Files.copy(pages.apply(index), zip);
      }
    }
  }

  private Optional<String> obstacle(StudentResults student, Set<String> folders) {
    if (student.needsReview()) {
      return Optional.of("an answer still needs review");
    } else if (results.platform() == Platform.MOODLE && lacksOwnFolder(student.submission())) {
      return Optional.of(
          "Moodle would take a team's number for some student's (make its grading worksheet the"
              + " config's roster)");
    }
    return folders.add(folder(student))
        ? Optional.empty()
        : Optional.of("their group has one folder, which holds another member's page");
  }

  /** Whether this is a Moodle team's folder, or a member's whose own number is not known. */
  private boolean lacksOwnFolder(Submission submission) {
    String folder = submission.latest().folder();
    boolean onRoster = !submission.aliases().isEmpty();
    return !NUMBERED.matcher(folder).matches()
        || knownGroups.contains(submission.student())
        || (!onRoster && TEAM.matcher(folder).matches());
  }

  /** The platform reads the id in this name. What a student chose of it stays one plain segment. */
  private static String folder(StudentResults student) {
    return student.submission().latest().folder().replaceAll("^[.~]+|[/\\\\:\\p{Cntrl}]", " ");
  }
}
