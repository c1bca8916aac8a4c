package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.proof.Family.Member;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plays the opponent against one proof, on every pair among the first members of its set. Without
 * its first few an infinite set is still infinite, so those are forgiven, and at least four times
 * as many are tried.
 */
final class FoolingGame {
  private static final int USUAL_MEMBERS = 33;
  private static final int LEAST_FORGIVEN = 6;
  private static final int LEAST_COUNTED = 5;
  private static final int INDICES_FOR_A_MEMBER = 50;
  private static final int FAR_INDEX = 1_000;
  private static final int PROBE_STEPS = 20_000;
  private static final int LOSSES_KEPT = 3;

  /**
   * A pair on which the proof fails.
   *
   * @param suffix null if it has none for them
   * @param slip the working that is wrong, or ""
   */
  record Loss(Finding finding, Member x, Member y, @Nullable RunWord suffix, String slip) {}

  /** The ways to call two members i and j. */
  enum Order {
    ASCENDING,
    DESCENDING,
    AS_STATED
  }

  private final FoolingProof proof;
  private final Closure language;
  private final boolean statesOrder;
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

  FoolingGame(FoolingProof proof, Closure language) {
    this.proof = proof;
    this.language = language;
    statesOrder = proof.statesOrder();
    int constant =
        proof.family().index() == null
            ? 0
            : Math.max(proof.largestConstant(), language.largestConstant());
    ProofTask.requireInReach(constant);
    forgiven = Math.max(LEAST_FORGIVEN, constant + 2);
  }

  /** The first members, in order. */
  List<Member> members() {
    return members;
  }

  /** So many of them are forgiven. */
  int forgiven() {
    return forgiven;
  }

  /** So many of them were compared with each other. */
  int compared() {
    return compared;
  }

  /** Whether any pair meets the proof's conditions. */
  boolean coversSomePair() {
    return coversSomePair;
  }

  /** The first few that count, of each finding. */
  List<Loss> losses(Order order) {
    return losses.get(order.ordinal());
  }

  boolean losesEarly(Order order) {
    return losesEarly[order.ordinal()];
  }

  /** Compares each member with those before it; false if the members come to an end. */
  boolean play(Budget budget) {
    if (proof.family().index() == null) {
      return false;
    }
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
    compareAll(part);
    return Budget.attempt(() -> probe(lastIndex, budget.part(PROBE_STEPS))).orElse(true);
  }

  private void compareAll(Budget part) {
    String cause = "The members of F are too large, or too far apart.";
    try {
      for (; compared < members.size(); compared++) {
        for (int earlier = 0; earlier < compared; earlier++) {
          compare(earlier, members.get(compared), part);
        }
      }
    } catch (BudgetExceededException e) {
      cause = e.getMessage();
    }
    if (compared < forgiven + LEAST_COUNTED) {
      throw ProofTask.outOfReach(cause, "on more than " + English.count(compared, "member"));
    }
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
          throw proof.misfit(x.with(y, language));
        }
        continue;
      }
      boolean isAssumed = proof.assumes(values);
      Optional<Loss> loss = answer(x, y, values);
      isCovered |= isAssumed;
      note(
          order,
          earlier,
          isAssumed || statesOrder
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
                        < LOSSES_KEPT)
        .ifPresent(kept::add);
  }

  private Optional<Loss> answer(Member x, Member y, Bindings values) {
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
}
