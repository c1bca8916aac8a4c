package dev.nerode.kind.turing.check;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.text.Draws;
import java.util.ArrayList;
import java.util.List;

/** Tells and finds a language's members, as coded words. Not for sharing between threads. */
final class Members {
  private static final int STEPS_FOR_SETS = 600_000;
  private static final int LISTED = 200;

  private final Language language;
  private final WordSets sets;

  /** Its words of each length, as far as they could be worked out. */
  private final List<Integer> byLength = new ArrayList<>();

  /** Words of more than the {@code longest} are told one by one. */
  Members(Language language, int longest) {
    this.language = language;
    sets = new WordSets(language.alphabet(), new Budget(STEPS_FOR_SETS));
    try {
      WordsByLength words = longest < 0 ? length -> WordSets.NONE : language.words(sets);
      while (byLength.size() <= longest) {
        byLength.add(words.of(byLength.size()));
      }
    } catch (BudgetExceededException farEnough) {
      return;
    }
  }

  boolean has(String word, Budget budget) {
    return word.length() < byLength.size()
        ? sets.contains(byLength.get(word.length()), word)
        : language.accepts(Samples.spelt(word, language.alphabet()), budget);
  }

  /** All of a length if they are few, and else a spread; none if that length is out of reach. */
  List<String> some(int length, int count, Draws draws) {
    int set = length < byLength.size() ? byLength.get(length) : WordSets.NONE;
    List<String> listed = sets.first(set, LISTED);
    if (listed.size() <= count) {
      return listed;
    }
    List<String> some = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      some.add(
          listed.size() == LISTED && i > 1
              ? sets.drawn(set, draws)
              : listed.get(i * (listed.size() - 1) / (count - 1)));
    }
    return some;
  }
}
