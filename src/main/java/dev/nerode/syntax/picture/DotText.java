package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.Entities;
import dev.nerode.syntax.typed.Cursor;
import java.util.Locale;

/** The text that DOT's quoted strings and HTML labels show. */
final class DotText {
  private static final int LONGEST_ENTITY = 10;

  private DotText() {}

  static boolean startsQuoted(Cursor cursor) {
    return "\"“”".indexOf(cursor.peek()) >= 0;
  }

  /** Reads a string from its opening quote on. */
  static String quoted(Cursor cursor) {
    Place start = cursor.place();
    String closers = cursor.next() == '"' ? "\"" : "\"“”";
    StringBuilder text = new StringBuilder();
    while (closers.indexOf(cursor.peek()) < 0) {
      if (cursor.atEnd()) {
        throw new InputException("dot-syntax", "This quote is never closed. Add a \".", start);
      }
      // \lambda begins as \l does, which is a line break.
      boolean escapes = cursor.peek() == '\\' && !cursor.sees("\\lambda");
      char c = cursor.next();
      if (!escapes) {
        text.append(c);
      } else if ("nlr".indexOf(cursor.peek()) >= 0) {
        cursor.next();
        text.append('\n');
      } else if (!cursor.skip("\n")) {
        text.append(cursor.peek() == '"' || cursor.peek() == '\\' ? cursor.next() : c);
      }
    }
    cursor.next();
    return withoutEntities(text.toString());
  }

  /** The text of an HTML label, with no tags. */
  static String html(String label) {
    StringBuilder text = new StringBuilder();
    for (Cursor cursor = new Cursor(label); !cursor.atEnd(); ) {
      text.append(cursor.take(c -> c != '<').replace('\n', ' '));
      String tag = cursor.take(c -> c != '>').toLowerCase(Locale.ROOT);
      cursor.next();
      text.append(tag.startsWith("<br") || tag.startsWith("</td") ? "\n" : "");
    }
    return withoutEntities(text.toString());
  }

  static String withoutEntities(String typed) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < typed.length(); at++) {
      int length =
          typed.charAt(at) != '&'
              ? -1
              : typed.substring(at, Math.min(typed.length(), at + LONGEST_ENTITY)).indexOf(';');
      int character = length < 0 ? -1 : Entities.codePoint(typed.substring(at + 1, at + length));
      text.appendCodePoint(character < 0 ? typed.charAt(at) : character);
      at += character < 0 ? 0 : length;
    }
    return text.toString();
  }
}
