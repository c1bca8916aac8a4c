package dev.nerode.kind.turing.check;

import dev.nerode.budget.Budget;
import dev.nerode.kind.turing.run.Outcome;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.text.Sha256;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What one machine makes of a suite. */
public final class Trial {
  /** The most work for one word. */
  public static final int MOST_FOR_A_WORD = 8_192_000;

  /** Words are tried in rounds of growing limits, so that a slow one cannot hide a wrong one. */
  private static final int FIRST_LIMIT = 250;

  private static final int GROWTH = 32;
  private static final int STEPS = 100_000_000;
  private static final int STEPS_ONCE_WRONG = 15_000_000;
  private static final int LIMIT_AT_A_GLANCE = 500_000;

  private final Program program;
  private final Goal goal;
  private final Suite suite;
  private final Simulator simulator;

  /** By case; null where the steps ran out. */
  private final @Nullable String[] results;

  private int spent;
  private boolean isWrong;
  private @Nullable String endless;

  private Trial(Program program, Goal goal, Suite suite) {
    this.program = program;
    this.goal = goal;
    this.suite = suite;
    simulator = new Simulator(program);
    results = new String[suite.cases().size()];
  }

  /** Tries every word, as far as the steps last. */
  public static Trial of(Program program, Goal goal, Suite suite, Budget budget) {
    Trial trial = new Trial(program, goal, suite);
    for (int limit = FIRST_LIMIT; limit <= MOST_FOR_A_WORD; limit *= GROWTH) {
      for (int index = 0; index < trial.results.length; index++) {
        if (trial.results[index] == null
            && trial.spent < (trial.isWrong ? STEPS_ONCE_WRONG : STEPS)) {
          trial.run(index, limit, budget);
        }
      }
    }
    return trial;
  }

  /** Stops at the first word that is wrong, or takes long. */
  public static Trial untilWrong(Program program, Goal goal, Suite suite, Budget budget) {
    Trial trial = new Trial(program, goal, suite);
    budget.spend(trial.results.length / 8);
    for (int index = 0;
        index < trial.results.length
            && !trial.isWrong
            && (index == 0 || trial.results[index - 1] != null);
        index++) {
      trial.run(index, LIMIT_AT_A_GLANCE, budget);
    }
    return trial;
  }

  private void run(int index, int limit, Budget budget) {
    String word = suite.cases().get(index).word();
    Outcome outcome = goal.run(simulator, word, limit, budget);
    spent += outcome.work();
    results[index] = goal.result(program, outcome);
    isWrong |= isWrong(index);
    if (outcome.run().isEndless() && (endless == null || word.length() < endless.length())) {
      endless = word;
    }
  }

  public Program program() {
    return program;
  }

  public Goal goal() {
    return goal;
  }

  public Suite suite() {
    return suite;
  }

  /** Null where the steps ran out. */
  public @Nullable String result(int index) {
    return results[index];
  }

  private boolean isWrong(int index) {
    String result = results[index];
    String wanted = suite.cases().get(index).wanted();
    return result != null
        && (wanted == null ? result.equals(Goal.ENDLESS) : !result.equals(wanted));
  }

  /** The indices of the cases that it is seen to get wrong. */
  public List<Integer> wrong() {
    List<Integer> wrong = new ArrayList<>();
    for (int index = 0; isWrong && index < results.length; index++) {
      if (isWrong(index)) {
        wrong.add(index);
      }
    }
    return wrong;
  }

  /** The first case on which the steps ran out. */
  public Optional<Suite.Case> undecided() {
    int index = Arrays.asList(results).indexOf(null);
    return index < 0 ? Optional.empty() : Optional.of(suite.cases().get(index));
  }

  /** The shortest coded word on which it never stops, and does not accept. */
  public Optional<String> endless() {
    return Optional.ofNullable(endless);
  }

  /** The first length at which all results are known, and are not those that a seal has hashed. */
  public Optional<Integer> brokenSeal() {
    List<List<Integer>> lengths = suite.hashes().isEmpty() ? List.of() : suite.byLength();
    for (int length = 0; length < lengths.size(); length++) {
      List<String> known = new ArrayList<>();
      lengths
          .get(length)
          .forEach(index -> Optional.ofNullable(results[index]).ifPresent(known::add));
      if (known.size() == lengths.get(length).size()
          && !Suite.hash(suite.salt(), length, known).equals(suite.hashes().get(length))) {
        return Optional.of(length);
      }
    }
    return Optional.empty();
  }

  /** Whether some word shows it wrong, whatever it would do on the undecided ones. */
  public boolean isWrong() {
    return isWrong || brokenSeal().isPresent();
  }

  public boolean isRight() {
    return !isWrong && undecided().isEmpty() && brokenSeal().isEmpty();
  }

  /** Equal for machines that have the same results on all the words. */
  public String fingerprint() {
    Sha256 hash = new Sha256();
    // Most results are those of the word before, which need not be spelt out again.
    for (int index = 0; index < results.length; index++) {
      if (index == 0 || !Objects.equals(results[index], results[index - 1])) {
        hash.add(index);
        hash.add(Objects.requireNonNullElse(results[index], "?"));
      }
    }
    return "turing:" + hash.finish().substring(0, 16);
  }
}
