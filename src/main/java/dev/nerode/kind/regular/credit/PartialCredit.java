package dev.nerode.kind.regular.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Settings.Method;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.regular.repair.Repair;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Scores the wrong answers to one exercise. Of the methods allowed, the kindest sets the score. */
final class PartialCredit {
  /** Repairs are sought up to this size even where they earn nothing, since they are reported. */
  private static final int EDITS_ALWAYS_SOUGHT = 8;

  private static final int EDITS_AT_MOST = 24;

  /** A longer list of changes teaches nothing. One that sets the score may be twice as long. */
  private static final int EDITS_WORTH_TELLING = 3;

  private final Description description;
  private final Dfa reference;
  private final List<MarkedMistake<Dfa>> mistakes;

  /** Built for the first wrong answer. Two threads may both build it, to the same effect. */
  private volatile @Nullable List<Misreading> misreadings;

  PartialCredit(Description description, Dfa reference, List<MarkedMistake<Dfa>> mistakes) {
    this.description = description;
    this.reference = reference;
    this.mistakes = List.copyOf(mistakes);
  }

  /** {@code language} is the answer's minimal DFA, which is not the reference. */
  Diagnosis diagnose(Exercise exercise, RegularAnswer answer, Dfa language, Budget budget) {
    int most = Math.min(EDITS_AT_MOST, Math.max(EDITS_ALWAYS_SOUGHT, Repair.effortless(reference)));
    Optional<Optional<Repair>> finished =
        Budget.attempt(
            () ->
                reference.size() == 1
                    ? Optional.<Repair>empty()
                    : Repair.search(answer, reference, exercise.kind(), most, budget));
    Optional<Repair> repair = finished.flatMap(found -> found);
    Diagnosis diagnosis =
        known(language)
            .or(() -> worthless(answer, language))
            .orElseGet(
                () -> kindest(exercise, answer, language, repair, finished.isEmpty(), budget));
    boolean setsScore = diagnosis.credit().method().equals(English.keyword(Method.REPAIR));
    List<Hint> hints = new ArrayList<>(diagnosis.hints());
    if (hints.isEmpty()) {
      answer
          .drawn()
          .filter(drawing -> answer instanceof RegularAnswer.Automaton)
          .flatMap(drawing -> OverloadedState.hint(drawing, reference, budget))
          .ifPresent(hints::add);
    }
    repair
        .filter(found -> found.edits() <= EDITS_WORTH_TELLING * (setsScore ? 2 : 1))
        .filter(found -> !isEffortless(answer, language))
        .ifPresent(found -> hints.addAll(List.of(found.where(), found.how())));
    return new Diagnosis(
        diagnosis.credit().withEdits(repair.map(Repair::edits).orElse(null)), List.copyOf(hints));
  }

  private Optional<Diagnosis> known(Dfa language) {
    return mistakes.stream()
        .filter(mistake -> mistake.language().equals(language))
        .findFirst()
        .map(mistake -> new Diagnosis(mistake.credit(), mistake.hints()));
  }

  private Optional<Diagnosis> worthless(RegularAnswer answer, Dfa language) {
    if (reference.size() == 1) {
      return Optional.of(
          new Diagnosis(
              Credit.none(
                  "This exercise has no parts to get right, so a wrong answer earns nothing."),
              List.of()));
    }
    return isEffortless(answer, language)
        ? Optional.of(
            new Diagnosis(
                Credit.none(
                    "An answer that simply accepts "
                        + (language.isAccepting(0) ? "every" : "no")
                        + " string earns nothing."),
                List.of()))
        : Optional.empty();
  }

  /** A larger automaton that accepts everything or nothing may be one slip from right. */
  private boolean isEffortless(RegularAnswer answer, Dfa language) {
    return answer.drawn().map(FiniteAutomaton::size).orElse(1) == 1
        && Misreading.respelling(language, reference).isEmpty()
        && Hopcroft.minimise(language.over(reference.alphabet())).size() == 1;
  }

  /** On a tie the earlier method wins, as the one that explains more. */
  private Diagnosis kindest(
      Exercise exercise,
      RegularAnswer answer,
      Dfa language,
      Optional<Repair> repair,
      boolean repairRanOut,
      Budget budget) {
    Settings.PartialCredit settings = exercise.settings().credit();
    Set<Method> methods = settings.methods();
    String yours = "Your " + answer.noun() + " ";
    Optional<Misreading> exact =
        misreadings().stream()
            .filter(misreading -> misreading.language().equals(language))
            .findFirst()
            .or(() -> Misreading.respelling(language, reference));
    List<Hint> hints =
        exact
            .map(misreading -> List.of(new Hint(HintLevel.WHERE, yours + misreading.account())))
            .orElse(List.of());
    Credit best = Credit.none("The answer is too far from a right one to earn partial credit.");
    if (exact.isPresent() && methods.contains(Method.MISREADING)) {
      best = kinder(best, Scale.misreading(language, reference, settings.misreading()));
    }
    if (repair.isPresent() && methods.contains(Method.REPAIR)) {
      best =
          kinder(
              best, Credit.repair(repair.get().edits(), Repair.effortless(reference), "automaton"));
    }
    boolean overlapRanOut = false;
    if (methods.contains(Method.OVERLAP)) {
      Optional<Credit> overlap = Budget.attempt(() -> Overlap.credit(language, reference, budget));
      overlapRanOut = overlap.isEmpty();
      best = kinder(best, overlap.orElse(best));
    }
    if (methods.contains(Method.MISREADING) && methods.contains(Method.REPAIR)) {
      for (Misreading misreading : misreadings()) {
        Credit mixed =
            Scale.misreadingAndSlip(misreading.language(), reference, settings.misreading());
        if (isKinder(mixed, best)
            && !misreading.language().equals(language)
            && Repair.find(answer, misreading.language(), exercise.kind(), 1, budget).isPresent()) {
          best = mixed;
          hints =
              exact.isPresent()
                  ? hints
                  : List.of(
                      new Hint(
                          HintLevel.WHERE,
                          "But for one slip, your " + answer.noun() + " " + misreading.account()));
        }
      }
    }
    if (best.share().part() == 0
        && (overlapRanOut || (repairRanOut && methods.contains(Method.REPAIR)))) {
      best = Credit.outOfSteps();
    } else if (overlapRanOut) {
      best = best.after("The automata are too large to measure how far they overlap.");
    }
    return new Diagnosis(best, hints);
  }

  private static Credit kinder(Credit first, Credit second) {
    return isKinder(second, first) ? second : first;
  }

  private static boolean isKinder(Credit credit, Credit other) {
    return credit.share().toPercent() > other.share().toPercent();
  }

  private List<Misreading> misreadings() {
    List<Misreading> built = misreadings;
    if (built == null) {
      built = Misreading.near(description, reference);
      misreadings = built;
    }
    return built;
  }
}
