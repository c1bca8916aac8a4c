package dev.nerode.cli.machine;

import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.StepsOptions;
import dev.nerode.kind.Machine;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode run}. */
@Command(
    description = "Trace words through a machine, prefix by prefix.",
    footer = {"", "Example:", "  nerode run mine.jff 00101 eps"})
public final class RunCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "FILE", description = StepsOptions.FILE)
  private String file;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "WORD",
      description = "A word; '' or eps is the empty one.")
  private List<String> words;

  @Option(names = "--steps", description = "Show the move that leads to each state or set.")
  private boolean steps;

  @Option(names = "--alphabet", paramLabel = "SYMBOLS", description = AnswerArgument.ALPHABET_HELP)
  private @Nullable String symbols;

  @Mixin private StepsOptions output = new StepsOptions();

  public RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Machine machine = AnswerArgument.reported(file, AnswerArgument.expecting(symbols), console);
    Machine.Shown runs = AnswerArgument.limited(file, machine, () -> machine.run(words, steps));
    output.print(runs.steps(), runs::json, console);
    return ExitCode.DONE;
  }
}
