package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Hint;
import dev.nerode.kind.TwoEdits;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.kind.regular.repair.Repair;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Seeks the edits that give a grammar or a pushdown automaton the right language. */
final class RepairSearch extends TwoEdits<Draft, RepairSearch.Witness> {
  private static final int STEPS = 60_000_000;

  /** A full comparison's steps are dearer than those of trying a word, and it has a fixed cost. */
  private static final int STEPS_FOR_A_COMPARISON = 40_000;

  private static final int COMPARING_STEPS = 3_000_000;

  record Witness(String word, boolean belongs) {}

  private final Target target;
  private final Alphabet alphabet;
  private final Predicate<Grammar> allowed;
  private final Budget budget;
  private final Budget comparing;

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
    return search(answer);
  }

  @Override
  protected boolean anyNeighbour(Draft draft, boolean narrow, Predicate<Draft> taker) {
    return draft.anyNeighbour(
        narrow,
        next -> {
          budget.spend(16);
          return taker.test(next);
        });
  }

  @Override
  protected boolean misjudges(Draft draft, Witness witness) {
    return draft.misjudges(witness.word, witness.belongs, budget);
  }

  @Override
  protected Optional<List<Hint>> confirm(Draft draft) {
    budget.spend(STEPS_FOR_A_COMPARISON);
    Grammar grammar = draft.grammar(comparing);
    if (!allowed.test(grammar)) {
      return Optional.empty();
    }
    Verdict verdict = new Equivalence(grammar, target, comparing).estimate();
    // An estimate that ran out of steps says nothing.
    comparing.spend(1);
    learn(verdict);
    return Optional.ofNullable(verdict.checked())
        .map(checked -> draft.changes().hints(checked, "language"));
  }

  private void learn(Verdict verdict) {
    verdict.extra().stream().limit(1).forEach(word -> learn(word, false));
    verdict.missing().stream().limit(1).forEach(word -> learn(word, true));
  }

  private void learn(List<String> word, boolean belongs) {
    StringBuilder coded = new StringBuilder();
    word.forEach(symbol -> coded.append((char) alphabet.indexOf(symbol)));
    if (word.size() <= Draft.LONGEST_WORD) {
      learn(new Witness(coded.toString(), belongs));
    }
  }
}
