package dev.nerode.cli;

import dev.nerode.batch.StudentResults;
import dev.nerode.grading.Status;
import dev.nerode.report.Json;
import dev.nerode.report.ResultText;
import dev.nerode.report.ResultsJson;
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
      "  nerode check my-folder",
      "  nerode check attempt.jff --exercise even-0"
    })
final class CheckCommand implements Callable<Integer> {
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

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private TextOrJson format = TextOrJson.TEXT;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    StudentResults results =
        new StudentWork(config.load(console), paths, exercise, console).check();
    if (format == TextOrJson.JSON) {
      console.out().verbatim(Json.indented(ResultsJson.of(List.of(results), List.of(), List.of())));
    } else {
      ResultText.write(results, console.out());
    }
    return results.results().stream().allMatch(result -> result.grade().status() == Status.CORRECT)
        ? ExitCode.DONE
        : ExitCode.DIFFERENT;
  }
}
