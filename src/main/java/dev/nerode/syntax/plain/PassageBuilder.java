package dev.nerode.syntax.plain;

import java.util.Arrays;

/** A {@link Passage} while it is written. */
final class PassageBuilder {
  private final StringBuilder text = new StringBuilder();
  private final int[] lineStarts;
  private final int start;
  private int[] origins = new int[32];

  /** {@code start} is its place for as long as it is empty. */
  PassageBuilder(int[] lineStarts, int start) {
    this.lineStarts = lineStarts;
    this.start = start;
  }

  int length() {
    return text.length();
  }

  /** What has been written from an index on. */
  String since(int from) {
    return text.substring(from);
  }

  /** Adds the text that what was typed at an offset shows. */
  PassageBuilder append(String shown, int offset) {
    for (int at = 0; at < shown.length(); at++) {
      append(shown.charAt(at), offset);
    }
    return this;
  }

  PassageBuilder append(Passage passage) {
    for (int at = 0; at < passage.text().length(); at++) {
      int offset = passage.offset(at);
      append(passage.text().charAt(at), passage.isLiteral(at) ? ~offset : offset);
    }
    return this;
  }

  void append(char c, int origin) {
    if (text.length() == origins.length) {
      origins = Arrays.copyOf(origins, 2 * origins.length);
    }
    origins[text.length()] = origin;
    text.append(c);
  }

  /** Adds text that is neither markup nor a separator. */
  void literal(String shown, int offset) {
    append(shown, ~offset);
  }

  /** Writes the end again, from an index on. */
  void rewrite(int from, String other) {
    int origin = from < text.length() ? origins[from] : start;
    text.setLength(from);
    append(other, origin);
  }

  Passage build() {
    boolean untouched = true;
    for (int at = 0; at < text.length() && untouched; at++) {
      untouched = origins[at] == start + at;
    }
    int first = text.length() == 0 ? start : origins[0] < 0 ? ~origins[0] : origins[0];
    return new Passage(
        text.toString(),
        lineStarts,
        first,
        untouched ? null : Arrays.copyOf(origins, text.length()));
  }
}
