package dev.nerode.web.parse;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import java.util.function.IntPredicate;

/** A position in a text, which only moves forwards. */
abstract class TextCursor {
  /** What {@link #peek} gives at the end. */
  static final int END = -1;

  private final String text;
  private int at;
  private int line = 1;
  private int lineStart;

  TextCursor(String text) {
    this.text = text;
  }

  /** The fault of this format, at the current place. */
  abstract InputException damaged();

  final Place place() {
    return Place.at(line, at - lineStart + 1);
  }

  final int peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  final char next() {
    require(at < text.length());
    char next = text.charAt(at++);
    if (next == '\n') {
      line++;
      lineStart = at;
    }
    return next;
  }

  final boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  /** Moves past {@code expected}, which is within one line, if it comes next. */
  final boolean takes(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  final String takeWhile(IntPredicate wanted) {
    int from = at;
    while (peek() != END && wanted.test(peek())) {
      next();
    }
    return text.substring(from, at);
  }

  /** Skips white space, and says whether there was any. */
  final boolean skipSpace() {
    return !takeWhile(c -> c == ' ' || c == '\n' || c == '\t' || c == '\r').isEmpty();
  }

  final void require(boolean condition) {
    if (!condition) {
      throw damaged();
    }
  }

  /** The value of an ASCII digit in a base up to 16, or -1. */
  static int digit(int character, int base) {
    return character < 0x80 ? Character.digit((char) character, base) : -1;
  }
}
