package dev.nerode.web.editor;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One version of a student's answer.
 *
 * @param drawing with every state placed
 * @param text where the answer was typed or opened and not drawn on since, that text: it is what
 *     counts, and the drawing is its picture
 */
public record Draft(Drawing drawing, @Nullable String text) {
  public static final Draft EMPTY = new Draft(Drawing.of(List.of(), List.of()), null);

  public boolean isEmpty() {
    return text == null ? drawing.size() == 0 : Notation.trimmed(text).isEmpty();
  }
}
