package dev.nerode.syntax.tool;

import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.latex.Tex;
import dev.nerode.text.Notation;

/** The JSON backup of the Finite State Machine Designer, which TheorieLearn's editor also sends. */
public final class DesignerJsonFormat implements DrawingFormat {
  static final String HOW_TO_MARK_START =
      "In the Designer, hold Shift and drag from an empty place to the first state.";

  @Override
  public String name() {
    return "Finite State Machine Designer";
  }

  @Override
  public boolean recognises(Source source) {
    return source.json().has("nodes") && source.json().has("links");
  }

  @Override
  public Sketch read(Source source) {
    JsonObject root = source.json();
    Sketch sketch = new Sketch(source);
    if (root.has("nodeRadius")) {
      sketch.emptyMoveIs("e");
    }
    int index = 0;
    for (JsonObject node : root.objects("nodes")) {
      String name = node.text("text").isBlank() ? "q" + index : Tex.plain(node.text("text"));
      sketch.addState(
          Integer.toString(index++),
          new State(name, false, node.flag("isAcceptState"), node.point("x", "y"), ""),
          node.place());
    }
    for (JsonObject link : root.objects("links")) {
      switch (link.text("type")) {
        case "StartLink" -> sketch.markStart(link.text("node"), link.place());
        case "SelfLink" ->
            sketch.addDrawnArrow(
                link.text("node"), link.text("text"), link.text("node"), link.place());
        case "Link" ->
            sketch.addDrawnArrow(
                link.text("nodeA"), link.text("text"), link.text("nodeB"), link.place());
        default ->
            throw new InputException(
                "wrong-shape",
                "The Designer has no link of the type '"
                    + Notation.shortened(link.text("type"))
                    + "'. Export the drawing again.",
                link.place());
      }
    }
    return sketch.finish(HOW_TO_MARK_START);
  }
}
