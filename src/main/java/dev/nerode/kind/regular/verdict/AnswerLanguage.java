package dev.nerode.kind.regular.verdict;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Hint;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The language of an answer to an exercise.
 *
 * @param minimal over the exercise's alphabet, followed by any other symbols of accepted words
 * @param diagnostics a warning if the answer uses symbols outside the exercise's alphabet
 */
public record AnswerLanguage(Dfa minimal, List<Diagnostic> diagnostics) {
  private static final int NAMED = 6;

  /** Determinises and minimises, within a part of the budget. */
  public static AnswerLanguage of(RegularAnswer answer, Alphabet alphabet, Budget budget) {
    Alphabet foreign = answer.symbols().without(alphabet);
    Dfa minimal = answer.toNfa(alphabet.with(foreign)).minimalDfa(budget.part());
    if (foreign.size() == 0) {
      return new AnswerLanguage(minimal, List.of());
    }
    Alphabet accepted = inAcceptedWords(minimal).without(alphabet);
    String message =
        "The "
            + answer.noun()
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
        List.of(
            // A name has many spellings, so what is no name may well have been meant for one.
            alphabet.hasNames() && accepted.size() > 0
                ? Diagnostic.review(
                    "foreign-symbol",
                    message + " Spell each name as the alphabet does, with no quotes or brackets.")
                : Diagnostic.warning("foreign-symbol", message)));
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
            .toList());
  }

  /** The hash of the canonical table. */
  public String fingerprint() {
    return Fingerprint.of(minimal);
  }

  /** The findings on an answer whose language this is, and is the right one. */
  public Assessment correct() {
    return Assessment.correct(Certainty.PROVED, fingerprint(), diagnostics);
  }

  /** The findings on one that misjudges these words, each traced through its states. */
  public Assessment incorrect(
      RegularAnswer answer,
      List<String> accepted,
      List<String> rejected,
      Credit credit,
      List<Hint> hints,
      Budget budget) {
    List<Evidence> evidence = new ArrayList<>();
    for (String word : Stream.concat(accepted.stream(), rejected.stream()).toList()) {
      evidence.add(
          new Evidence(
              evidence.size() < accepted.size()
                  ? Evidence.Fault.WRONGLY_ACCEPTED
                  : Evidence.Fault.WRONGLY_REJECTED,
              word,
              answer.drawn().map(drawing -> PathText.of(drawing, word, budget)).orElse("")));
    }
    return Assessment.incorrect(credit, List.copyOf(evidence), fingerprint(), hints, diagnostics);
  }
}
