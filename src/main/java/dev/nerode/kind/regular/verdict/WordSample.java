package dev.nerode.kind.regular.verdict;

import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Draws;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Chooses the words of a language that a sealed pack may show as counterexamples. */
final class WordSample {
  private static final int SHORTEST = 40;
  private static final int SCATTERED = 24;

  private static final int LONGEST = 100;
  private static final int DRAWS = 2_000;
  private static final int LEAST_DRAWN_LENGTH = 6;
  private static final int DRAWN_LENGTHS = 11;

  private WordSample() {}

  /**
   * The exercise's own examples, the shortest words and a scattering of longer ones, shortest
   * first. A short finite language is its own solution, so only the first half of one is listed.
   */
  static List<String> of(Dfa language, List<String> examples) {
    List<String> first = Words.first(language, 2 * SHORTEST);
    Set<String> words = new LinkedHashSet<>(first.subList(0, first.size() / 2));
    Alphabet alphabet = language.alphabet();
    words.removeIf(word -> (alphabet.hasNames() ? alphabet.length(word) : word.length()) > LONGEST);
    if (first.size() == 2 * SHORTEST) {
      scatter(language, words);
    }
    words.addAll(examples);
    return words.stream().sorted(Comparator.comparingInt(alphabet::length)).toList();
  }

  /** The draws are the same for every language, so they say nothing of its automaton. */
  private static void scatter(Dfa language, Set<String> words) {
    Alphabet alphabet = language.alphabet();
    Draws random = new Draws();
    int wanted = words.size() + SCATTERED;
    for (int draw = 0; draw < DRAWS && words.size() < wanted; draw++) {
      List<String> symbols = new ArrayList<>();
      for (int left = LEAST_DRAWN_LENGTH + random.below(DRAWN_LENGTHS); left > 0; left--) {
        symbols.add(alphabet.symbol(random.below(alphabet.size())));
      }
      String word = alphabet.join(symbols);
      if (language.accepts(word)) {
        words.add(word);
      }
    }
  }
}
