package dev.nerode.submission.download;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.Claim;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.tree.Entry;
import dev.nerode.submission.tree.FileTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The students in a folder or zip, and their files, which can be read until it is closed. */
public final class Download implements AutoCloseable {
  /**
   * How to read a download.
   *
   * @param matcher the exercises, which tell a student's name from the rest of a file's
   * @param platform overrules what the names suggest
   * @param skipped files and folders that are nobody's work, such as the output folder
   */
  public record Options(FileMatcher matcher, @Nullable Platform platform, Set<Path> skipped) {}

  private final FileTree tree;
  private final Platform platform;
  private final List<Submission> submissions;
  private final List<Diagnostic> notices;
  private final List<SubmittedFile> strays;

  private Download(
      FileTree tree,
      Platform platform,
      List<Submission> submissions,
      List<Diagnostic> notices,
      List<SubmittedFile> strays) {
    this.strays = strays;
    this.tree = tree;
    this.platform = platform;
    this.submissions = submissions;
    this.notices = List.copyOf(notices);
  }

  /**
   * Opens a class's folder or zip.
   *
   * @throws InputException if it cannot be opened, or holds no student
   */
  public static Download open(Path path, Options options) {
    FileTree tree = new FileTree();
    try {
      return read(tree, tree.ofClass(path, options.skipped()), options);
    } catch (InputException e) {
      tree.close();
      // What would send one student to review stops the run when it is the whole download.
      throw e.map(it -> Diagnostic.error(it.code(), it.message()).at(it.place()))
          .inFile(path.toString());
    }
  }

  /**
   * Opens one student's own files, folders and zips as a download with one submission. Files are
   * shown under the paths as they were typed.
   *
   * @throws InputException if one of the paths does not exist
   */
  public static Download ofStudent(Student student, List<Path> paths, Options options) {
    FileTree tree = new FileTree();
    Map<String, Claim> claims = new LinkedHashMap<>();
    for (Path path : paths) {
      try {
        int typed = path.normalize().getNameCount() + (path.isAbsolute() ? 1 : 0);
        for (Entry entry : tree.ofStudent(path, options.skipped())) {
          // The last name typed may be the exercise's; the folders above it are not the student's.
          List<String> own = Claim.own("", entry, Math.min(typed, entry.segments().size()) - 2);
          claims.putIfAbsent(
              entry.path(), new Claim(entry, student, "", Stamp.NONE, own, Claim.Role.UPLOAD));
        }
      } catch (InputException e) {
        tree.close();
        throw e.inFile(path.toString());
      }
    }
    List<Submission> only =
        claims.isEmpty()
            ? List.of(Submission.empty(student))
            : Submissions.of(List.copyOf(claims.values()), options.matcher());
    return new Download(tree, Platform.FOLDERS, only, List.of(), List.of());
  }

  /** This download with other submissions, as a roster completes them. Closing one closes both. */
  public Download with(List<Submission> others, List<Diagnostic> moreNotices) {
    return new Download(
        tree,
        platform,
        others,
        Stream.concat(notices.stream(), moreNotices.stream()).toList(),
        strays);
  }

  public Platform platform() {
    return platform;
  }

  /** One for each student, sorted by id. */
  public List<Submission> submissions() {
    return submissions;
  }

  /** What belongs to no student, and whatever else concerns the download as a whole. */
  public List<Diagnostic> notices() {
    return notices;
  }

  /** The files that belong to no student. */
  public List<SubmittedFile> strays() {
    return strays;
  }

  @Override
  public void close() {
    tree.close();
  }

  private static Download read(FileTree tree, List<Entry> entries, Options options) {
    Layout layout = Layout.of(entries, options);
    List<Diagnostic> notices = new ArrayList<>(layout.notices());
    List<Submission> submissions = Submissions.of(layout.claims(), options.matcher());
    if (layout.platform() == Platform.GRADESCOPE) {
      GradescopeMetadata metadata = new GradescopeMetadata(layout.metadata());
      submissions = Submissions.joined(metadata.identify(submissions, notices::add));
    } else if (layout.platform() == Platform.CANVAS) {
      submissions = CanvasNaming.grouped(submissions, layout.claims());
    }
    if (submissions.isEmpty()) {
      throw new InputException("no-students", noStudents(layout));
    }
    List<SubmittedFile> strays =
        layout.strays().stream()
            .map(it -> new SubmittedFile(it.path(), it.name(), it.content()))
            .toList();
    return new Download(tree, layout.platform(), submissions, notices, strays);
  }

  private static String noStudents(Layout layout) {
    if (layout.platform() != Platform.FOLDERS) {
      return "No name in here is one that %s writes. Leave --platform out to have it recognised."
          .formatted(layout.platform().title());
    }
    return layout.strays().isEmpty()
        ? "There are no submissions in here. Name the platform's download, or a folder that holds"
            + " a folder for each student."
        : "These files name no student. Put each student's files in a folder of their own, or use"
            + " 'nerode check' for one student's work.";
  }
}
