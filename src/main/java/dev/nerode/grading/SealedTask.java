package dev.nerode.grading;

import dev.nerode.kind.regular.verdict.Seal;
import dev.nerode.kind.regular.verdict.SealedLanguage;
import dev.nerode.step.Step;
import java.util.ArrayList;
import java.util.List;

/**
 * A task in a pack for graded homework. Its verdict is that of the open task, but it grants no
 * partial credit and no hint beyond counterexamples.
 */
public final class SealedTask implements Task {
  /** The credit of every answer that is not correct. */
  public static final Credit NO_SCORE =
      new Credit(
          "sealed",
          Share.NONE,
          "A sealed check gives no partial score. When it is graded, this answer may earn one.");

  private final Task hidden;

  private SealedTask(Task hidden) {
    this.hidden = hidden;
  }

  /** Seals a task whose answer follows from what the student is given. */
  public static SealedTask of(Task open) {
    return new SealedTask(open);
  }

  /** The task of matching a language that is known only by its seal. */
  public static SealedTask of(Seal seal) {
    return new SealedTask(new SealedLanguage(seal));
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer) {
    Assessment found = hidden.assess(exercise, answer);
    Credit credit = found.credit();
    if (credit == null) {
      return found;
    }
    List<Hint> hints = new ArrayList<>(found.hints());
    hints.removeIf(hint -> !HintLevel.COUNTEREXAMPLES.includes(hint.level()));
    boolean noWord = found.wronglyAccepted().isEmpty() && found.wronglyRejected().isEmpty();
    if (noWord && credit.equals(Credit.none(credit.explanation()))) {
      // Only this says what is wrong with, say, the given automaton handed back unchanged.
      hints.add(0, new Hint(HintLevel.VERDICT, credit.explanation()));
    }
    return found.crediting(NO_SCORE, List.copyOf(hints));
  }

  @Override
  public List<Answer> given() {
    return hidden.given();
  }

  @Override
  public List<Step> statement() {
    return hidden.statement();
  }

  @Override
  public String instructions() {
    return hidden.instructions();
  }
}
