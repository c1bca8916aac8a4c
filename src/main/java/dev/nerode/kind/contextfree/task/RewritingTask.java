package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.Conversion;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.textbook.NormalForms;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Cleaning a given grammar up, or putting it into Chomsky normal form. Any grammar of that shape
 * with the same language is right. Where ε-rules must go, books differ on whether ε stays, so both
 * do.
 */
public final class RewritingTask extends GrammarTask {
  private static final int NAMED = 4;

  private final Conversion goal;
  private final NormalForms.Worked worked;
  private final BuildingTask withEmptyWord;
  private final BuildingTask withoutEmptyWord;

  /** The goal is a form of grammar. */
  public RewritingTask(Grammar given, Conversion goal) {
    super(given);
    this.goal = goal;
    if (misfits(given).isEmpty()) {
      throw unfit("The given grammar has no " + fault() + ". Give one that has.");
    } else if (!Variables.generating(given)[given.start()]) {
      throw unfit("The given grammar derives no word. Give one that does.");
    }
    worked = goal.apply(given, Budget.standard());
    withEmptyWord = building(worked.grammar());
    boolean mayDropIt = goal == Conversion.CHOMSKY || goal == Conversion.NO_EPSILON_RULES;
    withoutEmptyWord =
        mayDropIt
            ? building(Simplification.withoutEmptyRules(worked.grammar(), Budget.standard()))
            : withEmptyWord;
  }

  private BuildingTask building(Grammar reference) {
    return new BuildingTask(
        Grammars.GRAMMAR,
        Demands.NONE,
        Target.of(reference, Budget.forAnswer()),
        BuildingTask.Account.NONE,
        this::misfits);
  }

  private String fault() {
    return switch (goal) {
      case NO_USELESS -> "useless rule";
      case NO_EPSILON_RULES -> "ε-rule";
      case NO_UNIT_RULES -> "unit rule";
      default -> "rule of another form";
    };
  }

  private List<Rule> misfits(Grammar any) {
    return switch (goal) {
      case NO_USELESS -> {
        Set<Rule> useful = new HashSet<>(Variables.useful(any).rules());
        yield any.rules().stream().filter(rule -> !useful.contains(rule)).toList();
      }
      case NO_EPSILON_RULES ->
          Form.CHOMSKY.misfits(any).stream().filter(rule -> rule.right().isEmpty()).toList();
      case NO_UNIT_RULES -> any.rules().stream().filter(Rule::isUnit).toList();
      default -> Form.CHOMSKY.misfits(any);
    };
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    Grammar own = ContextFreeAnswer.of(answer).grammar(budget);
    Assessment found =
        (Variables.nullable(own)[own.start()] ? withEmptyWord : withoutEmptyWord)
            .assess(exercise, answer, budget);
    List<String> left = misfits(own).stream().map(own::text).toList();
    if (left.isEmpty()) {
      return found;
    }
    int before = misfits(grammar).size();
    Credit language = found.credit();
    Share done = new Share(Math.max(0, before - left.size()), before);
    String count =
        "It still has "
            + English.count(left.size(), fault(), fault().replace("rule", "rules"))
            + ", where the given grammar has "
            + before;
    // Removing ε-rules makes more rules, so a half-done normal form may have more misfits than
    // before.
    Share fitting =
        new Share(
            Math.max(0, fits(own) - fits(grammar)),
            Math.max(
                1, Math.max(own.rules().size(), worked.grammar().rules().size()) - fits(grammar)));
    if (goal == Conversion.CHOMSKY && fitting.exceeds(done)) {
      done = fitting;
      count =
          "It has "
              + done.part()
              + " of the "
              + done.whole()
              + " further rules in that form that it needs";
    }
    Credit credit =
        done.part() == 0
            ? Credit.none(count + ", so it earns nothing.")
            : new Credit(
                "items",
                (language == null ? Share.ALL : language.share())
                    .times(Share.percent(done.toPercent())),
                (language == null ? "The language is right." : language.explanation())
                    + " "
                    + count
                    + ". The work that is done keeps "
                    + done.toPercent()
                    + "%.");
    List<Hint> hints = new ArrayList<>(found.hints());
    hints.add(
        0,
        new Hint(
            HintLevel.COUNTEREXAMPLES,
            "Still to be removed or reshaped: "
                + English.some(left.stream().map(Notation::quoted).toList(), NAMED)
                + "."));
    // The right language's fingerprint would file it with the right answers.
    String fingerprint =
        ItemMistakes.fingerprint(
            (found.isCorrect() ? "" : found.fingerprint())
                + left.stream().sorted().toList()
                + done.toPercent());
    return Assessment.incorrect(credit, found.evidence(), fingerprint, hints, found.diagnostics());
  }

  /** Only the rules that words use count, so that padding gains nothing. */
  private int fits(Grammar any) {
    Grammar useful = Variables.useful(any);
    return useful.rules().size() - misfits(useful).size();
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        goal == Conversion.CHOMSKY
            ? "Put the given grammar into Chomsky normal form."
            : "Remove the "
                + (goal == Conversion.NO_USELESS ? "useless symbols" : fault() + "s")
                + " from the given grammar, keeping its language.");
  }

  @Override
  public String instructions() {
    return withEmptyWord.instructions()
        + (withoutEmptyWord == withEmptyWord
            ? ""
            : " If the language has ε, leave it out, or keep it by a start that stands on no right"
                + " side.");
  }

  @Override
  public Map<String, String> conventions() {
    return Map.of(Grammars.START, grammar.name(grammar.start()));
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.worked(new GrammarAnswer(worked.grammar()), worked.steps());
  }
}
