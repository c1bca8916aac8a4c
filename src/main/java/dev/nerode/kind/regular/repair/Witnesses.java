package dev.nerode.kind.regular.repair;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.automata.SubsetConstruction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The words that earlier candidates misjudged. Trying them first refutes nearly every candidate
 * without determinising it.
 */
final class Witnesses {
  /** A word, and whether it should be accepted. */
  record Witness(String word, boolean wanted) {}

  /** A candidate that determinises to more states than this is not followed up. */
  private static final int MOST_SUBSETS = 1_000;

  /** More than the subset construction charges for one state, however the NFA is numbered. */
  private static final int STEPS_PER_EDGE_AND_SUBSET = 64;

  private final Dfa target;
  private final Budget whole;
  private final List<Witness> known = new ArrayList<>();

  Witnesses(Dfa target, Budget whole) {
    this.whole = whole;
    this.target = target;
  }

  /**
   * A known word that {@code accepts} misjudges. It moves to the front, as it may well do again.
   */
  @Nullable Witness refuting(Predicate<String> accepts) {
    for (int i = 0; i < known.size(); i++) {
      Witness witness = known.get(i);
      if (accepts.test(witness.word()) != witness.wanted()) {
        Collections.swap(known, 0, i);
        return witness;
      }
    }
    return null;
  }

  /** Every known word that {@code accepts} misjudges. */
  List<Witness> allRefuting(Predicate<String> accepts) {
    return known.stream()
        .filter(witness -> accepts.test(witness.word()) != witness.wanted())
        .toList();
  }

  /** The candidate's DFA, unless it is too large. */
  Optional<Dfa> determinised(Nfa candidate) {
    long size = candidate.size() + candidate.firstEdge(candidate.size()) + 1L;
    try {
      Budget budget =
          whole.part(
              Math.min(
                  Budget.STANDARD_STEPS,
                  MOST_SUBSETS
                      * size
                      * (STEPS_PER_EDGE_AND_SUBSET + 8L * target.alphabet().size())));
      return Optional.of(SubsetConstruction.of(candidate, budget).dfa())
          .filter(dfa -> dfa.size() <= MOST_SUBSETS);
    } catch (BudgetExceededException e) {
      return Optional.empty();
    }
  }

  /** The first word that the candidate misjudges, which is remembered; null if it is right. */
  @Nullable Witness learn(Dfa candidate) {
    Witness found =
        SeparatingWord.shortest(candidate, target, whole.part())
            .map(word -> new Witness(word, target.accepts(word)))
            .orElse(null);
    if (found != null) {
      known.add(0, found);
    }
    return found;
  }
}
