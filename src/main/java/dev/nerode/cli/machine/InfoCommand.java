package dev.nerode.cli.machine;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.TextOrJson;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.RegularFacts;
import dev.nerode.report.DiagnosticJson;
import dev.nerode.report.Json;
import dev.nerode.syntax.Expectation;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode info}. */
@Command(
    description = "Show what each file holds.",
    footer = {"", "Example:", "  nerode info q1.jff q2.jff"})
public final class InfoCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file, or regex:EXPRESSION.")
  private List<String> files;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or json with one line a file.")
  private TextOrJson format = TextOrJson.TEXT;

  public InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    int exitCode = ExitCode.DONE;
    for (String file : files) {
      try {
        show(file);
      } catch (InputException e) {
        exitCode = refuse(file, e.diagnostics());
      } catch (BudgetExceededException e) {
        exitCode = refuse(file, List.of(e.diagnostic().inFile(file)));
      }
    }
    return exitCode;
  }

  private void show(String file) {
    Reading reading = AnswerArgument.exact(file, Expectation.NONE, console);
    RegularFacts facts = RegularFacts.of(reading.answer());
    if (format == TextOrJson.JSON) {
      console.out().verbatim(Json.line(FactsReport.json(file, reading, facts)));
    } else {
      FactsReport.write(file, reading, facts, console.out());
      reading.diagnostics().forEach(console::report);
    }
  }

  private int refuse(String file, List<Diagnostic> faults) {
    if (format == TextOrJson.JSON) {
      console
          .out()
          .verbatim(
              Json.line(
                  Json.object(
                      "file",
                      file,
                      "error",
                      faults.get(0).message(),
                      "diagnostics",
                      DiagnosticJson.of(faults))));
    } else {
      faults.forEach(console::report);
    }
    return ExitCode.FAULT;
  }
}
