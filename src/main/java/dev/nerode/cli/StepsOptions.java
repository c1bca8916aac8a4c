package dev.nerode.cli;

import dev.nerode.report.Output;
import dev.nerode.report.StepsFormat;
import dev.nerode.textbook.Step;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the commands that show their work print it. */
final class StepsOptions {
  static final String FILE =
      "A file, regex:EXPRESSION, or - to read standard input or be asked for an automaton.";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), markdown, latex or json.")
  private StepsFormat format = StepsFormat.TEXT;

  @Option(names = "--ascii", description = "Spell out signs that are not ASCII, as in eps and ->.")
  private boolean ascii;

  boolean isText() {
    return format == StepsFormat.TEXT;
  }

  Output out(Console console) {
    return ascii ? console.out().inAscii() : console.out();
  }

  void print(List<Step> steps, Supplier<Map<String, @Nullable Object>> result, Console console) {
    format.write(steps, result, out(console));
  }
}
