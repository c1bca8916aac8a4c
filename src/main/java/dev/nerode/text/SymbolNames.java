package dev.nerode.text;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the symbols of an alphabet with names may look like, so that every format can hold them. */
public final class SymbolNames {
  /** The operators of an expression, and what parts or quotes the labels of an automaton. */
  private static final String RESERVED = "()[]{}|*+?\\;\"";

  private SymbolNames() {}

  /** Why a symbol cannot be in an alphabet with names, as a clause; nothing if it can. */
  public static Optional<String> fault(String symbol) {
    if (symbol.isEmpty()) {
      return Optional.of("it is empty");
    } else if (symbol.chars().anyMatch(c -> c == ',' || Notation.isSpace(c))) {
      return Optional.of("spaces and commas part symbols that have names");
    } else if (!Notation.printable(symbol).equals(symbol)) {
      return Optional.of("it has an invisible character");
    } else if (!Alphabet.isName(symbol)) {
      return Optional.empty();
    } else if (Notation.EMPTY_WORD_SPELLINGS.contains(symbol)) {
      return Optional.of("it means the empty word");
    } else if (symbol.contains("...") || symbol.contains("…") || Notation.isRange(symbol)) {
      return Optional.of("it looks like a range");
    }
    return Alphabet.of(symbol).symbols().stream()
        .filter(RESERVED::contains)
        .findFirst()
        .map(sign -> "answers use " + Notation.quoted(sign) + " as a sign");
  }

  /** Whether the alphabet has names, and the text is one of its symbols or a slip away from one. */
  public static boolean resembles(String text, @Nullable Alphabet alphabet) {
    return alphabet != null
        && alphabet.hasNames()
        && alphabet.symbols().stream().anyMatch(symbol -> Spelling.resembles(text, symbol));
  }
}
