package dev.nerode.cli;

import dev.nerode.bank.Course;
import dev.nerode.batch.Overrides;
import dev.nerode.batch.OverridesFile;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.format.jvm.InputFiles;
import dev.nerode.format.jvm.OutputFiles;
import dev.nerode.report.OutputFolder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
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

  /** The decisions for a run whose output folder the user calls {@code out}. */
  Overrides load(Course course, String out, Console console) {
    String name = given != null ? given : Path.of(out, KEPT).toString();
    if (given == null && !Files.exists(console.resolve(name))) {
      if (Files.exists(console.resolve(KEPT))) {
        console.report(
            Diagnostic.warning(
                    "overrides",
                    "This file is not applied. To apply it, add --overrides " + KEPT + ".")
                .inFile(KEPT));
      }
      return Overrides.NONE;
    }
    return OverridesFile.read(
        console.resolve(name), name, course.bank().stream().map(Course.Entry::exercise).toList());
  }

  /** Copies the given file to the folder. An earlier copy with other decisions is set aside. */
  void keep(Overrides applied, String out, OutputFolder folder, Console console) {
    if (given == null) {
      return;
    }
    Path kept = console.resolve(out).resolve(KEPT);
    byte[] bytes = InputFiles.read(console.resolve(given));
    if (Files.exists(kept) && !isCoveredBy(kept, applied)) {
      String aside =
          IntStream.iterate(1, number -> number + 1)
              .mapToObj(number -> "overrides-earlier-" + number + ".yaml")
              .filter(name -> !Files.exists(kept.resolveSibling(name)))
              .findFirst()
              .orElseThrow();
      OutputFiles.write(folder.staged(aside), InputFiles.read(kept));
      console.report(
          Diagnostic.warning(
              "overrides",
              "The last run had overrides that "
                  + given
                  + " lacks. They no longer apply, and are kept in "
                  + Path.of(out, aside)
                  + "."));
    }
    OutputFiles.write(folder.staged(KEPT), bytes);
  }

  private static boolean isCoveredBy(Path earlier, Overrides applied) {
    try {
      return OverridesFile.read(earlier, KEPT, List.of()).without(applied).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }
}
