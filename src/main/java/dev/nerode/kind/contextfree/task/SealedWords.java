package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Seals;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.kind.contextfree.words.GrammarWords;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.kind.contextfree.words.WordsHash;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.Alphabet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Judges an answer by what a sealed pack holds of the language: a hash of its words of each length,
 * and a sample of words in it and outside. With no grammar there, nothing can be proved.
 */
public final class SealedWords extends ContextFreeTask {
  private static final int HASH_DIGITS = 16;
  private static final int STEPS = 1_000_000;
  private static final int WORDS_EACH_WAY = 3;

  private final Alphabet alphabet;
  private final String salt;
  private final List<String> hashes;
  private final List<String> accepts;
  private final List<String> rejects;

  /** Reads a seal. Its faults go to the findings. */
  public SealedWords(AnswerKind asked, Demands demands, Fields seal, Vocabulary vocabulary) {
    super(asked, demands);
    alphabet = Objects.requireNonNullElse(vocabulary.alphabet(), Alphabet.EMPTY);
    salt = Seals.salt(seal);
    seal.require("lengths", "[…]");
    hashes = seal.texts("lengths").stream().limit(WordsByLength.LONGEST).toList();
    accepts = vocabulary.words(seal, "accepts").stream().map(Mention::text).toList();
    rejects = vocabulary.words(seal, "rejects").stream().map(Mention::text).toList();
    seal.finish();
  }

  /** The letter keeps YAML from taking it for a number. */
  static String hash(int set, WordSets sets, String salt) {
    return "h" + WordsHash.salted(set, sets, salt).substring(0, HASH_DIGITS);
  }

  /** The last length that was compared, and whether it is the first that differs. */
  private record Reach(int length, boolean differs) {}

  private Reach reach(WordsByLength words, WordSets sets) {
    for (int length = 0; length < hashes.size(); length++) {
      int next = length;
      Optional<Boolean> same =
          Budget.attempt(() -> hash(words.of(next), sets, salt).equals(hashes.get(next)));
      if (!same.orElse(false)) {
        return same.isPresent() ? new Reach(length, true) : new Reach(length - 1, false);
      }
    }
    return new Reach(hashes.size() - 1, false);
  }

  @Override
  boolean seemsRight(Grammar grammar, Budget budget) {
    WordSets sets = new WordSets(alphabet.with(grammar.terminals()), budget.part(STEPS));
    Reach reach = reach(new GrammarWords(grammar, sets), sets);
    return !reach.differs && reach.length >= Equivalence.LEAST_LENGTH;
  }

  @Override
  Assessment judge(Exercise exercise, ContextFreeAnswer answer, Budget budget) {
    Grammar grammar = Target.lean(answer.grammar(budget), budget);
    WordSets sets = new WordSets(alphabet.with(grammar.terminals()), budget.part(STEPS));
    WordsByLength words = new GrammarWords(grammar, sets);
    Reach reach = reach(words, sets);
    Verdict sample =
        new Verdict(
            null,
            misjudged(rejects, grammar, true, budget),
            misjudged(accepts, grammar, false, budget));
    List<Evidence> evidence = evidence(answer, sample, alphabet, budget);
    sets.chargeTo(budget.part(STEPS));
    String fingerprint =
        Budget.attempt(() -> WordsHash.fingerprint(words, sets, reach.differs ? reach.length : 0))
            .orElse(null);
    if (reach.differs || !evidence.isEmpty()) {
      String hint =
          "The shortest word on which it goes wrong has length "
              + reach.length
              + ". This sealed check cannot show it.";
      return Assessment.incorrect(
          Credit.WITHHELD,
          evidence,
          fingerprint,
          evidence.isEmpty() ? List.of(new Hint(HintLevel.COUNTEREXAMPLES, hint)) : List.of(),
          List.of());
    } else if (reach.length < Equivalence.LEAST_LENGTH) {
      throw Equivalence.tooShort(reach.length);
    }
    return Assessment.correct(new Certainty.Tested(reach.length), fingerprint, List.of());
  }

  private List<List<String>> misjudged(
      List<String> words, Grammar grammar, boolean derived, Budget budget) {
    return words.stream()
        .map(alphabet::split)
        .sorted(Comparator.comparingInt(List::size))
        .filter(word -> Parse.of(grammar, word, budget.part()).accepts() == derived)
        .limit(WORDS_EACH_WAY)
        .toList();
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.empty();
  }

  @Override
  public Solution solution(Exercise exercise) {
    throw new IllegalStateException("A seal holds no solution.");
  }
}
