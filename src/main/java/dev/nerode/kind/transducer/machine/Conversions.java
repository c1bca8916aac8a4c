package dev.nerode.kind.transducer.machine;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a machine of each style into one of the other, with the same output for each step. */
public final class Conversions {
  /** What to convert to. */
  public enum Target {
    MEALY(Style.MEALY, false),
    MOORE(Style.MOORE, false),
    MIN_MEALY(Style.MEALY, true),
    MIN_MOORE(Style.MOORE, true);

    private final Style style;
    private final boolean minimal;

    Target(Style style, boolean minimal) {
      this.style = style;
      this.minimal = minimal;
    }

    /** The target that is this style, and perhaps minimal. */
    public static Target of(Style style, boolean minimal) {
      return Stream.of(values())
          .filter(target -> target.style == style && target.minimal == minimal)
          .findFirst()
          .orElseThrow();
    }

    /** "minimal Moore machine". */
    public String noun() {
      return (minimal ? "minimal " : "") + style.noun();
    }
  }

  /** A machine, and how it was found. */
  public record Worked(Transducer machine, Consumer<Working> steps) {}

  /** A Mealy state with an output that leads into it. */
  private record Entrance(int state, String output) {}

  private Conversions() {}

  /** The machine as the target. The result is the same whether or not anyone asks for the steps. */
  public static Worked convert(Transducer source, Target target, Budget budget) {
    Worked styled =
        source.style() == target.style
            ? new Worked(source, working -> {})
            : target.style == Style.MEALY
                ? new Worked(toMealy(source), Conversions::explainToMealy)
                : toMoore(source, budget);
    if (!target.minimal) {
      return styled;
    }
    Minimiser minimiser = new Minimiser(styled.machine(), source.alphabet(), budget);
    return new Worked(
        minimiser.result(),
        working -> {
          styled.steps().accept(working);
          if (styled.machine() != source) {
            working.append(StateTable.steps(styled.machine()));
          }
          minimiser.explain(working);
        });
  }

  /**
   * For a Moore machine whose first output does not count: a start state that is never entered
   * takes the output of a state that goes on as it does, so that the two can merge.
   */
  public static Transducer withFittingStart(Transducer machine, Alphabet alphabet, Budget budget) {
    int start = machine.start();
    Set<Integer> reachable = new HashSet<>(machine.reachable(alphabet));
    if (machine.style() == Style.MEALY
        || machine.moves().stream()
            .anyMatch(
                move ->
                    move.to() == start
                        && reachable.contains(move.from())
                        && alphabet.contains(move.read()))) {
      return machine;
    }
    List<Drawing.State> states = new ArrayList<>(machine.states());
    new Minimiser(toMealy(machine), alphabet, budget)
        .classes().get(0).stream()
            .filter(state -> state != start)
            .findFirst()
            .ifPresent(
                twin -> states.set(start, states.get(start).writing(machine.outputOf(twin))));
    return new Transducer(Style.MOORE, machine.alphabet(), states, machine.moves());
  }

  /** The same states and arrows. A Moore machine's first output is lost. */
  static Transducer toMealy(Transducer machine) {
    return new Transducer(
        Style.MEALY,
        machine.alphabet(),
        machine.states().stream().map(state -> state.writing(null)).toList(),
        machine.moves());
  }

  private static void explainToMealy(Working working) {
    working.heading("From Moore to Mealy");
    working.say(
        "Each transition writes the output of the state that it enters. The states stay as they"
            + " are. A Mealy machine writes nothing before its first symbol, so the first output is"
            + " lost.");
  }

  /** One state for each reachable entrance: at most one more than there are transitions. */
  private static Worked toMoore(Transducer mealy, Budget budget) {
    Alphabet alphabet = mealy.alphabet();
    budget.spend((long) mealy.size() * alphabet.size());
    Set<Integer> reachable = new HashSet<>(mealy.reachable(alphabet));
    String first =
        mealy.moves().stream()
            .filter(move -> move.to() == mealy.start() && reachable.contains(move.from()))
            .map(Transducer.Move::output)
            .sorted()
            .findFirst()
            .orElse("");
    List<Entrance> entrances = new ArrayList<>(List.of(new Entrance(mealy.start(), first)));
    Map<Entrance, Integer> numbers = new HashMap<>(Map.of(entrances.get(0), 0));
    List<Transducer.Move> moves = new ArrayList<>();
    for (int from = 0; from < entrances.size(); from++) {
      budget.spend(32L * alphabet.size());
      for (String symbol : alphabet.symbols()) {
        Transducer.Move move = mealy.move(entrances.get(from).state(), symbol);
        if (move != null) {
          Entrance entrance = new Entrance(move.to(), move.output());
          int to = numbers.computeIfAbsent(entrance, unseen -> entrances.size());
          if (to == entrances.size()) {
            entrances.add(entrance);
          }
          moves.add(new Transducer.Move(from, symbol, to, move.output()));
        }
      }
    }
    Transducer moore = new Transducer(Style.MOORE, alphabet, states(mealy, entrances), moves);
    return new Worked(moore, working -> explainToMoore(mealy, entrances, moore, working));
  }

  /** A state that is entered with several outputs becomes q1, q1', q1'' and so on. */
  private static List<Drawing.State> states(Transducer mealy, List<Entrance> entrances) {
    Set<String> taken = new HashSet<>(mealy.states().stream().map(Drawing.State::name).toList());
    int[] copies = new int[mealy.size()];
    List<Drawing.State> states = new ArrayList<>();
    for (Entrance entrance : entrances) {
      String name = mealy.name(entrance.state());
      for (boolean free = copies[entrance.state()]++ == 0; !free; free = taken.add(name)) {
        name += "'";
      }
      states.add(new Drawing.State(name, states.isEmpty(), false).writing(entrance.output()));
    }
    return states;
  }

  private static void explainToMoore(
      Transducer mealy, List<Entrance> entrances, Transducer moore, Working working) {
    working.heading("From Mealy to Moore");
    working.say(
        "Each state gets one copy for each output that leads into it, and that copy has this"
            + " output. Every copy keeps the state's transitions, each to the copy with its"
            + " output.");
    working.table("Moore state", "copy of", "entered with");
    for (int state = 0; state < moore.size(); state++) {
      working.row(
          moore.name(state),
          mealy.name(entrances.get(state).state()),
          Notation.word(entrances.get(state).output()));
    }
    working.say(
        "The run starts in "
            + moore.name(0)
            + ". Its first output has no counterpart in the Mealy machine.");
  }
}
