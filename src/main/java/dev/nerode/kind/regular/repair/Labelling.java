package dev.nerode.kind.regular.repair;

import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.verdict.DrawnDfa;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a labelling of drawn states with the target's into the edits that make it hold. */
final class Labelling {
  private final DrawnDfa drawn;
  private final Dfa target;
  private final int dead;
  private final int[] label;
  private final int[] labelled;

  /** For each of the target's states, the state to send transitions to; -1 to leave them out. */
  private final int[] player;

  private final List<Integer> addedRoles = new ArrayList<>();

  /** {@code labelled} lists the states that have a label, nearest the start first. */
  Labelling(DrawnDfa drawn, Dfa target, int[] label, int[] labelled) {
    this.drawn = drawn;
    this.target = target;
    this.label = label;
    this.labelled = labelled;
    player = new int[target.size()];
    Arrays.fill(player, -1);
    for (int i = labelled.length - 1; i >= 0; i--) {
      player[label[labelled[i]]] = labelled[i];
    }
    dead = target.deadState();
    for (int role = 0; role < player.length; role++) {
      if (player[role] < 0 && role != dead) {
        player[role] = drawn.nowhere() + addedRoles.size();
        addedRoles.add(role);
      }
    }
  }

  /** Added states come first, so that the other edits can name them. */
  List<Edit> edits(DfaSearch.Marks marks) {
    List<Edit> edits = new ArrayList<>();
    if (marks == DfaSearch.Marks.SWAPPED) {
      edits.add(new Edit.SwapMarks());
    } else if (marks == DfaSearch.Marks.FORGOTTEN) {
      edits.add(
          new Edit.Mark(
              Arrays.stream(labelled)
                  .filter(state -> target.isAccepting(label[state]))
                  .sorted()
                  .boxed()
                  .toList()));
    }
    addedRoles.forEach(role -> edits.add(addition(role)));
    if (label[drawn.start()] != 0) {
      edits.add(new Edit.MoveStart(player[0]));
    }
    for (int state : labelled) {
      boolean accepts = drawn.table().isAccepting(state) != (marks == DfaSearch.Marks.SWAPPED);
      if (marks != DfaSearch.Marks.FORGOTTEN && accepts != target.isAccepting(label[state])) {
        edits.add(new Edit.Flip(state));
      }
      for (int symbol = 0; symbol < target.alphabet().size(); symbol++) {
        if (label[drawn.table().next(state, symbol)] != target.next(label[state], symbol)) {
          edits.add(correction(state, symbol));
        }
      }
    }
    return edits;
  }

  /**
   * Where a transition should lead, or -1. One on a symbol that no right word has is best erased.
   */
  private int destination(int role, int symbol) {
    int wanted = target.next(role, symbol);
    boolean useless =
        wanted == dead
            && IntStream.range(0, target.size())
                .allMatch(state -> target.next(state, symbol) == dead);
    return useless ? -1 : player[wanted];
  }

  private Edit addition(int role) {
    List<Arrow> arrows =
        IntStream.range(0, target.alphabet().size())
            .mapToObj(
                symbol ->
                    new Arrow(
                        player[role], target.alphabet().symbol(symbol), destination(role, symbol)))
            .filter(arrow -> arrow.to() >= 0)
            .toList();
    return new Edit.AddState(player[role], target.isAccepting(role), arrows);
  }

  private Edit correction(int state, int symbol) {
    int reached = drawn.table().next(state, symbol);
    int wanted = destination(label[state], symbol);
    String read = target.alphabet().symbol(symbol);
    if (reached == drawn.nowhere()) {
      return new Edit.Add(new Arrow(state, read, wanted));
    }
    Arrow arrow = new Arrow(state, read, reached);
    return wanted < 0 ? new Edit.Remove(arrow) : new Edit.Redirect(arrow, wanted);
  }
}
