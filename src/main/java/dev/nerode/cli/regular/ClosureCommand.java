package dev.nerode.cli.regular;

import dev.nerode.budget.Budget;
import dev.nerode.cli.machine.AnswerArgument;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.StepsOptions;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.textbook.Closures;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.TransitionTable;
import dev.nerode.step.Working;
import dev.nerode.text.Values;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode closure}. */
@Command(
    description = "Show every state's epsilon-closure.",
    footer = {"", "Example:", "  nerode closure mine.jff --steps"})
public final class ClosureCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = StepsOptions.FILE)
  private String file;

  @Option(names = "--steps", description = "Show the stack that finds each closure.")
  private boolean steps;

  @Option(names = "--alphabet", paramLabel = "SYMBOLS", description = AnswerArgument.ALPHABET_HELP)
  private @Nullable String symbols;

  @Mixin private StepsOptions output = new StepsOptions();

  public ClosureCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    FiniteAutomaton automaton =
        RegularAnswer.of(AnswerArgument.reported(file, AnswerArgument.expecting(symbols), console))
            .plain();
    Closures closures = Closures.of(automaton, Budget.standard());
    output.print(
        Working.of(
            working -> {
              working.heading(Drawings.kind(automaton));
              working.append(TransitionTable.of(automaton));
              if (steps) {
                closures.explain(working);
              }
              closures.list(working);
            }),
        () ->
            Values.object(
                "automaton",
                TransitionTable.json(automaton),
                "closures",
                IntStream.range(0, automaton.size())
                    .mapToObj(
                        state ->
                            Values.object(
                                "state",
                                automaton.name(state),
                                "closure",
                                automaton.names(closures.of(state))))
                    .toList()),
        console);
    return ExitCode.DONE;
  }
}
