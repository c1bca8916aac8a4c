package dev.nerode.report;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Lines of text for a terminal or a text file. Whatever is written stays text: control characters
 * are escaped, and only {@link #line} ends a line.
 */
public final class Output {
  /** Emphasis, shown only where there is colour. */
  public enum Style {
    BOLD("1"),
    DIM("2"),
    GOOD("32"),
    BAD("31"),
    WARNING("33");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private static final int WIDTH = 100;

  private final PrintWriter writer;
  private final boolean colour;
  private final boolean unicode;

  /** Without {@code unicode}, signs such as ε and → are spelled out in ASCII. */
  public Output(Writer writer, boolean colour, boolean unicode) {
    this.writer = new PrintWriter(writer);
    this.colour = colour;
    this.unicode = unicode;
  }

  /** What {@code content} writes, as plain Unicode text. */
  public static String captured(Consumer<Output> content) {
    StringWriter text = new StringWriter();
    content.accept(new Output(text, false, true));
    return text.toString();
  }

  /** The same destination, in ASCII. */
  public Output inAscii() {
    return new Output(writer, colour, false);
  }

  public boolean isUnicode() {
    return unicode;
  }

  /** Continues the current line. */
  public Output text(String text) {
    writer.write(shown(text));
    return this;
  }

  /** Continues the current line, with emphasis. */
  public Output text(String text, Style style) {
    writer.write(colour ? "\u001b[" + style.code + "m" + shown(text) + "\u001b[0m" : shown(text));
    return this;
  }

  /** Ends the current line. */
  public void line() {
    writer.write('\n');
  }

  /** Writes text and ends the line. */
  public void line(String text) {
    text(text).line();
  }

  /**
   * Writes a paragraph, wrapped at spaces. It starts with {@code lead}, and later lines are
   * indented as far.
   */
  public void paragraph(String lead, String text) {
    StringBuilder current = new StringBuilder(shown(lead));
    int indent = current.length();
    for (String word : shown(text.strip().replace('\n', ' ')).split(" ")) {
      if (current.length() > indent && current.length() + 1 + word.length() > WIDTH) {
        line(current.toString());
        current = new StringBuilder(" ".repeat(indent));
      }
      current.append(current.length() > indent ? " " : "").append(word);
    }
    line(current.toString());
  }

  /**
   * Writes rows in aligned columns, the first row as a heading. {@code rightAligned} picks columns
   * by index.
   */
  public void table(String indent, List<List<String>> rows, IntPredicate rightAligned) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      StringBuilder line = new StringBuilder(indent);
      for (int column = 0; column < rows.get(i).size(); column++) {
        String cell = rows.get(i).get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(shown(rightAligned.test(column) ? padding + cell : cell + padding))
            .append("  ");
      }
      String text = line.toString().stripTrailing();
      (i == 0 ? text(text, Style.BOLD) : text(text)).line();
    }
  }

  /** Writes a finding with its place, and the quoted line if it has one. */
  public void diagnostic(String lead, Diagnostic diagnostic) {
    String text = diagnostic.toString();
    paragraph(lead, diagnostic.place().file().isEmpty() ? English.capitalised(text) : text);
    List<String> excerpt = diagnostic.place().excerpt();
    String indent = " ".repeat(lead.length() + 2);
    if (!excerpt.isEmpty()) {
      line(indent + excerpt.get(0));
    }
    if (excerpt.size() > 1) {
      // Spelling signs out in ASCII moves the mark.
      String before = excerpt.get(0).substring(0, excerpt.get(1).length() - 1);
      text(indent + " ".repeat(width(before))).text("^", Style.BAD).line();
    }
  }

  /** Writes text that is already safe in its own syntax, such as JSON, exactly as it is. */
  public void verbatim(String text) {
    writer.write(text);
  }

  /** Writes a value as one line of JSON, as it is walked. */
  public void json(Object value) {
    try {
      Json.write(value, false, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void flush() {
    writer.flush();
  }

  private int width(String text) {
    String shown = shown(text);
    return shown.codePointCount(0, shown.length());
  }

  private String shown(String text) {
    return unicode ? Notation.printable(text) : Ascii.spell(Notation.printable(text));
  }
}
