package dev.nerode.diagram;

import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A picture of an automaton: its states where their author put them, or else where a layout does.
 * One that is too large to be read as a picture becomes its transition table.
 */
public final class Diagram {
  private static final int MOST_STATES = 64;
  private static final int MOST_LINKS = 200;
  private static final int TABLE_ROWS_IN_A_PAGE = 200;
  private static final int TABLE_ROWS_IN_A_FILE = 10_000;

  private final Drawing drawing;
  private final @Nullable Figure figure;

  private Diagram(Drawing drawing, @Nullable Figure figure) {
    this.drawing = drawing;
    this.figure = figure;
  }

  /**
   * Draws an automaton.
   *
   * @param layout places the states, such as {@link ColumnLayout#placed}; it is asked only if
   *     {@link #needsLayout}
   */
  public static Diagram of(Drawing drawing, UnaryOperator<Drawing> layout) {
    List<Link> links = drawing.size() <= MOST_STATES ? Link.of(drawing) : null;
    if (links == null || links.size() > MOST_LINKS) {
      return new Diagram(drawing, null);
    }
    Drawing placed = Spacing.isUsable(drawing) ? drawing : layout.apply(unplaced(drawing));
    return new Diagram(drawing, Spacing.fitted(placed, links));
  }

  /** Whether the automaton is small enough to be drawn. */
  public static boolean fits(Drawing drawing) {
    return drawing.size() <= MOST_STATES && Link.of(drawing).size() <= MOST_LINKS;
  }

  /** Whether it can be drawn, but not at places of its own. */
  public static boolean needsLayout(Drawing drawing) {
    return drawing.size() <= MOST_STATES && !Spacing.isUsable(drawing) && fits(drawing);
  }

  /** An svg element for a page that holds {@link Svg#STYLE}. */
  public String inline(Highlight highlight) {
    return svg(highlight, false);
  }

  /** A whole SVG file. */
  public String document(Highlight highlight) {
    return svg(highlight, true);
  }

  /** The geometry, unless the diagram is a table. */
  public Optional<Figure> figure() {
    return Optional.ofNullable(figure);
  }

  private String svg(Highlight highlight, boolean standalone) {
    if (figure == null) {
      return new TableFigure(drawing, standalone ? TABLE_ROWS_IN_A_FILE : TABLE_ROWS_IN_A_PAGE)
          .svg(highlight, standalone);
    }
    return Svg.element(Svg.groups(figure, highlight), figure.bounds(), description(), standalone);
  }

  /** What a screen reader says in the picture's place. */
  private String description() {
    List<String> starts = new ArrayList<>();
    List<String> accepting = new ArrayList<>();
    for (Drawing.State state : drawing.states()) {
      if (state.start()) {
        starts.add(Lettering.cut(state.name()));
      }
      if (state.accepting()) {
        accepting.add(Lettering.cut(state.name()));
      }
    }
    return (accepting.isEmpty() ? "A machine with " : "An automaton with ")
        + English.count(drawing.size(), "state")
        + ". Start: "
        + (starts.isEmpty() ? "none" : English.some(starts, 5))
        + (accepting.isEmpty() ? "" : ". Accepting: " + English.some(accepting, 5))
        + ".";
  }

  private static Drawing unplaced(Drawing drawing) {
    List<Drawing.State> states = drawing.states().stream().map(state -> state.at(null)).toList();
    return drawing.redrawn(states);
  }
}
