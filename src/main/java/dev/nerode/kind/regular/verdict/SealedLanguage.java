package dev.nerode.kind.regular.verdict;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.kind.Seals;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.text.Alphabet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Judges an answer's language by what a sealed pack holds of it. The hash decides; the words only
 * explain.
 *
 * @param fingerprint the {@link Fingerprint#salted salted hash} of its minimal DFA
 * @param accepts words in the language, shortest first; {@code rejects} are words outside it
 */
public record SealedLanguage(
    String salt, String fingerprint, List<String> accepts, List<String> rejects)
    implements RegularTask {
  private static final int WORDS_EACH_WAY = 3;

  @Override
  public Assessment assess(Exercise exercise, Answer handedIn, Budget budget) {
    RegularAnswer answer = RegularAnswer.of(handedIn);
    AnswerLanguage language = AnswerLanguage.of(answer, exercise.alphabet(), budget);
    Dfa minimal = language.minimal();
    if (Fingerprint.salted(minimal, salt).equals(fingerprint)) {
      return language.correct();
    }
    List<String> accepted =
        Stream.concat(
                rejects.stream().filter(minimal::accepts),
                foreignWords(minimal, exercise.alphabet(), budget).stream())
            .sorted(Comparator.comparingInt(minimal.alphabet()::length))
            .limit(WORDS_EACH_WAY)
            .toList();
    List<String> rejected =
        accepts.stream().filter(word -> !minimal.accepts(word)).limit(WORDS_EACH_WAY).toList();

    return language.incorrect(
        answer,
        accepted,
        rejected,
        Credit.WITHHELD,
        accepted.isEmpty() && rejected.isEmpty()
            ? List.of(Seals.noCounterexample(accepts.size() + rejects.size()))
            : List.of(),
        budget);
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.empty();
  }

  @Override
  public Solution solution(Exercise exercise) {
    throw new IllegalStateException("A seal holds no solution.");
  }

  /** Accepted words with a symbol outside the alphabet, which are wrong whatever the language. */
  private static List<String> foreignWords(Dfa minimal, Alphabet alphabet, Budget budget) {
    if (minimal.alphabet().equals(alphabet)) {
      return List.of();
    }
    Dfa spelt = Dfa.constant(alphabet, true).over(minimal.alphabet());
    return Difference.between(minimal, spelt, WORDS_EACH_WAY, budget.part()).onlyInFirst();
  }
}
