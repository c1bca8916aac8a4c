package dev.nerode.grading;

import dev.nerode.automata.Alphabet;
import dev.nerode.automata.Budget;
import dev.nerode.automata.Dfa;
import dev.nerode.automata.Drawing;
import dev.nerode.automata.Nfa;
import dev.nerode.automata.Words;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an answer is, with no exercise to hold it against.
 *
 * @param alphabet the answer's own symbols, in code point order
 * @param states as drawn; for an expression, those of Thompson's ε-NFA
 * @param minimalStates of the complete minimal DFA
 * @param firstWord null for the empty language
 * @param counts the accepted words of each length from 0 to 8
 */
public record Facts(
    Alphabet alphabet,
    int states,
    boolean deterministic,
    int minimalStates,
    @Nullable String firstWord,
    List<BigInteger> counts) {
  private static final int LONGEST_COUNTED = 8;

  /** Works the facts out, within the standard budget. */
  public static Facts of(Answer answer) {
    Alphabet alphabet = answer.drawn().map(Drawing::alphabet).orElseGet(answer::symbols).sorted();
    Nfa nfa = answer.toNfa(alphabet);
    Dfa minimal = nfa.minimalDfa(Budget.standard());
    List<String> first = Words.first(minimal, 1);
    return new Facts(
        alphabet,
        answer.drawn().map(Drawing::size).orElse(nfa.size()),
        answer.drawn().map(Drawing::isDeterministic).orElse(false),
        minimal.size(),
        first.isEmpty() ? null : first.get(0),
        Words.counts(minimal, LONGEST_COUNTED, Budget.standard()));
  }
}
