package dev.nerode.syntax.plain;

import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.Arrays;
import java.util.List;

/** One sign for the many that word processors, equation editors and emoji keyboards have for it. */
public final class Respelling {
  /** The plain sign, and then the others. U+F0E0, U+F0E8, U+F0FC and U+F0FB are Wingdings. */
  private static final List<String> FAMILIES =
      List.of(
          "→⟶⇒⟹⇨⇾↦➔➙➜➝➞➡➤⮕⭢🡪🡒►▶▷\uF0E0\uF0E8",
          "←⟵⬅",
          ".。",
          "(〖",
          ")〗",
          "↔⟷⇄⇆",
          "*∗⋆✱✳﹡⁎★⭐",
          "-–—−‐‑‒",
          "=≐≔≜≝≡",
          "|│┃║",
          "\"“”„",
          "'‘’′",
          "✓✔✅☑🗸√\uF0FC",
          "✗✘✕✖❌❎☐\uF0FB",
          "Σ∑𝚺𝛴",
          "δ𝛿𝛅ẟ",
          "•◦▪‣●\uF0B7");

  /** Zero-width characters, and those that only say how an emoji looks. */
  private static final String UNSEEN = "\u00AD\u200B\u200C\u200D\u2060\uFE0E\uFE0F\u20E3\uFEFF";

  private static final int FULL_WIDTH_FIRST = 0xFF01;
  private static final int FULL_WIDTH_LAST = 0xFF5E;

  private Respelling() {}

  /** The plain text for a character, which for most is the character. */
  public static String of(int c) {
    String typed = Alphabet.text(c);
    if (c < 0x80) {
      return typed;
    } else if (UNSEEN.contains(typed)) {
      return "";
    } else if (Notation.isSpace(c)) {
      return " ";
    } else if (c >= FULL_WIDTH_FIRST && c <= FULL_WIDTH_LAST) {
      return Alphabet.text(c - FULL_WIDTH_FIRST + '!');
    }
    for (String family : FAMILIES) {
      if (family.contains(typed)) {
        return family.substring(0, 1);
      }
    }
    return Alphabet.text(MathsLetters.plain(c));
  }

  /** Whether no character of the text has a plainer one. */
  public static boolean keeps(String text) {
    return Arrays.stream(Alphabet.codePoints(text)).allMatch(c -> of(c).equals(Alphabet.text(c)));
  }
}
