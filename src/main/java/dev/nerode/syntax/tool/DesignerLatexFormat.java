package dev.nerode.syntax.tool;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.Coordinates;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.latex.Tex;
import dev.nerode.syntax.picture.TikzPicture;
import dev.nerode.syntax.typed.Cursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The LaTeX export of the Finite State Machine Designer. It is only circles, strokes, arrowheads
 * and text, so the automaton is worked out from where they lie.
 */
public final class DesignerLatexFormat implements DrawingFormat {
  private static final double PIXELS_IN_A_UNIT = 10;

  /** Coordinates are rounded to hundredths, and a long arc's end is computed from them. */
  private static final double TOLERANCE = 0.06;

  private static final int MOST_STATES = 1_000;

  /** One command: its numbers in order, and the text of its node. */
  private record Command(String shape, double[] numbers, String text, Place place) {
    Point point(int index) {
      return new Point(numbers[2 * index], numbers[2 * index + 1]);
    }
  }

  @Override
  public String name() {
    return "Finite State Machine Designer (LaTeX)";
  }

  @Override
  public boolean recognises(Source source) {
    String text = source.text();
    return text.contains("\\draw") && text.contains(" circle (3") && !text.contains("\\node");
  }

  @Override
  public Sketch read(Source source) {
    String tex = TikzPicture.withoutComments(source.text());
    TikzPicture.requireOnePicture(tex);
    List<Command> commands = commands(tex);
    Sketch sketch = new Sketch(source);
    List<Command> circles = addStates(commands, sketch);
    for (int first = 0; first < commands.size(); first++) {
      if (isStroke(commands.get(first))) {
        int end = first + 1;
        while (end < commands.size()
            && List.of("head", "label").contains(commands.get(end).shape())) {
          end++;
        }
        addArrow(commands.subList(first, end), circles, sketch);
      }
    }
    return sketch.finish(DesignerJsonFormat.HOW_TO_MARK_START);
  }

  private static boolean isStroke(Command command) {
    return command.shape().equals("line") || command.shape().equals("arc");
  }

  /** Each state is a circle, then its name, then a smaller circle if it accepts. */
  private static List<Command> addStates(List<Command> commands, Sketch sketch) {
    List<Command> circles = new ArrayList<>();
    for (Command command : commands) {
      Point centre = command.point(0);
      String last = Integer.toString(circles.size() - 1);
      Command outer = circles.isEmpty() ? null : circles.get(circles.size() - 1);
      boolean inLast = outer != null && distance(outer.point(0), centre) < TOLERANCE;
      if (command.shape().equals("name") && inLast) {
        sketch.change(
            last,
            command.place(),
            state ->
                new State(Tex.plain(command.text()), false, state.accepting(), state.point(), ""));
      } else if (command.shape().equals("name")) {
        throw unclear(command);
      } else if (command.shape().equals("circle")
          && outer != null
          && inLast
          && command.numbers()[2] < outer.numbers()[2]) {
        sketch.markAccepting(last, command.place());
      } else if (command.shape().equals("circle")) {
        Sketch.requireAtMost(MOST_STATES, circles.size() + 1, "states");
        Point point = new Point(centre.x() * PIXELS_IN_A_UNIT, -centre.y() * PIXELS_IN_A_UNIT);
        sketch.addState(
            Integer.toString(circles.size()),
            new State("q" + circles.size(), false, false, point, ""),
            command.place());
        circles.add(command);
      }
    }
    return circles;
  }

  /** A stroke is followed by its arrowhead and its label, in either order. */
  private static void addArrow(List<Command> arrow, List<Command> circles, Sketch sketch) {
    Command stroke = arrow.get(0);
    List<Command> heads = arrow.stream().filter(command -> command.shape().equals("head")).toList();
    if (heads.size() != 1 || arrow.size() > 3) {
      throw unclear(stroke);
    }
    Point tip = heads.get(0).point(0);
    Point start = stroke.point(0);
    Point end = stroke.shape().equals("arc") ? endOfArc(stroke) : stroke.point(1);
    String from = stateAt(distance(start, tip) < distance(end, tip) ? end : start, circles, stroke);
    String to = stateAt(tip, circles, stroke);
    if (to.isEmpty() || (from.isEmpty() && stroke.shape().equals("arc"))) {
      throw unclear(stroke);
    } else if (from.isEmpty()) {
      sketch.markStart(to, stroke.place());
    } else {
      String label = String.join("", arrow.stream().map(Command::text).toList());
      sketch.addDrawnArrow(from, Tex.label(label, stroke.place()), to, stroke.place());
    }
  }

  /** An arc is its first point, then two angles in degrees and a radius. */
  private static Point endOfArc(Command arc) {
    double[] numbers = arc.numbers();
    double from = Math.toRadians(numbers[2]);
    double to = Math.toRadians(numbers[3]);
    return new Point(
        numbers[0] + numbers[4] * (StrictMath.cos(to) - StrictMath.cos(from)),
        numbers[1] + numbers[4] * (StrictMath.sin(to) - StrictMath.sin(from)));
  }

  /** The state on whose rim the point lies, or "". */
  private static String stateAt(Point point, List<Command> circles, Command stroke) {
    String found = "";
    for (int i = 0; i < circles.size(); i++) {
      if (Math.abs(distance(point, circles.get(i).point(0)) - circles.get(i).numbers()[2])
          < TOLERANCE) {
        if (!found.isEmpty()) {
          throw unclear(stroke);
        }
        found = Integer.toString(i);
      }
    }
    return found;
  }

  private static double distance(Point a, Point b) {
    return Math.sqrt((a.x() - b.x()) * (a.x() - b.x()) + (a.y() - b.y()) * (a.y() - b.y()));
  }

  private static List<Command> commands(String tex) {
    List<Command> commands = new ArrayList<>();
    for (Cursor cursor = new Cursor(tex); !cursor.atEnd(); ) {
      Place place = cursor.place();
      boolean fills = cursor.skip("\\fill");
      if (fills || cursor.skip("\\draw")) {
        String path = cursor.take(c -> c != ';' && c != '{');
        String text = cursor.peek() == '{' ? cursor.bracketed('}') : "";
        String shape =
            fills
                ? "head"
                : path.contains("node")
                    ? path.substring(path.indexOf("node")).contains("[") ? "label" : "name"
                    : path.contains("circle") ? "circle" : path.contains("arc") ? "arc" : "line";
        Command command = new Command(shape, numbers(path), text, place);
        int wanted = Map.of("head", 6, "circle", 3, "arc", 5, "line", 4).getOrDefault(shape, 2);
        if (command.numbers().length != wanted
            || Arrays.stream(command.numbers()).anyMatch(n -> !(Math.abs(n) < 1e9))) {
          throw unclear(command);
        }
        commands.add(command);
      } else {
        cursor.next();
      }
    }
    return commands;
  }

  /** The numbers in a path's round brackets, up to one more than any command has. */
  private static double[] numbers(String path) {
    List<Double> numbers = new ArrayList<>();
    Cursor cursor = new Cursor(path);
    for (cursor.skipPast("("); !cursor.atEnd() && numbers.size() < 7; ) {
      numbers.add(Coordinates.number(cursor.take(c -> ",:)".indexOf(c) < 0)));
      if (cursor.next() == ')') {
        cursor.skipPast("(");
      }
    }
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static InputException unclear(Command command) {
    return new InputException(
        "unclear-picture",
        "It is not clear which states this belongs to. In the Designer, move the states apart and"
            + " export the drawing again, with no changes by hand.",
        command.place());
  }
}
