package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.task.subsets.StateSets;
import dev.nerode.kind.regular.task.subsets.SubsetNames;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.verdict.DrawnDfa;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Minimising a DFA. The exercise's own rule charges for a right DFA that is not minimal. */
final class MinimiseTask extends ConversionTask {
  private final Merges merges;
  private final int[] reachable;
  private final List<String> firstWords;

  /** The states of the minimal DFA, but for a dead one. */
  private final int liveClasses;

  MinimiseTask(Given given) {
    super(given);
    FiniteAutomaton dfa = given.drawnDfa();
    merges = new Merges(dfa);
    reachable = Drawings.reachable(dfa.toNfa());
    firstWords = Drawings.firstWords(merges.table(), dfa.starts()[0], Budget.standard());
    liveClasses = given.language().sizeWithoutDeadState();
    if (isAsSmallAsCanBe(dfa)) {
      throw Given.unfit(
          "The given DFA is minimal already. Give one with equivalent or unreachable states.");
    }
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("Minimise the given DFA.");
  }

  @Override
  public String instructions() {
    return "Drop the states that no word reaches, and merge the equivalent ones. Any names will do,"
        + " and you may leave out a dead state.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.converted(exercise, given, Conversion.Target.MIN_DFA);
  }

  @Override
  protected Assessment assess(
      Exercise exercise, RegularAnswer answer, Assessment ofLanguage, Budget budget) {
    if (!(answer instanceof RegularAnswer.Automaton automaton)) {
      return ofLanguage;
    }
    FiniteAutomaton drawing = automaton.drawing();
    if (ofLanguage.isCorrect() && isAsSmallAsCanBe(drawing)) {
      return ofLanguage;
    }
    if (mergesNothing(drawing, ofLanguage.isCorrect())) {
      return nothingDone(
          ofLanguage, "This is the given DFA, or one in which no states have been merged");
    } else if (!drawing.isDeterministic()) {
      return ofLanguage;
    }

    List<Hint> hints = new ArrayList<>(mergeHints(drawing, ofLanguage.isCorrect(), budget));
    hints.addAll(ofLanguage.hints());
    Credit credit = ofLanguage.credit();
    if (credit != null && credit.share().part() > 0 && drawing.size() > given.language().size()) {
      credit = notMinimal(credit, 100 - exercise.settings().penalties().notMinimal());
    }
    return credit == null ? ofLanguage.hinting(hints) : ofLanguage.crediting(credit, hints);
  }

  /**
   * Counts without dead and unreachable states, unless those are all that there is to remove. A
   * wrong arrow can cut states off, so a wrong DFA is also counted as it was drawn.
   */
  private boolean mergesNothing(FiniteAutomaton drawing, boolean rightLanguage) {
    int live = core(given.drawn()).size();
    if (live == liveClasses) {
      return drawing.size() >= given.drawn().size() && !isAsSmallAsCanBe(drawing);
    }
    return core(drawing).size() >= live
        || (!rightLanguage
            && drawing.size() > Math.max(reachable.length - 1, given.language().size()));
  }

  /**
   * The exercise's rule charges only a right DFA, which must not come off worse than a wrong one.
   */
  private static Credit notMinimal(Credit credit, int keptPercent) {
    return new Credit(
        credit.method(),
        new Share(credit.share().part() * keptPercent, credit.share().whole() * 100),
        credit.edits(),
        credit.explanation()
            + " Having more states than a minimal DFA keeps "
            + keptPercent
            + "% of that.");
  }

  private List<Hint> mergeHints(FiniteAutomaton drawing, boolean rightLanguage, Budget budget) {
    int[] image =
        (rightLanguage ? Optional.<int[]>empty() : imageByNames(drawing))
            .orElseGet(() -> imageByWords(drawing));

    int[] present = Arrays.stream(reachable).filter(state -> image[state] >= 0).toArray();
    return merges.hints(
        merges.misjudged(present, state -> image[state]), state -> image[state], budget);
  }

  /**
   * For each given state the answer's state whose name lists it, or -1. A wrong arrow cannot
   * mislead this.
   */
  private Optional<int[]> imageByNames(FiniteAutomaton drawing) {
    SubsetNames names = new SubsetNames(drawing, new StateSets(given.drawn()), List.of());
    if (!names.areSubsets()) {
      return Optional.empty();
    }
    int[] image = new int[given.drawn().size()];
    Arrays.fill(image, -1);
    names.subsets().forEach((state, subset) -> subset.forEach(member -> image[member] = state));
    return Optional.of(image);
  }

  /** For each given state the answer's state that its first word leads to, or -1. */
  private int[] imageByWords(FiniteAutomaton drawing) {
    DrawnDfa own = new DrawnDfa(drawing, given.alphabet());
    return firstWords.stream()
        .mapToInt(word -> own.table().after(own.start(), word))
        .map(state -> state == own.nowhere() ? -1 : state)
        .toArray();
  }

  /** Whether it has a minimal DFA's states, with or without the dead one. */
  private boolean isAsSmallAsCanBe(FiniteAutomaton drawing) {
    return core(drawing).size() == liveClasses
        && drawing.size() <= given.language().size()
        && Drawings.reachable(drawing.toNfa()).length == drawing.size();
  }
}
