package dev.nerode.kind;

import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;

/** The edits of a repair, in words. */
public final class Changes {
  private final List<String> places = new ArrayList<>();
  private final List<String> orders = new ArrayList<>();
  private final List<Integer> states = new ArrayList<>();
  private final List<Drawing.Arrow> arrows = new ArrayList<>();

  /**
   * Notes one.
   *
   * @param place what completes "Look again at …"
   * @param order what to do, such as "add the rule `S → SS`"
   */
  public void add(String place, String order) {
    places.add(place);
    orders.add(order);
  }

  public void mark(int state) {
    states.add(state);
  }

  public void mark(Drawing.Arrow arrow) {
    arrows.add(arrow);
  }

  /** One hint that says where, and one that says what. The {@code aim} is a noun. */
  public List<Hint> hints(Certainty checked, String aim) {
    String caveat =
        checked instanceof Certainty.Tested tested
            ? " Then it is right on all words up to length " + tested.upTo() + "."
            : "";
    return List.of(
        new Hint(
            HintLevel.WHERE,
            true,
            "Look again at " + English.and(places.stream().filter(Unseen.values()).toList()) + ".",
            states,
            arrows),
        new Hint(
            HintLevel.REPAIR,
            "To get the right " + aim + ", " + English.and(orders) + "." + caveat,
            states,
            arrows));
  }
}
