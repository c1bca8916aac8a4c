package dev.nerode.feedback;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;

/** Puts a {@link Trace} into words for the steppers, with code between backticks. */
public final class Narration {
  private static final int STATES_NAMED = 8;

  private Narration() {}

  /** Where the run stands at a frame: "After `01` it is in q2." */
  public static String position(Trace trace, int frame, Drawing drawing, Alphabet alphabet) {
    List<String> read =
        trace.frames().subList(1, frame + 1).stream().map(Trace.Frame::read).toList();
    List<String> names =
        trace.frames().get(frame).states().stream().map(drawing::shortName).toList();
    int step = trace.frames().get(frame).step();
    return (frame == 0
            ? "At the start"
            : "After "
                + (step > 0 ? English.count(step, "step") : Notation.quoted(alphabet.join(read))))
        + (names.isEmpty()
            ? " it is in no state: a transition is missing."
            : " it is in " + English.some(names, STATES_NAMED) + ".");
  }

  /** What the machine does with the word, as in "It accepts `01`." */
  public static String verb(Trace.Ending ending) {
    return switch (ending) {
      case ACCEPTS -> "accepts";
      case REJECTS -> "rejects";
      case OUTPUTS -> "reads all of";
      case STUCK -> "gets stuck on";
      case ENDLESS -> "never stops on";
      case UNDECIDED -> "runs out of steps on";
    };
  }
}
