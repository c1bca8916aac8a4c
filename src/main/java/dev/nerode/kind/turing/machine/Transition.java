package dev.nerode.kind.turing.machine;

import dev.nerode.graph.Drawing;
import java.util.List;
import java.util.Objects;

/** A transition of a Turing machine, with one action for each tape. */
public record Transition(int from, List<Action> actions, int to) {
  /** The tapes' actions, parted by bars. */
  public String label() {
    return String.join(" | ", actions.stream().map(Action::label).toList());
  }

  public Drawing.Arrow arrow() {
    return new Drawing.Arrow(from, label(), to);
  }

  /** Whether some symbols under the heads fit both, and the two then do different things. */
  boolean rivals(Transition other) {
    boolean differs = to != other.to;
    for (int tape = 0; tape < actions.size(); tape++) {
      Action one = actions.get(tape);
      Action two = other.actions.get(tape);
      boolean fits = one.otherwise() && two.otherwise();
      differs |= one.move() != two.move() || (fits && !Objects.equals(one.write(), two.write()));
      for (String symbol : (one.otherwise() ? two : one).symbols()) {
        if (one.reads(symbol) && two.reads(symbol)) {
          fits = true;
          differs |= !one.written(symbol).equals(two.written(symbol));
        }
      }
      if (!fits) {
        return false;
      }
    }
    return differs;
  }
}
