package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.function.IntPredicate;

/** A position in a text that only moves forward, and knows its line. */
public final class Cursor {
  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  public Cursor(String text) {
    this.text = text;
  }

  public boolean atEnd() {
    return at >= text.length();
  }

  public int offset() {
    return at;
  }

  public Place place() {
    return Place.at(line, at - lineStart + 1);
  }

  /** The next character, or 0 at the end. */
  public char peek() {
    return atEnd() ? '\0' : text.charAt(at);
  }

  /** Moves past the next character, and returns it; 0 at the end. */
  public char next() {
    char c = peek();
    at += atEnd() ? 0 : 1;
    if (c == '\n') {
      line++;
      lineStart = at;
    }
    return c;
  }

  public boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  /** Moves past the text if it comes next. */
  public boolean skip(String expected) {
    boolean found = sees(expected);
    moveTo(found ? at + expected.length() : at);
    return found;
  }

  /** Moves past the next occurrence of the text, or to the end. */
  public void skipPast(String end) {
    int found = text.indexOf(end, at);
    moveTo(found < 0 ? text.length() : found + end.length());
  }

  public void skipSpaces() {
    take(Notation::isSpace);
  }

  /** Moves past spaces but not past the line's end, and says whether there were any. */
  public boolean skipSpacesOfLine() {
    return !take(c -> c != '\n' && Notation.isSpace(c)).isEmpty();
  }

  public void moveTo(int offset) {
    while (at < offset && !atEnd()) {
      next();
    }
  }

  /** Moves past the characters that pass the test, and returns them. */
  public String take(IntPredicate test) {
    int from = at;
    while (!atEnd() && test.test(peek())) {
      next();
    }
    return text.substring(from, at);
  }

  /**
   * Moves from an opening bracket past its partner, and returns what is between. Brackets after a
   * backslash or inside braces do not count.
   */
  public String bracketed(char close) {
    Place start = place();
    char open = next();
    int from = at;
    for (int depth = 1, braces = 0; !atEnd(); ) {
      char c = next();
      if (c == '\\' && open != '<') {
        next();
      } else if ((c == '{' || c == '}') && open != '{' && open != '<') {
        braces += c == '{' ? 1 : -1;
      } else if (braces <= 0 && (c == open || c == close)) {
        depth += c == open ? 1 : -1;
        if (depth == 0) {
          return text.substring(from, at - 1);
        }
      }
    }
    throw new InputException(
        "open-bracket", "This " + open + " is never closed. Add a " + close + ".", start);
  }
}
