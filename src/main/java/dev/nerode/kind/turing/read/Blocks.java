package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.read.JflapTuring.Body;
import dev.nerode.kind.turing.read.JflapTuring.Move;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.tree.Element;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Opens JFLAP's building blocks and variables into plain states, such as "inc.q1" and "q2[w=a]". A
 * block's own state acts as its initial one, so a run keeps its number of steps.
 */
final class Blocks {
  private static final int DEEPEST = 20;
  private static final int MOST_WORK = 2_000_000;

  /** A state's index in each block around it, outermost first, and what the variables hold. */
  private record Spot(List<Integer> path, Map<String, String> held) {}

  private final Body top;
  private final Function<Element, Body> bodies;
  private final Map<Spot, Integer> numbers = new HashMap<>();
  private final List<Spot> spots = new ArrayList<>();
  private final List<Transition> transitions = new ArrayList<>();
  private int work;

  Blocks(Body top, Function<Element, Body> bodies) {
    this.top = top;
    this.bodies = bodies;
  }

  /** All transitions. The new states that they reach are added to the top's sketch. */
  List<Transition> opened() {
    for (int state = 0; state < top.leaving().size(); state++) {
      spots.add(new Spot(List.of(state), Map.of()));
      numbers.put(spots.get(state), state);
    }
    for (int from = 0; from < spots.size(); from++) {
      addLeaving(from);
    }
    return transitions;
  }

  /** A block's own transitions are tried only on symbols on which it is stuck inside. */
  private void addLeaving(int from) {
    List<Integer> path = new ArrayList<>(spots.get(from).path());
    List<Body> around = enter(path);
    List<Move> inside = new ArrayList<>();
    for (int level = path.size() - 1; level >= 0; level--) {
      List<Move> moves = around.get(level).leaving().get(path.get(level));
      for (Move move : moves) {
        List<Integer> target = new ArrayList<>(path.subList(0, level));
        target.add(move.to());
        List<List<Action>> cases = List.of(move.actions());
        for (Move first : inside) {
          cases = cases.stream().flatMap(it -> without(it, first.actions()).stream()).toList();
          spend(cases.size() + 1);
        }
        cases.forEach(actions -> add(from, actions, move.variables(), target));
      }
      inside.addAll(moves);
    }
  }

  /** Lengthens a path through initial states to a plain state, and gives the body at each level. */
  private List<Body> enter(List<Integer> path) {
    List<Body> around = new ArrayList<>(List.of(top));
    for (int level = 0; level < path.size(); level++) {
      Element inner = around.get(level).inner().get(path.get(level));
      if (inner == null) {
        break;
      }
      around.add(bodies.apply(inner));
      if (level + 1 == path.size()) {
        int[] starts = Drawing.of(around.get(level + 1).sketch().states(), List.of()).starts();
        if (starts.length != 1 || level >= DEEPEST) {
          throw new InputException(
              Diagnostic.review(
                      "unread-blocks",
                      "The building block "
                          + Notation.quoted(inner.name())
                          + (starts.length != 1
                              ? " needs one initial state. In JFLAP, edit the block and mark it."
                              : " holds itself, or lies more than "
                                  + DEEPEST
                                  + " blocks deep. Use fewer blocks."))
                  .at(inner.place()));
        }
        path.add(starts[0]);
      }
    }
    return around;
  }

  /** Cases that together read all that {@code actions} read and {@code taken} do not. */
  private static List<List<Action>> without(List<Action> actions, List<Action> taken) {
    List<List<Action>> cases = new ArrayList<>();
    List<Action> shared = new ArrayList<>(actions);
    for (int tape = 0; tape < actions.size(); tape++) {
      Action other = taken.get(tape);
      Action both = narrowed(actions.get(tape), other.symbols(), other.otherwise());
      Action rest = narrowed(actions.get(tape), other.symbols(), !other.otherwise());
      if (both.symbols().isEmpty() && !both.otherwise()) {
        return List.of(actions);
      } else if (!rest.symbols().isEmpty() || rest.otherwise()) {
        shared.set(tape, rest);
        cases.add(List.copyOf(shared));
      }
      shared.set(tape, both);
    }
    return cases;
  }

  private static Action narrowed(Action action, List<String> symbols, boolean otherwise) {
    boolean open = action.otherwise() && otherwise;
    List<String> listed =
        Stream.concat(action.symbols().stream(), symbols.stream())
            .filter(Unseen.values())
            .filter(it -> open || (action.reads(it) && symbols.contains(it) != otherwise))
            .toList();
    return new Action(listed, open, action.write(), action.move());
  }

  /** One transition for each symbol that a variable can take. */
  private void add(int from, List<Action> actions, List<String> variables, List<Integer> target) {
    long choices = 1;
    for (int tape = 0; tape < actions.size(); tape++) {
      choices *= variables.get(tape).isEmpty() ? 1 : actions.get(tape).symbols().size();
    }
    for (long choice = 0; choice < choices; choice++) {
      Map<String, String> held = new TreeMap<>(spots.get(from).held());
      List<Action> chosen = new ArrayList<>(actions);
      long rest = choice;
      for (int tape = 0; tape < actions.size(); tape++) {
        List<String> symbols = actions.get(tape).symbols();
        if (!variables.get(tape).isEmpty()) {
          String symbol = symbols.get((int) (rest % symbols.size()));
          rest /= symbols.size();
          held.put(variables.get(tape), symbol);
          chosen.set(tape, narrowed(actions.get(tape), List.of(symbol), false));
        }
      }
      UnaryOperator<String> meant = symbol -> held.getOrDefault(symbol, symbol);
      chosen.replaceAll(
          it ->
              new Action(
                  it.symbols().stream().map(meant).toList(),
                  it.otherwise(),
                  it.write() == null ? null : meant.apply(it.write()),
                  it.move()));
      spend(held.size());
      transitions.add(new Transition(from, List.copyOf(chosen), number(new Spot(target, held))));
      Sketch.requireAtMost(Sketch.MAX_TRANSITIONS, transitions.size(), "transitions");
    }
  }

  private int number(Spot spot) {
    Integer known = numbers.putIfAbsent(spot, spots.size());
    if (known != null) {
      return known;
    }
    spots.add(spot);
    List<Body> around = enter(new ArrayList<>(spot.path()));
    List<String> names = new ArrayList<>();
    for (int index : spot.path()) {
      names.add(around.get(names.size()).sketch().states().get(index).name());
    }
    StringBuilder name = new StringBuilder(String.join(".", names));
    spot.held().forEach((variable, symbol) -> name.append("[" + variable + "=" + symbol + "]"));
    // A final state inside a block means nothing, but all of a final block is final.
    boolean accepts = top.sketch().states().get(spot.path().get(0)).accepting();
    top.sketch()
        .addState(
            " " + spots.size(), new Drawing.State(name.toString(), false, accepts), Place.NOWHERE);
    return spots.size() - 1;
  }

  private void spend(int steps) {
    work += steps;
    if (work > MOST_WORK) {
      throw InputException.limit(
          "The building blocks are too large to open up. Hand in a smaller machine.");
    }
  }
}
