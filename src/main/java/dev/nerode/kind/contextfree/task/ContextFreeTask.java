package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Task;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.Triples;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A task whose answer is a grammar or a pushdown automaton for some language. */
abstract class ContextFreeTask implements Task {
  private static final int STEPS_FOR_A_VARIANT = 3_000_000;
  private static final int NAMED = 6;

  final AnswerKind asked;
  final Demands demands;

  ContextFreeTask(AnswerKind asked, Demands demands) {
    this.asked = asked;
    this.demands = demands;
  }

  /** Judges the answer's language as it stands. */
  abstract Assessment judge(Exercise exercise, ContextFreeAnswer answer, Budget budget);

  /** Whether a grammar seems to have the language, with little effort spent. */
  abstract boolean seemsRight(Grammar grammar, Budget budget);

  @Override
  public Assessment assess(Exercise exercise, Answer handedIn, Budget budget) {
    ContextFreeAnswer answer = ContextFreeAnswer.of(handedIn);
    if (answer instanceof PushdownAnswer != (asked == PushdownAutomata.PDA)) {
      throw WrongMachine.named(
          "a " + handedIn.noun(), asked.phrase(), "Hand in " + asked.phrase() + ".");
    }
    Assessment found =
        answer instanceof PushdownAnswer pushdown
            ? assessMachine(exercise, pushdown.machine(), budget)
            : judge(exercise, answer, budget);
    List<String> foreign = answer.symbols().without(exercise.alphabet()).symbols();
    return foreign.isEmpty()
        ? found
        : found.with(
            List.of(
                Diagnostic.warning(
                    "foreign-symbol",
                    "The "
                        + answer.noun()
                        + " uses "
                        + English.some(foreign.stream().map(Notation::quoted).toList(), NAMED)
                        + ", but the exercise's alphabet is "
                        + exercise.alphabet()
                        + ". No word with another symbol belongs to the language.")));
  }

  private Assessment assessMachine(Exercise exercise, Pda given, Budget budget) {
    List<Pda> allowed =
        Stream.of(given.acceptance(), given.acceptance().other())
            .filter(demands.ways()::contains)
            .map(given::accepting)
            .toList();
    Pda machine =
        allowed.stream()
            .filter(it -> allowed.size() == 1 || seemsRight(it, budget))
            .findFirst()
            .or(() -> allowed.stream().filter(it -> acceptsSomething(it, budget)).findFirst())
            .orElse(allowed.get(0));
    Assessment found = judge(exercise, new PushdownAnswer(machine), budget);
    if (found.isCorrect()) {
      return found;
    }
    List<OtherConventions.Variant> variants = OtherConventions.of(machine, demands.ways());
    for (OtherConventions.Variant variant : variants) {
      if (seemsRight(variant.machine(), budget)) {
        return found.with(
            List.of(
                Diagnostic.review(
                    "other-convention",
                    "The machine is right only if "
                        + English.and(variant.conditions())
                        + ". Here it accepts "
                        + machine.acceptance().phrase()
                        + ", its stack starts "
                        + machine.bottomPhrase()
                        + ", and the first symbol pushed is the top.")));
      }
    }
    return acceptsSomething(machine, budget)
        ? found
        : variants.stream()
            .filter(variant -> acceptsSomething(variant.machine(), budget))
            .findFirst()
            .map(variant -> found.refined(() -> kinder(exercise, found, variant, budget)))
            .orElse(found);
  }

  /** A machine that accepts nothing here, and something elsewhere, was likely built for there. */
  private Assessment kinder(
      Exercise exercise, Assessment found, OtherConventions.Variant variant, Budget budget) {
    Assessment there = judge(exercise, new PushdownAnswer(variant.machine()), budget);
    Credit credit = there.credit();
    Settings.PartialCredit settings = exercise.settings().credit();
    Share share =
        credit == null
            ? Share.NONE
            : Share.percent(credit.share().times(Share.percent(settings.misreading())).toPercent());
    if (credit == null
        || !settings.methods().contains(Settings.Method.MISREADING)
        || !share.exceeds(Objects.requireNonNull(found.credit()).share())) {
      return found;
    }
    String condition = "Suppose that " + English.and(variant.conditions()) + ".";
    List<Hint> hints =
        new ArrayList<>(
            List.of(
                new Hint(
                    HintLevel.WHERE,
                    "The machine seems built for another convention. "
                        + condition
                        + " Even then it is not right.")));
    there.hints().stream()
        .filter(hint -> hint.outdone() || hint.level() == HintLevel.REPAIR)
        .forEach(hints::add);
    return found.crediting(
        new Credit(
            "misreading",
            share,
            condition
                + " "
                + credit.explanation()
                + " The other convention keeps "
                + settings.misreading()
                + "% of that."),
        hints);
  }

  private boolean seemsRight(Pda machine, Budget budget) {
    Budget part = budget.part(STEPS_FOR_A_VARIANT);
    return Budget.attempt(() -> seemsRight(new Triples(machine, part).grammar(), part))
        .orElse(false);
  }

  /** The empty word does not count, since it takes no move. */
  private static boolean acceptsSomething(Pda machine, Budget budget) {
    return Budget.attempt(
            () ->
                new Triples(machine, budget.part(STEPS_FOR_A_VARIANT)).grammar().terminals().size()
                    > 0)
        .orElse(false);
  }

  /** The words on which the answer goes wrong, each with its derivation or run. */
  static List<Evidence> evidence(
      ContextFreeAnswer answer, Verdict verdict, Alphabet alphabet, Budget budget) {
    return Stream.concat(
            answer
                .evidence(Evidence.Fault.WRONGLY_ACCEPTED, verdict.extra(), alphabet, budget)
                .stream(),
            answer
                .evidence(Evidence.Fault.WRONGLY_REJECTED, verdict.missing(), alphabet, budget)
                .stream())
        .toList();
  }

  @Override
  public void checkRules(Exercise exercise, Answer answer, boolean right, RuleCheck check) {
    demands.check(exercise, answer, check);
  }

  @Override
  public String instructions() {
    return demands.instructions(asked);
  }

  @Override
  public Map<String, String> conventions() {
    return asked == PushdownAutomata.PDA && demands.ways().size() == 1
        ? Map.of(PushdownAutomata.ACCEPT_BY, demands.ways().get(0).name())
        : Map.of();
  }
}
