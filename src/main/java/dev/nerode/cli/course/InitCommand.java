package dev.nerode.cli.course;

import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.export.StarterCourse;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.report.Output;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code nerode init}. */
@Command(
    description = "Start a course: a small bank, a config and sample submissions.",
    footer = {"", "No file is ever overwritten.", "", "Example:", "  nerode init my-course"})
public final class InitCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "DIR", description = "The course's folder, which is created if need be.")
  private String folder;

  public InitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    StarterCourse.writeTo(
        new Destination(console.resolve(folder), folder, new Inputs(), console::report));
    Output out = console.out();
    out.line("Started a course in " + folder + ":");
    out.line("  grading-config.yaml   the assignment and its settings");
    out.line("  exercises/            the bank, with three exercises");
    out.line("  submissions-sample/   two sample students");
    out.line("  overrides.yaml        scores set by hand");
    out.line();
    out.line("In that folder, try:");
    out.line("  nerode grade submissions-sample --overrides overrides.yaml");
    return ExitCode.DONE;
  }
}
