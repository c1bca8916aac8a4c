package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.Run;
import dev.nerode.step.Working;
import dev.nerode.text.Notation;
import java.util.Collections;
import java.util.List;

/** The extended transition function δ*: where each prefix of a word leads. */
public final class DeltaStar {
  /** How many prefixes are shown at each end of a long word. */
  private static final int SHOWN_AT_EACH_END = 100;

  private final FiniteAutomaton drawing;
  private final Run run;
  private final boolean deterministic;
  private final boolean closing;

  private DeltaStar(FiniteAutomaton drawing, Run run) {
    this.drawing = drawing;
    this.run = run;
    deterministic = drawing.isDeterministic();
    closing = Drawings.hasEpsilonMove(drawing);
  }

  /** Runs the word. */
  public static DeltaStar of(FiniteAutomaton automaton, String word, Budget budget) {
    FiniteAutomaton plain = StateNames.plain(automaton);
    return new DeltaStar(plain, Run.of(plain, word, budget));
  }

  public String word() {
    return run.word();
  }

  public boolean accepted() {
    return run.accepted();
  }

  /** The names of the states after each prefix, from ε to the whole word. */
  public List<List<String>> trace() {
    return run.states().stream()
        .map(states -> states.stream().map(drawing::name).toList())
        .toList();
  }

  /** Writes the states after each prefix, and the verdict; {@code withMoves} shows each δ too. */
  public void explain(Working working, boolean withMoves) {
    Nfa nfa = drawing.toNfa();

    List<String> symbols = drawing.alphabet().split(word());
    working.heading("δ* on " + Notation.shortened(Notation.word(word())));
    working.table(
        withMoves
            ? List.of("prefix", "move", closing ? "δ*, its ε-closure" : "δ*")
            : List.of("prefix", "δ*"));
    for (int read = 0; read <= symbols.size(); read++) {
      if (read <= SHOWN_AT_EACH_END || read > symbols.size() - SHOWN_AT_EACH_END) {
        String prefix =
            Notation.shortened(Notation.word(drawing.alphabet().join(symbols.subList(0, read))));
        String reached = shown(states(read));
        working.row(
            withMoves
                ? List.of(prefix, move(nfa, read, symbols), reached)
                : List.of(prefix, reached));
      } else if (read == SHOWN_AT_EACH_END + 1) {
        working.row(Collections.nCopies(withMoves ? 3 : 2, "…"));
      }
    }

    working.say(
        Notation.quoted(word()) + (accepted() ? " is accepted: " : " is rejected: ") + reason());
  }

  private String move(Nfa nfa, int read, List<String> symbols) {
    if (read == 0) {
      return "start at " + shown(nfa.starts());
    }
    int symbol = nfa.alphabet().indexOf(symbols.get(read - 1));
    int[] moved = symbol < 0 ? new int[0] : nfa.move(states(read - 1), symbol);
    return "δ("
        + shown(states(read - 1))
        + ", "
        + symbols.get(read - 1)
        + ")"
        + (closing ? " = " + StateNames.set(drawing, moved) : "");
  }

  private int[] states(int read) {
    return run.states().get(read).stream().mapToInt(Integer::intValue).toArray();
  }

  private String shown(int[] states) {
    return deterministic && states.length == 1
        ? drawing.name(states[0])
        : StateNames.set(drawing, states);
  }

  private String reason() {
    List<String> symbols = drawing.alphabet().split(word());
    for (int read = 1; read <= symbols.size(); read++) {
      if (run.states().get(read).isEmpty()) {
        String symbol = Notation.quoted(symbols.get(read - 1));
        return drawing.alphabet().contains(symbols.get(read - 1))
            ? "there is no move from " + shown(states(read - 1)) + " on " + symbol + "."
            : symbol + " is not in the alphabet " + drawing.alphabet() + ".";
      }
    }
    int[] last = states(symbols.size());
    if (deterministic) {
      return drawing.name(last[0]) + (accepted() ? " is" : " is not") + " an accepting state.";
    }
    return StateNames.set(drawing, last)
        + (accepted() ? " holds an" : " holds no")
        + " accepting state.";
  }
}
