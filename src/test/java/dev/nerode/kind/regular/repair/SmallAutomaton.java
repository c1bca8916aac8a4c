package dev.nerode.kind.regular.repair;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.RandomAutomata;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A few states over a and b, as bit masks, to be repaired by trying every edit. It shares no code
 * with the searches.
 */
final class SmallAutomaton {
  /** Which automata an edit may lead to. */
  enum Edits {
    DETERMINISTIC,
    WITH_EPSILON_MOVES
  }

  private static final List<String> LABELS = List.of("a", "b", "");
  private static final int EPSILON = 2;

  private final int start;
  private final int accepting;

  /** The targets of a state on a label are at {@code 3 * state + label}. */
  private final int[] targets;

  private SmallAutomaton(int start, int accepting, int[] targets) {
    this.start = start;
    this.accepting = accepting;
    this.targets = targets;
  }

  /** Most states have one transition on each symbol; a nondeterministic one has some more. */
  static SmallAutomaton random(Random random, int size, Edits kind) {
    int[] targets = new int[3 * size];
    for (int cell = 0; cell < targets.length; cell++) {
      targets[cell] =
          cell % 3 == EPSILON || random.nextInt(kind == Edits.DETERMINISTIC ? 8 : 3) == 0
              ? 0
              : 1 << random.nextInt(size);
    }
    for (int extra = 0; kind != Edits.DETERMINISTIC && extra < 3; extra++) {
      targets[random.nextInt(targets.length)] |= 1 << random.nextInt(size);
    }
    return new SmallAutomaton(0, 1 << random.nextInt(size) | 1 << random.nextInt(size), targets);
  }

  private int size() {
    return targets.length / 3;
  }

  boolean hasAcceptingState() {
    return accepting != 0;
  }

  FiniteAutomaton drawing() {
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (int cell = 0; cell < targets.length; cell++) {
      for (int to = 0; to < size(); to++) {
        if ((targets[cell] >> to & 1) != 0) {
          arrows.add(new Drawing.Arrow(cell / 3, LABELS.get(cell % 3), to));
        }
      }
    }
    return new FiniteAutomaton(
        RandomAutomata.AB,
        IntStream.range(0, size())
            .mapToObj(
                state ->
                    new Drawing.State("q" + state, state == start, (accepting >> state & 1) != 0))
            .toList(),
        arrows);
  }

  /** This automaton after some random edits that add no state. */
  SmallAutomaton slipped(int slips, Random random, Edits kind) {
    List<SmallAutomaton> choices = edited(kind);
    return slips == 0
        ? this
        : choices.get(random.nextInt(choices.size())).slipped(slips - 1, random, kind);
  }

  /** The fewest edits up to {@code most} that give the language, or -1. */
  int fewestEdits(Dfa target, int most, Edits kind) {
    return IntStream.rangeClosed(0, most)
        .filter(edits -> reaches(target, edits, kind))
        .findFirst()
        .orElse(-1);
  }

  private boolean reaches(Dfa target, int edits, Edits kind) {
    if (edits == 0) {
      return hasLanguage(target);
    }
    List<SmallAutomaton> edited = edited(kind);
    // A new state is of no use until a later edit leads to it.
    if (kind == Edits.DETERMINISTIC && edits > 1) {
      edited.addAll(withOneMoreState());
    }
    return edited.stream().anyMatch(next -> next.reaches(target, edits - 1, kind));
  }

  private List<SmallAutomaton> edited(Edits kind) {
    List<SmallAutomaton> edited =
        new ArrayList<>(List.of(new SmallAutomaton(start, accepting ^ (1 << size()) - 1, targets)));
    for (int state = 0; state < size(); state++) {
      edited.add(new SmallAutomaton(state, accepting, targets));
      edited.add(new SmallAutomaton(start, accepting ^ 1 << state, targets));
    }
    for (int cell = 0; cell < targets.length; cell++) {
      for (int set = 0; set < 1 << size(); set++) {
        int removed = Integer.bitCount(targets[cell] & ~set);
        int added = Integer.bitCount(set & ~targets[cell]);
        boolean allowed =
            kind != Edits.DETERMINISTIC || (cell % 3 != EPSILON && Integer.bitCount(set) < 2);
        if (allowed && Math.max(removed, added) == 1) {
          int[] changed = targets.clone();
          changed[cell] = set;
          edited.add(new SmallAutomaton(start, accepting, changed));
        }
      }
    }
    return edited;
  }

  private List<SmallAutomaton> withOneMoreState() {
    List<SmallAutomaton> larger = new ArrayList<>();
    for (int onA = 0; onA <= size() + 1; onA++) {
      for (int onB = 0; onB <= size() + 1; onB++) {
        int[] longer = Arrays.copyOf(targets, targets.length + 3);
        longer[targets.length] = 1 << onA >> 1;
        longer[targets.length + 1] = 1 << onB >> 1;
        larger.add(new SmallAutomaton(start, accepting, longer));
        larger.add(new SmallAutomaton(start, accepting | 1 << size(), longer));
      }
    }
    return larger;
  }

  /** The target is minimal, so each subset may meet only one of its states. */
  private boolean hasLanguage(Dfa target) {
    int[] metPlusOne = new int[1 << size()];
    int[] queue = new int[metPlusOne.length];
    queue[0] = closed(1 << start);
    metPlusOne[queue[0]] = 1;
    for (int i = 0, found = 1; i < found; i++) {
      int state = metPlusOne[queue[i]] - 1;
      if (((queue[i] & accepting) != 0) != target.isAccepting(state)) {
        return false;
      }
      for (int symbol = 0; symbol < EPSILON; symbol++) {
        int next = closed(moved(queue[i], symbol));
        if (metPlusOne[next] == 0) {
          metPlusOne[next] = target.next(state, symbol) + 1;
          queue[found++] = next;
        } else if (metPlusOne[next] != target.next(state, symbol) + 1) {
          return false;
        }
      }
    }
    return true;
  }

  private int closed(int states) {
    int more = states | moved(states, EPSILON);
    return more == states ? states : closed(more);
  }

  private int moved(int states, int label) {
    int reached = 0;
    for (int rest = states; rest != 0; rest &= rest - 1) {
      reached |= targets[3 * Integer.numberOfTrailingZeros(rest) + label];
    }
    return reached;
  }
}
