package dev.nerode.kind.contextfree.language;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.result.Certainty;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.kind.contextfree.proof.Inclusion;
import dev.nerode.kind.contextfree.words.GrammarWords;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.kind.contextfree.words.WordsHash;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Difference;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Sha256;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares one grammar with a reference. No method can always decide that, so this alternates
 * between comparing all words, length by length, and seeking a proof. Not for sharing between
 * threads.
 */
public final class Equivalence {
  /** Agreement on shorter words than this is no verdict. */
  public static final int LEAST_LENGTH = 6;

  private static final int WORDS_EACH_WAY = 3;
  private static final int GLANCE_STEPS = 5_000;
  private static final int GLANCE_LENGTH = 10;
  private static final int USUAL_STEPS = 100_000;
  private static final int LAST_STEPS = 1_000_000;
  private static final int EVIDENCE_STEPS = 400_000;
  private static final int EVIDENCE_LENGTH = 16;
  private static final int DRAWN_WORDS = 60;
  private static final int SAMPLING_STEPS = 4_000_000;

  private final Grammar grammar;
  private final Target target;
  private final Budget budget;
  private final WordSets sets;
  private final WordsByLength own;
  private final WordsByLength wanted;
  private final List<List<String>> extra = new ArrayList<>();
  private final List<List<String>> missing = new ArrayList<>();

  /** All words up to this length have been compared. */
  private int compared = -1;

  private int firstDifference = -1;

  /** The grammar may have terminals that the reference's alphabet lacks. */
  public Equivalence(Grammar answer, Target target, Budget budget) {
    Grammar lean = Target.lean(answer, budget);
    grammar = lean.over(target.alphabet().with(lean.terminals()));
    this.target = target;
    this.budget = budget;
    sets = new WordSets(grammar.alphabet(), budget);
    own = new GrammarWords(grammar, sets);
    wanted = target.language().words(sets);
  }

  /**
   * The verdict, with all the effort that an answer gets.
   *
   * @throws InputException if they agree, but not even short words could be compared
   */
  public Verdict decide() {
    Verdict verdict = verdict(true);
    if (verdict.checked() instanceof Certainty.Tested && compared < LEAST_LENGTH) {
      throw tooShort(compared);
    } else if (!verdict.isSame()) {
      compare(EVIDENCE_STEPS, EVIDENCE_LENGTH, true);
      compare(GLANCE_STEPS, WordsByLength.LONGEST, true);
      return difference();
    }
    return verdict;
  }

  /** The call for a person where words agree, but could be compared only up to a small length. */
  public static InputException tooShort(int length) {
    return InputException.limit(
        "No wrong word was found, but the words could be compared only up to length "
            + Math.max(0, length)
            + ", and no proof was found. Try a smaller answer.");
  }

  /** The verdict with a tenth of the effort and few counterexamples, for one of many candidates. */
  public Verdict estimate() {
    Verdict verdict = verdict(false);
    return verdict.checked() instanceof Certainty.Tested && compared < LEAST_LENGTH
        ? difference()
        : verdict;
  }

  private Verdict verdict(boolean thorough) {
    if (differsWithin(GLANCE_STEPS, GLANCE_LENGTH)) {
      return difference();
    }
    Optional<Verdict> exact = exact();
    if (exact.isPresent()) {
      return exact.get();
    }
    List<Inclusion> inclusions =
        target.lean().map(reference -> reference.over(grammar.alphabet())).stream()
            .flatMap(
                reference ->
                    Stream.of(new Inclusion(grammar, reference), new Inclusion(reference, grammar)))
            .toList();
    if (!inclusions.isEmpty() && inclusions.stream().allMatch(it -> it.isProvedQuickly(budget))) {
      return Verdict.same(Certainty.PROVED);
    } else if (differsWithin(USUAL_STEPS, WordsByLength.LONGEST)) {
      return difference();
    } else if (thorough
        && !inclusions.isEmpty()
        && inclusions.stream().allMatch(it -> it.isProved(budget))) {
      return Verdict.same(Certainty.PROVED);
    } else if (thorough
        && (differsWithin(LAST_STEPS, WordsByLength.LONGEST) || differsOnLongerWords())) {
      return difference();
    }
    return Verdict.same(new Certainty.Tested(compared));
  }

  /** Where both are finite automata in all but name. */
  private Optional<Verdict> exact() {
    Dfa reference =
        target.dfa().map(dfa -> Hopcroft.minimise(dfa.over(grammar.alphabet()))).orElse(null);
    Dfa dfa = reference == null ? null : Automata.dfaOf(grammar, budget).orElse(null);
    if (reference == null || dfa == null) {
      return Optional.empty();
    } else if (dfa.equals(reference)) {
      return Optional.of(Verdict.same(Certainty.PROVED));
    }
    Difference found = Difference.between(dfa, reference, WORDS_EACH_WAY, budget.part());
    found.onlyInFirst().forEach(word -> extra.add(dfa.alphabet().split(word)));
    found.onlyInSecond().forEach(word -> missing.add(dfa.alphabet().split(word)));
    return Optional.of(difference());
  }

  private boolean differsWithin(int steps, int longest) {
    compare(steps, longest, false);
    return firstDifference >= 0;
  }

  /** Goes on to the first difference; or with {@code bothWays}, until there are enough of each. */
  private void compare(int steps, int longest, boolean bothWays) {
    sets.chargeTo(budget.part(steps));
    try {
      while (compared < longest
          && (bothWays
              ? extra.size() < WORDS_EACH_WAY || missing.size() < WORDS_EACH_WAY
              : firstDifference < 0)) {
        int length = compared + 1;
        int mine = own.of(length);
        int theirs = wanted.of(length);
        if (mine != theirs) {
          // The verdict must stand even if the steps run out before a word is found.
          firstDifference = firstDifference < 0 ? length : firstDifference;
          note(sets.difference(mine, theirs), extra);
          note(sets.difference(theirs, mine), missing);
        }
        compared = length;
      }
    } catch (BudgetExceededException farEnough) {
      // The length that was begun does not count.
    }
  }

  private void note(int set, List<List<String>> words) {
    sets.first(set, WORDS_EACH_WAY)
        .forEach(word -> words.add(Samples.spelt(word, sets.alphabet())));
  }

  /** A rule may matter only to words that are too long to compare them all. */
  private boolean differsOnLongerWords() {
    Language mine = new Language.Generated(grammar);
    seekOutside(grammar, target.language(), extra);
    target.lean().ifPresent(reference -> seekOutside(reference, mine, missing));
    target
        .dfa()
        .flatMap(
            dfa ->
                Budget.attempt(
                    () ->
                        Automata.intersection(
                            grammar, dfa.over(grammar.alphabet()).complement(), budget.part())))
        .ifPresent(outside -> seekOutside(outside, target.language(), extra));
    return !extra.isEmpty() || !missing.isEmpty();
  }

  private void seekOutside(Grammar source, Language language, List<List<String>> found) {
    Budget part = budget.part(SAMPLING_STEPS);
    try {
      Samples samples = new Samples(source, part);
      List<String> words = new ArrayList<>(samples.throughEachRule());
      for (int i = 0; i < DRAWN_WORDS; i++) {
        samples.drawn(source.start(), 4 + i / 2).ifPresent(words::add);
      }
      words.sort(Comparator.comparingInt(String::length));
      for (String word : words) {
        List<String> symbols = Samples.spelt(word, source.alphabet());
        if (word.length() > compared && !language.accepts(symbols, part)) {
          found.add(symbols);
        }
      }
    } catch (BudgetExceededException enough) {
      // The words are tried shortest first, and what was found stands.
    }
  }

  private Verdict difference() {
    return new Verdict(null, shortest(extra), shortest(missing));
  }

  private static List<List<String>> shortest(List<List<String>> words) {
    return words.stream()
        .filter(Unseen.values())
        .sorted(Comparator.comparingInt(List::size))
        .limit(WORDS_EACH_WAY)
        .toList();
  }

  /** The reference's alphabet, and then the other terminals of the grammar's words. */
  public Alphabet alphabet() {
    return grammar.alphabet();
  }

  /**
   * Names the grammar's language by its short words, and by the first on which it goes wrong. Where
   * even those are too many, the rules stand in for them.
   */
  public String fingerprint() {
    sets.chargeTo(budget.part(LAST_STEPS));
    Sha256 rest = new Sha256();
    Optional<String> ofWords =
        Budget.attempt(() -> WordsHash.fingerprint(own, sets, firstDifference));
    Verdict found = difference();
    if (ofWords.isPresent() && (firstDifference >= 0 || (extra.isEmpty() && missing.isEmpty()))) {
      return ofWords.get();
    }
    rest.add(ofWords.orElseGet(grammar::toString) + found.extra() + found.missing());
    return WordsHash.named(rest);
  }

  /**
   * The mean share of words that the two have in common, over the lengths where either has any.
   *
   * @throws BudgetExceededException if the lengths are out of reach
   */
  public Overlap overlap() {
    sets.chargeTo(budget.part(LAST_STEPS));
    return Overlap.between(own, wanted, Language.all(target.alphabet()).words(sets), sets);
  }
}
