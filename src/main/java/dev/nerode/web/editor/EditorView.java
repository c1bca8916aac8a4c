package dev.nerode.web.editor;

import dev.nerode.diagram.Highlight;
import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.List;

/** The canvas with its tools, and under it the controls of what is selected. */
public final class EditorView {
  /** The id of the canvas. */
  public static final String CANVAS = "canvas";

  /** The id of the field with the selected state's name. */
  public static final String NAME = "state-name";

  private static final double ZOOM_STEP = 1.25;

  private EditorView() {}

  /** Undo and redo, which also serve typed answers. */
  public static Html history(Editor editor) {
    return Html.of(
        "div.group",
        Icon.UNDO.button("Undo", editor::undo).flag("disabled", !editor.history().canUndo()),
        Icon.REDO.button("Redo", editor::redo).flag("disabled", !editor.history().canRedo()));
  }

  /** The drawing and all that works on it. */
  public static Html drawing(Editor editor, Pointer pointer, Highlight highlight) {
    Viewport view = editor.viewport();
    Html tools =
        Html.of(
            "div.canvas-tools",
            Icon.REMOVE.button("Zoom out", () -> view.zoom(1 / ZOOM_STEP)).styled("zoom", true),
            Icon.ADD.button("Zoom in", () -> view.zoom(ZOOM_STEP)).styled("zoom", true),
            Icon.FIT.button("Show the whole drawing", () -> view.fit(editor.drawing())),
            Icon.TIDY.button("Tidy up the layout", editor::tidy));
    return Html.of(
        "div",
        new CanvasView(editor, pointer).html(highlight).add(tools),
        inspector(editor),
        Html.of("p.unseen", spoken(editor)).with("aria-live", "polite"));
  }

  /** What is inside the canvas's svg element: all that changes in the course of a drag. */
  public static Html scene(Editor editor, Pointer pointer) {
    return new CanvasView(editor, pointer).scene(Highlight.NONE);
  }

  /** What the keys do. */
  public static Html keys() {
    Html list = Html.of("dl").with("id", "keys");
    for (String line :
        List.of(
            "N: add a state",
            "Arrow keys: select a state; with Shift, move it",
            "Space: select the next arrow or state",
            "A, S, R: mark as accepting, make the start, rename",
            "T: draw an arrow: choose its end with the arrow keys, then press Enter",
            "A symbol: put it on the selected arrow or take it off; E is ε",
            "Delete: delete what is selected",
            "Ctrl+Z, Ctrl+Y: undo, redo")) {
      int colon = line.indexOf(':');
      list.add(Html.of("dt", line.substring(0, colon)), Html.of("dd", line.substring(colon + 2)));
    }
    return Html.of("details.keys", Html.of("summary", "Drawing with the keyboard"), list);
  }

  private static Html inspector(Editor editor) {
    Html bar = Html.of("div.inspector");
    if (editor.selection() instanceof Selection.OfState selected) {
      int index = selected.index();
      Drawing.State state = editor.drawing().states().get(index);
      bar.add(
          Html.field("Name of the state", state.name())
              .with("id", NAME)
              .on("change", name -> editor.rename(index, name)),
          Icon.START.captioned("Start", () -> editor.startAt(index)).pressed(state.start()),
          Icon.ACCEPTING
              .captioned("Accepting", () -> editor.toggleAccepting(index))
              .pressed(state.accepting()),
          Icon.ARROW.captioned("Arrow", () -> editor.select(new Selection.Aim(index, index))),
          Icon.DELETE.captioned("Delete", () -> editor.remove(selected)));
    } else {
      bar.add(Html.of("p", Html.sentence(advice(editor))));
      if (editor.selection().equals(Selection.NONE)) {
        bar.add(Icon.ADD.captioned("State", editor::addState).labelled("Add a state"));
      }
    }
    return Html.of(
        "div", bar, Html.of("p.refusal", Html.sentence(editor.refusal())).with("role", "alert"));
  }

  private static String advice(Editor editor) {
    Drawing drawing = editor.drawing();
    if (editor.selection() instanceof Selection.Aim aim) {
      return "Now choose the state where the arrow ends: "
          + Notation.quoted(drawing.name(aim.from()))
          + " again for a loop.";
    } else if (editor.selection() instanceof Selection.OfEdge edge) {
      return editor.labelsOn(edge).isEmpty()
          ? "Choose or type the symbols that this arrow reads."
          : "Switch symbols on and off, or drag the arrow to another state.";
    } else if (drawing.size() == 0) {
      return "Draw here, fill in the table, or drop a JFLAP file on the page.";
    }
    return drawing.arrows().isEmpty()
        ? "Select a state, and drag from its ring to draw an arrow."
        : "Select anything to change it. A state's ring draws arrows.";
  }

  /** What a screen reader says of the selection. */
  private static String spoken(Editor editor) {
    Drawing drawing = editor.drawing();
    if (editor.selection() instanceof Selection.OfState selected) {
      Drawing.State state = drawing.states().get(selected.index());
      return "State "
          + state.name()
          + (state.start() ? ", start" : "")
          + (state.accepting() ? ", accepting" : "");
    } else if (editor.selection() instanceof Selection.Aim aim) {
      return "New arrow from " + drawing.name(aim.from()) + " to " + drawing.name(aim.to());
    } else if (editor.selection() instanceof Selection.OfEdge edge) {
      List<String> labels = editor.labelsOn(edge).stream().map(Notation::word).toList();
      return "Arrow from "
          + drawing.name(edge.from())
          + " to "
          + drawing.name(edge.to())
          + (labels.isEmpty() ? ", with no symbol yet" : " on " + English.and(labels));
    }
    return "";
  }
}
