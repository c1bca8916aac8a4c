package dev.nerode.grading;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.step.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A task in a pack for graded homework. Its verdict is that of the hidden task, but it grants no
 * partial credit and no hint beyond counterexamples.
 */
public record SealedTask(Task hidden) implements Task {
  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    Assessment found = hidden.assess(exercise, answer, budget);
    Credit credit = found.credit();
    if (credit == null) {
      return found;
    }
    List<Hint> hints = new ArrayList<>(found.hints());
    hints.removeIf(hint -> !HintLevel.COUNTEREXAMPLES.includes(hint.level()));
    if (found.evidence().isEmpty() && credit.isNone()) {
      // Only this says what is wrong with, say, the given automaton handed back unchanged.
      hints.add(0, new Hint(HintLevel.VERDICT, credit.explanation()));
    }
    return found.crediting(Credit.WITHHELD, List.copyOf(hints));
  }

  @Override
  public void checkRules(Exercise exercise, Answer answer, boolean right, RuleCheck check) {
    hidden.checkRules(exercise, answer, right, check);
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return hidden.prompt(kind);
  }

  @Override
  public Solution solution(Exercise exercise) {
    throw new IllegalStateException("A sealed task has no model answer.");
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

  @Override
  public Map<String, String> conventions() {
    return hidden.conventions();
  }

  @Override
  public boolean asksForOutputs() {
    return hidden.asksForOutputs();
  }

  @Override
  public boolean isSealed() {
    return true;
  }
}
