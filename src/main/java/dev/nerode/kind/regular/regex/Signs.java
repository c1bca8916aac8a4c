package dev.nerode.kind.regular.regex;

import dev.nerode.syntax.plain.Respelling;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;

/** The spellings of an expression's signs. */
final class Signs {
  /** Operators whatever the alphabet; as symbols they need a backslash. */
  static final String OPERATORS = "()|*+?[]{}\\";

  static final String UNIONS = "|∪∣∨｜⋃";
  static final String STARS = "*∗⋆＊✱﹡";
  static final String DOTS = "·⋅∘•◦";
  static final String POWERS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String OTHER_SIGNS = "^⁺!.Σ∑,`$（）＋" + POWERS;

  /** Each with the space that must follow it. */
  static final List<String> UNION_WORDS = List.of("U ", "u ", "or ", "OR ");

  private Signs() {}

  /** A symbol, after a backslash if it needs one to be read as itself. */
  static String escaped(String symbol) {
    int first = symbol.codePointAt(0);
    boolean special =
        !Alphabet.isName(symbol)
            && ((OPERATORS + UNIONS + STARS + DOTS + OTHER_SIGNS).contains(symbol)
                || Notation.isSpace(first)
                || !Respelling.keeps(symbol)
                || Notation.EMPTY_WORD_SPELLINGS.contains(symbol)
                || Notation.EMPTY_SET_SPELLINGS.contains(symbol));
    return special ? "\\" + symbol : symbol;
  }
}
