package dev.nerode.web.editor;

import dev.nerode.diagram.Circle;
import dev.nerode.diagram.Figure;
import dev.nerode.graph.Drawing.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns presses and drags on the canvas into edits. There are no modes: what a drag does depends on
 * where it starts. Points that come in are screen points.
 */
public final class Pointer {
  /** How far beyond a state's rim a drag still draws an arrow. */
  static final double HALO = 16;

  /** How far inside the rim it already does. */
  static final double RIM = 4;

  private static final double GRID = 10;

  /** How far a press may slip and still be a tap, in pixels. */
  private static final double SLIP = 6;

  private static final double DOUBLE_TAP_MILLISECONDS = 400;

  private enum Grip {
    NOTHING,
    PAPER,
    STATE,
    RIM,
    EDGE,
    TWO_FINGERS
  }

  /**
   * An arrow that follows the pointer.
   *
   * @param target the state under its tip, or -1
   * @param makesState whether it is a new arrow over bare paper, where it would get a new state
   */
  record Band(int from, Point tip, int target, boolean makesState) {}

  private final Editor editor;
  private final Map<Integer, Point> fingers = new LinkedHashMap<>();
  private Grip grip = Grip.NOTHING;
  private int state;
  private Selection.OfEdge edge = new Selection.OfEdge(0, 0);
  private Point pressed = new Point(0, 0);
  private Point gripped = pressed;
  private Point origin = pressed;
  private @Nullable Band band;
  private boolean dragging;
  private int lastTapped = -1;
  private double lastTapTime;

  /** A pointer that works on an editor. */
  public Pointer(Editor editor) {
    this.editor = editor;
  }

  /** Whether something is pressed. */
  public boolean isDown() {
    return !fingers.isEmpty();
  }

  /** Whether the press has become a drag. */
  public boolean isDragging() {
    return dragging;
  }

  Optional<Band> band() {
    return Optional.ofNullable(band);
  }

  /**
   * A press.
   *
   * @param under the edge that is drawn there, if any
   * @param precise false for a finger, which could not tell a state's rim from its middle
   */
  public void down(int id, Point screen, Selection under, boolean precise) {
    fingers.put(id, screen);
    band = null;
    if (fingers.size() > 1) {
      grip = Grip.TWO_FINGERS;
      dragging = false;
      return;
    }
    pressed = screen;
    gripped = editor.viewport().toDrawing(screen);
    dragging = false;
    state = stateAt(gripped, HALO);
    boolean selected = editor.selection().equals(new Selection.OfState(state));
    if (state >= 0 && beyondRim(gripped, state) <= (precise ? -RIM : 0)) {
      grip = Grip.STATE;
    } else if (state >= 0) {
      grip = precise || selected ? Grip.RIM : Grip.STATE;
    } else if (under instanceof Selection.OfEdge pressedEdge) {
      grip = Grip.EDGE;
      edge = pressedEdge;
    } else {
      grip = Grip.PAPER;
    }
    origin = state < 0 ? gripped : place(state);
  }

  /** A move, which matters only while that pointer is pressed. */
  public void move(int id, Point screen) {
    if (!fingers.containsKey(id)) {
      return;
    } else if (grip == Grip.TWO_FINGERS) {
      editor.deselect();
      pinch(id, screen);
      dragging = true;
      return;
    }
    fingers.put(id, screen);
    if (!dragging && distance(screen, pressed) < SLIP) {
      return;
    }
    Point at = editor.viewport().toDrawing(screen);
    switch (grip) {
      case PAPER -> {
        editor.deselect();
        editor.viewport().pin(gripped, screen);
      }
      case STATE -> {
        Point moved =
            new Point(origin.x() + at.x() - gripped.x(), origin.y() + at.y() - gripped.y());
        editor.select(new Selection.OfState(state));
        editor.move(state, snapped(moved), dragging);
      }
      case RIM, EDGE -> {
        editor.select(grip == Grip.EDGE ? edge : Selection.NONE);
        boolean room = grip == Grip.RIM && stateAt(at, Circle.LEAST_RADIUS + HALO) < 0;
        band = new Band(grip == Grip.EDGE ? edge.from() : state, at, stateAt(at, HALO), room);
      }
      default -> {}
    }
    dragging = true;
  }

  /** A release, at a time in milliseconds. */
  public void up(int id, double time) {
    if (fingers.remove(id) == null) {
      return;
    }
    if (band != null) {
      drop(band);
    } else if (!dragging && grip != Grip.TWO_FINGERS && grip != Grip.NOTHING) {
      tap(time);
    }
    band = null;
    grip = Grip.NOTHING;
  }

  /** Ends the gesture with no further effect. */
  public void cancel() {
    fingers.clear();
    band = null;
    grip = Grip.NOTHING;
  }

  private void tap(double time) {
    if (editor.selection() instanceof Selection.Aim aim && state >= 0) {
      editor.connect(aim.from(), state);
      return;
    } else if (grip == Grip.EDGE) {
      editor.select(edge);
    } else if (editor.selection().equals(new Selection.OfState(state))
        && beyondRim(gripped, state) > 0) {
      editor.select(new Selection.Aim(state, state));
    } else if (state >= 0) {
      editor.select(new Selection.OfState(state));
      if (state == lastTapped && time - lastTapTime < DOUBLE_TAP_MILLISECONDS) {
        editor.toggleAccepting(state);
        lastTapped = -1;
        return;
      }
    } else if (editor.selection().equals(Selection.NONE)) {
      editor.addState(snapped(gripped));
    } else {
      editor.select(Selection.NONE);
    }
    lastTapped = state;
    lastTapTime = time;
  }

  private void drop(Band dropped) {
    int target = dropped.target();
    if (target < 0) {
      if (!dropped.makesState() || !editor.addState(snapped(dropped.tip()))) {
        return;
      }
      target = editor.drawing().size() - 1;
    }
    if (grip == Grip.EDGE) {
      editor.redirect(edge, target);
    } else {
      editor.connect(dropped.from(), target);
    }
  }

  private void pinch(int id, Point screen) {
    List<Point> before = new ArrayList<>(fingers.values());
    fingers.put(id, screen);
    List<Point> after = new ArrayList<>(fingers.values());
    Point held = editor.viewport().toDrawing(middle(before));
    editor.viewport().zoom(spread(after) / spread(before), middle(before));
    editor.viewport().pin(held, middle(after));
  }

  private static Point middle(List<Point> two) {
    return new Point((two.get(0).x() + two.get(1).x()) / 2, (two.get(0).y() + two.get(1).y()) / 2);
  }

  private static double spread(List<Point> two) {
    return Math.max(1, distance(two.get(0), two.get(1)));
  }

  /** The nearest state whose rim is within reach, or -1. */
  private int stateAt(Point point, double reach) {
    int nearest = -1;
    double least = reach;
    for (int index = 0; index < editor.drawing().size(); index++) {
      if (beyondRim(point, index) <= least) {
        least = beyondRim(point, index);
        nearest = index;
      }
    }
    return nearest;
  }

  private double beyondRim(Point point, int index) {
    return distance(point, place(index)) - Figure.radius(editor.drawing().states().get(index));
  }

  private Point place(int index) {
    return Edits.place(editor.drawing(), index);
  }

  private static Point snapped(Point point) {
    return new Point(Math.rint(point.x() / GRID) * GRID, Math.rint(point.y() / GRID) * GRID);
  }

  static double distance(Point one, Point other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }
}
