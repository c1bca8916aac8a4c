package dev.nerode.syntax.plain;

/** The italic and bold letters and digits that an equation editor writes. */
public final class MathsLetters {
  private static final int FIRST_LETTER = 0x1D400;
  private static final int LAST_LETTER = 0x1D6A3;
  private static final int FIRST_DIGIT = 0x1D7CE;
  private static final int LAST_DIGIT = 0x1D7FF;
  private static final int ITALIC_H = 0x210E;

  private MathsLetters() {}

  /** The ASCII letter or digit that a character shows, or else the character. */
  public static int plain(int c) {
    if (c >= FIRST_LETTER && c <= LAST_LETTER) {
      // Each style has the 26 capitals, then the 26 small letters.
      int letter = (c - FIRST_LETTER) % 52;
      return letter < 26 ? 'A' + letter : 'a' + letter - 26;
    } else if (c >= FIRST_DIGIT && c <= LAST_DIGIT) {
      return '0' + (c - FIRST_DIGIT) % 10;
    }
    return c == ITALIC_H ? 'h' : c;
  }
}
