package dev.nerode.kind.sets.formula;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Finds values for some variables that make words fit their patterns, and conditions hold. */
public final class Matching {
  private static final int MOST_OPEN_POWERS = 4;

  /** A word that is known, and the pattern that it must fit. */
  public record Fit(WordTerm word, WordTerm pattern) {}

  private final List<List<SearchStep>> plans = new ArrayList<>();
  private final int symbols;
  private final int largestConstant;

  /**
   * Prepares the search for the {@code unknown} variables; the others will have their values.
   *
   * @throws InputException if the words do not settle what those could be
   */
  public Matching(
      List<Fit> fits,
      List<Condition> conditions,
      List<Variable> unknown,
      Alphabet alphabet,
      Budget budget) {
    symbols = alphabet.size();
    largestConstant =
        Math.max(
            Formula.largestConstant(conditions),
            Formula.largestConstant(fits.stream().map(Fit::pattern).toList()));
    int powers = 0;
    for (int leftOut = 0; leftOut < 1 << powers; leftOut++) {
      Planner planner = new Planner(unknown, conditions, leftOut, alphabet, budget);
      plans.add(planner.plan(fits));
      powers = Math.max(powers, planner.openPowers());
      if (powers > MOST_OPEN_POWERS) {
        throw new InputException(
            "set-notation",
            "More than four powers here have new variables in their base. Describe the words with"
                + " fewer.");
      }
    }
  }

  /** Of the patterns and the conditions; see {@link Formula#largestConstant()}. */
  public int largestConstant() {
    return largestConstant;
  }

  /** Whether there are such values. If so, the first that were found are left in {@code values}. */
  public boolean solve(Bindings values) {
    for (List<SearchStep> plan : plans) {
      if (new Search(plan, values, symbols, largestConstant, () -> true)
          .from(0, null, BigInteger.ZERO)) {
        return true;
      }
    }
    return false;
  }

  /** With one pattern: hands on each word of a length that fits it. */
  void generate(int length, Bindings values, Consumer<RunWord> members) {
    for (List<SearchStep> plan : plans) {
      List<WordTerm> pieces = new ArrayList<>();
      for (SearchStep step : plan) {
        if (step instanceof SearchStep.Take take) {
          pieces.add(take.piece());
        }
      }
      WordTerm word = new WordTerm.Sequence(pieces);
      BooleanSupplier goOn =
          () -> {
            members.accept(Objects.requireNonNull(word.value(values)));
            return false;
          };
      new Search(plan, values, symbols, largestConstant, goOn)
          .from(0, new Subject.Any(BigInteger.valueOf(length), symbols), BigInteger.ZERO);
    }
  }
}
