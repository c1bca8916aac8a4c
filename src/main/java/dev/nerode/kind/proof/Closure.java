package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.kind.sets.formula.SetTerm;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The language that a proof is about: the exercise's, after steps that keep a regular language
 * regular. It remembers its last answers, so it is not for sharing between threads.
 */
final class Closure {
  private static final int MOST_RUNS_REMEMBERED = 50_000;

  /** One such step. */
  sealed interface Step {}

  record Within(SetTerm.Regular filter) implements Step {}

  record Complement() implements Step {}

  record Reverse() implements Step {}

  private final Language language;
  private final List<Step> steps;

  /** Only looked up in, so its order never shows. */
  private final Map<RunWord, Boolean> known = new HashMap<>();

  private int runsRemembered;

  Closure(Language language, List<Step> steps) {
    this.language = language;
    this.steps = steps;
  }

  Alphabet alphabet() {
    return language.alphabet();
  }

  /** The word in backticks. */
  String quoted(RunWord word) {
    return Notation.quoted(word.text(alphabet()));
  }

  /** What completes "is in …". */
  String noun() {
    return steps.isEmpty() ? "the language" : "the language that your closure steps give";
  }

  List<String> texts() {
    return steps.stream()
        .map(
            step ->
                step instanceof Within within
                    ? "within = " + within.filter.text()
                    : step instanceof Reverse ? "reverse" : "complement")
        .toList();
  }

  int largestConstant() {
    return Math.max(
        language.largestConstant(),
        steps.stream()
            .mapToInt(step -> step instanceof Within within ? within.filter.largestConstant() : 0)
            .max()
            .orElse(0));
  }

  boolean contains(RunWord word, Budget budget) {
    budget.spend(1L + word.weight());
    Boolean contains = known.get(word);
    if (contains == null) {
      contains = decide(word, budget);
      runsRemembered += 1 + word.weight();
      if (runsRemembered > MOST_RUNS_REMEMBERED) {
        known.clear();
        runsRemembered = 0;
      }
      known.put(word, contains);
    }
    return contains;
  }

  /** Whether exactly one of two words is in it, with the suffix appended. */
  boolean separates(RunWord one, RunWord other, RunWord suffix, Budget budget) {
    return contains(RunWord.joined(List.of(one, suffix)), budget)
        != contains(RunWord.joined(List.of(other, suffix)), budget);
  }

  /** Undoes the steps, the last first. */
  private boolean decide(RunWord word, Budget budget) {
    RunWord before = word;
    boolean flipped = false;
    for (int at = steps.size() - 1; at >= 0; at--) {
      Step step = steps.get(at);
      if (step instanceof Within within && !before.isAcceptedBy(within.filter.dfa(), budget)) {
        return flipped;
      }
      before = step instanceof Reverse ? before.reversed() : before;
      flipped ^= step instanceof Complement;
    }
    return language.contains(before, budget) != flipped;
  }
}
