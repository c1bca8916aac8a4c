package dev.nerode.grading.result;

import dev.nerode.graph.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word on which an answer goes wrong.
 *
 * @param expected the right output; null unless the fault is a wrong output
 * @param actual the answer's output; null also where it has none for this word
 * @param path its way through the student's own states and how that ends; "" if none were drawn
 * @param trees its parse trees in the student's own grammar, as far as they are shown
 */
public record Evidence(
    Fault fault,
    String word,
    @Nullable String expected,
    @Nullable String actual,
    String path,
    List<Tree> trees) {
  /** What goes wrong. */
  public enum Fault {
    WRONGLY_ACCEPTED,
    WRONGLY_REJECTED,
    WRONG_OUTPUT,
    /** It never stops on it, where the exercise asks to halt on every word. */
    NEVER_STOPS,
    /** It has two parse trees, where the exercise allows one. */
    AMBIGUOUS
  }

  /** A word that is accepted or rejected, and should not be. */
  public Evidence(Fault fault, String word, String path) {
    this(fault, word, path, List.of());
  }

  /** A word with its derivation and its trees. */
  public Evidence(Fault fault, String word, String path, List<Tree> trees) {
    this(fault, word, null, null, path, trees);
  }
}
