package dev.nerode.cli.machine;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.StepsOptions;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Inputs;
import dev.nerode.kind.Machine;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kinds.Kinds;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code nerode convert}. */
@Command(
    description = "Convert a machine or an expression to another kind, or to another format.",
    footer = {
      "",
      "Examples:",
      "  nerode convert nfa.jff --to dfa --steps",
      "  nerode convert 'regex:(a|b)*abb' --to min-dfa -o dfa.jff",
      "  nerode convert mine.jff -o mine.svg"
    })
public final class ConvertCommand implements Callable<Integer> {

  /** The targets of every kind of machine. */
  static final class Targets implements ITypeConverter<String>, Iterable<String> {
    @Override
    public String convert(String typed) {
      return Kinds.targets().stream()
          .filter(typed::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "expected " + English.or(Kinds.targets()) + ", but was '" + typed + "'"));
    }

    @Override
    public Iterator<String> iterator() {
      return Kinds.targets().iterator();
    }
  }

  private final Console console;

  @Parameters(paramLabel = "FILE", description = StepsOptions.FILE)
  private String file;

  @Option(
      names = "--to",
      paramLabel = "KIND",
      converter = Targets.class,
      completionCandidates = Targets.class,
      description = "One of ${COMPLETION-CANDIDATES}. Without it, only the format changes.")
  private @Nullable String target;

  @Option(names = "--steps", description = "Show the work, as the course does it.")
  private boolean steps;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "How min-dfa shows its work: table (the default) or partition.")
  private MinimisationMethod method = MinimisationMethod.TABLE;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "OUT",
      description =
          "Write the result to a file: .jff, .yaml, .txt, .md, .csv, .tsv, .dot, .tex, .svg or"
              + " .regex.")
  private @Nullable String out;

  @Option(
      names = "--alphabet",
      paramLabel = "SYMBOLS",
      description = "The symbols in order, as in 01 or coin,push. By default, FILE's own.")
  private String symbols = "";

  @Mixin private StepsOptions output = new StepsOptions();

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (steps && target == null) {
      throw new InputException(
          "usage", "There are no steps without a conversion. Add --to, as in --to dfa.");
    }
    // A name that no format has is refused before anyone types an automaton in.
    AnswerOutput destination = out == null ? null : new AnswerOutput(out);
    Alphabet alphabet = AnswerArgument.alphabet(symbols);
    Machine source =
        AnswerArgument.reported(
            file, Expectation.over(symbols.isEmpty() ? null : alphabet), console);
    Machine.Converted converted;
    try {
      converted = Kinds.fitFor(target, source).convert(target, method, alphabet, Budget.standard());
    } catch (BudgetExceededException e) {
      throw new InputException(
          "limit",
          "The result is too large to build from this "
              + source.measured()
              + ". "
              + e.getMessage()
              + " Use a smaller input.");
    }
    List<Step> shown = new ArrayList<>(steps ? converted.steps().get() : List.of());
    if (destination != null) {
      destination.write(converted, inputs(), console);
    }
    if (destination == null || steps || !output.isText()) {
      Machine.Shown summary = converted.summary().get();
      shown.addAll(summary.steps());
      output.print(shown, summary::json, console);
    }
    return ExitCode.DONE;
  }

  private Inputs inputs() {
    return AnswerArgument.isExpression(file)
        ? new Inputs()
        : new Inputs()
            .add(
                "the answer to convert",
                console.resolve(file.equals("-") ? Inputs.STANDARD_INPUT : file));
  }
}
