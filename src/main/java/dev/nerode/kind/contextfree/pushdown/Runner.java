package dev.nerode.kind.contextfree.pushdown;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a machine's runs by parsing with its grammar. So it always ends, even where ε-moves fill
 * the stack for ever.
 */
public final class Runner {
  private final Pda machine;
  private final Budget budget;
  private final Triples accepting;
  private @Nullable Triples reading;

  public Runner(Pda machine, Budget budget) {
    this.machine = machine;
    this.budget = budget;
    accepting = new Triples(machine, budget.part());
  }

  /** An accepting run; or else one that reads as much of the word as any. */
  public PdaRun on(List<String> word) {
    Optional<ParseTree> tree = Parse.of(accepting.grammar(), word, budget.part()).tree(word.size());
    if (tree.isPresent()) {
      return run(word, accepting, tree.get(), true);
    } else if (reading == null) {
      List<Drawing.State> all =
          machine.states().stream().map(state -> state.marked(state.start(), true)).toList();
      reading = new Triples(machine.marked(all).accepting(Acceptance.FINAL_STATE), budget.part());
    }
    Parse parse = Parse.of(reading.grammar(), word, budget.part());
    // With every state accepting, at least the empty prefix has a tree.
    for (int prefix = parse.viable(); tree.isEmpty(); prefix--) {
      tree = parse.tree(prefix);
    }
    return run(word, reading, tree.get(), false);
  }

  private PdaRun run(List<String> word, Triples triples, ParseTree tree, boolean accepted) {
    List<Move> moves = triples.moves(tree);
    budget.part().spend((long) moves.size() * moves.size() / 4);
    return new PdaRun(
        machine, word, moves.isEmpty() ? idleStart() : moves.get(0).from(), moves, accepted);
  }

  /** The start of a run with no move, which is an accepting one if there is any. */
  private int idleStart() {
    return Arrays.stream(machine.starts())
        .filter(state -> machine.states().get(state).accepting())
        .findFirst()
        .orElse(machine.starts()[0]);
  }
}
