package dev.nerode.kind.turing.run;

import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The definition of a Turing machine, written out with no thought for speed. */
public record SlowMachine(TuringMachine machine, Acceptance acceptance) {
  /** The tapes hold no blanks. */
  record Moment(int state, List<Map<Integer, String>> tapes, List<Integer> heads) {
    String under(int tape) {
      return tapes.get(tape).getOrDefault(heads.get(tape), TuringMachine.BLANK);
    }

    String output() {
      StringBuilder output = new StringBuilder();
      for (int at = heads.get(0); tapes.get(0).containsKey(at); at++) {
        output.append(tapes.get(0).get(at));
      }
      return output.toString();
    }
  }

  /**
   * What all branches do within some steps.
   *
   * @param outputs of those that accept, by the steps that the first took
   * @param halted the steps after which the last one halts, or -1
   */
  record Seen(Map<String, Integer> outputs, int halted) {}

  /** Whether it accepts within so many steps. */
  public boolean accepts(String word, int steps) {
    return !run(word, steps, Integer.MAX_VALUE).outputs.isEmpty();
  }

  Seen run(String word, int steps, int widest) {
    List<Map<Integer, String>> tapes =
        new ArrayList<>(Collections.nCopies(machine.tapes(), Map.of()));
    tapes.set(
        0,
        IntStream.range(0, word.length())
            .boxed()
            .collect(Collectors.toMap(at -> at, at -> word.substring(at, at + 1))));
    Set<Moment> level =
        Set.of(new Moment(machine.starts()[0], tapes, Collections.nCopies(machine.tapes(), 0)));
    Map<String, Integer> outputs = new LinkedHashMap<>();
    for (int step = 0; step <= steps && level.size() <= widest; step++) {
      Set<Moment> next = new LinkedHashSet<>();
      for (Moment now : level) {
        List<Moment> following = following(now);
        boolean isFinal = machine.states().get(now.state).accepting();
        if (following.isEmpty()
            && (isFinal
                || (acceptance == Acceptance.HALTING
                    && !machine.rejecting().contains(now.state)))) {
          outputs.putIfAbsent(now.output(), step);
        }
        next.addAll(following);
      }
      if (next.isEmpty()) {
        return new Seen(outputs, step);
      }
      level = next;
    }
    return new Seen(outputs, -1);
  }

  private List<Moment> following(Moment now) {
    if (machine.rejecting().contains(now.state)
        || (acceptance == Acceptance.FINAL_STATE && machine.states().get(now.state).accepting())) {
      return List.of();
    }
    return machine.transitions().stream()
        .filter(
            it ->
                it.from() == now.state
                    && IntStream.range(0, machine.tapes())
                        .allMatch(tape -> it.actions().get(tape).reads(now.under(tape))))
        .map(it -> after(now, it))
        .toList();
  }

  private Moment after(Moment now, Transition transition) {
    Moment next = new Moment(transition.to(), new ArrayList<>(), new ArrayList<>());
    for (int tape = 0; tape < machine.tapes(); tape++) {
      Action action = transition.actions().get(tape);
      Map<Integer, String> cells = new HashMap<>(now.tapes.get(tape));
      cells.put(now.heads.get(tape), action.write() == null ? now.under(tape) : action.write());
      cells.remove(now.heads.get(tape), TuringMachine.BLANK);
      int head = now.heads.get(tape) + "LSR".indexOf(action.move().name()) - 1;
      next.tapes.add(cells);
      next.heads.add(machine.tape() == Tape.ONE_WAY ? Math.max(0, head) : head);
    }
    return next;
  }
}
