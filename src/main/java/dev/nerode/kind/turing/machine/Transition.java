package dev.nerode.kind.turing.machine;

import dev.nerode.graph.Drawing;
import java.util.List;

/** A transition of a Turing machine, with one action for each tape. */
public record Transition(int from, List<Action> actions, int to) {
  /** The tapes' actions, parted by bars. */
  public String label() {
    return String.join(" | ", actions.stream().map(Action::label).toList());
  }

  public Drawing.Arrow arrow() {
    return new Drawing.Arrow(from, label(), to);
  }
}
