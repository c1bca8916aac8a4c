package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.proof.Family.Member;
import dev.nerode.kind.proof.FoolingGame.Loss;
import dev.nerode.kind.proof.FoolingGame.Order;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Turns what a {@link FoolingGame} finds into a verdict, with the opponent's move in words. */
final class FoolingCheck {
  private final FoolingProof proof;
  private final Optional<FoolingProof> model;
  private final Closure language;
  private final Budget budget;
  private final FoolingGame game;

  FoolingCheck(FoolingProof proof, Optional<FoolingProof> model, Closure language, Budget budget) {
    this.proof = proof;
    this.model = model;
    this.language = language;
    this.budget = budget;
    game = new FoolingGame(proof, language);
  }

  Assessment assess(boolean needsWorking) {
    List<Member> members = game.members();
    if (!game.play(budget)) {
      return assessed(
          Finding.FINITE_SET,
          List.of(
              new Hint(
                  HintLevel.COUNTEREXAMPLES,
                  (game.compared() > 0 || members.isEmpty()
                          ? "Your F does not go on for ever"
                          : "Your F has only " + English.count(members.size(), "member"))
                      + ". That bounds the number of states, but does not rule out a DFA.")));
    }
    if (!game.coversSomePair()) {
      throw proof.vacuous();
    }
    Order better =
        merit(Order.DESCENDING) > merit(Order.ASCENDING) ? Order.DESCENDING : Order.ASCENDING;
    Order order = proof.statesOrder() ? Order.AS_STATED : better;
    Optional<Loss> worst = worst(order);
    boolean choicesWork =
        worst(better).filter(loss -> loss.finding() != Finding.MISCALCULATED).isEmpty()
            || worst.filter(loss -> loss.finding() != Finding.MISCALCULATED).isEmpty();
    if (worst.isPresent() && (worst.get().finding() == Finding.PAIR_LEFT_OUT || !choicesWork)) {
      return lost(worst.get(), order);
    } else if (needsWorking && !proof.hasWorking()) {
      return assessed(
          Finding.NO_WORKING,
          List.of(
              new Hint(
                  HintLevel.VERDICT,
                  "The working needs the lines `xz = …` and `yz = …`, in terms of i and j. Write"
                      + " both in symbols and powers.")));
    } else if (worst.isPresent()) {
      boolean isSlip = worst.get().finding() == Finding.MISCALCULATED;
      List<Hint> hints = new ArrayList<>(List.of(move(worst.get())));
      hints.addAll(
          isSlip
              ? List.of()
              : List.of(
                  new Hint(
                      HintLevel.WHERE,
                      "Your z works if you assume "
                          + (better == Order.ASCENDING ? "i < j." : "i > j."))));
      return assessed(isSlip ? Finding.MISCALCULATED : Finding.WRONG_ORDER, hints);
    }
    boolean early = game.losesEarly(order);
    return Assessment.correct(
        new Certainty.Tested(
            members.get(game.compared() - 1).index(),
            early
                ? "for every two members from number "
                    + members.get(game.forgiven()).index()
                    + " up to"
                : "for every two members up to number"),
        null,
        early
            ? List.of(
                Diagnostic.note(
                    "small-cases",
                    "The proof fails for some of the first members. If that is all, it does no"
                        + " harm, since F is still infinite without them."))
            : List.of());
  }

  private Optional<Loss> worst(Order order) {
    return game.losses(order).stream().min(Comparator.comparing(Loss::finding));
  }

  /** Higher for an order that does better. */
  private int merit(Order order) {
    return worst(order)
        .map(loss -> loss.finding().ordinal())
        .orElse(Finding.values().length + (game.losesEarly(order) ? 0 : 1));
  }

  /** A suffix that fails may do so because no suffix would do. */
  private Assessment lost(Loss worst, Order order) {
    List<Hint> advice = new ArrayList<>();
    for (Loss loss :
        game.losses(order).stream().filter(it -> it.finding() == Finding.WRONG_SUFFIX).toList()) {
      Optional<RunWord> separator =
          Separators.find(loss.x().word(), loss.y().word(), modelSuffixes(loss), language, budget);
      if (separator.isEmpty()) {
        return assessed(
            Finding.INSEPARABLE,
            List.of(
                move(loss),
                new Hint(
                    HintLevel.WHERE,
                    "No suffix was found that separates these two. Look for another F, whose"
                        + " members leave different things to be done.")));
      } else if (loss == worst) {
        advice.add(
            new Hint(
                HintLevel.WHERE,
                true,
                (loss.suffix() == null ? "Some" : "Another") + " suffix separates these two.",
                List.of(),
                List.of()));
        advice.add(
            new Hint(
                HintLevel.REPAIR,
                "The suffix " + language.quoted(separator.get()) + " separates these two."));
      }
    }
    advice.add(0, move(worst));
    return assessed(worst.finding(), advice);
  }

  private List<RunWord> modelSuffixes(Loss loss) {
    List<RunWord> suffixes = new ArrayList<>();
    Bindings values = new Bindings(budget.part());
    BiConsumer<Member, Member> ask =
        (x, y) ->
            model.ifPresent(
                teachers ->
                    Budget.attempt(
                        () ->
                            teachers.takes(x, y, values)
                                && suffixes.addAll(teachers.suffixes(values))));
    ask.accept(loss.x(), loss.y());
    ask.accept(loss.y(), loss.x());
    return suffixes;
  }

  private Hint move(Loss loss) {
    RunWord suffix = loss.suffix();
    String outcome;
    if (suffix == null) {
      outcome =
          loss.finding() == Finding.PAIR_LEFT_OUT
              ? "Your conditions leave this pair out."
              : proof.hasSuffix()
                  ? "For these your z is no word: a power is negative or not whole, or none of your"
                      + " cases applies."
                  : "You give no z to separate them.";
    } else {
      RunWord xz = RunWord.joined(List.of(loss.x().word(), suffix));
      boolean inside = language.contains(xz, budget);
      outcome =
          "With your z = "
              + language.quoted(suffix)
              + " that gives xz = "
              + language.quoted(xz)
              + " and yz = "
              + language.quoted(RunWord.joined(List.of(loss.y().word(), suffix)))
              + (loss.slip().isEmpty()
                  ? inside
                      ? ", which are both in " + language.noun() + "."
                      : ", and neither is in " + language.noun() + "."
                  : ", which does not fit your " + loss.slip() + ".");
    }
    return new Hint(
        HintLevel.COUNTEREXAMPLES,
        "The opponent picks " + loss.x().with(loss.y(), language) + ". " + outcome);
  }

  /** Proofs are alike if they have the same members 3 and 4, and the same z for those. */
  private Assessment assessed(Finding finding, List<Hint> hints) {
    List<String> choices = new ArrayList<>(language.texts());
    if (finding != Finding.FINITE_SET) {
      List<Member> members = game.members();
      Bindings values = new Bindings(budget);
      members.subList(3, 5).forEach(member -> choices.add(language.quoted(member.word())));
      if (finding != Finding.INSEPARABLE && proof.takes(members.get(3), members.get(4), values)) {
        proof.suffixes(values).forEach(suffix -> choices.add(language.quoted(suffix)));
      }
    }
    return finding.assessed(String.join("\n", choices), hints);
  }
}
