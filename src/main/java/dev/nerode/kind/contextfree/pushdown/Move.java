package dev.nerode.kind.contextfree.pushdown;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;

/**
 * A transition of a pushdown automaton. Each list may be empty or hold several symbols.
 *
 * @param pop the top first, as is {@code push}
 */
public record Move(int from, List<String> read, List<String> pop, List<String> push, int to) {
  /** Symbols as a book prints them: "AZ", "A Z0" or "ε". */
  public static String text(List<String> symbols) {
    return Notation.word(
        String.join(symbols.stream().anyMatch(Alphabet::isName) ? " " : "", symbols));
  }

  /** "a, Z → AZ". */
  public String label() {
    return text(read) + ", " + text(pop) + " → " + text(push);
  }

  public Drawing.Arrow arrow() {
    return new Drawing.Arrow(from, label(), to);
  }
}
