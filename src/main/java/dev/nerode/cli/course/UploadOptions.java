package dev.nerode.cli.course;

import dev.nerode.batch.ClassResults;
import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.OutputFolder;
import dev.nerode.report.upload.Gradebook;
import dev.nerode.report.upload.Upload;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a grade sheet to fill in. */
final class UploadOptions {

  @Option(
      names = "--gradebook",
      paramLabel = "FILE",
      description =
          "The grade sheet exported from Canvas, Moodle, Blackboard or Brightspace. A copy is"
              + " filled in for upload.")
  private @Nullable String gradebookName;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The sheet's column for the scores, if it has more than one.")
  private @Nullable String column;

  private @Nullable Gradebook gradebook;

  /** Reads the sheet now, so that a fault in it shows before the class is graded. */
  void load(OutputFolder folder, Console console) {
    if (gradebookName == null) {
      if (column != null) {
        throw new InputException("usage", "--column needs the sheet too: add --gradebook FILE.");
      }
      return;
    }
    folder.refuseInput(Upload.GRADEBOOK);
    gradebook = new Gradebook(console.resolve(gradebookName), gradebookName, column);
  }

  /** The files and folders named here, which are no student's work. */
  Stream<Path> inputs(Console console) {
    return Stream.ofNullable(gradebookName).map(console::resolve);
  }

  /** Works out what goes back to the platform. */
  Upload prepare(ClassResults results) {
    return new Upload(
        results, gradebook == null ? null : gradebook.fill(results.students(), results.platform()));
  }
}
