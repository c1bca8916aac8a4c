package dev.nerode.syntax.typed;

import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.SymbolNames;
import org.jspecify.annotations.Nullable;

/** Tells what may be meant as one symbol. */
public final class TypedSymbols {
  private TypedSymbols() {}

  /** Whether the text is one character, a sign for ε, or a name that may be misspelt. */
  public static boolean isOne(String text, @Nullable Alphabet alphabet) {
    return text.codePointCount(0, text.length()) == 1
        || Notation.EMPTY_WORD_SPELLINGS.contains(text)
        || isName(text, alphabet)
        || (SymbolNames.resembles(text, alphabet)
            && !Words.speakOfStates(text)
            && Part.named(text).isEmpty());
  }

  /** Whether the text is a symbol of an alphabet with names. */
  public static boolean isName(String text, @Nullable Alphabet alphabet) {
    return alphabet != null && alphabet.hasNames() && alphabet.contains(text);
  }

  /** Whether the text is a word over the alphabet, perhaps in quotes, or a sign for ε. */
  static boolean isWord(String typed, Alphabet alphabet) {
    return alphabet.spells(Notation.meant(typed.replace("'", ""), alphabet));
  }
}
