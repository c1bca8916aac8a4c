package dev.nerode.cli.machine;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.TextOrJson;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.grading.result.Certainty;
import dev.nerode.kind.Machine;
import dev.nerode.kinds.Kinds;
import dev.nerode.report.Json;
import dev.nerode.report.Output.Style;
import dev.nerode.report.ResultsJson;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode compare}. */
@Command(
    description = "Tell whether two answers accept the same words, or write the same outputs.",
    footer = {"", "Example:", "  nerode compare mine.jff 'regex:(0|1)*11'"})
public final class CompareCommand implements Callable<Integer> {

  private final Console console;

  @Parameters(index = "0", paramLabel = "A", description = "A file, or regex:EXPRESSION.")
  private String first;

  @Parameters(index = "1", paramLabel = "B", description = "A file, or regex:EXPRESSION.")
  private String second;

  @Option(
      names = "--alphabet",
      paramLabel = "SYMBOLS",
      description = "The symbols in order, as in 01 or coin,push. By default, those of A and B.")
  private @Nullable String symbols;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private TextOrJson format = TextOrJson.TEXT;

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Expectation expected = AnswerArgument.expecting(symbols);
    Alphabet given = expected.alphabet();
    // Names that either file lists hold for the other too.
    Reading early = AnswerArgument.exact(first, expected, console);
    Alphabet names = names(early);
    Reading late =
        AnswerArgument.exact(
            second,
            given == null && names.hasNames() ? Expectation.over(names) : expected,
            console);
    if (given == null && !names.hasNames() && names(late).hasNames()) {
      names = names(late);
      if (!AnswerArgument.canRepeat(first)) {
        throw new InputException(
            "usage", "The symbols of B have names, so A needs them too. Add --alphabet.");
      }
      early = AnswerArgument.exact(first, Expectation.over(names), console);
    }
    early.diagnostics().forEach(console::report);
    late.diagnostics().forEach(console::report);
    Machine a = Machine.of(early.answer());
    Machine b = Machine.of(late.answer());
    Alphabet used = a.symbols().with(b.symbols()).sorted();
    Alphabet alphabet = (given == null ? names : given).with(used);
    if (given != null && !alphabet.equals(given)) {
      console.report(
          Diagnostic.warning(
              "foreign-symbol",
              "The symbols "
                  + used.without(given)
                  + " are used but not in --alphabet. Words with them are compared too."));
    }
    Machine.Comparison found;
    try {
      found = Kinds.like(b, a).compare(b, alphabet, List.of(first, second), Budget.forAnswer());
    } catch (BudgetExceededException e) {
      throw new InputException(e.diagnostic(a.measured() + ", or the " + b.measured() + ","));
    } catch (InputException e) {
      throw e.inFile(second);
    }
    found.notes().forEach(console::report);
    if (format == TextOrJson.JSON) {
      Map<String, @Nullable Object> json = Values.object("equivalent", found.equivalent());
      json.putAll(found.json());
      Optional.ofNullable(found.checked())
          .ifPresent(checked -> json.put("checked", ResultsJson.checked(checked)));
      console.out().verbatim(Json.line(json));
    } else if (found.checked() instanceof Certainty.Tested tested) {
      console
          .out()
          .text("No difference found", Style.WARNING)
          .line(
              ": they agree on all words up to length "
                  + tested.upTo()
                  + ", but no proof was found.");
    } else if (found.equivalent()) {
      console.out().text("Equivalent", Style.GOOD).line(": " + found.lines().get(0));
    } else {
      console.out().text("Not equivalent", Style.BAD).line(".");
      found.lines().forEach(line -> console.out().line("  " + line));
    }
    return found.equivalent() ? ExitCode.DONE : ExitCode.DIFFERENT;
  }

  /** The alphabet of what was read, if it has names; else the empty one. */
  private static Alphabet names(Reading reading) {
    Alphabet alphabet = Machine.of(reading.answer()).alphabet();
    return alphabet.hasNames() ? alphabet : Alphabet.EMPTY;
  }
}
