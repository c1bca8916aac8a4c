package dev.nerode.kind.transducer.machine;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Moore's partition refinement, on the reachable states. States begin in one block if they have the
 * same outputs, and a block splits when a symbol leads its states to different blocks. With n
 * states and k symbols there are at most n rounds of k·n steps. A missing transition is an output
 * of its own.
 */
public final class Minimiser {
  /** What one lookup in a hash table counts for. */
  private static final int STEPS_PER_CELL = 4;

  private final Transducer machine;
  private final Alphabet alphabet;
  private final List<Integer> reachable;

  /** Each state's block after each round, numbered in the order of the first word to each. */
  private final List<int[]> rounds = new ArrayList<>();

  /** Moves on symbols outside the alphabet are left out. */
  public Minimiser(Transducer machine, Alphabet alphabet, Budget budget) {
    this.machine = machine;
    this.alphabet = alphabet;
    budget.spend((long) machine.size() * alphabet.size());
    reachable = machine.reachable(alphabet);
    int[] blocks = numbered(this::outputs, budget);
    while (rounds.isEmpty() || count(blocks) > size()) {
      int[] last = blocks;
      rounds.add(last);
      blocks = numbered(state -> targets(state, last), budget);
    }
  }

  private List<Object> outputs(int state) {
    List<Object> key = new ArrayList<>(List.of(machine.outputOf(state)));
    for (String symbol : machine.style() == Style.MEALY ? alphabet.symbols() : List.<String>of()) {
      key.add(Optional.ofNullable(machine.move(state, symbol)).map(Transducer.Move::output));
    }
    return key;
  }

  private List<Object> targets(int state, int[] blocks) {
    List<Object> key = new ArrayList<>(List.of(blocks[state]));
    for (String symbol : alphabet.symbols()) {
      Transducer.Move move = machine.move(state, symbol);
      key.add(move == null ? -1 : blocks[move.to()]);
    }
    return key;
  }

  private int[] numbered(IntFunction<List<Object>> key, Budget budget) {
    budget.spend(machine.size() + (long) STEPS_PER_CELL * reachable.size() * (alphabet.size() + 1));
    Map<List<Object>, Integer> numbers = new HashMap<>();
    int[] blocks = new int[machine.size()];
    for (int state : reachable) {
      int next = numbers.size();
      blocks[state] = numbers.computeIfAbsent(key.apply(state), unseen -> next);
    }
    return blocks;
  }

  private static int count(int[] blocks) {
    return Arrays.stream(blocks).max().orElse(0) + 1;
  }

  /** The states of the minimal machine. */
  public int size() {
    return count(rounds.get(rounds.size() - 1));
  }

  /** The classes of equivalent states. */
  public List<List<Integer>> classes() {
    return members(rounds.get(rounds.size() - 1));
  }

  private List<List<Integer>> members(int[] blocks) {
    List<List<Integer>> members = new ArrayList<>();
    IntStream.range(0, count(blocks)).forEach(block -> members.add(new ArrayList<>()));
    reachable.stream().sorted().forEach(state -> members.get(blocks[state]).add(state));
    return members;
  }

  /** The states that no word reaches. */
  public List<Integer> unreachable() {
    Set<Integer> reached = new HashSet<>(reachable);
    return IntStream.range(0, machine.size())
        .filter(state -> !reached.contains(state))
        .boxed()
        .toList();
  }

  /**
   * The minimal machine of the same style. Each state is named after the first of its class, and
   * they stand in the order of the first word to each, so equivalent machines get equal tables.
   */
  public Transducer result() {
    int[] blocks = rounds.get(rounds.size() - 1);
    List<Drawing.State> states = new ArrayList<>();
    List<Transducer.Move> moves = new ArrayList<>();
    for (List<Integer> members : classes()) {
      int first = members.get(0);
      for (String symbol : alphabet.symbols()) {
        Transducer.Move move = machine.move(first, symbol);
        if (move != null) {
          moves.add(new Transducer.Move(states.size(), symbol, blocks[move.to()], move.output()));
        }
      }
      states.add(machine.states().get(first).marked(states.isEmpty(), false).at(null));
    }
    return new Transducer(machine.style(), alphabet, states, moves);
  }

  /** Writes the rounds. */
  public void explain(Working working) {
    working.heading("Minimising by partition");
    if (!unreachable().isEmpty()) {
      working.say(
          "No word reaches "
              + English.and(unreachable().stream().map(machine::name).toList())
              + ". Such states are left out.");
    }
    working.say(
        "At first, states share a block if they "
            + (machine.style() == Style.MOORE
                ? "have the same output."
                : "write the same output on each symbol.")
            + " In each round, a block splits where a symbol leads its states to different"
            + " blocks.");
    working.table("round", "blocks");
    for (int round = 0; round < rounds.size(); round++) {
      working.row(
          String.valueOf(round),
          String.join(
              " ",
              members(rounds.get(round)).stream()
                  .map(block -> Notation.set(block.stream().map(machine::name).toList()))
                  .toList()));
    }
    working.say(
        "Another round splits nothing. Each block becomes one state, under the name of its first.");
  }
}
