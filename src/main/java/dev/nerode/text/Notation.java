package dev.nerode.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How words and sets are written for people, and how people write ε and ∅. */
public final class Notation {
  public static final String EMPTY_WORD = "ε";
  public static final String EMPTY_SET = "∅";

  /** Spellings of the empty word, each before any that it starts with. */
  public static final List<String> EMPTY_WORD_SPELLINGS =
      List.of(
          "\\varepsilon",
          "\\epsilon",
          "\\lambda",
          "\\Lambda",
          "\\eps",
          "&epsilon;",
          "&lambda;",
          "epsilon",
          "Epsilon",
          "EPSILON",
          "lambda",
          "Lambda",
          "LAMBDA",
          "eps",
          "Eps",
          "EPS",
          "ε",
          "ϵ",
          "ɛ",
          "є",
          "Ɛ",
          "ℇ",
          "∊",
          "∈",
          "𝜀",
          "𝜖",
          "λ",
          "𝜆",
          "Λ");

  /** Spellings of the empty set. */
  public static final List<String> EMPTY_SET_SPELLINGS =
      List.of(
          "\\varnothing",
          "\\emptyset",
          "\\phi",
          "&empty;",
          "∅",
          "Ø",
          "ø",
          "⌀",
          "ϕ",
          "φ",
          "Φ",
          "{}");

  private static final int LONGEST_QUOTED = 80;

  private Notation() {}

  /** The word itself, or ε. */
  public static String word(String word) {
    return word.isEmpty() ? EMPTY_WORD : word;
  }

  /** A word or label inside a sentence: in backticks, which pages show as code, and cut if long. */
  public static String quoted(String word) {
    return "`" + shortened(word(word)) + "`";
  }

  /** The text, cut in the middle if it would drown a message. */
  public static String shortened(String text) {
    int length = text.codePointCount(0, text.length());
    if (length <= LONGEST_QUOTED) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED / 2))
        + "…"
        + text.substring(text.offsetByCodePoints(0, length - LONGEST_QUOTED / 4));
  }

  /** "{q0,q1}", or ∅. */
  public static String set(List<String> members) {
    return members.isEmpty() ? EMPTY_SET : "{" + String.join(",", members) + "}";
  }

  /** Whether the text is a range with no brackets, such as 0-9 or a..z. */
  public static boolean isRange(String text) {
    int last = text.length() - 1;
    return last >= 2
        && List.of("-", "–", "..", "...", "…").contains(text.substring(1, last))
        && Character.isLetterOrDigit(text.charAt(0))
        && Character.getType(text.charAt(0)) == Character.getType(text.charAt(last));
  }

  /** Whether a character is white space or invisible, a word processor's kinds included. */
  public static boolean isSpace(int character) {
    return Character.isWhitespace(character)
        || character == 0xA0
        || character == 0x2007
        || character == 0x202F
        || (character >= 0x200B && character <= 0x200D)
        || character == 0x2060
        || character == 0xFEFF;
  }

  /** The text without {@link #isSpace spaces} at either end. */
  public static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  /** The {@link #trimmed} text, with one plain space for each run of {@link #isSpace spaces}. */
  public static String singleSpaced(String text) {
    String inner = trimmed(text);
    StringBuilder spaced = new StringBuilder();
    for (int at = 0; at < inner.length(); at++) {
      if (!isSpace(inner.charAt(at))) {
        spaced.append(inner.charAt(at));
      } else if (!isSpace(inner.charAt(at - 1))) {
        spaced.append(' ');
      }
    }
    return spaced.toString();
  }

  /**
   * The text with each control character, line ends and direction overrides included, written as an
   * escape, so that it cannot act on a terminal or forge a line of a report.
   */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x20
          || (c >= 0x7F && c <= 0x9F)
          || (c >= 0x2028 && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)) {
        safe.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** A typed word; ε and its other spellings are the empty one, unless the alphabet spells them. */
  public static String meant(String typed, @Nullable Alphabet alphabet) {
    return EMPTY_WORD_SPELLINGS.contains(typed) && (alphabet == null || !alphabet.spells(typed))
        ? ""
        : alphabet == null ? typed : alphabet.word(typed);
  }
}
