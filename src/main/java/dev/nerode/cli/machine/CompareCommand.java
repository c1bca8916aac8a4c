package dev.nerode.cli.machine;

import dev.nerode.budget.Budget;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.TextOrJson;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.kind.regular.regex.PlusSign;
import dev.nerode.report.Json;
import dev.nerode.report.Output.Style;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode compare}. */
@Command(
    description = "Tell whether two answers have the same language.",
    footer = {"", "Example:", "  nerode compare mine.jff 'regex:(0|1)*11'"})
public final class CompareCommand implements Callable<Integer> {
  private static final int WORDS_SHOWN = 3;

  private final Console console;

  @Parameters(index = "0", paramLabel = "A", description = "A file, or regex:EXPRESSION.")
  private String first;

  @Parameters(index = "1", paramLabel = "B", description = "A file, or regex:EXPRESSION.")
  private String second;

  @Option(
      names = "--alphabet",
      paramLabel = "SYMBOLS",
      description = "The symbols in order, as in 01. By default, those that A and B use.")
  private @Nullable String symbols;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private TextOrJson format = TextOrJson.TEXT;

  public CompareCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Alphabet given = symbols == null ? null : AnswerArgument.alphabet(symbols);
    Expectation expected = new Expectation(given, PlusSign.AUTO, false);
    Answer a = AnswerArgument.reported(first, expected, console);
    Answer b = AnswerArgument.reported(second, expected, console);
    Alphabet used = a.symbols().with(b.symbols()).sorted();
    Alphabet alphabet = given == null ? used : given.with(used);
    if (given != null && !alphabet.equals(given)) {
      console.report(
          Diagnostic.warning(
              "foreign-symbol",
              "The symbols "
                  + used.without(given)
                  + " are used but not in --alphabet. Words with them are compared too."));
    }
    Difference difference =
        Difference.between(
            a.toNfa(alphabet).minimalDfa(Budget.standard()),
            b.toNfa(alphabet).minimalDfa(Budget.standard()),
            WORDS_SHOWN,
            Budget.standard());
    if (difference.cutShort()) {
      console.report(
          Diagnostic.note(
              "explanation-limit",
              "The automata are too large to compare in full, so either may accept more words of"
                  + " its own than are shown."));
    }
    if (format == TextOrJson.JSON) {
      console
          .out()
          .verbatim(
              Json.line(
                  Json.object(
                      "equivalent",
                      difference.isEmpty(),
                      "onlyInFirst",
                      difference.onlyInFirst(),
                      "onlyInSecond",
                      difference.onlyInSecond())));
    } else if (difference.isEmpty()) {
      console.out().text("Equivalent", Style.GOOD).line(": both accept the same words.");
    } else {
      console.out().text("Not equivalent", Style.BAD).line(".");
      show(first, difference.onlyInFirst());
      show(second, difference.onlyInSecond());
    }
    return difference.isEmpty() ? ExitCode.DONE : ExitCode.DIFFERENT;
  }

  private void show(String name, List<String> words) {
    if (!words.isEmpty()) {
      console
          .out()
          .line(
              "  Only "
                  + name
                  + " accepts: "
                  + String.join(", ", words.stream().map(Notation::word).toList()));
    }
  }
}
