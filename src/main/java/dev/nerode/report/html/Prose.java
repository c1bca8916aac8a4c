package dev.nerode.report.html;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.CodeSpans;
import dev.nerode.text.Notation;
import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlTemplateOutput;

/** A message or a prompt, in which backticks mark code. All else in it is escaped. */
public record Prose(String text) implements HtmlContent {
  /** A finding with its line, but not its file, which a page names already. */
  public static Prose of(Diagnostic diagnostic) {
    Place place = diagnostic.place();
    return new Prose(
        (place.line() > 0 ? "Line " + place.line() + ": " : "") + diagnostic.message());
  }

  @Override
  public void writeTo(HtmlTemplateOutput output) {
    CodeSpans.forEach(
        text,
        words -> write(words, output),
        code -> {
          output.writeContent("<code>");
          write(code, output);
          output.writeContent("</code>");
        });
  }

  /** Text of several lines, with whatever else is invisible spelled out. */
  static String printableLines(String text) {
    return String.join(
        "\n", text.lines().map(line -> Notation.printable(line.replace('\t', ' '))).toList());
  }

  private static void write(String part, HtmlTemplateOutput output) {
    String[] lines = part.split("\r?\n", -1);
    for (int i = 0; i < lines.length; i++) {
      output.writeContent(i > 0 ? "\n" : "");
      output.writeUserContent(Notation.printable(lines[i].replace('\t', ' ')));
    }
  }
}
