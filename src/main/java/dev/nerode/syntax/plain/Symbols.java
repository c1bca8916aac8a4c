package dev.nerode.syntax.plain;

import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import org.jspecify.annotations.Nullable;

/** Tells signs from symbols. A character of the alphabet is never presentation. */
record Symbols(@Nullable Alphabet alphabet) {
  /** Whether the character is known to be a symbol, or part of one. */
  boolean has(int c) {
    return alphabet != null && alphabet.uses(c);
  }

  /** Whether it is known to be none. */
  boolean lacks(int c) {
    return alphabet != null && !alphabet.uses(c);
  }

  boolean mayHave(int c) {
    return !lacks(c);
  }

  /** Whether the text is a word; with no alphabet, whether it is one letter. */
  boolean maySpell(String text) {
    return alphabet == null ? text.length() == 1 : alphabet.spells(alphabet.word(text));
  }

  /** Whether the text has a word of three letters or more that the alphabet does not spell. */
  boolean hasProse(String text) {
    for (int from = 0, at = 0; at <= text.length(); at++) {
      if (at == text.length() || !Character.isLetter(text.charAt(at))) {
        String word = text.substring(from, at);
        if (word.length() > 2 && !maySpell(word) && !Notation.EMPTY_WORD_SPELLINGS.contains(word)) {
          return true;
        }
        from = at + 1;
      }
    }
    return false;
  }
}
