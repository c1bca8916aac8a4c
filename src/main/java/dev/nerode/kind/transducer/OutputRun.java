package dev.nerode.kind.transducer;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Trace;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.step.Working;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** One word's run through a transducer, for {@code run} and for the steppers. */
final class OutputRun {
  /** How many steps are shown at each end of a long word. */
  private static final int SHOWN_AT_EACH_END = 100;

  private final Transducer machine;
  private final boolean withFirst;
  private final String word;
  private final String gap;
  private final List<Transducer.Move> path = new ArrayList<>();

  /** The symbols from the one on which the run is stuck. */
  private final List<String> unread = new ArrayList<>();

  /** With {@code spaced}, spaces part the symbols of the output, and may part those of the word. */
  OutputRun(TransducerAnswer answer, String word, boolean spaced) {
    machine = answer.machine();
    withFirst = answer.withFirst();
    this.word = word;
    gap = spaced ? " " : "";
    for (String piece : spaced ? machine.alphabet().split(word) : List.of(word)) {
      read(piece);
    }
  }

  /** As in JFLAP, a transition fits if the rest begins with its label. The longest is taken. */
  private void read(String piece) {
    for (int at = 0; at < piece.length(); ) {
      Transducer.Move longest = null;
      for (String symbol : machine.alphabet().symbols()) {
        Transducer.Move move =
            unread.isEmpty() && piece.startsWith(symbol, at)
                ? machine.move(state(path.size()), symbol)
                : null;
        if (move != null && (longest == null || symbol.length() > longest.read().length())) {
          longest = move;
        }
      }
      if (longest == null) {
        int end = machine.alphabet().hasNames() ? piece.length() : piece.offsetByCodePoints(at, 1);
        unread.add(piece.substring(at, end));
        at = end;
      } else {
        path.add(longest);
        at += longest.read().length();
      }
    }
  }

  private int state(int steps) {
    return steps == 0 ? machine.start() : path.get(steps - 1).to();
  }

  private String output(int steps) {
    return String.join(gap, machine.outputs(path.subList(0, steps), withFirst));
  }

  Trace trace(Budget budget) {
    List<Trace.Frame> frames = new ArrayList<>();
    for (int steps = 0; steps <= path.size(); steps++) {
      budget.spend(16L + steps);
      Transducer.Move last = steps == 0 ? null : path.get(steps - 1);
      frames.add(
          new Trace.Frame(
              last == null ? "" : last.read(),
              List.of(state(steps)),
              last == null ? List.of() : List.of(machine.arrow(last)),
              store(steps)));
    }
    String last = store(path.size());
    unread.forEach(symbol -> frames.add(new Trace.Frame(symbol, List.of(), List.of(), last)));
    return new Trace(word, frames, unread.isEmpty() ? Trace.Ending.OUTPUTS : Trace.Ending.STUCK);
  }

  private String store(int steps) {
    return "Output: " + Notation.shortened(Notation.word(output(steps)));
  }

  void explain(Working working, boolean withMoves) {
    working.heading("The run on " + Notation.shortened(Notation.word(word)));
    working.table(
        withMoves
            ? List.of("prefix", "move", "state", "output")
            : List.of("prefix", "state", "output"));
    for (int steps = 0; steps <= path.size(); steps++) {
      if (steps <= SHOWN_AT_EACH_END || steps > path.size() - SHOWN_AT_EACH_END) {
        String prefix =
            String.join(gap, path.subList(0, steps).stream().map(Transducer.Move::read).toList());
        List<String> row =
            new ArrayList<>(
                List.of(
                    Notation.shortened(Notation.word(prefix)),
                    machine.name(state(steps)),
                    Notation.shortened(Notation.word(output(steps)))));
        if (withMoves) {
          row.add(
              1,
              steps == 0
                  ? "start"
                  : "δ("
                      + machine.name(state(steps - 1))
                      + ", "
                      + path.get(steps - 1).read()
                      + ") writes "
                      + Notation.word(path.get(steps - 1).output()));
        }
        working.row(row);
      } else if (steps == SHOWN_AT_EACH_END + 1) {
        working.row(Collections.nCopies(withMoves ? 4 : 3, "…"));
      }
    }
    working.say(
        unread.isEmpty()
            ? "The output for "
                + Notation.quoted(word)
                + " is "
                + Notation.quoted(output(path.size()))
                + "."
            : Notation.quoted(word)
                + " has no output: there is no move from "
                + machine.name(state(path.size()))
                + " on "
                + Notation.quoted(unread.get(0))
                + ".");
  }

  Object json() {
    return Values.object(
        "word",
        word,
        "output",
        unread.isEmpty() ? output(path.size()) : null,
        "trace",
        IntStream.rangeClosed(0, path.size())
            .mapToObj(steps -> List.of(machine.name(state(steps))))
            .toList());
  }
}
