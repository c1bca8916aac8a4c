package dev.nerode.web.editor;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Alphabet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What the exercise lets a student draw with.
 *
 * @param emptyMoves whether ε is offered as a label
 * @param deterministic whether {q0,q1} in a table's cell names one state rather than two
 */
public record Palette(Alphabet alphabet, boolean emptyMoves, boolean deterministic) {
  /** The labels on offer, and then any others that an opened file brought along; ε is "". */
  List<String> labels(Drawing drawing) {
    Set<String> labels = new LinkedHashSet<>(alphabet.symbols());
    if (emptyMoves) {
      labels.add("");
    }
    drawing.arrows().forEach(arrow -> labels.add(arrow.label()));
    return List.copyOf(labels);
  }
}
