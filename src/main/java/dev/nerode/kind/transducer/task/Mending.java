package dev.nerode.kind.transducer.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The edits that make each state play its role, applied and found to give the outputs wanted. */
final class Mending {
  /** An edit: where to look for it, what to do there, and what a diagram marks. */
  private record Change(
      String where, String how, List<Integer> states, List<Drawing.Arrow> arrows) {}

  private final Transducer machine;
  private final List<RoleSearch.@Nullable Role> roles;
  private final List<Drawing.State> states = new ArrayList<>();
  private final List<Transducer.Move> moves = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();

  Mending(
      Transducer machine,
      Behaviour goal,
      List<RoleSearch.@Nullable Role> roles,
      int start,
      Budget budget) {
    this.machine = machine;
    this.roles = roles;
    Set<String> taken = new HashSet<>(machine.states().stream().map(Drawing.State::name).toList());
    for (int state = 0, number = machine.size(); state < roles.size(); state++) {
      RoleSearch.Role role = roles.get(state);
      String name = state < machine.size() ? machine.shortName(state) : "";
      while (state >= machine.size() && (name.isEmpty() || !taken.add(name))) {
        name = "q" + number++;
      }
      String own = state < machine.size() ? machine.outputOf(state) : "";
      states.add(
          new Drawing.State(name, state == start, false)
              .writing(
                  machine.style() == Style.MEALY
                      ? null
                      : role == null || role.output() == null ? own : role.output()));
    }
    if (start != machine.start()) {
      changes.add(
          new Change(
              "where the machine starts",
              "make " + name(start) + " the start state",
              List.of(machine.start()),
              List.of()));
    }
    for (int state = 0; state < roles.size(); state++) {
      RoleSearch.Role role = roles.get(state);
      if (role != null) {
        mend(state, goal.table(), role);
      }
    }
    Transducer mended = new Transducer(machine.style(), goal.alphabet(), states, moves);
    if (!Behaviour.of(mended, goal.alphabet(), goal.first() != null, budget).sameAs(goal)) {
      throw new IllegalStateException("A repair does not give the outputs wanted: " + changes);
    }
  }

  private void mend(int state, Transducer table, RoleSearch.Role role) {
    boolean added = state >= machine.size();
    String output = states.get(state).output();
    if (!added && output != null && !output.equals(machine.outputOf(state))) {
      changes.add(
          new Change(
              "the output of " + name(state),
              "give " + name(state) + " the output " + Notation.quoted(output),
              List.of(state),
              List.of()));
    }
    List<String> leads = new ArrayList<>();
    for (String symbol : table.alphabet().symbols()) {
      Transducer.Move wanted = Objects.requireNonNull(table.move(role.state(), symbol));
      RoleSearch.Role next = RoleSearch.after(wanted, machine.style());
      Transducer.Move own = added ? null : machine.move(state, symbol);
      Transducer.Move move =
          new Transducer.Move(
              state,
              symbol,
              own != null && next.equals(roles.get(own.to())) ? own.to() : roles.indexOf(next),
              wanted.output());
      moves.add(move);
      leads.add(lead(move));
      if (!added) {
        compare(own, move);
      }
    }
    if (added) {
      changes.add(
          new Change(
              "",
              "add a state "
                  + name(state)
                  + (output == null ? "" : " with the output " + Notation.quoted(output))
                  + " that goes "
                  + English.and(leads),
              List.of(),
              List.of()));
    }
  }

  private void compare(Transducer.@Nullable Move own, Transducer.Move move) {
    String from = name(move.from());
    if (own == null) {
      changes.add(
          new Change(
              "what " + from + " does on " + Notation.quoted(move.read()),
              "add a transition from " + from + " " + lead(move),
              List.of(move.from()),
              List.of()));
      return;
    }
    String transition = "the transition from " + from + " on " + Notation.quoted(move.read());
    List<Drawing.Arrow> arrow = List.of(machine.arrow(own));
    if (own.to() != move.to()) {
      changes.add(
          new Change(
              transition, "let " + transition + " go to " + name(move.to()), List.of(), arrow));
    }
    if (machine.style() == Style.MEALY && !own.output().equals(move.output())) {
      changes.add(
          new Change(
              transition,
              "let " + transition + " write " + Notation.quoted(move.output()),
              List.of(),
              arrow));
    }
  }

  private String lead(Transducer.Move move) {
    return "on "
        + Notation.quoted(move.read())
        + " to "
        + name(move.to())
        + (machine.style() == Style.MEALY ? " writing " + Notation.quoted(move.output()) : "");
  }

  private String name(int state) {
    return states.get(state).name();
  }

  int size() {
    return changes.size();
  }

  /** One hint that points at the first edit, and one that spells them all out. */
  List<Hint> hints() {
    Change first = changes.get(0);
    String enough =
        English.capitalised(English.number(size()))
            + (size() == 1 ? " change is" : " changes are")
            + " enough";
    return List.of(
        new Hint(
            HintLevel.WHERE,
            true,
            enough
                + (roles.size() > machine.size() ? ", and one adds a state" : "")
                + ". Look at "
                + first.where()
                + ".",
            first.states(),
            first.arrows()),
        new Hint(
            HintLevel.REPAIR,
            enough + ": " + String.join("; ", changes.stream().map(Change::how).toList()) + ".",
            changes.stream().flatMap(change -> change.states().stream()).toList(),
            changes.stream().flatMap(change -> change.arrows().stream()).toList()));
  }
}
