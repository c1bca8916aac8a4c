package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.Changes;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.Triples;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A pushdown automaton under repair. An edit changes a symbol or an end of a transition, drops one,
 * adds one that pushes up to two symbols, changes whether a state accepts, or moves the start.
 */
final class PdaDraft implements Draft {
  private static final int MOST_CONFIGURATIONS = 150;
  private static final int LONGEST_EDITED = 12;

  private record Cell(String symbol, @Nullable Cell below) {}

  private record Configuration(int state, int read, @Nullable Cell stack) {}

  /** What all the drafts of one answer share. An edit may read the {@code input}. */
  private record Origin(Pda machine, Alphabet alphabet, List<String> input, List<String> stack) {}

  private final Origin origin;
  private final List<Drawing.State> states;

  /** Null if dropped. Added ones come last. */
  private final @Nullable Move[] moves;

  private PdaDraft(Origin origin, List<Drawing.State> states, @Nullable Move[] moves) {
    this.origin = origin;
    this.states = states;
    this.moves = moves;
  }

  /** The alphabet of the words begins with so many symbols of the exercise. */
  static PdaDraft of(Pda machine, Alphabet alphabet, int inputs) {
    return new PdaDraft(
        new Origin(
            machine,
            alphabet,
            alphabet.symbols().subList(0, inputs),
            machine.stackSymbols().symbols()),
        machine.states(),
        machine.moves().toArray(new Move[0]));
  }

  @Override
  public boolean anyNeighbour(boolean narrow, Predicate<Draft> taker) {
    for (int state = 0; state < states.size(); state++) {
      if (taker.test(toggled(state))
          || (!states.get(state).start() && taker.test(startingAt(state)))) {
        return true;
      }
    }
    for (int index = 0; index < origin.machine.moves().size(); index++) {
      Move move = moves[index];
      int at = index;
      if (move != null
          && (taker.test(with(index, null))
              || near(move).stream().anyMatch(other -> taker.test(with(at, other))))) {
        return true;
      }
    }
    for (int ends = 0; ends < states.size() * states.size(); ends++) {
      if (anyAddition(ends / states.size(), ends % states.size(), narrow, taker)) {
        return true;
      }
    }
    return false;
  }

  private List<Move> near(Move move) {
    List<Move> near = new ArrayList<>();
    for (List<String> push : respelt(move.push(), origin.stack, LONGEST_EDITED)) {
      near.add(new Move(move.from(), move.read(), move.pop(), push, move.to()));
    }
    for (List<String> pop : respelt(move.pop(), origin.stack, Math.max(1, move.pop().size()))) {
      near.add(new Move(move.from(), move.read(), pop, move.push(), move.to()));
    }
    for (List<String> read : respelt(move.read(), origin.input, Math.max(1, move.read().size()))) {
      near.add(new Move(move.from(), read, move.pop(), move.push(), move.to()));
    }
    for (int state = 0; state < states.size(); state++) {
      near.add(new Move(move.from(), move.read(), move.pop(), move.push(), state));
      near.add(new Move(state, move.read(), move.pop(), move.push(), move.to()));
    }
    near.removeIf(move::equals);
    return near;
  }

  private static List<List<String>> respelt(List<String> field, List<String> symbols, int longest) {
    return field.size() > LONGEST_EDITED
        ? List.of()
        : Spellings.near(field, symbols).stream().filter(other -> other.size() <= longest).toList();
  }

  /** In a pair of edits, a new transition keeps the top, takes it off, or puts one symbol on it. */
  private boolean anyAddition(int from, int to, boolean narrow, Predicate<Draft> taker) {
    int stack = origin.stack.size();
    for (long number = 0; number < Spellings.upTo(2, stack); number++) {
      List<String> push = Spellings.numbered(number, origin.stack);
      for (int field = 0; field < (stack + 1) * (origin.input.size() + 1); field++) {
        List<String> pop = Spellings.numbered(field % (stack + 1), origin.stack);
        boolean plain =
            push.isEmpty() || push.equals(pop) || push.subList(1, push.size()).equals(pop);
        List<String> read = Spellings.numbered(field / (stack + 1), origin.input);
        if ((plain || !narrow)
            && taker.test(with(moves.length, new Move(from, read, pop, push, to)))) {
          return true;
        }
      }
    }
    return false;
  }

  private PdaDraft toggled(int index) {
    Drawing.State state = states.get(index);
    return new PdaDraft(
        origin,
        Spellings.spliced(
            states, index, 1, List.of(state.marked(state.start(), !state.accepting()))),
        moves);
  }

  private PdaDraft startingAt(int index) {
    List<Drawing.State> marked = new ArrayList<>();
    states.forEach(state -> marked.add(state.marked(marked.size() == index, state.accepting())));
    return new PdaDraft(origin, marked, moves);
  }

  private PdaDraft with(int index, @Nullable Move move) {
    @Nullable Move[] changed = Arrays.copyOf(moves, Math.max(moves.length, index + 1));
    changed[index] = move;
    return new PdaDraft(origin, states, changed);
  }

  /** Follows the runs while they are few, which is far quicker than parsing. */
  @Override
  public boolean misjudges(String word, boolean belongs, Budget budget) {
    List<Configuration> queue = new ArrayList<>();
    for (int state = 0; state < states.size(); state++) {
      if (states.get(state).start()) {
        queue.add(new Configuration(state, 0, pushed(origin.machine.bottom(), null)));
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      budget.spend(4L + moves.length);
      Configuration now = queue.get(i);
      boolean accepts =
          origin.machine.acceptance() == Acceptance.FINAL_STATE
              ? states.get(now.state).accepting()
              : now.stack == null;
      if (accepts && now.read == word.length()) {
        return !belongs;
      } else if (queue.size() > MOST_CONFIGURATIONS) {
        return false;
      }
      for (Move move : moves) {
        if (move != null && move.from() == now.state) {
          follow(move, now, word, queue);
        }
      }
    }
    return belongs;
  }

  private void follow(Move move, Configuration now, String word, List<Configuration> queue) {
    int read = now.read;
    for (String symbol : move.read()) {
      if (read == word.length() || !origin.alphabet.symbol(word.charAt(read++)).equals(symbol)) {
        return;
      }
    }
    Cell stack = now.stack;
    for (String symbol : move.pop()) {
      if (stack == null || !stack.symbol.equals(symbol)) {
        return;
      }
      stack = stack.below;
    }
    if (read > now.read || move.to() != now.state || !move.pop().equals(move.push())) {
      queue.add(new Configuration(move.to(), read, pushed(move.push(), stack)));
    }
  }

  private static @Nullable Cell pushed(List<String> symbols, @Nullable Cell below) {
    Cell top = below;
    for (int i = symbols.size() - 1; i >= 0; i--) {
      top = new Cell(symbols.get(i), top);
    }
    return top;
  }

  @Override
  public Grammar grammar(Budget budget) {
    List<Move> kept = new ArrayList<>();
    for (Move move : moves) {
      if (move != null) {
        kept.add(move);
      }
    }
    return new Triples(origin.machine.marked(states).with(kept), budget).grammar();
  }

  @Override
  public Changes changes() {
    Changes changes = new Changes();
    Pda machine = origin.machine;
    changes.addMarks(machine, states);
    for (int index = 0; index < moves.length; index++) {
      Move before = index < machine.moves().size() ? machine.moves().get(index) : null;
      changes.addTransition(before, moves[index], machine::text, Move::arrow, machine);
    }
    return changes;
  }
}
