package dev.nerode.report.html;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.diagram.Highlight;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.report.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The states that each prefix of a word reaches in a drawing, and the arrows that lead there.
 *
 * @param arrows for each prefix, from ε to the whole word, as is {@code states}
 */
record Walk(List<List<Integer>> states, List<List<Arrow>> arrows) {
  /** Nobody steps through more symbols than this. */
  private static final int LONGEST_WORD = 100;

  private static final int BUDGET = 200_000;

  /** The walk, unless it is too long to follow. */
  static Optional<Walk> of(Machine machine, String word) {
    return word.length() > LONGEST_WORD
        ? Optional.empty()
        : Fallback.of(
            () -> Optional.of(along(machine.trace(word, new Budget(BUDGET)))),
            failure -> Optional.empty());
  }

  private static Walk along(Trace trace) {
    return new Walk(
        trace.frames().stream().map(Trace.Frame::states).toList(),
        trace.frames().stream().map(Trace.Frame::arrows).toList());
  }

  /** The highlight with this walk as its path. */
  Highlight over(Highlight highlight) {
    return highlight.path(
        states.stream().flatMap(List::stream).toList(),
        arrows.stream().flatMap(List::stream).toList());
  }

  /** The steps as stepper.js reads them: {@code [[[0],[]],[[1],["0-1"]]]}. */
  String json() {
    List<Object> steps = new ArrayList<>();
    for (int read = 0; read < states.size(); read++) {
      List<String> edges = new ArrayList<>();
      arrows.get(read).forEach(arrow -> edges.add(arrow.from() + "-" + arrow.to()));
      steps.add(List.of(states.get(read), edges));
    }
    return Json.line(steps).strip();
  }
}
