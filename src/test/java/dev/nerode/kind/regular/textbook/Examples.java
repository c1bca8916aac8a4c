package dev.nerode.kind.regular.textbook;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The worked examples of the course, and a short way to write others. */
public final class Examples {
  public static final FiniteAutomaton SECOND_LAST =
      automaton("01", "→q0 0 q0 1 q0,q1", "q1 0 q2 1 q2", "*q2");
  public static final FiniteAutomaton ENDS_AB =
      automaton("ab", "→q0 a q0,q1 b q0", "q1 b q2", "*q2");
  public static final FiniteAutomaton PQR =
      automaton("01", "→p 0 p,q 1 p", "q 1 r", "*r 0 p,r 1 q");
  public static final FiniteAutomaton FIVE =
      automaton("ab", "→1 ε 2 a 3", "2 a 4,5", "3 b 4", "4 a 5 b 5", "*5");
  public static final FiniteAutomaton SIX =
      automaton(
          "01",
          "→Q0 0 Q1 1 Q2",
          "*Q1 0 Q3 1 Q4",
          "*Q2 0 Q4 1 Q3",
          "Q3 0 Q5 1 Q5",
          "Q4 0 Q5 1 Q5",
          "*Q5 0 Q5 1 Q5");

  private Examples() {}

  /** Each row is a marked state and then pairs of a label and its targets. */
  public static FiniteAutomaton automaton(String alphabet, String... rows) {
    List<String> names =
        Arrays.stream(rows).map(row -> row.split(" ")[0].replaceAll("[→*]", "")).toList();
    List<Drawing.State> states = new ArrayList<>();
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (int state = 0; state < rows.length; state++) {
      String[] cells = rows[state].split(" ");
      states.add(
          new Drawing.State(names.get(state), cells[0].contains("→"), cells[0].contains("*")));
      for (int i = 1; i < cells.length; i += 2) {
        for (String target : cells[i + 1].split(",")) {
          arrows.add(new Drawing.Arrow(state, cells[i].replace("ε", ""), names.indexOf(target)));
        }
      }
    }
    return new FiniteAutomaton(Alphabet.of(alphabet), states, arrows);
  }
}
