package dev.nerode.kind.regular.lexer;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;

/**
 * A piece of a scanned text.
 *
 * @param token the name of its token; a keyword or a punctuation mark is its own name, and a
 *     character that starts no token has ""
 * @param line counted from 1
 * @param column counted from 1, in characters
 */
public record Lexeme(String token, String text, int line, int column) {
  /** This stray character as a fault, which quotes its line of the whole scanned text. */
  public Diagnostic asFault(String scanned) {
    Place whole = Place.line(line).quoting(scanned);
    int offset = whole.source().offsetByCodePoints(0, column - 1);
    return Diagnostic.error(
            "stray-character",
            "No token starts with the "
                + Notation.quoted(LexerTable.visible(text.codePointAt(0)))
                + " in column "
                + column
                + ", so it was skipped. Remove it, or add a rule for it.")
        .at(new Place("", line, offset + 1, whole.source()));
  }
}
