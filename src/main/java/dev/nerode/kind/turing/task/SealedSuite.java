package dev.nerode.kind.turing.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Seals;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.turing.check.Goal;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a machine by what a sealed pack holds: the words to try, a hash of the right results of
 * each length, and the right results themselves for a few words.
 */
final class SealedSuite extends TestingTask {
  /** The key that tells a function's seal from a language's. */
  static final String FUNCTION = "function";

  private static final int MOST_LISTED = 300;
  private static final int SHOWN_EACH_WAY = 30;
  private static final int LONG_SHOWN = 20;

  private final Suite listed;
  private final int every;

  /** Reads a seal. Its faults go to the findings. */
  SealedSuite(Terms terms, Fields seal, Vocabulary vocabulary) {
    super(terms);
    seal.require("lengths", "[…]");
    seal.require("up-to", "8");
    List<String> results = seal.texts("outputs");
    List<Suite.Case> cases = new ArrayList<>();
    for (Mention word : vocabulary.words(seal, "inputs")) {
      cases.add(
          new Suite.Case(
              terms.goal().coded(word.text()),
              cases.size() < results.size() ? results.get(cases.size()) : null));
    }
    listed =
        new Suite(cases, seal.number("up-to").orElse(0), Seals.salt(seal), seal.texts("lengths"));
    every = seal.number("every").orElse(-1);
    if (listed.hashes().size()
        <= Math.max(every, cases.stream().mapToInt(it -> it.word().length()).max().orElse(0))) {
      seal.fault(
          "bad-value",
          "The seal does not have a hash for each length. Publish the pack again.",
          seal.placeOf("lengths"));
    }
    seal.finish();
  }

  /** Where every short word counts, those need no listing. The words with a result come first. */
  static Map<String, @Nullable Object> seal(
      Suite suite, Goal goal, String salt, boolean withWords) {
    List<Suite.Case> all = suite.cases();
    int brief = (int) all.stream().filter(it -> it.word().length() <= suite.upTo()).count();
    boolean isTotal =
        brief
            == Suite.allWords(goal.alphabet().size(), suite.upTo(), Suite.MOST_SHORT_WORDS).size();
    int kept = isTotal ? brief : Math.min(brief, MOST_LISTED);
    List<Suite.Case> longer = new ArrayList<>();
    Set<Suite.Case> shown = new LinkedHashSet<>();
    for (boolean rejected : List.of(false, true)) {
      Predicate<Suite.Case> side = it -> Goal.REJECT.equals(it.wanted()) == rejected;
      List<Suite.Case> some =
          spread(all.subList(kept, all.size()).stream().filter(side).toList(), MOST_LISTED / 2);
      longer.addAll(some);
      if (withWords) {
        all.subList(0, kept).stream().filter(side).limit(SHOWN_EACH_WAY).forEach(shown::add);
        shown.addAll(spread(some, LONG_SHOWN / 2));
      }
    }
    Suite sealed =
        Suite.of(Stream.concat(all.subList(0, kept).stream(), longer.stream()).toList(), 0);
    List<List<Integer>> lengths = sealed.byLength();
    Set<Suite.Case> inputs = new LinkedHashSet<>(shown);
    inputs.addAll(sealed.cases().subList(isTotal ? kept : 0, sealed.cases().size()));
    return Values.object(
        "salt",
        salt,
        FUNCTION,
        goal.output() != null,
        "every",
        isTotal ? suite.upTo() : -1,
        "up-to",
        kept == brief ? suite.upTo() : all.get(kept).word().length() - 1,
        "lengths",
        IntStream.range(0, lengths.size())
            .mapToObj(
                length ->
                    Suite.hash(
                        salt,
                        length,
                        lengths.get(length).stream()
                            .map(index -> String.valueOf(sealed.cases().get(index).wanted()))
                            .toList()))
            .toList(),
        "inputs",
        inputs.stream().map(it -> goal.spelt(it.word())).toList(),
        "outputs",
        shown.stream().map(Suite.Case::wanted).toList());
  }

  private static <T> List<T> spread(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count).mapToObj(i -> items.get(i * items.size() / count)).toList();
  }

  @Override
  Suite suite(Exercise exercise) {
    Map<String, Suite.Case> cases = new LinkedHashMap<>();
    if (every >= 0) {
      Suite.allWords(exercise.alphabet().size(), every, Suite.MOST_SHORT_WORDS)
          .forEach(word -> cases.put(word, new Suite.Case(word, null)));
    }
    listed.cases().forEach(it -> cases.put(it.word(), it));
    return new Suite(
        Suite.of(cases.values(), 0).cases(), listed.upTo(), listed.salt(), listed.hashes());
  }

  @Override
  Assessment marked(Exercise exercise, Trial trial, Assessment bare, Budget budget) {
    return bare.crediting(
        Credit.WITHHELD,
        trial.brokenSeal().filter(length -> bare.evidence().isEmpty()).stream()
            .map(
                length ->
                    new Hint(
                        HintLevel.COUNTEREXAMPLES,
                        "It goes wrong on a word of length "
                            + length
                            + ". This sealed check cannot show it."))
            .toList());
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
