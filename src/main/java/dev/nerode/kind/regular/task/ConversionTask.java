package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Credit;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kind.regular.textbook.Drawings;
import java.util.List;
import java.util.Optional;

/** A task whose answer has the language of the given, in another form. */
public abstract class ConversionTask extends GivenTask {
  private final LanguageTask sameLanguage;

  public ConversionTask(Given given) {
    super(given);
    sameLanguage = LanguageTask.of(given.language().toNfa());
  }

  @Override
  public Optional<Dfa> language() {
    return sameLanguage.language();
  }

  @Override
  public final Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    Assessment ofLanguage = sameLanguage.assess(exercise, answer, budget);
    return ofLanguage.refined(() -> assess(exercise, RegularAnswer.of(answer), ofLanguage, budget));
  }

  /** Judges the answer's form, given what was found of its language. */
  protected abstract Assessment assess(
      Exercise exercise, RegularAnswer answer, Assessment ofLanguage, Budget budget);

  /** No credit and no hint, for an answer that does none of the work. */
  protected static Assessment nothingDone(Assessment ofLanguage, String clause) {
    return Assessment.incorrect(
        Credit.none(clause + ", which earns nothing."),
        ofLanguage.evidence(),
        // The right language's fingerprint would file it with the right answers.
        ofLanguage.isCorrect() ? null : ofLanguage.fingerprint(),
        List.of(),
        ofLanguage.diagnostics());
  }

  /** The states and arrows that accepted words use, so that no padding disguises the given. */
  protected static FiniteAutomaton core(FiniteAutomaton drawing) {
    FiniteAutomaton plain = drawing.expanded();
    return Drawings.restricted(plain, Drawings.useful(plain.toNfa()));
  }
}
