package dev.nerode.kind;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Hint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Seeks one edit, and then two, that make an answer right. Each draft is first tried on the words
 * that have shown others wrong, the most telling first, so few need a full check.
 *
 * @param <D> an answer with perhaps some edits made to it
 * @param <W> a word, with what a right answer does on it
 */
public abstract class TwoEdits<D, W> {
  /** The fewest edits that were found. */
  public record Repair(int edits, List<Hint> hints) {}

  private final List<W> witnesses = new ArrayList<>();
  private List<Hint> hints = List.of();

  protected TwoEdits() {}

  /**
   * Offers each draft that is one edit away, the likeliest slips first, until one is taken.
   *
   * @param narrow whether to leave out the rarer edits, as one does for a pair of them
   * @return whether one was taken
   */
  protected abstract boolean anyNeighbour(D draft, boolean narrow, Predicate<D> taker);

  protected abstract boolean misjudges(D draft, W witness);

  /** The full check: hints on the edits if the draft is right. Else it should {@link #learn}. */
  protected abstract Optional<List<Hint>> confirm(D draft);

  /** Nothing if there is none, or if the steps run out first. */
  protected final Optional<Repair> search(D answer) {
    return Budget.attempt(
            () ->
                anyNeighbour(answer, false, this::isRight)
                    ? 1
                    : anyNeighbour(answer, true, first -> anyNeighbour(first, true, this::isRight))
                        ? 2
                        : 0)
        .filter(edits -> edits > 0)
        .map(edits -> new Repair(edits, hints));
  }

  protected final void learn(W witness) {
    if (!witnesses.contains(witness)) {
      witnesses.add(0, witness);
    }
  }

  /** One of the words learnt that the draft misjudges. */
  protected final @Nullable W witnessAgainst(D draft) {
    for (int i = 0; i < witnesses.size(); i++) {
      W witness = witnesses.get(i);
      if (misjudges(draft, witness)) {
        Collections.swap(witnesses, i, i / 2);
        return witness;
      }
    }
    return null;
  }

  private boolean isRight(D draft) {
    hints = witnessAgainst(draft) == null ? confirm(draft).orElse(List.of()) : List.of();
    return !hints.isEmpty();
  }
}
