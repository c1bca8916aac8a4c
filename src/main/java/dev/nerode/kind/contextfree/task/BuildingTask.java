package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reference;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.Merits;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.credit.Scoring;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.language.Automata;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.TopDown;
import dev.nerode.kind.contextfree.textbook.NormalForms;
import dev.nerode.kind.contextfree.textbook.Translations;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The task of building a grammar or a pushdown automaton for a language. */
public class BuildingTask extends ContextFreeTask {
  /**
   * What else a bank says of the language.
   *
   * @param clause what completes "the strings that …", or ""
   * @param machine the pushdown automaton that the language was given as, if it was
   */
  public record Account(
      String clause, @Nullable Pda machine, List<MarkedMistake<Target>> mistakes) {
    static final Account NONE = new Account("", null, List.of());
  }

  final Target target;
  private final Account account;
  private final Scoring scoring;

  public BuildingTask(AnswerKind asked, Demands demands, Target target, Account account) {
    this(asked, demands, target, account, demands::misfits);
  }

  /** For a task whose answer must not have certain rules, which no repair will then add. */
  BuildingTask(
      AnswerKind asked,
      Demands demands,
      Target target,
      Account account,
      Function<Grammar, List<Rule>> misfits) {
    super(asked, demands);
    this.target = target;
    this.account = account;
    scoring = new Scoring(target, account.mistakes, misfits);
  }

  @Override
  Assessment judge(Exercise exercise, ContextFreeAnswer answer, Budget budget) {
    Equivalence compared = new Equivalence(answer.grammar(budget), target, budget);
    Verdict verdict = compared.decide();
    Certainty checked = verdict.checked();
    if (checked != null) {
      return Assessment.correct(checked, compared.fingerprint(), List.of());
    }
    Assessment bare =
        Assessment.incorrect(
            Credit.outOfSteps(),
            evidence(answer, verdict, exercise.alphabet(), budget),
            compared.fingerprint(),
            List.of(),
            List.of());
    return bare.refined(
        () -> {
          Merits.Diagnosis diagnosis =
              scoring.diagnose(answer, compared, verdict, exercise.settings().credit(), budget);
          return bare.crediting(diagnosis.credit(), diagnosis.hints());
        });
  }

  @Override
  boolean seemsRight(Grammar grammar, Budget budget) {
    return new Equivalence(grammar, target, budget).estimate().isSame();
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Give "
            + demands.phrase(kind)
            + (account.clause.isEmpty()
                ? " for the language of this exercise."
                : " for exactly the strings that " + account.clause + "."));
  }

  @Override
  public Optional<Reference> reference() {
    return Optional.of(new WordsReference(target));
  }

  /** The first that keeps the exercise's rules: the teacher's own, or one that is built from it. */
  @Override
  public Solution solution(Exercise exercise) {
    Budget budget = Budget.forAnswer();
    Pda own = account.machine;
    Optional<Grammar> grammar =
        own == null
            ? target.grammar()
            : Optional.of(Translations.grammarOf(own, budget.part()).grammar());
    List<Supplier<Optional<Answer>>> candidates =
        asked == PushdownAutomata.PDA
            ? List.of(
                () ->
                    Optional.ofNullable(own)
                        .filter(it -> demands.ways().contains(it.acceptance()))
                        .map(PushdownAnswer::new),
                () -> grammar.map(it -> new PushdownAnswer(TopDown.of(it, demands.ways().get(0)))))
            : List.of(
                () -> grammar.map(GrammarAnswer::new),
                () -> target.dfa().map(dfa -> new GrammarAnswer(Automata.grammarOf(dfa.toNfa()))),
                () ->
                    grammar.map(
                        it -> new GrammarAnswer(NormalForms.chomsky(it, budget.part()).grammar())));
    for (Supplier<Optional<Answer>> candidate : candidates) {
      Optional<Answer> fitting = candidate.get().filter(answer -> keepsRules(exercise, answer));
      if (fitting.isPresent()) {
        return Solution.worked(fitting.get(), working -> {});
      }
    }
    throw Solution.none(
        exercise,
        "Give " + demands.phrase(asked) + " that keeps the exercise's rules, as its 'solution'.");
  }

  final boolean keepsRules(Exercise exercise, Answer answer) {
    RuleCheck check = new RuleCheck();
    demands.check(exercise, answer, check);
    return check.isClean();
  }
}
