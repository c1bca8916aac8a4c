package dev.nerode.web.editor;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Point;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The keys that work while the canvas has the focus. Keys are named as browsers name them. */
public final class Keyboard {
  private static final double NUDGE = 20;
  private static final Map<String, Point> DIRECTIONS =
      Map.of(
          "ArrowLeft", new Point(-1, 0),
          "ArrowRight", new Point(1, 0),
          "ArrowUp", new Point(0, -1),
          "ArrowDown", new Point(0, 1));

  private final Editor editor;
  private final Runnable focusName;

  /** Keys for an editor; {@code focusName} puts the cursor in the selected state's name. */
  public Keyboard(Editor editor, Runnable focusName) {
    this.editor = editor;
    this.focusName = focusName;
  }

  /** Acts on a key, and says whether it meant anything. */
  public boolean press(String key, boolean shift) {
    Selection selection = editor.selection();
    Point direction = DIRECTIONS.get(key);
    if (direction != null) {
      steer(selection, direction, shift);
      return true;
    }
    return (selection instanceof Selection.OfEdge edge && onEdge(edge, key))
        || (selection instanceof Selection.Aim aim && onAim(aim, key))
        || (selection instanceof Selection.OfState state && onState(state.index(), key))
        || anywhere(key);
  }

  private boolean onEdge(Selection.OfEdge edge, String key) {
    List<String> labels = editor.palette().labels(editor.drawing());
    if (labels.contains(key)) {
      editor.toggle(edge, key);
    } else if (labels.contains("") && key.equals(emptyMoveKey(labels))) {
      editor.toggle(edge, "");
    } else if (key.equals(" ")) {
      selectEdgeAfter(edge.from(), edge.to());
    } else if (key.equals("Enter")) {
      editor.select(new Selection.OfState(edge.from()));
    } else {
      // A mistyped symbol must not act as a command.
      return key.length() == 1;
    }
    return true;
  }

  /** The key for ε: e, unless that is a symbol. */
  static String emptyMoveKey(List<String> labels) {
    return labels.contains("e") ? "!" : "e";
  }

  private boolean onAim(Selection.Aim aim, String key) {
    switch (key) {
      case "Enter" -> editor.connect(aim.from(), aim.to());
      case " " ->
          editor.select(new Selection.Aim(aim.from(), (aim.to() + 1) % editor.drawing().size()));
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean onState(int state, String key) {
    switch (key) {
      case "a", "A" -> editor.toggleAccepting(state);
      case "s", "S" -> editor.startAt(state);
      case "t", "T" -> editor.select(new Selection.Aim(state, state));
      case "r", "R", "F2" -> focusName.run();
      case " " -> selectEdgeAfter(state, -1);
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean anywhere(String key) {
    switch (key) {
      case "n", "N" -> editor.addState();
      case "Delete", "Backspace" -> editor.remove(editor.selection());
      case "Escape" -> editor.select(Selection.NONE);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Walks through a state's edges and then on to the next state, so that all can be reached. */
  private void selectEdgeAfter(int from, int to) {
    OptionalInt next =
        editor.drawing().arrows().stream()
            .filter(arrow -> arrow.from() == from && arrow.to() > to)
            .mapToInt(Drawing.Arrow::to)
            .min();
    editor.select(
        next.isPresent()
            ? new Selection.OfEdge(from, next.getAsInt())
            : new Selection.OfState((from + 1) % editor.drawing().size()));
  }

  private void steer(Selection selection, Point direction, boolean shift) {
    if (selection instanceof Selection.Aim aim) {
      editor.select(new Selection.Aim(aim.from(), neighbour(aim.to(), direction)));
    } else if (selection instanceof Selection.OfState state && shift) {
      Point at = Edits.place(editor.drawing(), state.index());
      editor.move(
          state.index(),
          new Point(at.x() + NUDGE * direction.x(), at.y() + NUDGE * direction.y()),
          false);
    } else if (selection instanceof Selection.OfState state) {
      editor.select(new Selection.OfState(neighbour(state.index(), direction)));
    } else if (selection instanceof Selection.OfEdge edge) {
      editor.select(new Selection.OfState(neighbour(edge.from(), direction)));
    } else if (editor.drawing().size() > 0) {
      editor.select(new Selection.OfState(0));
    }
    editor.viewport().reveal(editor.drawing());
  }

  /** The nearest state in a direction, with straight ahead preferred; else the state itself. */
  private int neighbour(int state, Point direction) {
    Point from = Edits.place(editor.drawing(), state);
    int best = state;
    double least = Double.MAX_VALUE;
    for (int other = 0; other < editor.drawing().size(); other++) {
      Point to = Edits.place(editor.drawing(), other);
      double dx = to.x() - from.x();
      double dy = to.y() - from.y();
      double ahead = dx * direction.x() + dy * direction.y();
      double cost = ahead + 2 * Math.abs(dx * direction.y() - dy * direction.x());
      if (ahead > 0 && cost < least) {
        least = cost;
        best = other;
      }
    }
    return best;
  }
}
