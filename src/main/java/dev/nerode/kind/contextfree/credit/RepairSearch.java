package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Hint;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Seeks one edit, and then two, that give an answer the right language. Each candidate is first
 * tried on the words that have shown others wrong, the most telling first, so few need a full
 * comparison.
 */
final class RepairSearch {
  private static final int STEPS = 60_000_000;

  /** A full comparison's steps are dearer than those of trying a word, and it has a fixed cost. */
  private static final int STEPS_FOR_A_COMPARISON = 40_000;

  private static final int COMPARING_STEPS = 3_000_000;

  /** The fewest edits that were found. */
  record Repair(int edits, List<Hint> hints) {}

  private record Witness(String word, boolean belongs) {}

  private final Target target;
  private final Alphabet alphabet;
  private final Predicate<Grammar> allowed;
  private final Budget budget;
  private final Budget comparing;
  private final List<Witness> witnesses = new ArrayList<>();
  private List<Hint> hints = List.of();

  /** The alphabet is that of the drafts' words, and a repaired grammar must pass the test. */
  RepairSearch(Target target, Alphabet alphabet, Predicate<Grammar> allowed, Budget budget) {
    this.allowed = allowed;
    this.target = target;
    this.alphabet = alphabet;
    this.budget = budget.part(STEPS);
    comparing = budget.part(COMPARING_STEPS);
  }

  /** Nothing if there is none, or if the steps run out first. */
  Optional<Repair> from(Draft answer, Verdict verdict) {
    learn(verdict);
    return Budget.attempt(
            () ->
                answer.anyNeighbour(false, this::isRight)
                    ? 1
                    : answer.anyNeighbour(true, first -> first.anyNeighbour(true, this::isRight))
                        ? 2
                        : 0)
        .filter(edits -> edits > 0)
        .map(edits -> new Repair(edits, hints));
  }

  private boolean isRight(Draft draft) {
    budget.spend(16);
    for (int i = 0; i < witnesses.size(); i++) {
      Witness witness = witnesses.get(i);
      if (draft.misjudges(witness.word, witness.belongs, budget)) {
        Collections.swap(witnesses, i, i / 2);
        return false;
      }
    }
    budget.spend(STEPS_FOR_A_COMPARISON);
    Grammar grammar = draft.grammar(comparing);
    if (!allowed.test(grammar)) {
      return false;
    }
    Verdict verdict = new Equivalence(grammar, target, comparing).estimate();
    // An estimate that ran out of steps says nothing.
    comparing.spend(1);
    learn(verdict);
    Certainty checked = verdict.checked();
    if (checked != null) {
      hints = draft.changes().hints(checked);
    }
    return checked != null;
  }

  private void learn(Verdict verdict) {
    verdict.extra().stream().limit(1).forEach(word -> learn(word, false));
    verdict.missing().stream().limit(1).forEach(word -> learn(word, true));
  }

  private void learn(List<String> word, boolean belongs) {
    StringBuilder coded = new StringBuilder();
    word.forEach(symbol -> coded.append((char) alphabet.indexOf(symbol)));
    Witness witness = new Witness(coded.toString(), belongs);
    if (word.size() <= Draft.LONGEST_WORD && !witnesses.contains(witness)) {
      witnesses.add(0, witness);
    }
  }
}
