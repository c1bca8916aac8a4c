package dev.nerode.web.editor;

import dev.nerode.diagram.Diagram;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.text.Notation;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One answer while it is being edited: its versions, the selection and the view. */
public final class Editor {
  private static final int MOST_TRANSITIONS = 2_000;

  private final History history;
  private final Viewport viewport = new Viewport();
  private Palette palette;
  private Selection selection = Selection.NONE;
  private String refusal = "";
  private boolean typing;

  /** Starts from a saved or an empty draft. */
  public Editor(Palette palette, Draft draft) {
    this.palette = palette;
    history = new History(draft);
    viewport.fit(draft.drawing());
  }

  /** Whether a drawing is small enough to be shown and edited. */
  public static boolean canShow(Drawing drawing) {
    return drawing.arrows().size() <= MOST_TRANSITIONS && Diagram.fits(drawing);
  }

  public Draft draft() {
    return history.current();
  }

  public Drawing drawing() {
    return draft().drawing();
  }

  public Viewport viewport() {
    return viewport;
  }

  /** Takes the canvas's size in pixels, and says whether the view has changed. */
  public boolean resize(double width, double height) {
    boolean changed = viewport.resize(width, height);
    if (changed) {
      viewport.fit(drawing());
    }
    return changed;
  }

  /** Replaces the answer, as one step that can be undone; states with no place get one. */
  public void replace(Drawing drawing, @Nullable String text) {
    select(Selection.NONE);
    history.add(new Draft(Placement.legible(drawing), text));
    viewport.fit(drawing());
  }

  /** Takes typed text as the answer. A burst of typing is one step. */
  public void type(String text) {
    Draft typed = new Draft(drawing(), text);
    if (typing) {
      history.amend(typed);
    } else {
      select(Selection.NONE);
      history.add(typed);
    }
    typing = true;
  }

  /** Shows the automaton that the text describes, with states of the same name where they were. */
  public void picture(Drawing described) {
    Drawing placed = Placement.following(drawing(), described);
    if (!placed.states().equals(drawing().states())
        || !placed.arrows().equals(drawing().arrows())) {
      selection = Selection.NONE;
      history.amend(new Draft(placed, draft().text()));
      viewport.reveal(placed);
    }
  }

  /** Lets go of what is selected. */
  public void deselect() {
    select(Selection.NONE);
  }

  /** Goes back one step. */
  public void undo() {
    select(Selection.NONE);
    history.undo();
    viewport.reveal(drawing());
  }

  /** Goes forward one step. */
  public void redo() {
    select(Selection.NONE);
    history.redo();
    viewport.reveal(drawing());
  }

  /** Offers other labels from now on. */
  public void use(Palette other) {
    palette = other;
  }

  Palette palette() {
    return palette;
  }

  History history() {
    return history;
  }

  Selection selection() {
    return selection;
  }

  /** Why the last change was not made, or "". */
  String refusal() {
    return refusal;
  }

  void select(Selection part) {
    selection = part;
    refusal = "";
    typing = false;
  }

  /** Adds a state at a point, or else where there is room; says whether it was added. */
  boolean addState(@Nullable Point point) {
    return commit(Edits.addState(drawing(), Edits.freeName(drawing()), point));
  }

  /** Adds a state where there is room, and selects it. */
  void addState() {
    if (addState(null)) {
      select(new Selection.OfState(drawing().size() - 1));
    }
    if (drawing().size() == 1) {
      viewport.fit(drawing());
    }
  }

  /** Moves a state; a move that {@code continues} a drag is no step of its own. */
  void move(int state, Point point, boolean continues) {
    Draft moved = new Draft(Edits.changeState(drawing(), state, old -> old.at(point)), null);
    if (continues) {
      history.amend(moved);
    } else {
      history.add(moved);
    }
  }

  void rename(int state, String typed) {
    String name = Notation.trimmed(typed);
    int bearer = Edits.indexOf(drawing(), name);
    if (name.isEmpty()) {
      refusal = "A state needs a name.";
    } else if (bearer >= 0 && bearer != state) {
      refusal = "There is already a state named " + Notation.quoted(name) + ".";
    } else {
      commit(Edits.changeState(drawing(), state, old -> old.named(name)));
    }
  }

  void toggleAccepting(int state) {
    commit(Edits.changeState(drawing(), state, old -> old.marked(old.start(), !old.accepting())));
  }

  void startAt(int state) {
    commit(Edits.startAt(drawing(), state));
  }

  void toggle(Selection.OfEdge edge, String label) {
    commit(Edits.toggle(drawing(), new Arrow(edge.from(), label, edge.to())));
  }

  /** Selects the edge between two states, which is labelled at once if there is no choice. */
  void connect(int from, int to) {
    Selection.OfEdge edge = new Selection.OfEdge(from, to);
    List<String> labels = palette.labels(drawing());
    if (labels.size() == 1 && labelsOn(edge).isEmpty()) {
      toggle(edge, labels.get(0));
    }
    select(edge);
  }

  void redirect(Selection.OfEdge edge, int target) {
    commit(Edits.redirect(drawing(), edge, target));
    select(new Selection.OfEdge(edge.from(), target));
  }

  List<String> labelsOn(Selection.OfEdge edge) {
    return drawing().arrows().stream()
        .filter(arrow -> Edits.isOn(edge, arrow))
        .map(Arrow::label)
        .toList();
  }

  void fillCell(int state, String label, String typed) {
    commitTable(
        Edits.setTargets(drawing(), state, label, TargetCell.names(typed, drawing(), palette)));
  }

  void addRow() {
    commitTable(Edits.addState(drawing(), Edits.freeName(drawing()), null));
  }

  void remove(Selection part) {
    if (part instanceof Selection.OfState state) {
      commit(Edits.removeState(drawing(), state.index()));
    } else if (part instanceof Selection.OfEdge edge) {
      commit(Edits.removeEdge(drawing(), edge));
    }
    select(Selection.NONE);
  }

  /** Lays the whole drawing out afresh. */
  void tidy() {
    commit(Placement.afresh(drawing()));
    viewport.fit(drawing());
  }

  private void commitTable(Drawing changed) {
    commit(Placement.isTidy(drawing()) ? Placement.afresh(changed) : changed);
    viewport.reveal(drawing());
  }

  private boolean commit(Drawing changed) {
    select(selection);
    if (!canShow(changed)) {
      refusal = "No more fits in a drawing. Type a larger automaton, or open it from a file.";
      return false;
    }
    if (!changed.states().equals(drawing().states())
        || !new HashSet<>(changed.arrows()).equals(new HashSet<>(drawing().arrows()))) {
      history.add(new Draft(Placement.completed(changed), null));
    }
    if (!changed.isPlaced()) {
      viewport.reveal(drawing());
    }
    return true;
  }
}
