package dev.nerode.submission.roster;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.Submission;
import dev.nerode.submission.download.Download;
import dev.nerode.syntax.jvm.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A list of the class. It adds to a download those who handed in nothing, each member of a group,
 * everyone's other ids, and the times that the platform does not tell.
 */
public final class Roster {
  private final Sheet sheet;
  private final String name;
  private final List<Diagnostic> warnings;

  private Roster(Sheet sheet, String name, List<Diagnostic> warnings) {
    this.sheet = sheet;
    this.name = name;
    this.warnings = warnings;
  }

  /**
   * Reads a CSV file, which messages call {@code name}.
   *
   * @throws InputException if it cannot be read, or lists nobody
   */
  public static Roster read(Path file, String name) {
    List<Diagnostic> warnings = new ArrayList<>();
    try {
      Sheet sheet = Sheet.read(InputFiles.read(file), warnings::add);
      if (new People(sheet, List.of()).all().isEmpty()) {
        throw new InputException(
            "empty-roster",
            "The roster lists nobody. Give it a header such as 'ID,Name', and a row for each"
                + " student.");
      }
      return new Roster(sheet, name, warnings);
    } catch (InputException e) {
      throw e.inFile(name);
    }
  }

  /** The download with the whole class in it, and a notice of those whom this list lacks. */
  public Download appliedTo(Download download) {
    List<Diagnostic> notices = new ArrayList<>(warnings);
    List<Submission> all = new Enrolment(sheet, name, download, notices).submissions();
    return download.with(all, notices.stream().map(notice -> notice.inFile(name)).toList());
  }
}
