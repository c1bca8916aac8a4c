package dev.nerode.kind.turing.run;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.text.Alphabet;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Turing machine with numbers for its symbols, of which 0 is the blank. A word is coded as a
 * character for the index of each of its symbols among the inputs.
 */
public final class Program {
  /** A transition in numbers. The arrays are by tape, and -1 is written to keep a symbol. */
  record Rule(Transition source, int from, int to, int[][] read, int[] write, int[] move) {
    boolean reads(int tape, int symbol) {
      boolean listed = false;
      for (int one : read[tape]) {
        listed |= one == symbol;
      }
      return listed != source.actions().get(tape).otherwise();
    }
  }

  final Rule[] rules;

  /** By state: whether a run ends on entering it, and whether one that ends there accepts. */
  final boolean[] stops;

  final boolean[] accepts;
  final int[] starts;

  /** The symbol for each input. */
  final int[] codes;

  private final TuringMachine origin;
  private final Acceptance acceptance;
  private final Alphabet symbols;

  /** For words over the {@code inputs}. */
  public Program(TuringMachine machine, Acceptance acceptance, Alphabet inputs) {
    origin = machine;
    List<Drawing.State> states = machine.states();
    this.acceptance = acceptance;
    symbols = Alphabet.of(List.of(TuringMachine.BLANK)).with(inputs).with(machine.tapeSymbols());
    codes = inputs.symbols().stream().mapToInt(symbols::indexOf).toArray();
    rules = machine.transitions().stream().map(this::compiled).toArray(Rule[]::new);
    starts = machine.starts();
    stops = new boolean[states.size()];
    accepts = new boolean[states.size()];
    machine.rejecting().forEach(state -> stops[state] = true);
    for (int state = 0; state < stops.length; state++) {
      boolean isFinal = states.get(state).accepting();
      accepts[state] = isFinal || (acceptance == Acceptance.HALTING && !stops[state]);
      stops[state] |= isFinal && acceptance == Acceptance.FINAL_STATE;
    }
  }

  private Program(Program other, Rule[] rules) {
    this.rules = rules;
    stops = other.stops;
    accepts = other.accepts;
    starts = other.starts;
    codes = other.codes;
    origin = other.origin;
    acceptance = other.acceptance;
    symbols = other.symbols;
  }

  /** A word of the inputs as a program takes it. */
  public static String coded(List<String> word, Alphabet inputs) {
    StringBuilder coded = new StringBuilder();
    word.forEach(symbol -> coded.append((char) inputs.indexOf(symbol)));
    return coded.toString();
  }

  private Rule compiled(Transition transition) {
    int tapes = origin.tapes();
    Rule rule =
        new Rule(
            transition,
            transition.from(),
            transition.to(),
            new int[tapes][],
            new int[tapes],
            new int[tapes]);
    for (int tape = 0; tape < tapes; tape++) {
      Action action = transition.actions().get(tape);
      rule.read[tape] = new int[action.symbols().size()];
      for (int i = 0; i < rule.read[tape].length; i++) {
        rule.read[tape][i] = symbols.indexOf(action.symbols().get(i));
      }
      rule.write[tape] = action.write() == null ? -1 : symbols.indexOf(action.write());
      rule.move[tape] =
          action.move() == Action.Direction.L ? -1 : action.move() == Action.Direction.R ? 1 : 0;
    }
    return rule;
  }

  /**
   * Quickly, this with one transition replaced or, if null, dropped. The index {@link #size} adds
   * one. It may name only the {@link #symbols}.
   */
  public Program with(int index, @Nullable Transition transition) {
    Rule[] changed = Arrays.copyOf(rules, Math.max(rules.length, index + 1));
    if (transition == null) {
      System.arraycopy(rules, index + 1, changed, index, rules.length - index - 1);
      return new Program(this, Arrays.copyOf(changed, rules.length - 1));
    }
    changed[index] = compiled(transition);
    return new Program(this, changed);
  }

  /** The machine as it is after any changes. */
  public TuringMachine machine() {
    return new TuringMachine(
        states(),
        Arrays.stream(rules).map(Rule::source).toList(),
        tapes(),
        origin.rejecting(),
        origin.tape());
  }

  public int size() {
    return rules.length;
  }

  public Transition transition(int index) {
    return rules[index].source;
  }

  public List<Drawing.State> states() {
    return origin.states();
  }

  public int tapes() {
    return origin.tapes();
  }

  public boolean isOneWay() {
    return origin.tape() == Tape.ONE_WAY;
  }

  public Acceptance acceptance() {
    return acceptance;
  }

  /** All that a tape can hold, by number. */
  public Alphabet symbols() {
    return symbols;
  }
}
