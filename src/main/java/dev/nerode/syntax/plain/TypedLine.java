package dev.nerode.syntax.plain;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** One line of a file as it was typed, and a position in it. */
final class TypedLine {
  private final String text;
  private final int start;
  private int at;

  /** What has been looked for in vain, so that no search is made twice. */
  private final Set<String> missing = new HashSet<>();

  /** {@code start} is the line's offset in the file. */
  TypedLine(String text, int start) {
    this.text = text;
    this.start = start;
  }

  String text() {
    return text;
  }

  int at() {
    return at;
  }

  /** The position, as an offset in the file. */
  int offset() {
    return start + at;
  }

  boolean atEnd() {
    return at >= text.length();
  }

  /** The character so far ahead or behind; a space beyond either end. */
  char peek(int ahead) {
    return charAt(at + ahead);
  }

  char charAt(int index) {
    return index < 0 || index >= text.length() ? ' ' : text.charAt(index);
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  boolean skip(String expected) {
    boolean found = sees(expected);
    at += found ? expected.length() : 0;
    return found;
  }

  void moveTo(int index) {
    at = Math.min(index, text.length());
  }

  /** Where some text next occurs from an index on, or -1. */
  int find(String wanted, int from) {
    int found = missing.contains(wanted) ? -1 : text.indexOf(wanted, from);
    if (found < 0) {
      missing.add(wanted);
    }
    return found;
  }

  /** Where the run of characters ends that pass a test, from an index on. */
  int endOfRun(int from, IntPredicate test) {
    int end = from;
    while (end < text.length() && test.test(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Moves past a group in these brackets, if one comes next, and returns what is in it. */
  Optional<String> group(char open, char close) {
    int from = endOfRun(at, c -> c == ' ');
    if (charAt(from) != open) {
      return Optional.empty();
    }
    int end = from + 1;
    for (int depth = 1; end < text.length(); end++) {
      char c = text.charAt(end);
      depth += c == open ? 1 : c == close ? -1 : 0;
      if (depth == 0) {
        break;
      }
      end += c == '\\' ? 1 : 0;
    }
    moveTo(end + 1);
    return Optional.of(text.substring(from + 1, Math.min(end, text.length())));
  }
}
