package dev.nerode.kind.regular.automata;

import dev.nerode.budget.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks the words breadth first through two DFAs at once, and stops as soon as it has enough that
 * only one of them accepts, each way. The product is built only as far as the walk goes.
 *
 * <p>Only the first {@code count} words into a pair of states can begin one of the first {@code
 * count} words of either kind, so no pair is entered more often than that.
 */
final class DifferenceWalk {
  private static final int STEPS_PER_PAIR = 16;
  private static final int STEPS_PER_WORD = 4;
  private static final int STEPS_PER_TRANSITION = 2;

  private final Dfa first;
  private final Dfa second;
  private final int count;
  private final Budget budget;
  private final TupleNumbering pairs = new TupleNumbering();
  private final IntList scratch = new IntList();
  private final IntList visitsOfPair = new IntList();
  private final WordTree words = new WordTree(1);

  /** For each node of {@link #words}, where it leads. This is also the queue. */
  private final IntList pairOfWord = new IntList();

  private final List<String> onlyInFirst = new ArrayList<>();
  private final List<String> onlyInSecond = new ArrayList<>();

  DifferenceWalk(Dfa first, Dfa second, int count, Budget budget) {
    this.first = first;
    this.second = second;
    this.count = count;
    this.budget = budget;
  }

  /** The words that were found before the walk ended or the steps ran out. */
  Difference run() {
    boolean cutShort = Budget.attempt(this::walk).isEmpty();
    return new Difference(List.copyOf(onlyInFirst), List.copyOf(onlyInSecond), cutShort);
  }

  private DifferenceWalk walk() {
    int width = first.alphabet().size();
    enter(pair(0, 0), 0);
    for (int node = 0; node < pairOfWord.size() && wantsMore(); node++) {
      budget.spend(STEPS_PER_TRANSITION * width);
      int from = pairOfWord.get(node);
      for (int symbol = 0; symbol < width; symbol++) {
        int to =
            pair(first.next(pairs.item(from, 0), symbol), second.next(pairs.item(from, 1), symbol));
        if (visitsOfPair.get(to) < count) {
          enter(to, words.add(node, symbol));
        }
      }
    }
    return this;
  }

  private boolean wantsMore() {
    return onlyInFirst.size() < count || onlyInSecond.size() < count;
  }

  private int pair(int firstState, int secondState) {
    scratch.truncate(0);
    scratch.add(firstState);
    scratch.add(secondState);
    int pair = pairs.numberOf(scratch);
    if (pair == visitsOfPair.size()) {
      budget.spend(STEPS_PER_PAIR);
      visitsOfPair.add(0);
    }
    return pair;
  }

  private void enter(int pair, int node) {
    budget.spend(STEPS_PER_WORD);
    visitsOfPair.set(pair, visitsOfPair.get(pair) + 1);
    pairOfWord.add(pair);
    boolean inFirst = first.isAccepting(pairs.item(pair, 0));
    List<String> side = inFirst ? onlyInFirst : onlyInSecond;
    if (inFirst != second.isAccepting(pairs.item(pair, 1)) && side.size() < count) {
      side.add(words.word(node, first.alphabet()));
    }
  }
}
