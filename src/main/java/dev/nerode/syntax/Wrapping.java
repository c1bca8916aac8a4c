package dev.nerode.syntax;

import dev.nerode.syntax.typed.Declarations;
import dev.nerode.syntax.typed.Line;
import java.util.List;
import java.util.function.Consumer;

/** What comes with XML or JSON that is pasted into a text box or a Markdown file. */
final class Wrapping {
  private static final int MOST_LINES_ABOVE = 10;
  private static final List<String> OPENINGS =
      List.of("<?xml", "<structure", "<automaton", "{\"", "{“", "{\n", "{ \"");

  private Wrapping() {}

  /**
   * The text without the title, comments and code fence around such a document, and with straight
   * quotes for curly ones in JSON. Lines keep their numbers, and {@code skipped} gets the titles.
   */
  static String removed(String text, Consumer<Line> skipped) {
    int from = 0;
    for (int line = 0; line < MOST_LINES_ABOVE; line++) {
      for (String opening : OPENINGS) {
        if (text.startsWith(opening, from)) {
          return from == 0 && !opening.equals("{“") ? text : unwrapped(text, from, line, skipped);
        }
      }
      from = text.indexOf('\n', from) + 1;
      if (from == 0) {
        break;
      }
    }
    return text;
  }

  private static String unwrapped(String text, int from, int linesAbove, Consumer<Line> skipped) {
    List<Line> titles = Line.contentOf(text.substring(0, from));
    String document = text.substring(from).stripTrailing();
    boolean json = document.startsWith("{");
    String inside = document.substring(1).stripLeading();
    String above = text.substring(0, from);
    boolean otherLanguage =
        !(inside.startsWith("\"") || inside.startsWith("“"))
            || above.contains("graph")
            || above.contains("\\");
    if (!Declarations.in(titles).isEmpty() || (json && otherLanguage)) {
      return text;
    }
    titles.forEach(skipped);
    if (json && !document.contains("\"")) {
      document = document.replace('“', '"').replace('”', '"');
    }
    return "\n".repeat(linesAbove)
        + (document.endsWith("\n```") ? document.substring(0, document.length() - 3) : document);
  }
}
