package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.proof.Family.Member;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a proof against every pair among the first members of its set. Without its first few an
 * infinite set is still infinite, so those are forgiven, and at least four times as many are tried.
 */
final class FoolingCheck {
  private static final int USUAL_MEMBERS = 33;
  private static final int LEAST_FORGIVEN = 6;
  private static final int LEAST_COUNTED = 5;
  private static final int INDICES_FOR_A_MEMBER = 50;
  private static final int FAR_INDEX = 1_000;
  private static final int PROBE_STEPS = 20_000;
  private static final int SEARCHED_FOR_SEPARATORS = 3;

  /**
   * A pair on which the proof fails.
   *
   * @param suffix null if it has none for them
   * @param slip the working that is wrong, or ""
   */
  private record Loss(Finding finding, Member x, Member y, @Nullable RunWord suffix, String slip) {}

  /** The ways to call two members i and j. */
  private enum Order {
    ASCENDING,
    DESCENDING,
    AS_STATED
  }

  private final FoolingProof proof;
  private final Optional<FoolingProof> model;
  private final Closure language;
  private final Budget budget;
  private final int forgiven;
  private final List<Member> members = new ArrayList<>();

  /** For each order, the losses that count. */
  private final List<List<Loss>> losses =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  /** For each order, whether it has a loss that is forgiven. */
  private final boolean[] losesEarly = new boolean[Order.values().length];

  /** So many members were compared with each other. */
  private int compared;

  private boolean coversSomePair;

  FoolingCheck(FoolingProof proof, Optional<FoolingProof> model, Closure language, Budget budget) {
    this.proof = proof;
    this.model = model;
    this.language = language;
    this.budget = budget;
    int constant =
        proof.family().index() == null
            ? 0
            : Math.max(proof.largestConstant(), language.largestConstant());
    ProofTask.requireInReach(constant);
    forgiven = Math.max(LEAST_FORGIVEN, constant + 2);
  }

  Assessment assess(boolean needsWorking) {
    if (proof.family().index() == null || !comparesEnough()) {
      return assessed(
          Finding.FINITE_SET,
          List.of(
              new Hint(
                  HintLevel.COUNTEREXAMPLES,
                  (compared > 0 || members.isEmpty()
                          ? "Your F does not go on for ever"
                          : "Your F has only " + English.count(members.size(), "member"))
                      + ". That bounds the number of states, but does not rule out a DFA.")));
    }
    if (!coversSomePair) {
      throw proof.vacuous();
    }
    Order better =
        merit(Order.DESCENDING) > merit(Order.ASCENDING) ? Order.DESCENDING : Order.ASCENDING;
    Order order = proof.statesOrder() ? Order.AS_STATED : better;
    Optional<Loss> worst = worst(order);
    boolean choicesWork =
        worst(better).filter(loss -> loss.finding != Finding.MISCALCULATED).isEmpty()
            || worst.filter(loss -> loss.finding != Finding.MISCALCULATED).isEmpty();
    if (worst.isPresent() && (worst.get().finding == Finding.PAIR_LEFT_OUT || !choicesWork)) {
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
      boolean isSlip = worst.get().finding == Finding.MISCALCULATED;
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
    boolean early = losesEarly[order.ordinal()];
    return Assessment.correct(
        new Certainty.Tested(
            members.get(compared - 1).index(),
            early
                ? "for every two members from number " + members.get(forgiven).index() + " up to"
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
    return losses.get(order.ordinal()).stream().min(Comparator.comparing(Loss::finding));
  }

  /** Higher for an order that does better. */
  private int merit(Order order) {
    return worst(order)
        .map(loss -> loss.finding.ordinal())
        .orElse(Finding.values().length + (losesEarly[order.ordinal()] ? 0 : 1));
  }

  /** Compares each member with those before it; false if the members come to an end. */
  private boolean comparesEnough() {
    int wanted = Math.max(USUAL_MEMBERS, 4 * forgiven);
    int lastIndex = INDICES_FOR_A_MEMBER * wanted;
    Budget part = budget.part();
    Set<RunWord> seen = new HashSet<>();
    try {
      for (int index = 0; index <= lastIndex && members.size() < wanted; index++) {
        proof
            .family()
            .member(index, part)
            .filter(member -> seen.add(member.word()))
            .ifPresent(members::add);
      }
      if (members.size() < wanted
          && (members.isEmpty() || members.get(members.size() - 1).index() < lastIndex / 4)) {
        return false;
      }
    } catch (BudgetExceededException tooLarge) {
      // The members up to here may be enough.
      part = budget.part();
    }
    try {
      for (; compared < members.size(); compared++) {
        for (int earlier = 0; earlier < compared; earlier++) {
          compare(earlier, members.get(compared), part);
        }
      }
      if (compared < forgiven + LEAST_COUNTED) {
        throw new BudgetExceededException("The members of F are too large, or too far apart.");
      }
    } catch (BudgetExceededException e) {
      if (compared < forgiven + LEAST_COUNTED) {
        throw ProofTask.outOfReach(e, "on more than " + English.count(compared, "member"));
      }
    }
    return Budget.attempt(() -> probe(lastIndex, budget.part(PROBE_STEPS))).orElse(true);
  }

  /** Compares one member that is far out with the last two; false if there is none there. */
  private boolean probe(int indices, Budget part) {
    int from = FAR_INDEX + members.get(members.size() - 1).index() * forgiven;
    Optional<Member> far = Optional.empty();
    for (int index = from; index <= from + indices && far.isEmpty(); index++) {
      far = proof.family().member(index, part);
    }
    far.ifPresent(
        member ->
            Stream.of(compared - 2, compared - 1)
                .forEach(earlier -> compare(earlier, member, part)));
    return far.isPresent();
  }

  private void compare(int earlier, Member later, Budget part) {
    boolean isCovered = false;
    for (Order order : List.of(Order.ASCENDING, Order.DESCENDING)) {
      Member x = order == Order.ASCENDING ? members.get(earlier) : later;
      Member y = order == Order.ASCENDING ? later : members.get(earlier);
      Bindings values = new Bindings(part);
      if (!proof.takes(x, y, values)) {
        if (earlier >= forgiven) {
          throw proof.misfit(pair(x, y));
        }
        continue;
      }
      boolean isAssumed = proof.assumes(values);
      Optional<Loss> loss = play(x, y, values);
      isCovered |= isAssumed;
      note(
          order,
          earlier,
          isAssumed || proof.statesOrder()
              ? loss
              : Optional.of(new Loss(Finding.PAIR_LEFT_OUT, x, y, null, "")));
      note(Order.AS_STATED, earlier, loss.filter(it -> isAssumed));
    }
    coversSomePair |= isCovered;
    if (!isCovered) {
      note(
          Order.AS_STATED,
          earlier,
          Optional.of(new Loss(Finding.PAIR_LEFT_OUT, members.get(earlier), later, null, "")));
    }
  }

  /** Keeps the first few losses of each finding. */
  private void note(Order order, int earlier, Optional<Loss> loss) {
    List<Loss> kept = losses.get(order.ordinal());
    losesEarly[order.ordinal()] |=
        earlier < forgiven && loss.filter(it -> it.finding != Finding.PAIR_LEFT_OUT).isPresent();
    loss.filter(
            it ->
                earlier >= forgiven
                    && kept.stream().filter(other -> other.finding == it.finding).count()
                        < SEARCHED_FOR_SEPARATORS)
        .ifPresent(kept::add);
  }

  private Optional<Loss> play(Member x, Member y, Bindings values) {
    List<RunWord> options = proof.suffixes(values);
    for (RunWord suffix : options) {
      if (language.separates(x.word(), y.word(), suffix, values.budget())) {
        return proof
            .slip(suffix, language, values)
            .map(slip -> new Loss(Finding.MISCALCULATED, x, y, suffix, slip));
      }
    }
    return Optional.of(
        new Loss(Finding.WRONG_SUFFIX, x, y, options.isEmpty() ? null : options.get(0), ""));
  }

  /** A suffix that fails may do so because no suffix would do. */
  private Assessment lost(Loss worst, Order order) {
    List<Hint> advice = new ArrayList<>();
    for (Loss loss : losses.get(order.ordinal())) {
      if (worst.finding != Finding.WRONG_SUFFIX || loss.finding != Finding.WRONG_SUFFIX) {
        continue;
      }
      Optional<RunWord> separator =
          Separators.find(loss.x.word(), loss.y.word(), modelSuffixes(loss), language, budget);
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
                (loss.suffix == null ? "Some" : "Another") + " suffix separates these two.",
                List.of(),
                List.of()));
        advice.add(
            new Hint(
                HintLevel.REPAIR,
                "The suffix " + language.quoted(separator.get()) + " separates these two."));
      }
    }
    advice.add(0, move(worst));
    return assessed(worst.finding, advice);
  }

  private List<RunWord> modelSuffixes(Loss loss) {
    List<RunWord> suffixes = new ArrayList<>();
    Bindings values = new Bindings(budget.part());
    model.ifPresent(
        teachers ->
            Budget.attempt(
                () ->
                    teachers.takes(loss.x, loss.y, values)
                        && suffixes.addAll(teachers.suffixes(values))));
    model.ifPresent(
        teachers ->
            Budget.attempt(
                () ->
                    teachers.takes(loss.y, loss.x, values)
                        && suffixes.addAll(teachers.suffixes(values))));
    return suffixes;
  }

  private String pair(Member x, Member y) {
    return "i = "
        + x.index()
        + " and j = "
        + y.index()
        + ", so x = "
        + language.quoted(x.word())
        + " and y = "
        + language.quoted(y.word());
  }

  private Hint move(Loss loss) {
    RunWord suffix = loss.suffix;
    String outcome;
    if (suffix == null) {
      outcome =
          loss.finding == Finding.PAIR_LEFT_OUT
              ? "Your conditions leave this pair out."
              : proof.hasSuffix()
                  ? "For these your z is no word: a power is negative or not whole, or none of your"
                      + " cases applies."
                  : "You give no z to separate them.";
    } else {
      RunWord xz = RunWord.joined(List.of(loss.x.word(), suffix));
      boolean inside = language.contains(xz, budget);
      outcome =
          "With your z = "
              + language.quoted(suffix)
              + " that gives xz = "
              + language.quoted(xz)
              + " and yz = "
              + language.quoted(RunWord.joined(List.of(loss.y.word(), suffix)))
              + (loss.slip.isEmpty()
                  ? inside
                      ? ", which are both in " + language.noun() + "."
                      : ", and neither is in " + language.noun() + "."
                  : ", which does not fit your " + loss.slip + ".");
    }
    return new Hint(
        HintLevel.COUNTEREXAMPLES, "The opponent picks " + pair(loss.x, loss.y) + ". " + outcome);
  }

  /** Proofs are alike if they have the same members 3 and 4, and the same z for those. */
  private Assessment assessed(Finding finding, List<Hint> hints) {
    List<String> choices = new ArrayList<>(language.texts());
    if (finding != Finding.FINITE_SET) {
      Bindings values = new Bindings(budget);
      members.subList(3, 5).forEach(member -> choices.add(language.quoted(member.word())));
      if (finding != Finding.INSEPARABLE && proof.takes(members.get(3), members.get(4), values)) {
        proof.suffixes(values).forEach(suffix -> choices.add(language.quoted(suffix)));
      }
    }
    return finding.assessed(String.join("\n", choices), hints);
  }
}
