package dev.nerode.kind;

import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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

  /** Notes where the states of a machine are now marked otherwise. */
  public void addMarks(Drawing machine, List<Drawing.State> marked) {
    for (int state = 0; state < marked.size(); state++) {
      Drawing.State now = marked.get(state);
      String name = machine.shortName(state);
      if (now.accepting() != machine.states().get(state).accepting()) {
        add("which states accept", "make " + name + (now.accepting() ? "" : " not") + " accepting");
        states.add(state);
      }
      if (now.start() && !machine.states().get(state).start()) {
        add("where it starts", "start in " + name);
      }
    }
  }

  /** Notes a transition that is added, dropped or changed; null is none. */
  public <T> void addTransition(
      @Nullable T before,
      @Nullable T after,
      Function<T, String> text,
      Function<T, Drawing.Arrow> arrow,
      Drawing machine) {
    String now = after == null ? "" : Notation.quoted(text.apply(after));
    if (before == null && after != null) {
      int from = arrow.apply(after).from();
      add("what else " + machine.shortName(from) + " should do", "add " + now);
      states.add(from);
    } else if (before != null && !before.equals(after)) {
      String old = Notation.quoted(text.apply(before));
      add("the transition " + old, after == null ? "drop " + old : "change " + old + " to " + now);
      arrows.add(arrow.apply(before));
    }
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
