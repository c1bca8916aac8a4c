package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reader of the rendered picture sees, whichever language drew it. */
record Picture(List<Shape> shapes, List<Line> lines, List<Note> notes) {
  /** An empty picture, to add to. */
  Picture() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /**
   * The picture without these shapes and their lines, if the rest has lines and none joins the two.
   */
  Picture withoutLegend(Set<String> legend) {
    if (lines.stream().anyMatch(line -> legend.contains(line.from()) != legend.contains(line.to()))
        || lines.stream().allMatch(line -> legend.contains(line.from()))) {
      return this;
    }
    return new Picture(
        shapes.stream().filter(shape -> !legend.contains(shape.id())).toList(),
        lines.stream().filter(line -> !legend.contains(line.from())).toList(),
        notes.stream().filter(note -> !legend.contains(note.about())).toList());
  }

  /** How a shape is drawn. Its lines also have a say in whether it is a state. */
  enum Look {
    /** A circle, or what the language calls a state. */
    STATE,
    /** Any other outline. */
    BOX,
    /** Text with no outline, or a sticky note. */
    TEXT,
    /** A dot, or nothing to see. */
    POINT,
    /** The bull's-eye at which a run ends. */
    END
  }

  /**
   * A node.
   *
   * @param text what it shows
   * @param state what it is, if it is a state
   * @param style equal for shapes that look alike
   */
  record Shape(String id, Look look, String text, State state, String style, Place place) {}

  /** A line between two shapes, from its tail to its arrowhead if it has one. */
  record Line(String from, String to, String label, boolean headed, boolean dashed, Place place) {
    /** Whether it is drawn as transitions and start arrows usually are. */
    boolean isArrow() {
      return headed && !dashed;
    }
  }

  /**
   * Text that is neither a node nor a line's label.
   *
   * @param about the id of the shape that it is attached to
   */
  record Note(String text, @Nullable String about, Place place) {}
}
