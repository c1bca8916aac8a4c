package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.sets.value.RunWord;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for a suffix that separates two words. To find none proves nothing. */
final class Separators {
  private static final int STEPS = 2_000_000;
  private static final int LONGEST_GLUE = 2;
  private static final int LONGEST_OF_ALL = 10;
  private static final int LONGEST_RUN = 200;

  private final RunWord one;
  private final RunWord other;
  private final Closure language;
  private final Budget budget;
  private final List<RunWord> glue = new ArrayList<>();
  private final int symbols;
  private @Nullable RunWord found;

  private Separators(RunWord one, RunWord other, Closure language, Budget budget) {
    this.one = one;
    this.other = other;
    this.language = language;
    this.budget = budget;
    symbols = language.alphabet().size();
  }

  /**
   * Tries some words that are likely to; then the two words, their reversals and runs of one
   * symbol, each between short words; then two runs; and then all words, shortest first.
   */
  static Optional<RunWord> find(
      RunWord one, RunWord other, List<RunWord> likely, Closure language, Budget budget) {
    Separators search = new Separators(one, other, language, budget.part(STEPS));
    Budget.attempt(() -> likely.stream().anyMatch(search::separates) || search.byShape());
    return Optional.ofNullable(search.found);
  }

  private boolean byShape() {
    for (int length = 0; length <= LONGEST_GLUE; length++) {
      RunWord.anyOfLength(length, symbols, budget, word -> !glue.add(word));
    }
    List<RunWord> runs = new ArrayList<>();
    int longest =
        one.length()
            .max(other.length())
            .shiftLeft(1)
            .add(BigInteger.TWO)
            .min(BigInteger.valueOf(LONGEST_RUN))
            .intValue();
    for (int length = 1; length <= longest; length++) {
      for (int symbol = 0; symbol < symbols; symbol++) {
        runs.add(RunWord.of(symbol).power(BigInteger.valueOf(length)));
      }
    }
    List<RunWord> cores =
        new ArrayList<>(List.of(RunWord.EMPTY, one, other, one.reversed(), other.reversed()));
    cores.addAll(runs);
    if (cores.stream().anyMatch(this::separates)
        || cores.stream()
            .anyMatch(
                core ->
                    glue.stream()
                        .anyMatch(
                            before ->
                                glue.stream()
                                    .anyMatch(
                                        after ->
                                            separates(
                                                RunWord.joined(List.of(before, core, after))))))
        || runs.stream()
            .anyMatch(
                first ->
                    runs.stream()
                        .anyMatch(second -> separates(RunWord.joined(List.of(first, second)))))) {
      return true;
    }
    for (int length = 0; found == null && length <= LONGEST_OF_ALL; length++) {
      RunWord.anyOfLength(length, symbols, budget, this::separates);
    }
    return found != null;
  }

  private boolean separates(RunWord suffix) {
    boolean separates = language.separates(one, other, suffix, budget);
    found = separates ? suffix : found;
    return separates;
  }
}
