package dev.nerode.kind.regular.verdict;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Names;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The language of an answer to an exercise.
 *
 * @param minimal over the exercise's alphabet, followed by any other symbols of accepted words
 * @param diagnostics a warning if the answer uses symbols outside the exercise's alphabet
 */
public record AnswerLanguage(Dfa minimal, List<Diagnostic> diagnostics) {
  private static final int NAMED = 6;

  /** Determinises and minimises, within the standard budget. */
  public static AnswerLanguage of(Answer answer, Alphabet alphabet) {
    Alphabet foreign = answer.symbols().without(alphabet);
    Dfa minimal = answer.toNfa(alphabet.with(foreign)).minimalDfa(Budget.standard());
    if (foreign.size() == 0) {
      return new AnswerLanguage(minimal, List.of());
    }
    Alphabet accepted = inAcceptedWords(minimal).without(alphabet);
    String message =
        "The "
            + Names.answer(answer)
            + " uses "
            + English.some(foreign.symbols().stream().map(Notation::quoted).toList(), NAMED)
            + ", but the exercise's alphabet is "
            + alphabet
            + ". "
            + (accepted.size() == 0
                ? "That makes no difference here, since no such word is accepted."
                : "Every word with another symbol must be rejected.");
    return new AnswerLanguage(
        Hopcroft.minimise(minimal.over(alphabet.with(accepted))),
        List.of(Diagnostic.warning("foreign-symbol", message)));
  }

  /** The symbols that occur in the words of a minimal DFA. */
  public static Alphabet inAcceptedWords(Dfa minimal) {
    int dead = minimal.deadState();
    Alphabet all = minimal.alphabet();
    return Alphabet.of(
        IntStream.range(0, all.size())
            .filter(
                symbol ->
                    IntStream.range(0, minimal.size())
                        .anyMatch(state -> minimal.next(state, symbol) != dead))
            .mapToObj(all::symbol)
            .collect(Collectors.joining()));
  }

  /** The hash of the canonical table. */
  public String fingerprint() {
    return Fingerprint.of(minimal);
  }
}
