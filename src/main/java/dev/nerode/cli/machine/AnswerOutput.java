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
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.text.English;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file that a result is written to, in the format of its extension. */
final class AnswerOutput {
  private final String name;

  /** Null for a picture, which no reader reads back. */
  private final @Nullable AnswerWriter writer;

  /**
   * Picks the format.
   *
   * @throws InputException if none has the name's extension
   */
  AnswerOutput(String name) {
    this.name = name;
    try {
      writer = name.toLowerCase(Locale.ROOT).endsWith(".svg") ? null : AnswerWriter.forFile(name);
    } catch (InputException e) {
      throw e.map(
              fault ->
                  Diagnostic.error(fault.code(), fault.message() + " For a picture, use .svg."))
          .inFile(name);
    }
  }

  /** Writes the result, and says so on standard error. */
  void write(Conversion conversion, Inputs inputs, Console console) {
    String text;
    try {
      text =
          conversion
              .automaton()
              .map(this::text)
              .orElseGet(() -> text(conversion.expression().orElseThrow()));
    } catch (InputException e) {
      throw e.inFile(name);
    }
    OutputFiles.write(
        new Destination(console.resolve(name), name, inputs, console::report),
        Author.CONVERT,
        text);
    if (writer != null) {
      conversion
          .automaton()
          .map(writer::warnings)
          .orElseGet(() -> writer.warnings(conversion.expression().orElseThrow()))
          .forEach(warning -> console.report(warning.inFile(name)));
    }
    String what =
        conversion
            .automaton()
            .map(
                drawing -> Drawings.kind(drawing) + " of " + English.count(drawing.size(), "state"))
            .orElse("expression");
    console.err().line("Wrote the " + what + " to " + name + ".");
    console.err().flush();
  }

  private String text(Drawing drawing) {
    return writer == null
        ? Diagram.of(drawing, ElkLayout::placed).document(Highlight.NONE)
        : writer.write(drawing);
  }

  private String text(Regex regex) {
    if (writer == null) {
      throw new InputException(
          "wrong-format",
          "A picture shows an automaton, and this is an expression. Add --to epsilon-nfa or --to"
              + " min-dfa.");
    }
    return writer.write(regex);
  }
}
