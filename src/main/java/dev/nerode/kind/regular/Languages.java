package dev.nerode.kind.regular;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Certainty;
import dev.nerode.kind.Machine;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells of the language of an answer, and of two, with no exercise to hold them against. */
final class Languages {
  private static final int LONGEST_COUNTED = 8;
  private static final int WORDS_SHOWN = 3;

  private Languages() {}

  /** The states are those drawn; for an expression, those of Thompson's ε-NFA. */
  static Machine.Facts facts(RegularAnswer answer, String format, Budget budget) {
    Alphabet alphabet = answer.alphabet().sorted();
    Nfa nfa = answer.toNfa(alphabet);
    Dfa minimal = nfa.minimalDfa(budget.part());
    String first = Words.first(minimal, 1).stream().findFirst().orElse(null);
    List<BigInteger> counts = Words.counts(minimal, LONGEST_COUNTED, budget.part());
    int states = answer.drawn().map(FiniteAutomaton::size).orElse(nfa.size());
    boolean deterministic = answer.drawn().map(FiniteAutomaton::isDeterministic).orElse(false);
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "Holds",
        answer instanceof RegularAnswer.Expression expression
            ? "the regular expression " + Notation.shortened(expression.parsed().regex().toString())
            : (answer instanceof RegularAnswer.Grammar
                    ? "a right-linear grammar"
                    : (deterministic ? "a DFA" : "an NFA")
                        + " with "
                        + English.count(states, "state"))
                + " ("
                + format
                + ")");
    lines.put("Alphabet", alphabet.toString());
    lines.put("Minimal DFA", English.count(minimal.size(), "state") + ", when complete");
    lines.put("First word", first == null ? "none: it accepts nothing" : Notation.word(first));
    lines.put(
        "Words of length 0 to " + LONGEST_COUNTED,
        String.join(", ", counts.stream().map(BigInteger::toString).toList()));
    return new Machine.Facts(
        lines,
        Values.object(
            "kind", answer instanceof RegularAnswer.Expression ? "regex" : answer.noun(),
            "alphabet", alphabet.symbols(),
            "states", states,
            "deterministic", deterministic,
            "minimalStates", minimal.size(),
            "firstWord", first,
            "counts", counts));
  }

  static Machine.Comparison compare(
      RegularAnswer first,
      RegularAnswer second,
      Alphabet alphabet,
      List<String> names,
      Budget budget) {
    Difference difference =
        Difference.between(
            first.toNfa(alphabet).minimalDfa(budget.part()),
            second.toNfa(alphabet).minimalDfa(budget.part()),
            WORDS_SHOWN,
            budget.part());
    return Machine.Comparison.ofWords(
        difference.isEmpty() ? Certainty.PROVED : null,
        difference.onlyInFirst(),
        difference.onlyInSecond(),
        names,
        difference.cutShort()
            ? List.of(
                Diagnostic.note(
                    "explanation-limit",
                    "The automata are too large to compare in full, so either may accept more words"
                        + " of its own than are shown."))
            : List.of());
  }
}
