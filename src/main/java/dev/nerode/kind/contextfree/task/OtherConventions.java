package dev.nerode.kind.contextfree.task;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What a pushdown automaton would be under another textbook's conventions. */
final class OtherConventions {
  private static final int MOST_BOTTOMS = 4;

  /** The machine, and what completes "… if" for each point in which it differs. */
  record Variant(Pda machine, List<String> conditions) {
    Variant with(Pda other, String condition) {
      return new Variant(other, Stream.concat(conditions.stream(), Stream.of(condition)).toList());
    }
  }

  private OtherConventions() {}

  /** Those with the fewest differences first. Each of the {@code ways} to accept counts as none. */
  static List<Variant> of(Pda machine, List<Acceptance> ways) {
    List<Variant> all = new ArrayList<>();
    for (Acceptance way : List.of(machine.acceptance(), machine.acceptance().other())) {
      Variant accepting =
          new Variant(
              machine.accepting(way),
              ways.contains(way) ? List.of() : List.of("it accepts " + way.phrase()));
      all.add(accepting);
      for (List<String> bottom : bottoms(machine)) {
        Pda restarted = accepting.machine.startingWith(bottom);
        all.add(accepting.with(restarted, "the stack starts " + restarted.bottomPhrase()));
      }
    }
    if (!machine.isPlaced()
        && machine.acceptance() == Acceptance.FINAL_STATE
        && machine.moves().stream().noneMatch(move -> move.pop().equals(machine.bottom()))) {
      all.add(
          new Variant(
              onlyWhenEmpty(machine),
              List.of("it accepts only in a final state with nothing pushed left on the stack")));
    }
    List<Move> turned =
        machine.moves().stream()
            .map(
                it ->
                    new Move(
                        it.from(), it.read(), reversed(it.pop()), reversed(it.push()), it.to()))
            .toList();
    for (Variant variant : turned.equals(machine.moves()) ? List.<Variant>of() : List.copyOf(all)) {
      all.add(variant.with(variant.machine.with(turned), "the last symbol pushed is the top"));
    }
    return all.stream()
        .filter(it -> !it.conditions.isEmpty())
        .sorted(Comparator.comparingInt(it -> it.conditions.size()))
        .toList();
  }

  /** As in the book of Lewis and Papadimitriou. Nobody who draws in JFLAP means that. */
  private static Pda onlyWhenEmpty(Pda machine) {
    List<Drawing.State> states = new ArrayList<>();
    List<Move> moves = new ArrayList<>(machine.moves());
    for (Drawing.State state : machine.states()) {
      if (state.accepting()) {
        moves.add(new Move(states.size(), List.of(), machine.bottom(), List.of(), machine.size()));
      }
      states.add(state.marked(state.start(), false));
    }
    states.add(new Drawing.State("", false, true));
    return machine.marked(states).with(moves);
  }

  /** What it pops that looks like a bottom or that it never puts there, and the empty stack. */
  private static List<List<String>> bottoms(Pda machine) {
    if (machine.moves().stream().anyMatch(move -> move.pop().equals(machine.bottom()))
        && isOnlyKept(machine.bottom(), machine)
        && !machine.bottom().isEmpty()) {
      // It counts on the bottom that it has.
      return List.of();
    }
    Stream<List<String>> popped =
        machine.moves().stream()
            .filter(move -> !move.pop().isEmpty())
            .filter(
                move -> Pda.looksLikeBottom(move.pop().get(0)) || isOnlyKept(move.pop(), machine))
            .map(Move::pop)
            .filter(Unseen.values())
            .limit(MOST_BOTTOMS);
    return Stream.concat(popped, Stream.of(List.<String>of()))
        .filter(bottom -> !bottom.equals(machine.bottom()))
        .toList();
  }

  /** Whether no move puts the symbol on a stack that did not have it on top. */
  private static boolean isOnlyKept(List<String> pop, Pda machine) {
    return machine.moves().stream()
        .noneMatch(move -> move.push().containsAll(pop) && !move.pop().equals(pop));
  }

  private static List<String> reversed(List<String> symbols) {
    List<String> copy = new ArrayList<>(symbols);
    Collections.reverse(copy);
    return copy;
  }
}
