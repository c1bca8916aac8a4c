package dev.nerode.kind.regular.task.subsets;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.SubsetConstruction;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks a subset construction. Each row is held against the subset that the student wrote for it,
 * so that an error carried through correctly counts once.
 */
final class SubsetTable {
  private final Nfa nfa;
  private final StateSets sets;
  private final List<Integer> start;

  /** The given states that read some symbol. */
  private final Set<Integer> moving;

  /** The cells of the right table, but for the row of ∅. */
  private final int cells;

  SubsetTable(FiniteAutomaton given, StateSets sets) {
    this.sets = sets;
    nfa = given.toNfa();
    start = boxed(nfa.closure(nfa.starts()));
    moving =
        given.arrows().stream()
            .filter(given::readsSymbol)
            .map(Drawing.Arrow::from)
            .collect(Collectors.toSet());
    SubsetConstruction right = SubsetConstruction.of(nfa, Budget.standard());
    cells =
        nfa.alphabet().size()
            * (int)
                IntStream.range(0, right.dfa().size())
                    .filter(state -> right.subset(state).length > 0)
                    .count();
  }

  /** The subset that the construction starts in. */
  List<Integer> start() {
    return start;
  }

  /** Checks the {@code rows} of a drawing, as far as {@code subsets} says what its states are. */
  CheckedWorking check(
      FiniteAutomaton drawing, Map<Integer, List<Integer>> subsets, int[] rows, Budget budget) {
    return new Check(drawing, subsets, rows, budget.part()).result();
  }

  private static List<Integer> boxed(int[] states) {
    return Arrays.stream(states).boxed().toList();
  }

  private final class Check {
    private final FiniteAutomaton drawing;
    private final Map<Integer, List<Integer>> subsets;
    private final int[] rows;
    private final List<List<Drawing.Arrow>> leaving;
    private final int width = nfa.alphabet().size();
    private final Budget budget;
    private final ItemMistakes mistakes = new ItemMistakes();

    /** The subsets that have a row. */
    private final Set<List<Integer>> worked = new HashSet<>();

    private int uncheckedCells;
    private int unnamedRows;
    private boolean isStartUnchecked;

    /** Whether a row is not named, or a subset that has moves was found and none was drawn. */
    private boolean givenUp;

    Check(FiniteAutomaton drawing, Map<Integer, List<Integer>> subsets, int[] rows, Budget budget) {
      this.budget = budget;
      this.drawing = drawing;
      this.subsets = subsets;
      this.rows = rows;
      leaving = drawing.arrowsByState();
      Arrays.stream(rows)
          .filter(subsets::containsKey)
          .forEach(row -> worked.add(subsets.getOrDefault(row, List.of())));
      worked.remove(List.<Integer>of());
    }

    CheckedWorking result() {
      List<Integer> starts = boxed(drawing.starts());
      if (cannotTell(starts, start)) {
        isStartUnchecked = true;
      } else if (!leadsTo(starts, start)) {
        mistakes.add(starts.get(0), "the start state", "the start is " + sets.written(start));
      }
      for (int row : rows) {
        List<Integer> subset = subsets.get(row);
        if (subset == null) {
          unnamedRows++;
          givenUp = true;
        } else {
          checkRow(row, subset);
        }
      }
      return new CheckedWorking(
          mistakes,
          1 + rows.length * (width + 1),
          unchecked(),
          rows.length == 1
              ? Credit.none("A single state shows none of the construction, so it earns nothing.")
              : credit());
    }

    private void checkRow(int row, List<Integer> subset) {
      int[] members = subset.stream().mapToInt(Integer::intValue).toArray();
      String name = sets.written(subset);
      for (int symbol = 0; symbol < width; symbol++) {
        budget.spend(nfa.firstEdge(nfa.size()) + leaving.get(row).size());
        String label = nfa.alphabet().symbol(symbol);
        List<Integer> right = boxed(nfa.closure(nfa.move(members, symbol)));
        List<Integer> targets =
            leaving.get(row).stream()
                .filter(arrow -> arrow.label().equals(label))
                .map(Drawing.Arrow::to)
                .toList();
        if (cannotTell(targets, right)) {
          uncheckedCells++;
        } else if (!leadsTo(targets, right)) {
          String cell = name + " on " + Notation.quoted(label);
          mistakes.add(row, cell, cell + " goes to " + sets.written(right));
        }
      }
      boolean accepts = nfa.anyAccepting(members);
      if (drawing.states().get(row).accepting() != accepts) {
        mistakes.add(
            row,
            "whether " + name + " accepts",
            name + (accepts ? " accepts" : " does not accept"));
      }
      givenUp |= leaving.get(row).isEmpty() && subset.stream().anyMatch(moving::contains);
    }

    private boolean leadsTo(List<Integer> targets, List<Integer> right) {
      return targets.isEmpty()
          ? right.isEmpty()
          : targets.size() == 1 && right.equals(subsets.get(targets.get(0)));
    }

    /** A state with no subset for a name may stand for one that has no other row. */
    private boolean cannotTell(List<Integer> targets, List<Integer> right) {
      return targets.size() == 1
          && !subsets.containsKey(targets.get(0))
          && !right.isEmpty()
          && !worked.contains(right);
    }

    private int unchecked() {
      return uncheckedCells + unnamedRows * (width + 1) + (isStartUnchecked ? 1 : 0);
    }

    /**
     * Each mistake costs one cell, and so does each entry that cannot be checked. The rows that a
     * slip hid cost nothing more, up to as many cells as are right; those of a table that was given
     * up do.
     */
    private Credit credit() {
      int written = width * (worked.size() + unnamedRows);
      int whole = Math.max(cells, written);
      int right = Math.max(0, written - mistakes.count() - unchecked());
      int hidden = givenUp ? 0 : Math.min(whole - written, right);
      Share share = new Share(right + hidden, Math.max(1, whole));
      String counted =
          "Judged by its own subsets, the table has "
              + English.count(mistakes.count(), "mistake")
              + " in "
              + English.count(written, "cell")
              + (unchecked() == 0
                  ? ""
                  : ", and " + unchecked() + " of its entries cannot be checked");
      String missing =
          written == whole
              ? ""
              : ", and it lacks "
                  + (whole - written)
                  + (hidden == 0 ? "" : " that a slip hid, with " + hidden + " excused");
      return new Credit(
          "rows",
          share,
          counted + missing + ": " + share.part() + "/" + whole + " = " + share.toPercent() + "%.");
    }
  }
}
