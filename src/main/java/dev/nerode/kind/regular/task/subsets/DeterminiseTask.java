package dev.nerode.kind.regular.task.subsets;

import dev.nerode.budget.Budget;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.task.ConversionTask;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.ModelAnswers;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.text.Unseen;
import java.util.Optional;
import java.util.stream.IntStream;

/** The subset construction. States that are named as subsets are its working. */
public final class DeterminiseTask extends ConversionTask {
  private final WorkingRule rule;
  private final StateSets sets;
  private final SubsetTable table;

  public DeterminiseTask(Given given, WorkingRule rule) {
    super(given);
    this.rule = rule;
    if (given.drawn().isDeterministic()) {
      throw Given.unfit(
          "The given automaton is deterministic already. Give one with a choice or an ε-move.");
    }
    sets =
        rule == WorkingRule.REQUIRED
            ? StateSets.typeable(given.drawn())
            : new StateSets(given.drawn());
    table = new SubsetTable(given.drawn(), sets);
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("Turn the given automaton into a DFA by the subset construction.");
  }

  @Override
  public String instructions() {
    return howToShow()
        + " Then each row is checked, and a slip that you carry through correctly counts only"
        + " once. You may leave out ∅. "
        + rule.instructions();
  }

  private String howToShow() {
    return "Name or label each state as its subset, as in `"
        + sets.written(IntStream.range(0, Math.min(2, given.drawn().size())).boxed().toList())
        + "`.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.converted(exercise, given, Conversion.Target.DFA);
  }

  @Override
  protected Assessment assess(
      Exercise exercise, RegularAnswer answer, Assessment ofLanguage, Budget budget) {
    if (!(answer instanceof RegularAnswer.Automaton automaton)) {
      return rule.judge(ofLanguage, Optional.empty(), howToShow());
    }
    FiniteAutomaton drawing = automaton.drawing();
    SubsetNames names = new SubsetNames(drawing, sets, table.start());
    Assessment withPlainNames = ofLanguage;
    if ((ofLanguage.isCorrect() || drawing.size() == given.drawn().size())
        && !drawing.expanded().isDeterministic()
        && choices(drawing) >= choices(core(given.drawn()))) {
      withPlainNames =
          nothingDone(ofLanguage, "This is the given automaton, or one that is no nearer to a DFA");
      if (ofLanguage.isCorrect() || !names.areSubsets()) {
        return withPlainNames;
      }
    }
    return rule.judge(
            withPlainNames, working(drawing, names, ofLanguage.isCorrect(), budget), howToShow())
        .with(names.diagnostics());
  }

  /** Of the ways to read the names, the one with the fewest mistakes counts. */
  private Optional<CheckedWorking> working(
      FiniteAutomaton drawing, SubsetNames names, boolean rightLanguage, Budget budget) {
    // Where the working is asked for, a right DFA gets the benefit of every doubt.
    boolean lenient = rightLanguage && rule == WorkingRule.REQUIRED;
    if (!lenient && (!names.areSubsets() || (rightLanguage && names.isDoubtful()))) {
      return Optional.empty();
    }
    CheckedWorking first = table.check(drawing, names.subsets(), names.reachable(), budget);
    CheckedWorking second = table.check(drawing, names.asNamed(), names.reachable(), budget);
    return Optional.of(second.mistakes().count() < first.mistakes().count() ? second : first)
        .filter(found -> found.isFlawless() || names.areSubsets() || names.hasUnmistakableSet());
  }

  /** The ε-moves, and the starts and arrows that a DFA could not have beside the others. */
  private static long choices(FiniteAutomaton drawing) {
    FiniteAutomaton plain = drawing.expanded();
    return plain.starts().length
        + plain.arrows().size()
        - plain.arrows().stream()
            .filter(plain::readsSymbol)
            .map(arrow -> new Drawing.Arrow(arrow.from(), arrow.label(), 0))
            .filter(Unseen.values())
            .count();
  }
}
