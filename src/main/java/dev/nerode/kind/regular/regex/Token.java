package dev.nerode.kind.regular.regex;

/**
 * A piece of an expression's text.
 *
 * @param offset where it starts in the text
 * @param atom the meaning of an {@link Type#ATOM}
 * @param min the fewest repeats of a {@link Type#REPEAT}
 * @param max its most repeats, or {@link #UNBOUNDED}
 */
record Token(Type type, int offset, Regex atom, int min, int max) {
  static final int UNBOUNDED = -1;

  enum Type {
    ATOM,
    OPEN,
    CLOSE,
    UNION,
    /** A {@code +}, whose meaning is not yet settled. */
    PLUS,
    /** A written concatenation sign. */
    DOT,
    REPEAT
  }

  static Token of(Type type, int offset) {
    return new Token(type, offset, Regex.EMPTY_SET, 0, 0);
  }

  static Token atom(Regex atom, int offset) {
    return new Token(Type.ATOM, offset, atom, 0, 0);
  }

  static Token repeat(int min, int max, int offset) {
    return new Token(Type.REPEAT, offset, Regex.EMPTY_SET, min, max);
  }

  boolean startsOperand() {
    return type == Type.ATOM || type == Type.OPEN;
  }

  boolean endsOperand() {
    return type == Type.ATOM || type == Type.CLOSE || type == Type.REPEAT;
  }
}
