package dev.nerode.web.editor;

import dev.nerode.diagram.Box;
import dev.nerode.diagram.Circle;
import dev.nerode.diagram.Curve;
import dev.nerode.diagram.Figure;
import dev.nerode.diagram.Highlight;
import dev.nerode.diagram.Link;
import dev.nerode.diagram.Svg;
import dev.nerode.diagram.Vector;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.text.Notation;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The drawing, with the selection, the grips and the arrow that is being drawn. */
final class CanvasView {
  private static final double PICKER_GAP = 22;
  private static final double PICKER_HEIGHT = 52;
  private static final double KEY_WIDTH = 44;
  private static final double LETTER_WIDTH = 10;
  private static final double KEY_MARGIN = 18;

  private final Editor editor;
  private final Pointer pointer;
  private final Selection selection;
  private final Figure figure;

  CanvasView(Editor editor, Pointer pointer) {
    this.editor = editor;
    this.pointer = pointer;
    selection = editor.selection();
    figure = Figure.of(withPendingArrow(editor.drawing()));
  }

  /** An arrow with no label yet is not in the drawing, but needs its way round the others. */
  private Drawing withPendingArrow(Drawing drawing) {
    Optional<Selection.OfEdge> edge = selectedEdge();
    if (edge.isEmpty() || !editor.labelsOn(edge.get()).isEmpty()) {
      return drawing;
    }
    return Edits.toggle(drawing, new Drawing.Arrow(edge.get().from(), "?", edge.get().to()));
  }

  private Optional<Selection.OfEdge> selectedEdge() {
    if (selection instanceof Selection.Aim aim) {
      return Optional.of(new Selection.OfEdge(aim.from(), aim.to()));
    }
    return selection instanceof Selection.OfEdge edge ? Optional.of(edge) : Optional.empty();
  }

  /** What is inside the svg element. It has no handlers. */
  Html scene(Highlight highlight) {
    return Html.of(
            "g",
            Html.of("g").add(figure.edges().stream().map(this::edgeGrip).toList()),
            Html.of("g.figure", Html.trusted(Svg.groups(figure, highlight))),
            Html.of("g")
                .add(IntStream.range(0, figure.nodes().size()).mapToObj(this::stateGrip).toList()),
            pointer.band().map(this::band).orElseGet(Html::nothing))
        .with("transform", editor.viewport().transform());
  }

  Html html(Highlight highlight) {
    Html canvas =
        Html.of(
                "div.canvas",
                Html.of("svg.automaton", scene(highlight)).with("aria-hidden", "true"))
            .with("id", EditorView.CANVAS)
            .with("tabindex", "0")
            .with("role", "application")
            .with("aria-label", "Drawing of your automaton")
            .with("aria-describedby", "keys");
    if (figure.nodes().isEmpty()) {
      canvas.add(Html.of("p.invitation", "Click or tap here to add a state"));
    }
    Html stage = Html.of("div.stage", canvas);
    if (selection instanceof Selection.OfEdge edge && pointer.band().isEmpty()) {
      stage.add(picker(edge));
    }
    return stage;
  }

  private Html edgeGrip(Figure.Edge edge) {
    Link link = edge.link();
    Box label = edge.label();
    return Html.of(
            "g.edge-grip",
            Html.of("path").with("d", edge.curve().path()),
            Html.of("rect")
                .with("x", label.left() - 4)
                .with("y", label.top() - 2)
                .with("width", label.width() + 8)
                .with("height", label.height() + 4)
                .with("rx", 6))
        .styled("selected", selectedEdge().equals(Optional.of(ends(edge))))
        .with("data-grip", link.from() + " " + link.to());
  }

  private Html stateGrip(int state) {
    Circle circle = figure.nodes().get(state).circle();
    double x = circle.centre().x();
    double y = circle.centre().y();
    // Below and to the right, where arrows seldom end.
    double knob = (circle.radius() + Pointer.HALO / 2) / Math.sqrt(2);
    boolean target =
        pointer.band().map(band -> band.target() == state).orElse(false)
            || (selection instanceof Selection.Aim aim && aim.to() == state);
    return Html.of(
            "g.state-grip",
            disc("halo", x, y, circle.radius() + (Pointer.HALO - Pointer.RIM) / 2)
                .with("stroke-width", Pointer.HALO + Pointer.RIM),
            disc("body", x, y, circle.radius() - Pointer.RIM),
            Html.of("g.knob", disc("", 0, 0, 9), Html.of("path").with("d", "M-4 0h8M1-3l3 3-3 3"))
                .with(
                    "transform",
                    "translate("
                        + Html.number(x + knob)
                        + " "
                        + Html.number(y + knob)
                        + ") rotate(45)"))
        .styled("selected", selection.equals(new Selection.OfState(state)))
        .styled("target", target);
  }

  private static Html disc(String kind, double x, double y, double radius) {
    return Html.of("circle").with("class", kind).with("cx", x).with("cy", y).with("r", radius);
  }

  private Html band(Pointer.Band band) {
    if (band.target() == band.from()) {
      return Html.nothing();
    }
    Point tip = band.target() < 0 ? band.tip() : Edits.place(editor.drawing(), band.target());
    Point tail = Edits.place(editor.drawing(), band.from());
    double tipRadius = band.target() < 0 ? 0 : radius(band.target());
    Curve line = Curve.line(towards(tail, tip, radius(band.from())), towards(tip, tail, tipRadius));
    return Html.of(
        "g.band",
        Html.of("path").with("d", line.path()),
        Html.of("path.head").with("d", line.head()),
        band.makesState() ? disc("", tip.x(), tip.y(), Circle.LEAST_RADIUS) : Html.nothing());
  }

  private double radius(int state) {
    return figure.nodes().get(state).circle().radius();
  }

  private static Vector towards(Point from, Point to, double length) {
    double share = length / Math.max(1, Pointer.distance(from, to));
    return new Vector(
        from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share);
  }

  /** The symbols of the selected arrow, as switches beside its label. */
  private Html picker(Selection.OfEdge selected) {
    List<String> labels = editor.palette().labels(editor.drawing());
    List<String> chosen = editor.labelsOn(selected);
    Html picker = Html.of("div.picker").with("role", "group").with("aria-label", "The arrow reads");
    for (String label : labels) {
      picker.add(
          Html.button(
                  ".symbol", () -> editor.toggle(selected, label), Html.text(Notation.word(label)))
              .pressed(chosen.contains(label)));
    }
    picker.add(Icon.DELETE.button("Delete the arrow", () -> editor.remove(selected)));

    Box label =
        figure.edges().stream()
            .filter(edge -> ends(edge).equals(selected))
            .findFirst()
            .orElseThrow()
            .label();
    Point at = editor.viewport().toScreen(new Point(label.centre().x(), label.centre().y()));
    Point size = editor.viewport().size();
    double keys = KEY_WIDTH + labels.stream().mapToDouble(CanvasView::keyWidth).sum();
    double width = Math.min(keys + 10, size.x() - 8);
    double height = PICKER_HEIGHT * Math.ceil(keys / (width - 10));
    double left = Math.max(4, Math.min(size.x() - width - 4, at.x() - width / 2));
    // Above the label and below it, further and further away, until no state is covered.
    for (double gap = PICKER_GAP; gap < size.y(); gap += PICKER_GAP) {
      for (double top : List.of(at.y() - gap - height, at.y() + gap)) {
        Box box = new Box(left, top, left + width, top + height);
        if (top >= 0 && box.bottom() <= size.y() && !coversState(box)) {
          return placed(picker, left, top);
        }
      }
    }
    return placed(picker, left, Math.max(4, Math.min(size.y() - height - 4, at.y() + PICKER_GAP)));
  }

  private static double keyWidth(String label) {
    return Math.max(KEY_WIDTH, label.length() * LETTER_WIDTH + KEY_MARGIN);
  }

  private boolean coversState(Box box) {
    return figure.nodes().stream()
        .map(Figure.Node::circle)
        .anyMatch(
            circle -> {
              Point at =
                  editor.viewport().toScreen(new Point(circle.centre().x(), circle.centre().y()));
              double reach = circle.radius() * editor.viewport().scale();
              return at.x() + reach > box.left()
                  && at.x() - reach < box.right()
                  && at.y() + reach > box.top()
                  && at.y() - reach < box.bottom();
            });
  }

  private static Html placed(Html picker, double left, double top) {
    return picker.with("style", "left:" + Html.number(left) + "px;top:" + Html.number(top) + "px");
  }

  private static Selection.OfEdge ends(Figure.Edge edge) {
    return new Selection.OfEdge(edge.link().from(), edge.link().to());
  }
}
