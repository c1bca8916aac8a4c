package dev.nerode.kind.contextfree.pushdown;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The textbook's pushdown automaton for a grammar, whose runs are leftmost derivations. */
public final class TopDown {
  private TopDown() {}

  /** It empties its stack just as it accepts, so it is right by either way of accepting. */
  public static Pda of(Grammar grammar, Acceptance acceptance) {
    Set<String> taken = new HashSet<>(grammar.variables());
    taken.addAll(grammar.alphabet().symbols());
    List<String> bottom = List.of(Grammar.freshName("Z", taken, Alphabet.EMPTY));
    List<Move> moves = new ArrayList<>();
    moves.add(
        new Move(0, List.of(), bottom, List.of(grammar.name(grammar.start()), bottom.get(0)), 1));
    for (Rule rule : grammar.rules()) {
      moves.add(
          new Move(
              1,
              List.of(),
              List.of(grammar.name(rule.left())),
              rule.right().stream().map(grammar::name).toList(),
              1));
    }
    for (String terminal : grammar.terminals().symbols()) {
      moves.add(new Move(1, List.of(terminal), List.of(terminal), List.of(), 1));
    }
    moves.add(new Move(1, List.of(), bottom, List.of(), 2));
    return new Pda(
        List.of(
            new Drawing.State("q0", true, false),
            new Drawing.State("q1", false, false),
            new Drawing.State("q2", false, true)),
        moves,
        bottom,
        acceptance);
  }
}
