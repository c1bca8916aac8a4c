package dev.nerode.kind.regular.lexer;

/**
 * A piece of a rule's expression.
 *
 * @param start where it begins in its line
 * @param end where it ends
 * @param low the first character of a range, or the one character of another piece
 * @param high the last character of a range, or {@code low}
 */
record Piece(Type type, int start, int end, int low, int high) {
  enum Type {
    PLAIN,
    ESCAPED,
    RANGE,
    NAME,
    EMPTY_WORD,
    /** One of {@code ( ) | * +}. */
    OPERATOR
  }

  static Piece of(Type type, int start, int end, int character) {
    return new Piece(type, start, end, character, character);
  }

  /** Whether it stands for one character of the scanned text. */
  boolean readsCharacter() {
    return type == Type.PLAIN || type == Type.ESCAPED || type == Type.RANGE;
  }

  boolean is(Type wanted, String characters) {
    return type == wanted && characters.indexOf(low) >= 0;
  }

  /** The piece as it was typed. */
  String text(Rule rule) {
    return rule.line().source().substring(start, end);
  }
}
