package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.List;

/**
 * A grammar's rules as a file has them.
 *
 * @param productions at least one
 * @param start the variable that the file names as the start, or ""
 */
public record WrittenGrammar(List<Production> productions, String start) {
  /** A variable or a terminal. */
  public record Symbol(String name, boolean isVariable) {}

  /** One alternative; its right side is empty for ε. */
  public record Production(String left, List<Symbol> right, Place place) {
    /** "S → aSb". */
    public String text() {
      return left
          + " → "
          + Notation.word(String.join("", right.stream().map(Symbol::name).toList()));
    }
  }
}
