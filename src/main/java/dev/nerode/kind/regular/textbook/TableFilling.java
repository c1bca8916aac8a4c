package dev.nerode.kind.regular.textbook;

import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds equivalent states by marking pairs. A round looks only at the marks of earlier rounds, so a
 * pair marked in round n has a shortest separating word of length n. With s states and k symbols
 * there are at most s rounds of O(k·s²) steps.
 */
final class TableFilling {
  /** The table has half the square of this many cells, and is written out after every round. */
  private static final int MAX_STATES = 200;

  private record Mark(int first, int second, String word, String reason) {}

  private final FiniteAutomaton drawing;
  private final Dfa dfa;

  /** The word that separates two states, either way round; null while the pair is unmarked. */
  private final @Nullable String[][] words;

  private TableFilling(FiniteAutomaton drawing) {
    this.drawing = drawing;
    dfa = Drawings.table(drawing);
    words = new String[dfa.size()][dfa.size()];
  }

  /** Writes the rounds for a complete DFA, and gives each state the first state of its class. */
  static int[] classes(FiniteAutomaton complete, Working working) {
    if (complete.size() > MAX_STATES) {
      throw InputException.limit(
          "The DFA has "
              + English.count(complete.size(), "state")
              + ", and table filling is shown for at most "
              + MAX_STATES
              + ". Minimise by partition, or ask for the result alone.");
    }
    return new TableFilling(complete).fill(working);
  }

  private int[] fill(Working working) {
    for (int round = 0; ; round++) {
      List<Mark> marks = newMarks(round);
      if (marks.isEmpty()) {
        working.say("Round " + round + " marks nothing, so the unmarked pairs are equivalent.");
        break;
      }
      working.say(
          round == 0
              ? "Round 0: mark each pair of an accepting and a rejecting state. In the triangle, ×n"
                  + " is a mark of round n."
              : "Round " + round + ": mark each pair that some symbol takes to a marked pair.");
      working.table("pair", "why", "separating word");
      for (Mark mark : marks) {
        words[mark.first()][mark.second()] = mark.word();
        words[mark.second()][mark.first()] = mark.word();
        working.row(pair(mark.first(), mark.second()), mark.reason(), Notation.word(mark.word()));
      }
      writeTriangle(working);
    }
    int[] classOf = new int[dfa.size()];
    for (int state = 0; state < classOf.length; state++) {
      while (words[state][classOf[state]] != null) {
        classOf[state]++;
      }
    }
    return classOf;
  }

  private List<Mark> newMarks(int round) {
    List<Mark> marks = new ArrayList<>();
    for (int first = 0; first < dfa.size(); first++) {
      for (int second = first + 1; second < dfa.size(); second++) {
        if (words[first][second] == null) {
          (round == 0 ? byAcceptance(first, second) : bySymbol(first, second))
              .ifPresent(marks::add);
        }
      }
    }
    return marks;
  }

  private Optional<Mark> byAcceptance(int first, int second) {
    if (dfa.isAccepting(first) == dfa.isAccepting(second)) {
      return Optional.empty();
    }
    return Optional.of(
        new Mark(
            first,
            second,
            "",
            "only " + drawing.name(dfa.isAccepting(first) ? first : second) + " accepts"));
  }

  private Optional<Mark> bySymbol(int first, int second) {
    for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
      String rest = words[dfa.next(first, symbol)][dfa.next(second, symbol)];
      if (rest != null) {
        String read = dfa.alphabet().symbol(symbol);
        return Optional.of(
            new Mark(
                first,
                second,
                dfa.alphabet().join(read, rest),
                read + " leads to " + pair(dfa.next(first, symbol), dfa.next(second, symbol))));
      }
    }
    return Optional.empty();
  }

  private String pair(int first, int second) {
    return "(" + drawing.name(first) + ", " + drawing.name(second) + ")";
  }

  private void writeTriangle(Working working) {
    int last = dfa.size() - 1;
    List<String> header = new ArrayList<>(List.of(""));
    header.addAll(drawing.names(IntStream.range(0, last).toArray()));
    working.table(header);
    for (int state = 1; state <= last; state++) {
      List<String> row = new ArrayList<>(List.of(drawing.name(state)));
      for (int other = 0; other < last; other++) {
        String word = words[state][other];
        row.add(other >= state ? "" : word == null ? "·" : "×" + dfa.alphabet().length(word));
      }
      working.row(row);
    }
  }
}
