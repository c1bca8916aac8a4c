package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.English;
import dev.nerode.text.Notation;

/**
 * Turns what a word processor did to YAML's signs back into them. It follows just enough of the
 * syntax to leave alone whatever is inside a value.
 */
final class YamlTidier {
  private static final String DOUBLE_QUOTES = "“”„\"";
  private static final String SINGLE_QUOTES = "‘’‚'";
  private static final String BULLETS = "-–—−•";

  /** The YAML library takes quadratic time in the length of a comment or a word. */
  private static final int LONGEST_LINE = 200_000;

  private final StringBuilder yaml = new StringBuilder();
  private int flowDepth;

  /** The straight quote that is open at the end of the last line, or 0. */
  private char openQuote;

  /** Lines indented beyond this column go on with a value; -1 if none is open. */
  private int valueIndent = -1;

  private YamlTidier() {}

  static String tidied(String text, int tabWidth) {
    YamlTidier tidier = new YamlTidier();
    boolean inTitle = text.contains(":");
    for (int from = 0; from < text.length(); ) {
      int end = text.indexOf('\n', from);
      String line = text.substring(from, end < 0 ? text.length() : end);
      if (line.length() > LONGEST_LINE) {
        throw InputException.limit(
            "A line has more than " + English.grouped(LONGEST_LINE) + " characters. Break it up.");
      }
      boolean isTitle = inTitle && isTitle(line);
      inTitle =
          isTitle
              || (inTitle && (line.isBlank() || line.startsWith("#") || line.startsWith("```")));
      if (!isTitle && !line.startsWith("```")) {
        tidier.line(line, tabWidth);
      }
      tidier.yaml.append(end < 0 ? "" : "\n");
      from += line.length() + 1;
    }
    return tidier.yaml.toString();
  }

  /** A key that lacks its colon is not taken for one, as keys are typed in lower case. */
  private static boolean isTitle(String line) {
    return !line.isEmpty() && Character.isUpperCase(line.charAt(0)) && !line.contains(":");
  }

  private void line(String line, int tabWidth) {
    int at = 0;
    int indent = 0;
    for (; at < line.length() && Notation.isSpace(line.charAt(at)); at++) {
      indent += line.charAt(at) == '\t' ? tabWidth - indent % tabWidth : width(line.charAt(at));
    }
    if (at == line.length()) {
      return;
    }
    yaml.append(" ".repeat(indent));
    if (valueIndent >= 0 && indent > valueIndent) {
      yaml.append(line, at, line.length());
    } else {
      valueIndent = -1;
      content(line.substring(at), indent);
    }
  }

  private static int width(char space) {
    return (space >= 0x200B && space <= 0x200D) || space == 0x2060 || space == 0xFEFF ? 0 : 1;
  }

  private void content(String line, int indent) {
    int owner = -1;
    int valueFrom = -1;
    for (int at = openQuote == 0 ? 0 : quoted(line, 0); at < line.length(); at++) {
      char c = line.charAt(at);
      boolean spaceFollows = at + 1 == line.length() || Notation.isSpace(line.charAt(at + 1));
      if (Notation.isSpace(c)) {
        yaml.append(" ".repeat(width(c)));
      } else if (c == '#' && (at == 0 || Notation.isSpace(line.charAt(at - 1)))) {
        yaml.append(line, at, line.length());
        break;
      } else if (valueFrom < 0
          && flowDepth == 0
          && owner < 0
          && spaceFollows
          && BULLETS.indexOf(c) >= 0) {
        yaml.append('-');
      } else if (c == ':' && (spaceFollows || (flowDepth > 0 && valueFrom < 0))) {
        yaml.append(c);
        owner = indent + Math.max(valueFrom, 0);
        valueFrom = -1;
      } else if ((valueFrom < 0 && (c == '[' || c == '{'))
          || (flowDepth > 0 && ",[]{}".indexOf(c) >= 0)) {
        flowDepth += c == ',' ? 0 : c == '[' || c == '{' ? 1 : -1;
        yaml.append(c);
        valueFrom = -1;
      } else if (valueFrom < 0 && (DOUBLE_QUOTES + SINGLE_QUOTES).indexOf(c) >= 0) {
        valueFrom = flowDepth == 0 ? at : -1;
        at = scalarInQuotes(line, at) - 1;
      } else if (valueFrom < 0 && c == '&') {
        at = anchor(line, at) - 1;
      } else {
        yaml.append(c);
        valueFrom = valueFrom < 0 ? at : valueFrom;
      }
    }
    if (valueFrom >= 0 && flowDepth == 0 && openQuote == 0) {
      valueIndent = owner >= 0 ? owner : indent;
    }
  }

  private int anchor(String line, int from) {
    int end = from;
    while (end < line.length() && !Notation.isSpace(line.charAt(end))) {
      end++;
    }
    yaml.append(line, from, end);
    return end;
  }

  /** Copies the value that starts with a quote, and returns where it ends. */
  private int scalarInQuotes(String line, int from) {
    char first = line.charAt(from);
    if (first == '"' || first == '\'') {
      openQuote = first;
      yaml.append(first);
      return quoted(line, from + 1);
    }
    String quotes = DOUBLE_QUOTES.indexOf(first) >= 0 ? DOUBLE_QUOTES : SINGLE_QUOTES;
    int close = from + 1;
    while (close < line.length() && quotes.indexOf(line.charAt(close)) < 0) {
      close++;
    }
    if (close == line.length() || !endsValue(line, close + 1)) {
      // Only part of the value is in quotes, so they are the value's own.
      yaml.append(line, from, close);
      return close;
    }
    String value = line.substring(from + 1, close);
    yaml.append(quotes.equals(DOUBLE_QUOTES) ? '"' + value + '"' : "'" + value + "'");
    return close + 1;
  }

  private boolean endsValue(String line, int from) {
    int at = from;
    while (at < line.length() && Notation.isSpace(line.charAt(at))) {
      at++;
    }
    return at == line.length() || (flowDepth > 0 ? ":#,]}" : ":#").indexOf(line.charAt(at)) >= 0;
  }

  /** Copies up to the end of the open quote or of the line, and returns where that is. */
  private int quoted(String line, int from) {
    int at = from;
    while (at < line.length() && openQuote != 0) {
      char c = line.charAt(at++);
      if ((openQuote == '"' && c == '\\') || (openQuote == '\'' && line.startsWith("''", at - 1))) {
        at = Math.min(at + 1, line.length());
      } else if (c == openQuote) {
        openQuote = 0;
      }
    }
    yaml.append(line, from, at);
    return at;
  }
}
