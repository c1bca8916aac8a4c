package dev.nerode.textbook;

import dev.nerode.automata.Alphabet;
import dev.nerode.automata.Budget;
import dev.nerode.automata.Drawing;
import dev.nerode.automata.Nfa;
import dev.nerode.automata.Run;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** The extended transition function δ*: where each prefix of a word leads. */
public final class DeltaStar {
  private final Drawing drawing;
  private final Run run;

  private DeltaStar(Drawing drawing, Run run) {
    this.drawing = drawing;
    this.run = run;
  }

  /** Runs the word. */
  public static DeltaStar of(Drawing automaton, String word, Budget budget) {
    Drawing plain = StateNames.plain(automaton);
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
    boolean deterministic = drawing.isDeterministic();
    boolean closing = Drawings.hasEpsilonMove(drawing);
    int[] symbols = Alphabet.codePoints(word());
    working.heading("δ* on " + Notation.shortened(Notation.word(word())));
    working.table(
        withMoves
            ? List.of("prefix", "move", closing ? "δ*, its ε-closure" : "δ*")
            : List.of("prefix", "δ*"));
    for (int read = 0, end = 0; read <= symbols.length; read++) {
      List<String> row = new ArrayList<>();
      row.add(Notation.shortened(Notation.word(word().substring(0, end))));
      if (withMoves && read == 0) {
        row.add("start at " + shown(nfa.starts(), deterministic));
      } else if (withMoves) {
        int symbol = nfa.alphabet().indexOf(symbols[read - 1]);
        int[] moved = symbol < 0 ? new int[0] : nfa.move(states(read - 1), symbol);
        row.add(
            "δ("
                + shown(states(read - 1), deterministic)
                + ", "
                + Alphabet.text(symbols[read - 1])
                + ")"
                + (closing ? " = " + shown(moved, false) : ""));
      }
      row.add(shown(states(read), deterministic));
      working.row(row);
      end += read < symbols.length ? Character.charCount(symbols[read]) : 0;
    }
    working.say(
        Notation.quoted(word())
            + (accepted() ? " is accepted: " : " is rejected: ")
            + reason(deterministic));
  }

  private int[] states(int read) {
    return run.states().get(read).stream().mapToInt(Integer::intValue).toArray();
  }

  private String shown(int[] states, boolean deterministic) {
    return deterministic && states.length == 1
        ? drawing.name(states[0])
        : StateNames.set(drawing, states);
  }

  private String reason(boolean deterministic) {
    int[] symbols = Alphabet.codePoints(word());
    for (int read = 1; read <= symbols.length; read++) {
      if (run.states().get(read).isEmpty()) {
        String symbol = Notation.quoted(Alphabet.text(symbols[read - 1]));
        return drawing.alphabet().contains(symbols[read - 1])
            ? "there is no move from "
                + shown(states(read - 1), deterministic)
                + " on "
                + symbol
                + "."
            : symbol + " is not in the alphabet " + drawing.alphabet() + ".";
      }
    }
    int[] last = states(symbols.length);
    if (deterministic) {
      return drawing.name(last[0]) + (accepted() ? " is" : " is not") + " an accepting state.";
    }
    return StateNames.set(drawing, last)
        + (accepted() ? " holds an" : " holds no")
        + " accepting state.";
  }
}
