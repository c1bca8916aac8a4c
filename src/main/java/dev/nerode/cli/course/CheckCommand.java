package dev.nerode.cli.course;

import dev.nerode.batch.student.StudentResults;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.result.Status;
import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.report.ResultText;
import dev.nerode.report.ResultsJson;
import dev.nerode.report.ci.GithubLog;
import dev.nerode.report.ci.GradescopeResults;
import dev.nerode.report.ci.JunitReport;
import dev.nerode.report.ci.PrairieLearnResults;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode check}. */
@Command(
    description = "Check one student's answers.",
    footer = {
      "",
      "Examples:",
      "  nerode check contains-1101.jff",
      "  nerode check my-folder --watch",
      "  nerode check attempt.jff --exercise even-0"
    })
public final class CheckCommand implements Callable<Integer> {
  private enum Format {
    TEXT,
    JSON,
    JUNIT,
    GITHUB,
    GRADESCOPE,
    PRAIRIELEARN
  }

  private static final int RULE_WIDTH = 60;

  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, a folder, a zip, or regex:EXPRESSION.")
  private List<String> paths;

  @Option(
      names = "--exercise",
      paramLabel = "ID",
      description = "The exercise that is answered, where the file's name does not tell.")
  private @Nullable String exercise;

  @Mixin private CourseOption config;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, junit, github, gradescope or prairielearn.")
  private Format format = Format.TEXT;

  @Option(names = "--watch", description = "Check again at each save, until Ctrl+C.")
  private boolean watch;

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    try {
      StudentWork work = new StudentWork(config.open(console), paths, exercise, console);
      return watch ? watch(work) : show(work.check());
    } catch (InputException e) {
      if (format != Format.GITHUB) {
        throw e;
      }
      // GitHub reads commands from standard error too, and a fault may quote a student's file name.
      e.diagnostics().forEach(fault -> console.out().verbatim(GithubLog.of(fault)));
      return ExitCode.FAULT;
    }
  }

  private int watch(StudentWork work) {
    SaveWatcher watcher = new SaveWatcher(work.files());
    int exitCode = ExitCode.FAULT;
    try {
      while (true) {
        try {
          exitCode = show(work.check());
        } catch (InputException e) {
          // The file may be yet to come, or be gone while an editor replaces it.
          e.diagnostics().forEach(console::report);
        }
        console.out().flush();
        console
            .err()
            .text("Waiting for the next save. Press Ctrl+C to stop.", Output.Style.DIM)
            .line();
        console.err().flush();
        watcher.awaitSave();
        console.err().line();
        console.err().text("─".repeat(RULE_WIDTH), Output.Style.DIM).line();
        console.err().flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return exitCode;
    }
  }

  private int show(StudentResults results) {
    Output out = console.out();
    switch (format) {
      case TEXT -> ResultText.write(results, out);
      case JSON ->
          out.verbatim(Json.indented(ResultsJson.of(List.of(results), List.of(), List.of())));
      case JUNIT -> out.verbatim(JunitReport.of(results));
      case GITHUB -> new GithubStep(console).show(results);
      case GRADESCOPE -> out.verbatim(GradescopeResults.of(results));
      case PRAIRIELEARN -> out.verbatim(PrairieLearnResults.of(results));
    }
    return results.results().stream().allMatch(result -> result.grade().status() == Status.CORRECT)
        ? ExitCode.DONE
        : ExitCode.DIFFERENT;
  }
}
