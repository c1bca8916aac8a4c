package dev.nerode.kind.regular.verdict;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Evidence;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Hint;
import dev.nerode.grading.HintLevel;
import dev.nerode.grading.SealedTask;
import dev.nerode.grading.Task;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Judges an answer's language by a {@link Seal}. The hash decides; the words only explain. */
public record SealedLanguage(Seal seal) implements Task {
  private static final int WORDS_EACH_WAY = 3;

  @Override
  public Assessment assess(Exercise exercise, Answer answer) {
    AnswerLanguage language = AnswerLanguage.of(answer, exercise.alphabet());
    Dfa minimal = language.minimal();
    if (seal.matches(minimal)) {
      return Assessment.correct(language);
    }
    List<String> accepted =
        Stream.concat(
                seal.rejects().stream().filter(minimal::accepts),
                foreignWords(minimal, exercise.alphabet()).stream())
            .sorted(Comparator.comparingInt(word -> word.codePointCount(0, word.length())))
            .limit(WORDS_EACH_WAY)
            .toList();
    List<String> rejected =
        seal.accepts().stream()
            .filter(word -> !minimal.accepts(word))
            .limit(WORDS_EACH_WAY)
            .toList();
    Hint noWord =
        new Hint(
            HintLevel.COUNTEREXAMPLES,
            "The answer is right on the "
                + English.count(seal.accepts().size() + seal.rejects().size(), "word")
                + " that this sealed check can show, but wrong on another. Try longer words, and"
                + " rare cases.");
    return new Assessment(
        SealedTask.NO_SCORE,
        Evidence.traced(accepted, answer),
        Evidence.traced(rejected, answer),
        language.fingerprint(),
        accepted.isEmpty() && rejected.isEmpty() ? List.of(noWord) : List.of(),
        language.diagnostics());
  }

  /** Accepted words with a symbol outside the alphabet, which are wrong whatever the language. */
  private static List<String> foreignWords(Dfa minimal, Alphabet alphabet) {
    if (minimal.alphabet().equals(alphabet)) {
      return List.of();
    }
    Dfa spelt = Dfa.constant(alphabet, true).over(minimal.alphabet());
    return Difference.between(minimal, spelt, WORDS_EACH_WAY, Budget.standard()).onlyInFirst();
  }
}
