package dev.nerode.kind.regular.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.verdict.DrawnDfa;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** The Myhill–Nerode argument: two words that share a state, though a suffix tells them apart. */
final class OverloadedState {
  private OverloadedState() {}

  /** The hint for the first such pair, if the drawing is deterministic and has one. */
  static Optional<Hint> hint(FiniteAutomaton drawing, Dfa reference, Budget budget) {
    if (!drawing.isDeterministic()) {
      return Optional.empty();
    }
    Alphabet alphabet = reference.alphabet();
    DrawnDfa dfa = new DrawnDfa(drawing, alphabet);
    // For each drawn state, the last step of the first word to it, and where that word leads.
    int[] lastStep = new int[drawing.size()];
    int[] role = new int[drawing.size()];
    Arrays.fill(role, -1);
    role[dfa.start()] = 0;
    for (int state : dfa.reachable()) {
      for (int symbol = 0; symbol < alphabet.size(); symbol++) {
        int reached = dfa.table().next(state, symbol);
        int wanted = reference.next(role[state], symbol);
        if (reached != dfa.nowhere() && role[reached] < 0) {
          role[reached] = wanted;
          lastStep[reached] = state * alphabet.size() + symbol;
        } else if (reached != dfa.nowhere() && role[reached] != wanted) {
          String pair =
              Notation.quoted(firstWord(dfa, reached, lastStep))
                  + " and "
                  + Notation.quoted(
                      alphabet.join(firstWord(dfa, state, lastStep), alphabet.symbol(symbol)));
          return suffix(reference, role[reached], wanted, budget)
              .map(
                  suffix ->
                      new Hint(
                          HintLevel.WHERE,
                          pair
                              + " both end in "
                              + drawing.shortName(reached)
                              + ", but "
                              + (suffix.isEmpty() ? "" : "after " + Notation.quoted(suffix) + " ")
                              + "only one of them should be accepted.",
                          List.of(reached),
                          List.of()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> suffix(Dfa reference, int first, int second, Budget budget) {
    return Budget.attempt(
            () -> SeparatingWord.shortest(reference, first, reference, second, budget.part()))
        .flatMap(word -> word);
  }

  private static String firstWord(DrawnDfa dfa, int state, int[] lastStep) {
    Alphabet alphabet = dfa.table().alphabet();
    int start = dfa.start();
    List<String> symbols = new ArrayList<>();
    for (int at = state; at != start; at = lastStep[at] / alphabet.size()) {
      symbols.add(alphabet.symbol(lastStep[at] % alphabet.size()));
    }
    Collections.reverse(symbols);
    return alphabet.join(symbols);
  }
}
