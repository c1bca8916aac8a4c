package dev.nerode.kind.contextfree.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Samples;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds most false goals by trying a few words of their forms. It only spares the search work. */
final class Refuter implements Predicate<Goal> {
  private static final int LONGEST_WORD = 30;
  private static final int MOST_SAMPLES = 8;
  private static final int MIXTURES = 4;

  /** The end of a word, with what each symbol derives of it. */
  private static final class Suffix {
    /** For each symbol, bit n is set if it derives the first n letters. */
    final int[] prefixes;

    final @Nullable Suffix rest;
    final Map<Character, Suffix> longer = new HashMap<>();

    Suffix(int symbols, @Nullable Suffix rest) {
      prefixes = new int[symbols];
      this.rest = rest;
    }
  }

  private final Productions productions;
  private final Budget budget;
  private final Suffix empty;
  private final List<List<String>> samples = new ArrayList<>();

  /** For each symbol, the rules that begin with it, each after its variable. */
  private final List<List<String>> begun = new ArrayList<>();

  /** For each form, the symbols that derive all the words that were tried. */
  private final Map<String, BitSet> plausible = new HashMap<>();

  Refuter(Productions productions, Budget budget) {
    this.productions = productions;
    this.budget = budget;
    empty = new Suffix(productions.size(), null);
    Samples words = new Samples(productions.grammar(), budget);
    for (int symbol = 0; symbol < productions.size(); symbol++) {
      begun.add(new ArrayList<>());
      samples.add(
          symbol < productions.terminals()
              ? List.of(String.valueOf((char) symbol))
              : samplesOf(symbol - productions.terminals(), words));
    }
    for (char symbol = 0; symbol < productions.size(); symbol++) {
      for (String rule : productions.of(symbol)) {
        begun.get(rule.charAt(0)).add(symbol + rule);
      }
    }
  }

  private List<String> samplesOf(int variable, Samples words) {
    List<String> found = new ArrayList<>();
    for (Rule rule : productions.grammar().rulesOf(variable)) {
      Optional.ofNullable(words.shortest(rule.right())).ifPresent(found::add);
    }
    found.sort(Comparator.comparingInt(String::length));
    Set<String> chosen =
        new LinkedHashSet<>(
            found.stream().filter(Unseen.values()).limit(MOST_SAMPLES - 3).toList());
    for (int rules = 2; rules <= 4; rules++) {
      words.drawn(variable, rules).ifPresent(chosen::add);
    }
    return List.copyOf(chosen);
  }

  /** Whether some word shows the goal to be false. */
  @Override
  public boolean test(Goal goal) {
    BitSet symbols = plausible.get(goal.form());
    if (symbols == null) {
      symbols = derivingSamplesOf(goal.form());
      plausible.put(goal.form(), symbols);
    }
    return !symbols.get(goal.target());
  }

  /** The shortest word, some mixtures, and in a short form each sample of each symbol. */
  private BitSet derivingSamplesOf(String form) {
    BitSet symbols = new BitSet();
    symbols.set(0, productions.size());
    for (int round = 0; round <= MIXTURES && !symbols.isEmpty(); round++) {
      int turn = round;
      narrow(symbols, form, at -> turn == 0 ? 0 : (turn * (at + 1) + at * at / 2) % (turn + 3));
    }
    for (int varied = 0; varied < form.length() && form.length() <= 4; varied++) {
      for (int sample = 1;
          sample < samples.get(form.charAt(varied)).size() && !symbols.isEmpty();
          sample++) {
        int position = varied;
        int chosen = sample;
        narrow(symbols, form, at -> at == position ? chosen : 0);
      }
    }
    return symbols;
  }

  private void narrow(BitSet symbols, String form, IntUnaryOperator choice) {
    StringBuilder word = new StringBuilder();
    for (int at = 0; at < form.length(); at++) {
      List<String> own = samples.get(form.charAt(at));
      if (own.isEmpty()) {
        return;
      }
      word.append(own.get(choice.applyAsInt(at) % own.size()));
    }
    budget.spend(1 + word.length() / 2);
    if (word.length() <= LONGEST_WORD) {
      Suffix suffix = empty;
      for (int at = word.length() - 1; at >= 0; at--) {
        suffix = prefixed(word.charAt(at), suffix);
      }
      for (int symbol = symbols.nextSetBit(0);
          symbol >= 0;
          symbol = symbols.nextSetBit(symbol + 1)) {
        symbols.set(symbol, (suffix.prefixes[symbol] >> word.length() & 1) != 0);
      }
    }
  }

  private Suffix prefixed(char letter, Suffix rest) {
    Suffix known = rest.longer.get(letter);
    if (known != null) {
      return known;
    }
    Suffix suffix = new Suffix(productions.size(), rest);
    int[][] tails = new int[LONGEST_WORD + 1][];
    int length = 0;
    for (Suffix tail = suffix; tail != null; tail = tail.rest) {
      tails[length++] = tail.prefixes;
    }
    suffix.prefixes[letter] = 1 << 1;
    int work = productions.size();
    // No rule is a unit rule, so a variable's first symbol derives less than it, or is a terminal.
    for (int first = 1; first < length; first++) {
      for (int symbol = 0; symbol < suffix.prefixes.length; symbol++) {
        for (String rule :
            (suffix.prefixes[symbol] >> first & 1) == 0 ? List.<String>of() : begun.get(symbol)) {
          suffix.prefixes[rule.charAt(0)] |= ends(rule, 1 << first, tails);
          work++;
        }
      }
    }
    budget.spend(8 + work / 4);
    rest.longer.put(letter, suffix);
    return suffix;
  }

  /** Where a rule may end whose first symbol ends at one of some positions. */
  private static int ends(String rule, int positions, int[][] tails) {
    int ends = positions;
    for (int i = 2; i < rule.length() && ends != 0; i++) {
      int next = 0;
      for (int left = ends; left != 0; left &= left - 1) {
        int at = Integer.numberOfTrailingZeros(left);
        next |= tails[at][rule.charAt(i)] << at;
      }
      ends = next;
    }
    return ends;
  }
}
