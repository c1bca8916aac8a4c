package dev.nerode.kind.regular.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Product;

/**
 * Credit for judging many words rightly: (share of the language accepted + share of the other words
 * rejected − 1)². Words of up to twice the reference's size count, and each length weighs the same.
 */
final class Overlap {
  private static final String METHOD = "overlap";

  private Overlap() {}

  /**
   * Both automata are minimal, so the sums run in an order that the languages alone decide. Throws
   * if the steps run out.
   */
  static Credit credit(Dfa answer, Dfa reference, Budget whole) {
    Dfa own = answer.over(reference.alphabet());
    int longest = 2 * reference.size();
    Budget budget = whole.part();
    int accepted = percentInside(reference, own, longest, budget);
    int rejected = percentInside(reference.complement(), own.complement(), longest, budget);
    int excess = Math.max(0, accepted + rejected - 100);
    int percent = new Share((long) excess * excess, 100 * 100).toPercent();
    String shares =
        "The answer accepts "
            + accepted
            + "% of the words that it should, and rejects "
            + rejected
            + "% of the others";
    return new Credit(
        METHOD,
        Share.percent(percent),
        excess == 0
            ? shares + ", which is no better than guessing."
            : shares + ": (" + accepted + "% + " + rejected + "% − 100%)² = " + percent + "%.");
  }

  private static int percentInside(Dfa whole, Dfa part, int longest, Budget budget) {
    double all = weight(whole, longest, budget);
    double inside = weight(Product.INTERSECTION.of(whole, part, budget), longest, budget);
    return all == 0 ? 0 : (int) Math.floor(100 * inside / all + 0.5);
  }

  /** The sum, over the lengths, of the chance that a random word of that length is accepted. */
  private static double weight(Dfa dfa, int longest, Budget budget) {
    int width = dfa.alphabet().size();
    budget.spend((long) dfa.size() * width * longest);
    double[] chance = new double[dfa.size()];
    chance[0] = 1;
    double sum = 0;
    for (int length = 0; length <= longest; length++) {
      double[] next = new double[dfa.size()];
      for (int state = 0; state < dfa.size(); state++) {
        sum += dfa.isAccepting(state) ? chance[state] : 0;
        for (int symbol = 0; symbol < width; symbol++) {
          next[dfa.next(state, symbol)] += chance[state] / width;
        }
      }
      chance = next;
    }
    return sum;
  }
}
