package dev.nerode.cli.machine;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.StepsOptions;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Inputs;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.regex.PlusSign;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Conversion.Target;
import dev.nerode.kind.regular.textbook.Minimisation;
import dev.nerode.report.Json;
import dev.nerode.report.steps.StepsJson;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    description = "Convert an automaton or expression to another kind, or to another format.",
    footer = {
      "",
      "Examples:",
      "  nerode convert nfa.jff --to dfa --steps",
      "  nerode convert 'regex:(a|b)*abb' --to min-dfa -o dfa.jff",
      "  nerode convert mine.jff -o mine.svg"
    })
public final class ConvertCommand implements Callable<Integer> {
  /** Reads a target as it is documented, with hyphens. */
  static final class TargetName implements ITypeConverter<Target> {
    @Override
    public Target convert(String typed) {
      List<Target> targets = List.of(Target.values());
      return targets.stream()
          .filter(target -> English.keyword(target).equalsIgnoreCase(typed))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "expected "
                          + English.or(targets.stream().map(English::keyword).toList())
                          + ", but was '"
                          + typed
                          + "'"));
    }
  }

  private final Console console;

  @Parameters(paramLabel = "FILE", description = StepsOptions.FILE)
  private String file;

  @Option(
      names = "--to",
      paramLabel = "KIND",
      converter = TargetName.class,
      description = "epsilon-nfa, nfa, dfa, min-dfa or regex. Without it, only the format changes.")
  private @Nullable Target target;

  @Option(names = "--steps", description = "Show the work, as the course does it.")
  private boolean steps;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "How min-dfa shows its work: table (the default) or partition.")
  private Minimisation.Method method = Minimisation.Method.TABLE;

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
      description = "The symbols in order, as in 01. By default, those that FILE has.")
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
    Answer source =
        AnswerArgument.reported(
            file,
            new Expectation(symbols.isEmpty() ? null : alphabet, PlusSign.AUTO, false),
            console);
    if (!(source instanceof Answer.Expression)) {
      Drawing drawing = source.drawn().orElseThrow();
      source =
          new Answer.Automaton(
              new Drawing(alphabet.with(drawing.alphabet()), drawing.states(), drawing.arrows()));
    }
    Conversion conversion;
    try {
      conversion = converted(source, alphabet);
    } catch (BudgetExceededException e) {
      throw new InputException(
          "limit", "The result is too large to build. " + e.getMessage() + " Use a smaller input.");
    }
    List<Step> shown = new ArrayList<>(steps ? conversion.steps() : List.of());
    if (destination != null) {
      destination.write(conversion, inputs(), console);
    }
    if (destination == null || steps || !output.isText()) {
      shown.addAll(conversion.summary());
      output.print(shown, () -> json(conversion), console);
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

  private Conversion converted(Answer source, Alphabet alphabet) {
    if (source instanceof Answer.Expression expression) {
      return Conversion.of(
          expression.parsed().regex(),
          alphabet,
          target == null ? Target.REGEX : target,
          method,
          Budget.standard());
    }
    // Every automaton is an ε-NFA already.
    return Conversion.of(
        source.drawn().orElseThrow(),
        target == null ? Target.EPSILON_NFA : target,
        method,
        Budget.standard());
  }

  private static Map<String, @Nullable Object> json(Conversion conversion) {
    return conversion
        .automaton()
        .map(drawing -> Json.object("automaton", StepsJson.automaton(drawing)))
        .orElseGet(() -> Json.object("regex", conversion.expression().orElseThrow().toString()));
  }
}
