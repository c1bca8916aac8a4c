package dev.nerode.kind.turing.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Hint;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.Changes;
import dev.nerode.kind.TwoEdits;
import dev.nerode.kind.regular.repair.Repair;
import dev.nerode.kind.turing.check.Goal;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.kind.turing.run.Configuration;
import dev.nerode.kind.turing.run.Outcome;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Replay;
import dev.nerode.kind.turing.run.Run;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the edits that make a Turing machine right. An edit changes one part of a transition, drops
 * one, adds one, changes whether a state accepts, or moves the start. Only those are tried that
 * change the run on some word that goes wrong, since every repair has such an edit.
 */
final class Mender extends TwoEdits<Mender.Draft, Suite.Case> {
  private static final int STEPS = 20_000_000;
  private static final int CONFIRMING_STEPS = 40_000_000;
  private static final int STEPS_FOR_A_DRAFT = 40;
  private static final int LONGEST_WITNESS = 100;

  /** A transition that is changed; null before for one that is added, and after for one dropped. */
  record Edit(@Nullable Transition before, @Nullable Transition after) {}

  /** A machine, with the edits of transitions that led to it. */
  record Draft(Program program, List<Edit> edits) {}

  private final Trial trial;
  private final Goal goal;
  private final TuringMachine machine;
  private final boolean deterministic;
  private final Budget budget;
  private final Budget confirming;

  /** A repair makes a choice only if the answer or the {@code model} has one. */
  Mender(Trial trial, TuringMachine model, Budget budget) {
    this.trial = trial;
    goal = trial.goal();
    machine = trial.program().machine();
    deterministic = machine.isDeterministic() && model.isDeterministic();
    this.budget = budget.part(STEPS);
    confirming = budget.part(CONFIRMING_STEPS);
  }

  Optional<Repair> repair() {
    learn(trial.suite().cases().get(trial.wrong().get(0)));
    return search(new Draft(trial.program(), List.of()));
  }

  /** Few steps, since many drafts never stop. */
  private Outcome run(Program program, Suite.Case witness) {
    int length = Math.min(witness.word().length(), LONGEST_WITNESS);
    budget.spend(STEPS_FOR_A_DRAFT + program.size() / 4);
    return goal.run(
        new Simulator(program), witness.word(), 400 + (30 + 4 * length) * length * length, budget);
  }

  @Override
  protected boolean misjudges(Draft draft, Suite.Case witness) {
    return !Objects.equals(
        witness.wanted(), goal.result(draft.program, run(draft.program, witness)));
  }

  @Override
  protected Optional<List<Hint>> confirm(Draft draft) {
    Trial again = Trial.untilWrong(draft.program, goal, trial.suite(), confirming);
    again.wrong().stream()
        .map(trial.suite().cases()::get)
        .findFirst()
        .or(again::undecided)
        .ifPresent(this::learn);
    if (!again.isRight() || (deterministic && !draft.program.machine().isDeterministic())) {
      return Optional.empty();
    }
    Changes changes = changes(draft);
    return Optional.of(
        changes.hints(
            new Certainty.Tested(trial.suite().upTo()),
            goal.output() == null ? "language" : "outputs"));
  }

  @Override
  protected boolean anyNeighbour(Draft draft, boolean narrow, Predicate<Draft> taker) {
    Suite.Case witness = witnessAgainst(draft);
    if (witness == null) {
      return false;
    }
    Program program = draft.program;
    Outcome outcome = run(program, witness);
    Run run =
        goal.decides()
            ? Objects.requireNonNullElse(outcome.endless(), outcome.run())
            : outcome.run();
    List<Integer> taken = new Replay(program, witness.word(), run).transitions();
    Set<Integer> visited = new LinkedHashSet<>(List.of(run.last().state(), run.start()));
    taken.forEach(index -> visited.add(program.transition(index).to()));
    for (int state : visited) {
      if (taker.test(marked(draft, state, false))) {
        return true;
      }
    }
    boolean halts = !run.isEndless() && run.ending() != Run.Ending.UNDECIDED;
    if (halts && anyWayOn(draft, run.last(), narrow, taker)) {
      return true;
    }
    for (int index : taken) {
      for (Transition other : near(program.transition(index), program.symbols())) {
        if (taker.test(replaced(draft, index, other))) {
          return true;
        }
      }
      if (taker.test(replaced(draft, index, null))) {
        return true;
      }
    }
    for (int state = 0; state < machine.size() && !narrow; state++) {
      if (state != run.start() && taker.test(marked(draft, state, true))) {
        return true;
      }
    }
    return !deterministic && !narrow && anyGuess(draft, taker);
  }

  /** A branch that is missing may start anywhere, and not only where the run that is shown ends. */
  private boolean anyGuess(Draft draft, Predicate<Draft> taker) {
    Set<List<String>> seen = new LinkedHashSet<>();
    for (Transition transition : draft.program.machine().transitions()) {
      if (transition.actions().stream().noneMatch(it -> it.otherwise() || it.symbols().isEmpty())) {
        seen.add(transition.actions().stream().map(it -> it.symbols().get(0)).toList());
      }
    }
    return IntStream.range(0, machine.size())
        .anyMatch(
            state -> seen.stream().anyMatch(under -> anyAdded(draft, state, under, true, taker)));
  }

  private List<Transition> near(Transition old, Alphabet symbols) {
    List<Transition> near = new ArrayList<>();
    for (int tape = 0; tape < old.actions().size(); tape++) {
      Action action = old.actions().get(tape);
      for (Action.Direction move : Action.Direction.values()) {
        near.add(
            with(
                old, tape, new Action(action.symbols(), action.otherwise(), action.write(), move)));
      }
      for (String symbol : symbols.symbols()) {
        near.add(
            with(
                old,
                tape,
                new Action(action.symbols(), action.otherwise(), symbol, action.move())));
        near.add(
            with(old, tape, new Action(List.of(symbol), false, action.write(), action.move())));
      }
    }
    for (int state = 0; state < machine.size(); state++) {
      near.add(new Transition(old.from(), old.actions(), state));
    }
    near.removeIf(old::equals);
    return near;
  }

  /** Gives a halted machine a transition: one that it has elsewhere, or a new one. */
  private boolean anyWayOn(
      Draft draft, Configuration halted, boolean narrow, Predicate<Draft> taker) {
    Program program = draft.program;
    List<String> under =
        IntStream.range(0, program.tapes())
            .mapToObj(tape -> program.symbols().symbol(halted.under(tape)))
            .toList();
    for (int index = 0; index < program.size(); index++) {
      Transition old = program.transition(index);
      int[] misfits =
          IntStream.range(0, under.size())
              .filter(tape -> !old.actions().get(tape).reads(under.get(tape)))
              .toArray();
      Transition moved = null;
      if (old.from() == halted.state() && misfits.length == 1) {
        Action action = old.actions().get(misfits[0]);
        moved =
            with(
                old,
                misfits[0],
                new Action(List.of(under.get(misfits[0])), false, action.write(), action.move()));
      } else if (misfits.length == 0 && !narrow) {
        moved = new Transition(halted.state(), old.actions(), old.to());
      }
      if (moved != null && taker.test(replaced(draft, index, moved))) {
        return true;
      }
    }
    return anyAdded(draft, halted.state(), under, narrow, taker);
  }

  /** The first round keeps the symbols. Each later one writes a symbol on one tape. */
  private boolean anyAdded(
      Draft draft, int from, List<String> under, boolean narrow, Predicate<Draft> taker) {
    Program program = draft.program;
    int symbols = program.symbols().size();
    int moves = (int) Math.pow(3, under.size());
    for (int round = -1; round < (narrow ? 0 : symbols * under.size()); round++) {
      for (int choice = 0; choice < (long) moves * machine.size(); choice++) {
        List<Action> actions = new ArrayList<>();
        for (int tape = 0, rest = choice / machine.size(); tape < under.size(); tape++, rest /= 3) {
          String write =
              round >= 0 && round / symbols == tape
                  ? program.symbols().symbol(round % symbols)
                  : under.get(tape);
          actions.add(Action.of(under.get(tape), write, Action.Direction.values()[(rest + 1) % 3]));
        }
        if (taker.test(
            replaced(
                draft, program.size(), new Transition(from, actions, choice % machine.size())))) {
          return true;
        }
      }
    }
    return false;
  }

  private static Transition with(Transition old, int tape, Action action) {
    List<Action> actions = new ArrayList<>(old.actions());
    actions.set(tape, action);
    return new Transition(old.from(), actions, old.to());
  }

  /** Two edits of one transition are told as one, from what the student wrote. */
  private static Draft replaced(Draft draft, int index, @Nullable Transition after) {
    Transition before = index < draft.program.size() ? draft.program.transition(index) : null;
    List<Edit> edits = new ArrayList<>(draft.edits);
    if (before != null && !edits.isEmpty() && before.equals(edits.get(0).after)) {
      before = edits.remove(0).before;
    }
    edits.add(new Edit(before, after));
    return new Draft(draft.program.with(index, after), edits);
  }

  /** With the state as the start, or else with its accepting mark turned over. */
  private Draft marked(Draft draft, int state, boolean asStart) {
    TuringMachine old = draft.program.machine();
    budget.spend(20L * old.transitions().size() + old.size());
    List<Drawing.State> states = new ArrayList<>();
    for (Drawing.State each : old.states()) {
      boolean isIt = states.size() == state;
      states.add(
          asStart
              ? each.marked(isIt, each.accepting())
              : each.marked(each.start(), each.accepting() != isIt));
    }
    TuringMachine changed =
        new TuringMachine(states, old.transitions(), old.tapes(), old.rejecting(), old.tape());
    return new Draft(
        new Program(changed, draft.program.acceptance(), goal.alphabet()), draft.edits);
  }

  private Changes changes(Draft draft) {
    Changes changes = new Changes();
    changes.addMarks(machine, draft.program.states());
    for (Edit edit : draft.edits) {
      changes.addTransition(edit.before, edit.after, machine::text, Transition::arrow, machine);
    }
    return changes;
  }
}
