package dev.nerode.kind.regular;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Run;
import dev.nerode.kind.regular.textbook.DeltaStar;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.TransitionTable;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs words through an answer, for {@code run} and for the steppers. */
final class Runs {
  private static final int MOST_STAND_IN_STATES = 16;

  private Runs() {}

  static Trace trace(RegularAnswer answer, String word, Budget budget) {
    FiniteAutomaton drawing = answer.drawn().orElse(null);
    if (drawing == null) {
      return new Trace(word, List.of(), ending(answer.toNfa(answer.alphabet()).accepts(word)));
    }
    Run run = Run.of(drawing, word, budget);
    List<Trace.Frame> frames = new ArrayList<>();
    Alphabet alphabet = drawing.alphabet();
    List<String> symbols = alphabet.split(word);
    for (int read = 0; read < run.states().size(); read++) {
      List<Drawing.Arrow> taken = new ArrayList<>();
      for (Drawing.Arrow arrow : drawing.arrows()) {
        List<String> label = alphabet.split(arrow.label());
        int from = read - label.size();
        if (!drawing.expressions().containsKey(arrow.label())
            && from >= 0
            && symbols.subList(from, read).equals(label)
            && run.states().get(from).contains(arrow.from())) {
          taken.add(arrow);
        }
      }
      String symbol = read == 0 ? "" : symbols.get(read - 1);
      frames.add(new Trace.Frame(symbol, run.states().get(read), taken, ""));
    }
    return new Trace(word, frames, ending(run.accepted()));
  }

  private static Trace.Ending ending(boolean accepted) {
    return accepted ? Trace.Ending.ACCEPTS : Trace.Ending.REJECTS;
  }

  /** An expression has no states to step through, but a small DFA for it has. */
  static Optional<Machine> standIn(RegularAnswer answer, Alphabet alphabet, Budget budget) {
    return Optional.of(answer.toNfa(alphabet.with(answer.symbols())).minimalDfa(budget))
        .filter(minimal -> minimal.size() <= MOST_STAND_IN_STATES)
        .map(minimal -> new RegularAnswer.Automaton(FiniteAutomaton.of(minimal.toNfa())));
  }

  static Machine.Shown shown(FiniteAutomaton automaton, List<String> words, boolean withMoves) {
    List<DeltaStar> runs =
        words.stream()
            .map(
                word ->
                    DeltaStar.of(
                        automaton, Notation.meant(word, automaton.alphabet()), Budget.standard()))
            .toList();
    return new Machine.Shown(
        Working.of(
            working -> {
              working.heading(Drawings.kind(automaton));
              working.append(TransitionTable.of(automaton));
              runs.forEach(run -> run.explain(working, withMoves));
            }),
        Values.object(
            "automaton",
            TransitionTable.json(automaton),
            "words",
            runs.stream()
                .map(
                    run ->
                        Values.object(
                            "word", run.word(), "accepted", run.accepted(), "trace", run.trace()))
                .toList()));
  }
}
