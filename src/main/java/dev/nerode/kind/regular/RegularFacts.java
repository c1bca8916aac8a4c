package dev.nerode.kind.regular;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.Words;
import dev.nerode.text.Alphabet;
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
public record RegularFacts(
    Alphabet alphabet,
    int states,
    boolean deterministic,
    int minimalStates,
    @Nullable String firstWord,
    List<BigInteger> counts) {
  private static final int LONGEST_COUNTED = 8;

  /** Works the facts out, within the standard budget. */
  public static RegularFacts of(Answer answer) {
    Alphabet alphabet = answer.drawn().map(Drawing::alphabet).orElseGet(answer::symbols).sorted();
    Nfa nfa = answer.toNfa(alphabet);
    Dfa minimal = nfa.minimalDfa(Budget.standard());
    List<String> first = Words.first(minimal, 1);
    return new RegularFacts(
        alphabet,
        answer.drawn().map(Drawing::size).orElse(nfa.size()),
        answer.drawn().map(Drawing::isDeterministic).orElse(false),
        minimal.size(),
        first.isEmpty() ? null : first.get(0),
        Words.counts(minimal, LONGEST_COUNTED, Budget.standard()));
  }
}
