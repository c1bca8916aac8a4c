package dev.nerode.syntax.definition;

import dev.nerode.syntax.Source;
import java.util.List;

/** What a kind with a store, such as a stack or a tape, adds to a finite automaton's definition. */
public interface Dialect {
  /** One transition, as a book writes it. */
  String example();

  /** Takes a key and its value if they are about the store, and says whether they are. */
  boolean take(String key, String value);

  /** The same for a sentence. */
  boolean takeSentence(String text);

  /** Takes the store's part of a tuple, and gives Q, Σ, q0 and F; none if it is no such tuple. */
  List<String> takeTuple(List<String> members);

  /** Whether a line that was not read must have been meant as a transition. */
  boolean looksLikeRule(String text);

  /** A picture may tell of its store in a comment, as in "% bottom: $". */
  default void takeComments(Source source) {
    for (String line : source.text().split("\n")) {
      String text = line.strip();
      int sign = text.indexOf(':');
      if (sign > 0 && (text.startsWith("%") || text.startsWith("//"))) {
        take(
            text.substring(0, sign).replace("%", "").replace("/", ""),
            text.substring(sign + 1).strip());
      }
    }
  }
}
