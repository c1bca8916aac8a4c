package dev.nerode.report.folder;

import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.files.OutputFolder;
import dev.nerode.files.Ownership;
import dev.nerode.text.English;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Decides, before any grading, whether a folder may take a class's results. */
public final class ResultsFolder {
  private static final List<String> REPORTS =
      List.of(ClassReports.RESULTS, ClassReports.GRADES, ClassReports.REPORT);

  private ResultsFolder() {}

  /**
   * Learns which of the folder's files are ours.
   *
   * @throws InputException if it is another program's folder, or the run would write on an input
   */
  public static void claim(OutputFolder folder, Path download) {
    Ownership ownership = folder.ownership();
    Destination out = folder.destination();
    if (!ownership.hasRecord() && folder.has(ClassReports.RESULTS)) {
      UnrecordedResults.in(out.path()).ifPresent(ownership::recognise);
    } else if (!ownership.isOurs(ClassReports.RESULTS) && !ownership.isOurs(ClassReports.REPORT)) {
      // Nerode 1.0 may have graded here since, on a colleague's machine.
      UnrecordedResults.in(out.path())
          .filter(earlier -> REPORTS.stream().allMatch(earlier))
          .ifPresent(ownership::recogniseDespiteRecord);
    }
    boolean known =
        REPORTS.stream().anyMatch(ownership::isOurs)
            || ownership.hasRecord()
                && ResultsFile.read(folder.placed(ClassReports.RESULTS), row -> {});
    if (Inputs.same(out.path(), download)
        || Inputs.within(download, folder.placed(ClassReports.FEEDBACK))
        || !known && Inputs.within(out.path(), download) && holdsWork(out)) {
      throw new InputException(
              "would-overwrite",
              "The results would be written among the students' files. Give --out a folder of its"
                  + " own, such as 'grades'.")
          .inFile(out.name());
    }
    REPORTS.forEach(folder::refuseInput);
    List<String> present =
        Stream.concat(REPORTS.stream(), Stream.of(ClassReports.FEEDBACK))
            .filter(folder::has)
            .toList();
    if (!known && !present.isEmpty()) {
      throw new InputException(
              "cannot-write",
              "This folder holds "
                  + English.and(present)
                  + ", but no results of an earlier run of Nerode. Move your files away, or choose"
                  + " another folder with --out, so that nothing of yours is replaced.")
          .inFile(out.name());
    }
  }

  /** The output folder is not graded, so a student's folder would silently drop out. */
  private static boolean holdsWork(Destination out) {
    return Stream.of(Objects.requireNonNullElse(out.path().toFile().listFiles(), new File[0]))
        .filter(file -> !file.getName().matches("\\..*|overrides.*\\.yaml|gradebook.*\\.csv"))
        .anyMatch(file -> !out.inputs().contains(file.toPath()));
  }
}
