package dev.nerode.cli.machine;

import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagram.Diagram;
import dev.nerode.diagram.Highlight;
import dev.nerode.diagram.jvm.ElkLayout;
import dev.nerode.files.Author;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.files.OutputFiles;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.Machine;
import dev.nerode.syntax.FileType;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file that a result is written to, in the format of its extension. */
final class AnswerOutput {
  private final String name;

  /** Null for a picture, which no reader reads back. */
  private final @Nullable FileType type;

  /**
   * Picks the format.
   *
   * @throws InputException if none has the name's extension
   */
  AnswerOutput(String name) {
    this.name = name;
    try {
      type = name.toLowerCase(Locale.ROOT).endsWith(".svg") ? null : FileType.forFile(name);
    } catch (InputException e) {
      throw e.map(
              fault ->
                  Diagnostic.error(fault.code(), fault.message() + " For a picture, use .svg."))
          .inFile(name);
    }
  }

  /** Writes the result, and says so on standard error. */
  void write(Machine.Converted converted, Inputs inputs, Console console) {
    Machine.Written written;
    try {
      written = type == null ? picture(converted.result()) : converted.result().write(type);
    } catch (InputException e) {
      throw e.inFile(name);
    }
    OutputFiles.write(
        new Destination(console.resolve(name), name, inputs, console::report),
        Author.CONVERT,
        written.text());
    written.warnings().forEach(warning -> console.report(warning.inFile(name)));
    console.err().line("Wrote the " + converted.title() + " to " + name + ".");
    console.err().flush();
  }

  private static Machine.Written picture(Machine machine) {
    Drawing drawing =
        machine
            .drawn()
            .orElseThrow(
                () ->
                    new InputException(
                        "wrong-format",
                        "A picture shows states and arrows, and this "
                            + machine.noun()
                            + " has none. Add --to pda, --to"
                            + " epsilon-nfa or --to min-dfa."));
    return new Machine.Written(
        Diagram.of(drawing, ElkLayout::placed).document(Highlight.NONE), List.of());
  }
}
