package dev.nerode.kind.regular.repair;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.kind.regular.verdict.DrawnDfa;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The exact repair of a deterministic drawing. A DFA is right exactly when its reachable states can
 * be labelled with the minimal DFA's so that the start, transitions and marks agree. This searches
 * for the labelling that disagrees least, deepening on the cost.
 *
 * <p>Each depth is searched to its end, and the shape of that search is the same however the states
 * are numbered. So the order of a file cannot decide whether a depth fits the budget.
 */
final class DfaSearch {
  static final int UNLABELLED = -1;

  private static final int BUDGET = 1_000_000;

  /** How the drawn marks are read. The last two are one edit each. */
  enum Marks {
    AS_DRAWN,
    SWAPPED,
    FORGOTTEN
  }

  private final DrawnDfa drawn;
  private final Dfa table;
  private final Dfa target;
  private final int width;
  private final int dead;
  private final Budget budget;

  /** The target's state that each drawn state plays. */
  private final int[] label;

  /** The labelled states in order; transition {@code i} is that of {@code i / width}. */
  private final IntList labelled = new IntList();

  /** For each of the target's states, how many states play it. The dead one needs no player. */
  private final int[] players;

  private int unplayed;
  private Marks marks = Marks.AS_DRAWN;
  private @Nullable List<Edit> best;

  private DfaSearch(DrawnDfa drawn, Dfa target, Budget whole) {
    budget = whole.part(BUDGET);
    this.drawn = drawn;
    this.target = target;
    table = drawn.table();
    width = target.alphabet().size();
    dead = target.deadState();
    label = new int[table.size()];
    Arrays.fill(label, UNLABELLED);
    players = new int[target.size()];
    unplayed = target.size();
    if (dead >= 0) {
      label[drawn.nowhere()] = dead;
      players[dead] = 1;
      unplayed--;
    }
  }

  /** The fewest edits, if there are at most {@code most}. Throws if the steps run out. */
  static Optional<List<Edit>> find(DrawnDfa drawn, Dfa target, int most, Budget whole) {
    DfaSearch search = new DfaSearch(drawn, target, whole);
    boolean unmarked = drawn.drawing().states().stream().noneMatch(Drawing.State::accepting);
    List<Marks> readings =
        unmarked
            ? List.of(Marks.AS_DRAWN, Marks.FORGOTTEN)
            : List.of(Marks.SWAPPED, Marks.AS_DRAWN);
    for (int edits = 1; edits <= most && search.best == null; edits++) {
      for (Marks marks : readings) {
        search.from(marks, marks == Marks.AS_DRAWN ? edits : edits - 1);
      }
    }
    return Optional.ofNullable(search.best);
  }

  private void from(Marks reading, int allowance) {
    marks = reading;
    extend(0, allowance - 1);
    extend(0, allowance - assign(drawn.start(), 0));
    unassignTo(0);
  }

  /**
   * Follows the transitions from number {@code next} on. Only a branch that costs an edit recurses,
   * or one that follows on such a branch, so the depth is bounded by the allowance.
   */
  private void extend(int next, int allowance) {
    int before = labelled.size();
    int left = allowance;
    for (int transition = next;
        left >= shortage() && transition < labelled.size() * width;
        transition++) {
      budget.spend(1);
      int state = labelled.get(transition / width);
      int reached = table.next(state, transition % width);
      int wanted = target.next(label[state], transition % width);
      if (label[reached] == UNLABELLED && reached != drawn.nowhere()) {
        extend(transition + 1, left - 1);
        left -= assign(reached, wanted);
      } else if (label[reached] != wanted) {
        left--;
      }
    }
    if (left >= shortage()) {
      cast(left);
    }
    unassignTo(before);
  }

  /** Finds a player for the first state that has none: a state left over, or a new one. */
  private void cast(int allowance) {
    if (unplayed == 0) {
      consider();
      return;
    }
    int role = 0;
    while (players[role] > 0) {
      role++;
    }
    budget.spend(role + label.length);
    int before = labelled.size();
    for (int state = 0; state < drawn.nowhere(); state++) {
      if (label[state] == UNLABELLED) {
        extend(before * width, allowance - assign(state, role));
        unassignTo(before);
      }
    }
    players[role]++;
    unplayed--;
    extend(before * width, allowance - 1);
    players[role]--;
    unplayed++;
  }

  /**
   * Of equally small repairs, the most natural adds fewest states. Then the last found wins: it
   * keeps most of what is near the start.
   */
  private void consider() {
    budget.spend((long) (label.length + players.length) * width);
    List<Edit> edits = new Labelling(drawn, target, label, labelled.toArray()).edits(marks);
    if (best == null || added(edits) <= added(best)) {
      best = edits;
    }
  }

  private static long added(List<Edit> edits) {
    return edits.stream().filter(edit -> edit instanceof Edit.AddState).count();
  }

  /** How many states must be added, whatever the unlabelled ones come to play. */
  private int shortage() {
    return Math.max(0, unplayed - (drawn.nowhere() - labelled.size()));
  }

  /** Labels a state, and returns what its mark then costs. */
  private int assign(int state, int role) {
    label[state] = role;
    labelled.add(state);
    unplayed -= players[role]++ == 0 ? 1 : 0;
    boolean accepts = table.isAccepting(state) != (marks == Marks.SWAPPED);
    return marks == Marks.FORGOTTEN || accepts == target.isAccepting(role) ? 0 : 1;
  }

  private void unassignTo(int count) {
    while (labelled.size() > count) {
      int state = labelled.pop();
      unplayed += --players[label[state]] == 0 ? 1 : 0;
      label[state] = UNLABELLED;
    }
  }
}
