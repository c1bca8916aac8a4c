package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest edits that make a machine right. In a right machine each reachable state plays
 * one state of the minimal table, so the search tries the ways to give out these roles, and pays
 * one edit wherever the machine disagrees with them. An edit redirects or adds a transition,
 * changes an output, moves the start, or adds a state with its transitions.
 *
 * <p>It deepens one edit at a time, so the result is a minimum. The time is exponential in the
 * edits.
 */
final class RoleSearch {
  /**
   * What a state must do.
   *
   * @param state of the minimal table
   * @param output that a Moore state must have; null in a Mealy machine, and for a start whose
   *     first output does not count
   */
  record Role(int state, @Nullable String output) {}

  /**
   * Roles given out so far.
   *
   * @param roles by drawn state, and after them those of the added states; null for none yet
   * @param cast the states that have a role, in the order in which they got it
   * @param cells how many of their transitions have been settled
   * @param owed the roles that redirected and added transitions lead to
   */
  private record Casting(
      List<@Nullable Role> roles, List<Integer> cast, int cells, List<Role> owed, int edits) {}

  private final Transducer machine;
  private final Behaviour goal;
  private final Budget budget;
  private final Deque<Casting> open = new ArrayDeque<>();
  private int most;

  private RoleSearch(Transducer machine, Behaviour goal, Budget budget) {
    this.machine = machine;
    this.goal = goal;
    this.budget = budget;
  }

  /** The smallest repair of at most {@code most} edits, for a goal that has every transition. */
  static Optional<Mending> smallest(Transducer machine, Behaviour goal, int most, Budget budget) {
    RoleSearch search = new RoleSearch(machine, goal, budget);
    for (search.most = 1; search.most <= most; search.most++) {
      Optional<Casting> found = search.find();
      if (found.isPresent()) {
        return Optional.of(
            new Mending(machine, goal, found.get().roles(), found.get().cast().get(0), budget));
      }
    }
    return Optional.empty();
  }

  /** The role of the state that a move of the minimal table leads to. */
  static Role after(Transducer.Move wanted, Style style) {
    return new Role(wanted.to(), style == Style.MOORE ? wanted.output() : null);
  }

  private Optional<Casting> find() {
    Casting nobody =
        new Casting(Collections.nCopies(machine.size(), null), List.of(), 0, List.of(), 0);
    for (int state = machine.size(); state >= 0; state--) {
      give(nobody, state, new Role(0, goal.first()), 0, state == machine.start() ? 0 : 1);
    }
    while (!open.isEmpty()) {
      Casting casting = open.pop();
      budget.spend(16L + casting.roles().size() + casting.owed().size());
      if (casting.cells() < casting.cast().size() * goal.alphabet().size()) {
        settleTransition(casting);
        continue;
      }
      Optional<Role> unplayed =
          casting.owed().stream().filter(role -> !casting.roles().contains(role)).findFirst();
      if (unplayed.isEmpty()) {
        return Optional.of(casting);
      }
      for (int state = casting.roles().size(); state >= 0; state--) {
        give(casting, state, unplayed.get(), 0, 0);
      }
    }
    return Optional.empty();
  }

  /** The next transition either stays and gives its target a role, or is redirected. */
  private void settleTransition(Casting casting) {
    int state = casting.cast().get(casting.cells() / goal.alphabet().size());
    String symbol = goal.alphabet().symbol(casting.cells() % goal.alphabet().size());
    Transducer.Move wanted =
        Objects.requireNonNull(
            goal.table().move(Objects.requireNonNull(casting.roles().get(state)).state(), symbol));
    Role role = after(wanted, machine.style());
    Transducer.Move move = state < machine.size() ? machine.move(state, symbol) : null;
    int wrongOutput =
        move != null && machine.style() == Style.MEALY && !move.output().equals(wanted.output())
            ? 1
            : 0;
    int edits = casting.edits() + wrongOutput + (state < machine.size() ? 1 : 0);
    if (edits <= most && (move == null || !role.equals(casting.roles().get(move.to())))) {
      List<Role> owed = casting.owed().contains(role) ? casting.owed() : plus(casting.owed(), role);
      open.push(new Casting(casting.roles(), casting.cast(), casting.cells() + 1, owed, edits));
    }
    if (move != null) {
      give(casting, move.to(), role, 1, wrongOutput);
    }
  }

  /** Goes on with a state in a role, if it can play it. The state after the last is a new one. */
  private void give(Casting casting, int state, Role role, int cells, int cost) {
    budget.spend(16L + casting.roles().size());
    boolean added = state == casting.roles().size();
    Role held = added ? null : casting.roles().get(state);
    boolean same = role.equals(held);
    if (held != null && !same && !held.equals(new Role(role.state(), null))) {
      return;
    }
    boolean wrongOutput =
        !same
            && state < machine.size()
            && role.output() != null
            && !role.output().equals(machine.outputOf(state));
    int edits = casting.edits() + cost + (added || wrongOutput ? 1 : 0);
    if (edits <= most) {
      List<@Nullable Role> roles =
          added ? plus(casting.roles(), role) : new ArrayList<>(casting.roles());
      roles.set(state, role);
      open.push(
          new Casting(
              roles,
              held == null ? plus(casting.cast(), state) : casting.cast(),
              casting.cells() + cells,
              casting.owed(),
              edits));
    }
  }

  private static <T extends @Nullable Object> List<T> plus(List<T> items, T item) {
    List<T> longer = new ArrayList<>(items);
    longer.add(item);
    return longer;
  }
}
