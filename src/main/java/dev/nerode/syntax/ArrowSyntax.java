package dev.nerode.syntax;

import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import java.util.List;

/** How one kind of machine reads the labels of a {@link Sketch}. */
public interface ArrowSyntax {
  /**
   * The arrows that one drawn arrow stands for.
   *
   * @param slots the label as typed; or its parts, where the format keeps them apart
   */
  List<Drawing.Arrow> arrows(int from, List<String> slots, int to, Place place);
}
