package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.batch.overrides.Overrides;
import dev.nerode.batch.overrides.OverridesFile;
import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Inputs;
import dev.nerode.files.OutputFolder;
import dev.nerode.grading.Exercise;
import dev.nerode.syntax.jvm.InputFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The {@code --overrides} option. A copy of the file stays with the results, and serves the next
 * run that names none, so that grading again loses no decision.
 */
final class OverridesOption {
  private static final String KEPT = "overrides.yaml";

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description =
          "Scores and comments that a person decided. By default "
              + KEPT
              + " in the output folder.")
  private @Nullable String given;

  /** The file named here. */
  Stream<Path> inputs(Console console) {
    return Stream.ofNullable(given).map(console::resolve);
  }

  /** The decisions for a run. Those from another place are written to the folder as well. */
  Overrides load(Course course, OutputFolder folder, Console console) {
    List<Exercise> exercises = course.bank().stream().map(Course.Entry::exercise).toList();
    Path kept = folder.placed(KEPT);
    if (given != null && !Inputs.same(console.resolve(given), kept)) {
      return copy(given, exercises, folder, console);
    } else if (Files.exists(kept)) {
      String name = given != null ? given : folder.destination().nameOf(KEPT);
      return OverridesFile.read(kept, name, exercises);
    } else if (Files.exists(console.resolve(KEPT))) {
      console.report(
          Diagnostic.warning(
                  "overrides",
                  "This file is not applied. To apply it, add --overrides " + KEPT + ".")
              .inFile(KEPT));
    }
    return Overrides.NONE;
  }

  /** It is the copy that is applied, so the two agree even if the file is saved meanwhile. */
  private static Overrides copy(
      String name, List<Exercise> exercises, OutputFolder folder, Console console) {
    byte[] bytes;
    try {
      bytes = InputFiles.read(console.resolve(name));
    } catch (InputException e) {
      throw e.inFile(name);
    }
    folder.refuseInput(KEPT);
    folder.writeBytes(KEPT, bytes);
    Overrides applied = OverridesFile.read(folder.staged(KEPT), name, exercises);
    if (Files.isRegularFile(folder.placed(KEPT))) {
      protectEarlier(name, bytes, applied, folder);
    }
    return applied;
  }

  /** Even a copy that we wrote may be the last place that holds a decision. */
  private static void protectEarlier(
      String name, byte[] bytes, Overrides applied, OutputFolder folder) {
    try {
      byte[] earlier = InputFiles.read(folder.placed(KEPT));
      if (!OverridesFile.read(folder.placed(KEPT), KEPT, List.of()).without(applied).isEmpty()) {
        folder.keep(KEPT, "This had overrides that " + name + " lacks, which no longer apply.");
      } else if (Arrays.mismatch(earlier, bytes) == earlier.length) {
        // The new file only adds lines to it.
        folder.ownership().claim(KEPT, earlier);
      }
    } catch (InputException e) {
      folder.keep(KEPT, "This cannot be read as overrides, and " + name + " takes its place.");
    }
  }
}
