package dev.nerode.cli.machine;

import dev.nerode.budget.Budget;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.StepsOptions;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.textbook.DeltaStar;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.TransitionTable;
import dev.nerode.report.Json;
import dev.nerode.report.steps.StepsJson;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode run}. */
@Command(
    description = "Trace words through an automaton, prefix by prefix.",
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

  @Mixin private StepsOptions output = new StepsOptions();

  public RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Drawing automaton = AnswerArgument.automaton(file, console);
    List<DeltaStar> runs =
        words.stream()
            .map(
                word ->
                    DeltaStar.of(automaton, meant(word, automaton.alphabet()), Budget.standard()))
            .toList();
    output.print(
        Working.of(
            working -> {
              working.heading(Drawings.kind(automaton));
              working.append(TransitionTable.of(automaton));
              runs.forEach(run -> run.explain(working, steps));
            }),
        () ->
            Json.object(
                "automaton", StepsJson.automaton(automaton),
                "words",
                    runs.stream()
                        .map(
                            run ->
                                Json.object(
                                    "word",
                                    run.word(),
                                    "accepted",
                                    run.accepted(),
                                    "trace",
                                    run.trace()))
                        .toList()),
        console);
    return ExitCode.DONE;
  }

  private static String meant(String word, Alphabet alphabet) {
    return Notation.EMPTY_WORD_SPELLINGS.contains(word) && !alphabet.spells(word) ? "" : word;
  }
}
