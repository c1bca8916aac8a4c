package dev.nerode.grading.result;

import dev.nerode.graph.Drawing;
import java.util.List;

/**
 * Advice in whole sentences, with words in backticks.
 *
 * @param level the lowest level at which it is shown
 * @param outdone whether a hint of a higher level says all that this one does
 * @param states the drawn states that it is about, for a diagram to mark; likewise {@code arrows}
 */
public record Hint(
    HintLevel level,
    boolean outdone,
    String text,
    List<Integer> states,
    List<Drawing.Arrow> arrows) {
  /** A hint about parts of a drawing. */
  public Hint(HintLevel level, String text, List<Integer> states, List<Drawing.Arrow> arrows) {
    this(level, false, text, states, arrows);
  }

  /** A hint about no particular part of a drawing. */
  public Hint(HintLevel level, String text) {
    this(level, text, List.of(), List.of());
  }

  boolean isShownAt(HintLevel chosen) {
    return outdone ? chosen == level : chosen.includes(level);
  }
}
