package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Settings;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Conversions;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores a wrong machine. Of the methods allowed, the kindest sets the score. */
final class OutputCredit {
  /** Repairs are sought up to this size even where they earn nothing, since they are reported. */
  private static final int EDITS_ALWAYS_SOUGHT = 4;

  private static final int EDITS_AT_MOST = 12;

  /** A longer list of changes teaches nothing. One that sets the score may be twice as long. */
  private static final int EDITS_WORTH_TELLING = 3;

  private OutputCredit() {}

  /**
   * The verdict with credit and hints. If the search runs out of steps, the verdict's credit stays.
   */
  static Assessment award(
      Assessment verdict,
      Transducer machine,
      Behaviour own,
      Behaviour goal,
      Settings.PartialCredit settings,
      Budget budget) {
    Optional<Integer> yardstick =
        Budget.attempt(() -> effortless(machine.style(), goal, budget.part()));
    int effortless = yardstick.orElse(1);
    int most = Math.min(EDITS_AT_MOST, Math.max(EDITS_ALWAYS_SOUGHT, effortless - 1));
    Optional<Optional<Mending>> searched =
        yardstick.flatMap(
            known -> Budget.attempt(() -> RoleSearch.smallest(machine, goal, most, budget.part())));
    Optional<Mending> repair = searched.flatMap(found -> found);
    Credit best =
        searched.isPresent()
            ? Credit.none("The answer is too far from a right one to earn partial credit.")
            : Objects.requireNonNull(verdict.credit());
    List<Hint> hints = new ArrayList<>();
    Optional<String> renaming = renaming(own, goal);
    renaming.ifPresent(account -> hints.add(new Hint(HintLevel.WHERE, account)));
    if (renaming.isPresent() && settings.methods().contains(Settings.Method.MISREADING)) {
      best =
          new Credit(
              "misreading",
              Share.percent(settings.misreading()),
              "It is right but for the names of its outputs, which earns "
                  + settings.misreading()
                  + "%.");
    }
    int edits = repair.map(Mending::size).orElse(effortless);
    Credit repaired = Credit.repair(edits, effortless, "machine");
    int percent = repaired.share().toPercent();
    if (repair.isPresent() && percent == 0 && renaming.isEmpty()) {
      best =
          Credit.none(
              "It is "
                  + English.count(edits, "change")
                  + " away from a right answer, and a one-state machine is no further away, so it"
                  + " earns no partial credit.");
    }
    boolean setsScore =
        settings.methods().contains(Settings.Method.REPAIR) && percent > best.share().toPercent();
    if (setsScore) {
      best = repaired;
    }
    // To mend a machine of one state is to give the solution away.
    repair
        .filter(
            found ->
                edits <= EDITS_WORTH_TELLING * (setsScore ? 2 : 1)
                    && (machine.size() > 1 || setsScore))
        .ifPresent(found -> hints.addAll(found.hints()));
    return verdict.crediting(
        best.withEdits(repair.map(Mending::size).orElse(null)), List.copyOf(hints));
  }

  /**
   * The edits that a machine of one state needs at best: the yardstick of no effort. Its state
   * plays one state of the smallest answer, and the others are added. Where that is all, each
   * output counts.
   */
  private static int effortless(Style style, Behaviour goal, Budget budget) {
    Transducer target =
        Conversions.convert(goal.table(), Conversions.Target.of(style, false), budget).machine();
    if (target.size() == 1) {
      return style == Style.MEALY ? goal.alphabet().size() : 1;
    }
    int[] edits =
        IntStream.range(0, target.size())
            .map(state -> target.size() - (state == 0 ? 1 : 0))
            .toArray();
    target.moves().forEach(move -> edits[move.from()] += move.to() == move.from() ? 0 : 1);
    return Arrays.stream(edits).min().orElseThrow();
  }

  /** How the machine names its outputs, if it is right under other names, one for one. */
  private static Optional<String> renaming(Behaviour own, Behaviour goal) {
    List<Transducer.Move> moves = own.table().moves();
    List<Transducer.Move> wanted = goal.table().moves();
    // With one state there is nothing to get right but the outputs.
    if (moves.size() != wanted.size() || goal.table().size() == 1) {
      return Optional.empty();
    }
    Set<List<String>> pairs = new LinkedHashSet<>();
    if (own.first() != null && goal.first() != null) {
      pairs.add(List.of(own.first(), goal.first()));
    }
    for (int i = 0; i < moves.size(); i++) {
      Transducer.Move move = moves.get(i);
      if (!new Transducer.Move(move.from(), move.read(), move.to(), wanted.get(i).output())
          .equals(wanted.get(i))) {
        return Optional.empty();
      }
      pairs.add(List.of(move.output(), wanted.get(i).output()));
    }
    boolean oneForOne =
        Stream.of(0, 1)
            .allMatch(
                side ->
                    pairs.stream().map(pair -> pair.get(side)).filter(Unseen.values()).count()
                        == pairs.size());
    List<String> changes =
        pairs.stream()
            .filter(pair -> !pair.get(0).equals(pair.get(1)))
            .map(
                pair ->
                    Notation.quoted(pair.get(0)) + " in place of " + Notation.quoted(pair.get(1)))
            .toList();
    return oneForOne
        ? Optional.of(
            "Your machine is right, but for writing "
                + English.some(changes, TransducerTask.NAMED)
                + ".")
        : Optional.empty();
  }
}
