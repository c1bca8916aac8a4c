package dev.nerode.syntax.grammar;

import java.util.List;
import java.util.stream.Stream;

/** The signs between the sides of a rule, or between the forms of a derivation. */
enum Arrows {
  /** In each, a sign stands before any that it begins with. */
  SINGLE("---> --> -> —> –> → ⟶ ↦ ::= ➔ ➝ 🡪 \uF0E0"),
  DOUBLE("==> =>"),
  EQUALS(":= ="),
  COLON(":");

  private final List<String> signs;

  Arrows(String signs) {
    this.signs = List.of(signs.split(" "));
  }

  /** The length of its sign at an index, or 0. */
  int lengthAt(String text, int at) {
    for (String sign : signs) {
      if (text.startsWith(sign, at)) {
        return sign.length();
      }
    }
    // This is what becomes of the Wingdings arrow that Word makes of "-->".
    return this == SINGLE && text.startsWith(" à ", at - 1) && at < 4 ? 1 : 0;
  }

  String usual() {
    return signs.get(0);
  }

  /** The length of the single or double arrow at an index, or 0. */
  static int anyAt(String text, int at) {
    return Math.max(SINGLE.lengthAt(text, at), DOUBLE.lengthAt(text, at));
  }

  /** The index of the first single or double arrow, or -1. */
  static int firstIn(String text) {
    return Stream.concat(SINGLE.signs.stream(), DOUBLE.signs.stream())
        .mapToInt(text::indexOf)
        .filter(at -> at >= 0)
        .min()
        .orElse(-1);
  }
}
