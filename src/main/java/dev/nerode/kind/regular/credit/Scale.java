package dev.nerode.kind.regular.credit;

import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.repair.Repair;

/** What misreadings earn, each with its arithmetic. Every percentage is whole. */
final class Scale {
  private Scale() {}

  /** The course's percentage, less in proportion where the task solved has fewer states. */
  static Credit misreading(Dfa solved, Dfa reference, int base) {
    int percent = misreadingPercent(solved, reference, base);
    return new Credit(
        "misreading",
        Share.percent(percent),
        solved.size() >= reference.size()
            ? "It is right for a nearby task, which earns " + base + "%."
            : "It is right for a nearby but easier task, whose DFA has "
                + solved.size()
                + " states instead of "
                + reference.size()
                + ": "
                + formula(solved, reference, base)
                + " = "
                + percent
                + "%.");
  }

  /** The misreading's credit times that of one edit towards it. */
  static Credit misreadingAndSlip(Dfa solved, Dfa reference, int base) {
    int effortless = Repair.effortless(solved);
    int percent =
        new Share(
                (long) base * Math.min(solved.size(), reference.size()) * (effortless - 1),
                100L * reference.size() * effortless)
            .toPercent();
    return new Credit(
        "misreading-and-repair",
        Share.percent(percent),
        "It is 1 change away from a right answer to a nearby"
            + (solved.size() < reference.size() ? " but easier" : "")
            + " task: "
            + formula(solved, reference, base)
            + " × (1 − 1/"
            + effortless
            + ") = "
            + percent
            + "%.");
  }

  private static int misreadingPercent(Dfa solved, Dfa reference, int base) {
    return new Share(
            (long) base * Math.min(solved.size(), reference.size()), 100L * reference.size())
        .toPercent();
  }

  private static String formula(Dfa solved, Dfa reference, int base) {
    return base
        + "%"
        + (solved.size() < reference.size() ? " × " + solved.size() + "/" + reference.size() : "");
  }
}
