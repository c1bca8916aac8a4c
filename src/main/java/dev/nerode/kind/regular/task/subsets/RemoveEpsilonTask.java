package dev.nerode.kind.regular.task.subsets;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.task.ConversionTask;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.ModelAnswers;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.verdict.AnswerLanguage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Removing ε-moves. A table on the given states is its working. Textbooks differ on where they take
 * the closure, so an answer is held against the table that it is nearest to.
 */
public final class RemoveEpsilonTask extends ConversionTask {
  private static final String HOW_TO_SHOW = "Keep the given states and their names.";

  private final WorkingRule rule;
  private final StateSets sets;
  private final List<EpsilonTable> tables;

  /** Of the given automaton with its ε-moves rubbed out, which takes no effort. */
  private final String rubbedOutFingerprint;

  public RemoveEpsilonTask(Given given, WorkingRule rule) {
    super(given);
    this.rule = rule;
    FiniteAutomaton source = given.drawn();
    if (!Drawings.hasEpsilonMove(source)) {
      throw Given.unfit("The given automaton has no ε-move to remove. Give one that has.");
    }
    sets = new StateSets(source);
    FiniteAutomaton rubbedOut =
        new FiniteAutomaton(
            source.alphabet(),
            source.states(),
            source.arrows().stream().filter(source::readsSymbol).toList());
    tables = EpsilonTable.all(source, rubbedOut);
    rubbedOutFingerprint =
        AnswerLanguage.of(
                new RegularAnswer.Automaton(rubbedOut), source.alphabet(), Budget.standard())
            .fingerprint();
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Turn the given automaton into an NFA without ε-moves that accepts the same words.");
  }

  @Override
  public String instructions() {
    return HOW_TO_SHOW
        + " Then each cell is checked; you may take the closure before each move, after it, or"
        + " both. "
        + rule.instructions();
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.converted(exercise, given, Conversion.Target.NFA);
  }

  @Override
  protected Assessment assess(
      Exercise exercise, RegularAnswer answer, Assessment ofLanguage, Budget budget) {
    if (!(answer instanceof RegularAnswer.Automaton automaton)) {
      return rule.judge(ofLanguage, Optional.empty(), HOW_TO_SHOW);
    }
    FiniteAutomaton drawing = automaton.drawing();
    if (Drawings.hasEpsilonMove(drawing)
        && epsilonMoves(drawing) >= epsilonMoves(core(given.drawn()))) {
      return nothingDone(ofLanguage, "This is the given automaton, or one with as many ε-moves");
    }
    Optional<CheckedWorking> working = working(drawing);
    boolean near = working.filter(found -> found.credit() != null).isPresent();
    if (!near && !ofLanguage.isCorrect() && rubbedOutFingerprint.equals(ofLanguage.fingerprint())) {
      return nothingDone(
          ofLanguage,
          "The answer accepts just what the given automaton does with its ε-moves rubbed out");
    }
    // Far from every table, an answer may be another NFA whose states happen to have these names.
    return rule.judge(
        ofLanguage, near || rule == WorkingRule.REQUIRED ? working : Optional.empty(), HOW_TO_SHOW);
  }

  private static long epsilonMoves(FiniteAutomaton drawing) {
    return drawing.arrows().stream()
        .filter(arrow -> arrow.isEpsilon() && arrow.from() != arrow.to())
        .count();
  }

  /** The check against the nearest table, the course's on a tie; none without the given names. */
  private Optional<CheckedWorking> working(FiniteAutomaton drawing) {
    int[] givenState = givenStates(drawing);
    return Arrays.stream(givenState).allMatch(state -> state < 0)
        ? Optional.empty()
        : tables.stream()
            .map(table -> table.check(drawing, givenState))
            .reduce((best, next) -> isNearer(next, best) ? next : best);
  }

  private static boolean isNearer(CheckedWorking one, CheckedWorking other) {
    if (one.isFlawless() || other.isFlawless()) {
      return !other.isFlawless();
    }
    Share share = share(one);
    return share.exceeds(share(other))
        || (!share(other).exceeds(share)
            && one.entries() - one.right() < other.entries() - other.right());
  }

  private static Share share(CheckedWorking working) {
    Credit credit = working.credit();
    return credit == null ? Share.NONE : credit.share();
  }

  /** For each drawn state the given one of its name, or -1. Of two namesakes the first counts. */
  private int[] givenStates(FiniteAutomaton drawing) {
    Set<Integer> taken = new HashSet<>();
    int[] givenState = new int[drawing.size()];
    for (int state = 0; state < givenState.length; state++) {
      givenState[state] = sets.state(drawing.name(state)).filter(taken::add).orElse(-1);
    }
    return givenState;
  }
}
