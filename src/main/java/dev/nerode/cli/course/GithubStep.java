package dev.nerode.cli.course;

import dev.nerode.batch.student.StudentResults;
import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.report.ci.GithubLog;
import dev.nerode.report.ci.GithubSummary;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The GitHub Actions step that Nerode runs in, as its environment describes it. */
final class GithubStep {
  private final Console console;

  GithubStep(Console console) {
    this.console = console;
  }

  /** Writes the log with its annotations, and the summary if the step has a file for one. */
  void show(StudentResults results) {
    console.out().verbatim(GithubLog.of(results, this::inRepository));
    String summary = console.environment().getOrDefault("GITHUB_STEP_SUMMARY", "");
    if (summary.isEmpty()) {
      return;
    }
    try {
      Files.write(
          console.resolve(summary),
          GithubSummary.of(results).getBytes(StandardCharsets.UTF_8),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      console.report(
          Diagnostic.warning(
                  "cannot-write",
                  "The step's summary cannot be written: "
                      + InputFiles.cause(e)
                      + ". Check GITHUB_STEP_SUMMARY.")
              .inFile(summary));
    }
  }

  /** An annotation's path is from the repository's root, wherever the step works. */
  private String inRepository(String path) {
    try {
      Path root =
          console
              .resolve(console.environment().getOrDefault("GITHUB_WORKSPACE", ""))
              .toAbsolutePath()
              .normalize();
      Path file = console.resolve(path).toAbsolutePath().normalize();
      return file.startsWith(root)
          ? root.relativize(file).toString().replace(root.getFileSystem().getSeparator(), "/")
          : path;
    } catch (InputException e) {
      // A zip's entry, or a typed expression, need not be a path on this system.
      return path;
    }
  }
}
