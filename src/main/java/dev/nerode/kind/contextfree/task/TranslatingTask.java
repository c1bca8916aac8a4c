package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.TopDown;
import dev.nerode.kind.contextfree.textbook.NormalForms;
import dev.nerode.kind.contextfree.textbook.Translations;
import dev.nerode.step.Step;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;

/**
 * Turning a given grammar into a pushdown automaton, or the reverse. Any with its language is
 * right.
 */
public final class TranslatingTask extends BuildingTask {
  private final ContextFreeAnswer given;

  /** The alphabet has all the symbols of what is given. */
  public TranslatingTask(
      AnswerKind asked, Demands demands, ContextFreeAnswer given, Alphabet alphabet) {
    super(
        asked,
        demands,
        Target.of(given.grammar(Budget.standard()).over(alphabet), Budget.forAnswer()),
        Account.NONE);
    this.given = given;
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    return answer.noun().equals(given.noun())
        ? Assessment.incorrect(
            Credit.none("The answer is still a " + given.noun() + ", which earns nothing."),
            List.of())
        : super.assess(exercise, answer, budget);
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Turn the given "
            + given.noun()
            + " into "
            + demands.phrase(kind)
            + " for the same language.");
  }

  @Override
  public List<Answer> given() {
    return List.of(given);
  }

  @Override
  public List<Step> statement() {
    return GrammarTask.statementOf(given);
  }

  @Override
  public Solution solution(Exercise exercise) {
    Solution worked;
    if (given instanceof PushdownAnswer pushdown) {
      NormalForms.Worked grammar = Translations.grammarOf(pushdown.machine(), Budget.standard());
      worked = Solution.worked(new GrammarAnswer(grammar.grammar()), grammar.steps());
    } else {
      Grammar grammar = given.grammar(Budget.standard());
      Pda machine = TopDown.of(grammar, demands.ways().get(0));
      worked =
          Solution.worked(
              new PushdownAnswer(machine),
              working -> Translations.explainMachine(grammar, machine, working));
    }
    if (!keepsRules(exercise, worked.answer())) {
      throw Solution.none(
          exercise,
          "The textbook's construction does not keep the exercise's rules. Check that students"
              + " can.");
    }
    return worked;
  }
}
