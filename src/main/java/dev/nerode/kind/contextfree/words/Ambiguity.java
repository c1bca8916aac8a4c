package dev.nerode.kind.contextfree.words;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Samples;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a search for a word with two parse trees finds. Such a word has a part that one variable
 * derives by two rules, or by one rule cut in two places, so only those overlaps are looked for.
 *
 * @param word the shortest that was found; null for none
 * @param clearUpTo no word of at most this length has two trees
 */
public record Ambiguity(@Nullable List<String> word, int clearUpTo) {
  private static final int STEPS = 200_000;

  /** Searches length by length, within a part of the budget. */
  public static Ambiguity of(Grammar grammar, Budget budget) {
    WordSets sets = new WordSets(grammar.alphabet(), budget.part(STEPS));
    GrammarWords words = new GrammarWords(grammar, sets);
    Samples samples = new Samples(words.grammar(), budget.part());
    String best = null;
    int length = 0;
    try {
      for (;
          length <= WordsByLength.LONGEST && (best == null || length < best.length());
          length++) {
        words.of(length);
        for (int variable : words.grammar().defined()) {
          for (String part : sets.first(overlap(variable, length, words, sets), 1)) {
            String word = samples.around(variable, part).orElse(best);
            best = best == null || (word != null && word.length() < best.length()) ? word : best;
          }
        }
      }
    } catch (BudgetExceededException farEnough) {
      // The length that was begun does not count.
    }
    return best == null
        ? new Ambiguity(null, length - 1)
        : new Ambiguity(
            Samples.spelt(best, grammar.alphabet()), Math.min(length, best.length()) - 1);
  }

  private static int overlap(int variable, int length, GrammarWords words, WordSets sets) {
    int once = WordSets.NONE;
    for (Rule rule : words.grammar().rulesOf(variable)) {
      for (int piece : words.pieces(rule, length)) {
        int twice = sets.intersection(once, piece);
        if (twice != WordSets.NONE) {
          return twice;
        }
        once = sets.union(once, piece);
      }
    }
    return WordSets.NONE;
  }
}
