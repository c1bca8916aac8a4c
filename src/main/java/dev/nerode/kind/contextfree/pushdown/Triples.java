package dev.nerode.kind.contextfree.pushdown;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.text.Alphabet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pushdown automaton as a grammar, by the triple construction. The variable [p,γ,q] derives what
 * the machine reads on a way from p to q that takes γ off the stack. Only the variables that some
 * run calls for, and that derive a word, are made.
 *
 * <p>A floor lies under the bottom symbol, and accepting is a move to an end state that empties the
 * stack. So both ways to accept become one.
 */
public final class Triples {
  private static final int STEPS_FOR_A_RULE = 60;
  private static final int FLOOR = 0;
  private static final int NOTHING = -1;

  /** A move that pops at most one symbol, and the machine's own move that it begins, if any. */
  private record Step(
      List<Integer> read, int pop, List<Integer> push, int to, @Nullable Move move) {}

  private record Situation(int state, List<Integer> stack) {}

  /** What is known of taking some symbols off the stack, from one state. */
  private static final class Popping {
    final Situation from;

    /** The variable for each state in which it can end. */
    final Map<Integer, Integer> ends = new LinkedHashMap<>();

    final List<Consumer<Integer>> waiting = new ArrayList<>();

    Popping(Situation from) {
      this.from = from;
    }
  }

  private final Pda machine;
  private final Budget budget;
  private final Alphabet input;
  private final Alphabet stack;
  private final int end;
  private final List<List<Step>> leaving = new ArrayList<>();
  private final Map<Situation, Popping> poppings = new HashMap<>();
  private final Deque<Runnable> work = new ArrayDeque<>();
  private final List<String> names = new ArrayList<>(List.of("S"));
  private final Map<Rule, Optional<Move>> rules = new LinkedHashMap<>();
  private final Grammar grammar;

  /** Takes time and space cubic in the states at worst. */
  public Triples(Pda machine, Budget budget) {
    this.machine = machine;
    this.budget = budget;
    input = machine.symbols();
    stack = machine.stackSymbols();
    end = machine.size();
    for (int state = 0; state <= end; state++) {
      leaving.add(new ArrayList<>());
    }
    machine.moves().forEach(this::addSteps);
    for (int state = 0; state <= end; state++) {
      boolean drains =
          state == end
              || (machine.acceptance() == Acceptance.FINAL_STATE
                  && machine.states().get(state).accepting());
      for (int top = FLOOR; top <= stack.size(); top++) {
        if (drains || (top == FLOOR && machine.acceptance() == Acceptance.EMPTY_STACK)) {
          budget.spend(STEPS_FOR_A_RULE);
          leaving.get(state).add(new Step(List.of(), top, List.of(), end, null));
        }
      }
    }
    List<Integer> first = coded(machine.bottom());
    first.add(FLOOR);
    for (int start : machine.starts()) {
      whenPopped(
          start, first, (state, variable) -> rules.put(Rule.of(0, variable), Optional.empty()));
    }
    while (!work.isEmpty()) {
      work.poll().run();
    }
    grammar = Variables.useful(new Grammar(input, names, 0, rules.keySet()));
  }

  /** A move that pops several symbols passes through states of its own. */
  private void addSteps(Move move) {
    budget.spend(STEPS_FOR_A_RULE * (1L + move.pop().size()));
    List<Integer> pops = move.pop().isEmpty() ? List.of(NOTHING) : coded(move.pop());
    List<Integer> read = move.read().stream().map(symbol -> ~input.indexOf(symbol)).toList();
    int from = move.from();
    for (int i = 0; i < pops.size(); i++) {
      boolean last = i == pops.size() - 1;
      int to = last ? move.to() : leaving.size();
      leaving
          .get(from)
          .add(
              new Step(
                  i == 0 ? read : List.of(),
                  pops.get(i),
                  last ? coded(move.push()) : List.of(),
                  to,
                  i == 0 ? move : null));
      if (!last) {
        leaving.add(new ArrayList<>());
      }
      from = to;
    }
  }

  private List<Integer> coded(List<String> symbols) {
    return new ArrayList<>(symbols.stream().map(symbol -> stack.indexOf(symbol) + 1).toList());
  }

  /** Calls back with each state in which the symbols can be gone, and its variable. */
  private void whenPopped(int state, List<Integer> symbols, BiConsumer<Integer, Integer> then) {
    budget.spend(STEPS_FOR_A_RULE + symbols.size());
    Situation situation = new Situation(state, symbols);
    Popping known = poppings.get(situation);
    Popping popping = known != null ? known : new Popping(situation);
    if (known == null) {
      poppings.put(situation, popping);
      work.add(() -> explore(popping));
    }
    Consumer<Integer> listener =
        to -> then.accept(to, Objects.requireNonNull(popping.ends.get(to)));
    popping.waiting.add(listener);
    List.copyOf(popping.ends.keySet()).forEach(listener);
  }

  private void explore(Popping popping) {
    List<Integer> symbols = popping.from.stack;
    if (symbols.size() > 1) {
      whenPopped(
          popping.from.state,
          List.of(symbols.get(0)),
          (between, top) ->
              whenPopped(
                  between,
                  List.copyOf(symbols.subList(1, symbols.size())),
                  (to, rest) -> add(popping, to, List.of(top, rest), null)));
      return;
    }
    budget.spend(leaving.get(popping.from.state).size());
    for (Step step : leaving.get(popping.from.state)) {
      List<Integer> left = new ArrayList<>(step.push);
      if (step.pop == NOTHING) {
        left.addAll(symbols);
      } else if (step.pop != symbols.get(0)) {
        continue;
      }
      if (left.isEmpty()) {
        add(popping, step.to, step.read, step.move);
      } else {
        whenPopped(
            step.to,
            left,
            (to, rest) ->
                add(
                    popping,
                    to,
                    Stream.concat(step.read.stream(), Stream.of(rest)).toList(),
                    step.move));
      }
    }
  }

  private void add(Popping popping, int to, List<Integer> right, @Nullable Move move) {
    budget.spend(STEPS_FOR_A_RULE + right.size());
    Integer variable = popping.ends.get(to);
    if (variable == null) {
      variable = names.size();
      names.add(name(popping.from, to));
      popping.ends.put(to, variable);
      popping.waiting.forEach(listener -> work.add(() -> listener.accept(to)));
    }
    rules.putIfAbsent(new Rule(variable, right), Optional.ofNullable(move));
  }

  private String name(Situation from, int to) {
    List<String> symbols =
        from.stack.stream()
            .limit(8)
            .map(symbol -> symbol == FLOOR ? "⊥" : stack.symbol(symbol - 1))
            .toList();
    return "[" + stateName(from.state) + "," + Move.text(symbols) + "," + stateName(to) + "]";
  }

  private String stateName(int state) {
    return state < end ? machine.shortName(state) : state == end ? "end" : "m" + (state - end);
  }

  /** Its useful rules. The variables' names are for reading, and need not be distinct. */
  public Grammar grammar() {
    return grammar;
  }

  /** The run that a tree of the grammar stands for. */
  List<Move> moves(ParseTree tree) {
    return tree.rules().stream()
        .flatMap(rule -> rules.getOrDefault(rule, Optional.empty()).stream())
        .toList();
  }
}
