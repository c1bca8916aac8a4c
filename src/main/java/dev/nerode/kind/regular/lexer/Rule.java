package dev.nerode.kind.regular.lexer;

import dev.nerode.diagnostic.Place;

/**
 * One definition, token, keyword or punctuation mark of a rule file.
 *
 * @param name for a keyword or a mark, its own text
 * @param line the whole line that it stands on
 * @param offset where in that line its expression, or its own text, begins
 */
record Rule(Kind kind, String name, Place line, int offset) {
  enum Kind {
    DEFINITION,
    TOKEN,
    /** A keyword or a punctuation mark. */
    LITERAL
  }

  /** The place of a character in this rule's line. */
  Place at(int index) {
    return new Place("", line.line(), index + 1, line.source());
  }
}
