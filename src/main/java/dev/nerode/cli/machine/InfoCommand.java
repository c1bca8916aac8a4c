package dev.nerode.cli.machine;

import dev.nerode.budget.Budget;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.TextOrJson;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.kind.Machine;
import dev.nerode.report.DiagnosticJson;
import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.text.Values;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode info}. */
@Command(
    description = "Show what each file holds.",
    footer = {"", "Example:", "  nerode info q1.jff q2.jff"})
public final class InfoCommand implements Callable<Integer> {
  private static final int LEAD = 13;

  private final Console console;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file, or regex:EXPRESSION.")
  private List<String> files;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or json with one line a file.")
  private TextOrJson format = TextOrJson.TEXT;

  @Option(names = "--alphabet", paramLabel = "SYMBOLS", description = AnswerArgument.ALPHABET_HELP)
  private @Nullable String symbols;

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
      }
    }
    return exitCode;
  }

  private void show(String file) {
    Reading reading = AnswerArgument.exact(file, AnswerArgument.expecting(symbols), console);
    Machine machine = Machine.of(reading.answer());
    Machine.Facts facts =
        AnswerArgument.limited(
            file, machine, () -> machine.facts(reading.format(), Budget.forAnswer()));
    if (format == TextOrJson.JSON) {
      Map<String, @Nullable Object> json = Values.object("file", file, "format", reading.format());
      json.putAll(facts.json());
      json.put("diagnostics", DiagnosticJson.of(reading.diagnostics()));
      console.out().verbatim(Json.line(json));
    } else {
      console.out().text(file, Output.Style.BOLD).line();
      facts
          .lines()
          .forEach(
              (name, value) ->
                  console
                      .out()
                      .line(
                          "  "
                              + name
                              + ":"
                              + " ".repeat(Math.max(1, LEAD - name.length()))
                              + value));
      reading.diagnostics().forEach(console::report);
    }
  }

  private int refuse(String file, List<Diagnostic> faults) {
    if (format == TextOrJson.JSON) {
      console
          .out()
          .verbatim(
              Json.line(
                  Values.object(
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
