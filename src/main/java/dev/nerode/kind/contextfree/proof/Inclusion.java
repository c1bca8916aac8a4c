package dev.nerode.kind.contextfree.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.proof.Productions.Helpers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Tries to prove that one grammar derives every word of another, by ever harder attempts. */
public final class Inclusion {
  private static final int STEPS_FOR_AN_ATTEMPT = 150_000;
  private static final int QUICK_ATTEMPTS = 2;

  private record Attempt(Helpers helpers, int longestLemma, int deepest) {}

  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(Helpers.NONE, 1, 2),
          new Attempt(Helpers.NONE, 2, 2),
          new Attempt(Helpers.NONE, 2, 3),
          new Attempt(Helpers.NONE, 3, 3),
          new Attempt(Helpers.STRETCHES, 2, 3),
          new Attempt(Helpers.STRETCHES, 3, 3),
          new Attempt(Helpers.NONE, 3, 4),
          new Attempt(Helpers.NONE, 4, 4),
          new Attempt(Helpers.PAIRS, 2, 2),
          new Attempt(Helpers.PAIRS, 2, 3));

  private record Setting(Productions productions, Predicate<Goal> refuted) {}

  private final Grammar included;
  private final Grammar including;
  private final boolean samples;
  private final Map<Helpers, Optional<Setting>> settings = new HashMap<>();
  private int made;
  private boolean proved;

  /** The two grammars have one alphabet. */
  public Inclusion(Grammar included, Grammar including) {
    this(included, including, true);
  }

  /** Without {@code samples} no goal is ruled out by its words, which must not affect soundness. */
  Inclusion(Grammar included, Grammar including, boolean samples) {
    this.included = included;
    this.including = including;
    this.samples = samples;
  }

  /** Whether the cheapest attempts find a proof. They do for most right answers. */
  public boolean isProvedQuickly(Budget budget) {
    return isProvedBy(QUICK_ATTEMPTS, budget);
  }

  /** Whether any attempt finds a proof. False says nothing of the grammars. */
  public boolean isProved(Budget budget) {
    return isProvedBy(ATTEMPTS.size(), budget);
  }

  private boolean isProvedBy(int attempts, Budget budget) {
    // The productions speak of every word but ε.
    if (Variables.nullable(included)[included.start()]
        && !Variables.nullable(including)[including.start()]) {
      return false;
    }
    while (!proved && made < attempts) {
      Attempt attempt = ATTEMPTS.get(made++);
      proved =
          settings
              .computeIfAbsent(
                  attempt.helpers, helpers -> Budget.attempt(() -> setting(helpers, budget)))
              .flatMap(setting -> Budget.attempt(() -> succeeds(attempt, setting, budget)))
              .orElse(false);
    }
    return proved;
  }

  private Setting setting(Helpers helpers, Budget budget) {
    Productions productions =
        new Productions(included, including, helpers, budget.part(STEPS_FOR_AN_ATTEMPT));
    return new Setting(
        productions,
        samples ? new Refuter(productions, budget.part(3L * STEPS_FOR_AN_ATTEMPT)) : goal -> false);
  }

  private static boolean succeeds(Attempt attempt, Setting setting, Budget budget) {
    Goal goal = setting.productions.goal();
    return new ProofSearch(
            setting.productions,
            setting.refuted,
            attempt.longestLemma,
            attempt.deepest,
            budget.part(STEPS_FOR_AN_ATTEMPT))
        .lemmasFor(goal)
        .filter(lemmas -> new ProofChecker(setting.productions, lemmas).establishes(goal))
        .isPresent();
  }
}
