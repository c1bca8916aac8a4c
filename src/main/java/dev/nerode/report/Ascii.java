package dev.nerode.report;

import java.text.Normalizer;
import java.util.Locale;

/** Spells text for a terminal that has no Unicode. */
final class Ascii {
  private Ascii() {}

  static String spell(String text) {
    StringBuilder ascii = new StringBuilder();
    text.codePoints().forEach(c -> ascii.append(c < 0x80 ? Character.toString(c) : spelling(c)));
    return ascii.toString();
  }

  private static String spelling(int c) {
    return switch (c) {
      case 'ε' -> "eps";
      case 'λ' -> "lambda";
      case 'δ' -> "delta";
      case 'Σ' -> "Sigma";
      case '∅' -> "{}";
      case '→' -> "->";
      case '∪' -> "U";
      case '·' -> ".";
      case '⁺' -> "^+";
      case '×' -> "x";
      case '÷' -> "/";
      case '²' -> "^2";
      case '−', '–', '—', '─' -> "-";
      case '…' -> "...";
      case '‘', '’', '′' -> "'";
      case '“', '”' -> "\"";
      default -> {
        char base = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD).charAt(0);
        yield base < 0x80
            ? Character.toString(base)
            : "<U+" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ">";
      }
    };
  }
}
