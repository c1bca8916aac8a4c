package dev.nerode.cli.terminal;

import dev.nerode.report.Output;
import dev.nerode.report.steps.StepsFormat;
import dev.nerode.step.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the commands that show their work print it. */
public final class StepsOptions {
  public static final String FILE =
      "A file, regex:EXPRESSION, or - to read standard input or be asked for an automaton.";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), markdown, latex or json.")
  private StepsFormat format = StepsFormat.TEXT;

  @Option(names = "--ascii", description = "Spell out signs that are not ASCII, as in eps and ->.")
  private boolean ascii;

  public boolean isText() {
    return format == StepsFormat.TEXT;
  }

  public Output out(Console console) {
    return ascii ? console.out().inAscii() : console.out();
  }

  public void print(
      List<Step> steps, Supplier<Map<String, @Nullable Object>> result, Console console) {
    format.write(steps, result, out(console));
  }
}
