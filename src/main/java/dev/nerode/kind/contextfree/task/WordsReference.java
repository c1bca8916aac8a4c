package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.words.GrammarWords;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.kind.contextfree.words.WordsHash;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A context-free language, or one made of such, as an exercise's reference. */
record WordsReference(Target target) implements Reference {
  private static final int STEPS = 200_000;
  private static final int LONGEST_SEALED = 40;
  private static final int WORDS_OF_A_LENGTH = 4;
  private static final int MOST_WORDS = 60;

  @Override
  public String fingerprint() {
    WordSets sets = new WordSets(target.alphabet(), new Budget(STEPS));
    return Budget.attempt(() -> WordsHash.fingerprint(target.language().words(sets), sets, 0))
        .orElse("");
  }

  @Override
  public String fingerprintOf(Answer answer, Budget budget) {
    WordSets sets = new WordSets(target.alphabet().with(answer.symbols()), budget.part(STEPS));
    return WordsHash.fingerprint(
        new GrammarWords(ContextFreeAnswer.of(answer).grammar(budget), sets), sets, 0);
  }

  @Override
  public Optional<Boolean> accepts(String word) {
    return Budget.attempt(
        () -> target.language().accepts(target.alphabet().split(word), Budget.standard()));
  }

  /** What {@link SealedWords} reads: a hash for each length that is within reach. */
  @Override
  public Map<String, @Nullable Object> sealed(Exercise exercise, String salt, boolean withWords) {
    Alphabet alphabet = target.alphabet();
    WordSets sets = new WordSets(alphabet, new Budget(STEPS));
    WordsByLength inside = target.language().words(sets);
    WordsByLength outside = new Language.Not(target.language()).words(sets);
    List<String> hashes = new ArrayList<>();
    Set<String> accepts = new LinkedHashSet<>();
    Set<String> rejects = new LinkedHashSet<>();
    try {
      for (int length = 0; length <= LONGEST_SEALED; length++) {
        hashes.add(SealedWords.hash(inside.of(length), sets, salt));
        sample(inside.of(length), sets, accepts);
        sample(rejects.size() < MOST_WORDS ? outside.of(length) : WordSets.NONE, sets, rejects);
      }
    } catch (BudgetExceededException farEnough) {
      // The seal says how far it reaches.
    }
    accepts.addAll(exercise.accepts());
    rejects.addAll(exercise.rejects());
    Map<String, @Nullable Object> seal = Values.object("salt", salt, "lengths", hashes);
    if (withWords) {
      seal.putAll(Values.object("accepts", List.copyOf(accepts), "rejects", List.copyOf(rejects)));
    }
    return seal;
  }

  private static void sample(int set, WordSets sets, Set<String> words) {
    for (String word :
        words.size() < MOST_WORDS ? sets.first(set, WORDS_OF_A_LENGTH) : List.<String>of()) {
      words.add(sets.alphabet().join(Samples.spelt(word, sets.alphabet())));
    }
  }
}
