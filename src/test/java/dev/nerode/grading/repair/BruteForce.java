package dev.nerode.grading.repair;

import dev.nerode.automata.Budget;
import dev.nerode.automata.Dfa;
import dev.nerode.automata.Drawing;
import dev.nerode.automata.Drawing.Arrow;
import dev.nerode.automata.Drawing.State;
import dev.nerode.grading.Samples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Repairs by trying every edit. It shares no code with the searches. */
final class BruteForce {
  private BruteForce() {}

  /** The fewest edits up to {@code most}, or -1. */
  static int fewest(
      Drawing drawing, Dfa target, int most, Function<Drawing, List<Drawing>> neighbours) {
    Set<Drawing> level = Set.of(drawing);
    for (int edits = 0; edits <= most; edits++) {
      if (level.stream()
          .anyMatch(
              candidate ->
                  candidate
                      .toNfa(target.alphabet())
                      .minimalDfa(Budget.standard())
                      .equals(target))) {
        return edits;
      }
      level =
          edits == most
              ? Set.of()
              : level.stream()
                  .flatMap(candidate -> neighbours.apply(candidate).stream())
                  .collect(Collectors.toSet());
    }
    return -1;
  }

  /** Every drawing one edit away that adds no state. */
  static List<Drawing> edited(Drawing drawing, List<String> labels) {
    List<Drawing> edited = new ArrayList<>();
    edited.add(marked(drawing, state -> !drawing.states().get(state).accepting()));
    for (int state = 0; state < drawing.size(); state++) {
      int chosen = state;
      edited.add(
          marked(drawing, other -> drawing.states().get(other).accepting() != (other == chosen)));
      edited.add(Samples.startingAt(drawing, state));
      for (Arrow arrow : drawing.arrows()) {
        edited.add(
            replaced(drawing, arrow, List.of(new Arrow(arrow.from(), arrow.label(), state))));
      }
      for (int to = 0; to < drawing.size(); to++) {
        for (String label : labels) {
          edited.add(replaced(drawing, null, List.of(new Arrow(state, label, to))));
        }
      }
    }
    drawing.arrows().forEach(arrow -> edited.add(replaced(drawing, arrow, List.of())));
    return edited;
  }

  /** Every deterministic drawing over a and b that is one edit away. */
  static List<Drawing> editedDfas(Drawing drawing) {
    List<Drawing> edited =
        new ArrayList<>(
            edited(drawing, List.of("a", "b")).stream().filter(Drawing::isDeterministic).toList());
    int added = drawing.size();
    for (boolean accepting : List.of(false, true)) {
      List<State> states =
          Stream.concat(drawing.states().stream(), Stream.of(new State("new", false, accepting)))
              .toList();
      for (int onA = -1; onA <= added; onA++) {
        for (int onB = -1; onB <= added; onB++) {
          edited.add(
              replaced(
                  new Drawing(drawing.alphabet(), states, drawing.arrows()),
                  null,
                  Stream.of(new Arrow(added, "a", onA), new Arrow(added, "b", onB))
                      .filter(arrow -> arrow.to() >= 0)
                      .toList()));
        }
      }
    }
    return edited;
  }

  private static Drawing marked(Drawing drawing, IntPredicate accepting) {
    return new Drawing(
        drawing.alphabet(),
        IntStream.range(0, drawing.size())
            .mapToObj(
                i ->
                    drawing
                        .states()
                        .get(i)
                        .marked(drawing.states().get(i).start(), accepting.test(i)))
            .toList(),
        drawing.arrows());
  }

  private static Drawing replaced(Drawing drawing, Arrow removed, List<Arrow> added) {
    return new Drawing(
        drawing.alphabet(),
        drawing.states(),
        Stream.concat(
                drawing.arrows().stream().filter(arrow -> !arrow.equals(removed)), added.stream())
            .sorted(
                Comparator.comparing(Arrow::label)
                    .thenComparingInt(Arrow::from)
                    .thenComparingInt(Arrow::to))
            .toList());
  }
}
