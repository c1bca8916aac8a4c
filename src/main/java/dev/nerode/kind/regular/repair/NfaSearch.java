package dev.nerode.kind.regular.repair;

import dev.nerode.budget.Budget;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Product;
import dev.nerode.kind.regular.automata.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Up to two edits of a drawing that may be nondeterministic; no state is added. Some edit must bear
 * on each misjudged word, so only those that bear on one such word are tried.
 *
 * <p>How deep to search is decided beforehand, from counts that no renumbering changes.
 */
final class NfaSearch {
  private static final int MOST_EDITS = 2;
  private static final int MOST_TARGET_STATES = 256;

  /** A bound on the number of candidates times the drawing's size. Few of them are ever tried. */
  private static final double MOST_WORK = 5e8;

  private final FiniteAutomaton drawing;
  private final Dfa target;
  private final List<String> labels = new ArrayList<>();
  private final TrialAutomaton draft;
  private final Witnesses witnesses;
  private final Budget budget;
  private final List<Edit> made = new ArrayList<>();

  private NfaSearch(FiniteAutomaton drawing, Dfa target, boolean epsilonMoves, Budget budget) {
    this.budget = budget;
    this.drawing = drawing;
    this.target = target;
    labels.addAll(target.alphabet().symbols());
    if (epsilonMoves) {
      labels.add("");
    }
    draft = new TrialAutomaton(drawing);
    witnesses = new Witnesses(target, budget);
  }

  /** The fewest edits, at most {@code most}; {@code epsilonMoves} says whether one may be added. */
  static Optional<List<Edit>> find(
      FiniteAutomaton drawing, Dfa target, boolean epsilonMoves, int most, Budget budget) {
    if (most < 1 || target.size() > MOST_TARGET_STATES || !drawing.expressions().isEmpty()) {
      return Optional.empty();
    }
    double states = drawing.size();
    double choices = states * (states * (target.alphabet().size() + 1) + drawing.arrows().size());
    double work =
        states
            + drawing.arrows().stream()
                .mapToInt(arrow -> Math.max(1, drawing.alphabet().length(arrow.label())))
                .sum();
    NfaSearch search = new NfaSearch(drawing, target, epsilonMoves, budget);
    for (int edits = 1; edits <= Math.min(most, MOST_EDITS); edits++) {
      work *= choices;
      if (work <= MOST_WORK
          && (search.mend(edits) || search.mendAfter(search.remarking(), edits - 1))) {
        return Optional.of(search.made);
      }
    }
    return Optional.empty();
  }

  /** Whether so many more edits make the draft right. If so, they stay made. */
  private boolean mend(int edits) {
    Witnesses.Witness witness = witnesses.refuting(draft::accepts);
    if (witness == null) {
      Optional<Dfa> dfa =
          witnesses.determinised(Edit.applied(drawing, made).toNfa(target.alphabet()));
      witness = dfa.isPresent() ? witnesses.learn(dfa.get()) : null;
      if (witness == null) {
        return dfa.isPresent();
      }
    }
    if (edits > 0) {
      for (Edit edit :
          witness.wanted() ? admitting(witness.word(), edits == 1) : barring(witness.word())) {
        if (mendAfter(edit, edits - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean mendAfter(Edit edit, int edits) {
    draft.apply(edit, true);
    made.add(edit);
    if (mend(edits)) {
      return true;
    }
    made.remove(made.size() - 1);
    draft.apply(edit, false);
    return false;
  }

  /** Swaps the marks; or, where there are none, marks each state that only wanted words reach. */
  private Edit remarking() {
    if (drawing.states().stream().anyMatch(Drawing.State::accepting)) {
      return new Edit.SwapMarks();
    }
    return new Edit.Mark(
        IntStream.range(0, drawing.size())
            .filter(
                state ->
                    witnesses
                        .determinised(
                            Edit.applied(drawing, List.of(new Edit.Flip(state)))
                                .toNfa(target.alphabet()))
                        .filter(this::acceptsOnlyWantedWords)
                        .isPresent())
            .boxed()
            .toList());
  }

  private boolean acceptsOnlyWantedWords(Dfa dfa) {
    Dfa unwanted = Product.INTERSECTION.of(dfa, target.complement(), budget.part());
    return !Words.first(dfa, 1).isEmpty() && Words.first(unwanted, 1).isEmpty();
  }

  /** The edits that break a path by which the word is accepted. */
  private List<Edit> barring(String word) {
    int size = draft.size();
    boolean[] finishing = draft.finishing(word);
    List<Edit> edits = new ArrayList<>();
    Set<Arrow> used = new LinkedHashSet<>();
    for (int configuration : draft.reachedBy(word)) {
      int position = configuration / size;
      if (position == word.length() && draft.isAccepting(configuration % size)) {
        edits.add(new Edit.Flip(configuration % size));
      }
      for (Arrow arrow : draft.leaving(configuration % size)) {
        if (draft.finishes(word, position, arrow.label(), arrow.to(), finishing)) {
          used.add(arrow);
        }
      }
    }
    used.forEach(arrow -> edits.add(new Edit.Remove(arrow)));
    for (int state = 0; state < size; state++) {
      for (Arrow arrow : used) {
        addRedirect(arrow, state, edits);
      }
      edits.add(new Edit.MoveStart(state));
    }
    return edits;
  }

  /**
   * The edits that could be the first new step on a path that accepts the word. The {@code last}
   * edit must also lead to where some rest of the word is accepted.
   */
  private List<Edit> admitting(String word, boolean last) {
    int size = draft.size();
    boolean[] finishing = last ? draft.finishing(word) : null;
    List<Edit> edits = new ArrayList<>();
    Map<String, BitSet> sources = new LinkedHashMap<>();
    for (int configuration : draft.reachedBy(word)) {
      int position = configuration / size;
      int state = configuration % size;
      if (position == word.length()) {
        edits.add(new Edit.Flip(state));
      }
      for (String label : labels) {
        if (drawing.alphabet().after(word, position, label) >= 0) {
          sources.computeIfAbsent(label, key -> new BitSet()).set(state);
        }
      }
      for (Arrow arrow : draft.leaving(state)) {
        if (drawing.alphabet().after(word, position, arrow.label()) >= 0) {
          sources.computeIfAbsent(arrow.label(), key -> new BitSet()).set(state);
        }
      }
    }
    for (int to = 0; to < size; to++) {
      for (Map.Entry<String, BitSet> source : sources.entrySet()) {
        if (finishing == null || finishesAfter(source.getKey(), to, word, finishing)) {
          addArrows(source.getValue(), source.getKey(), to, edits);
        }
      }
      if (finishing == null || finishing[to]) {
        edits.add(new Edit.MoveStart(to));
      }
    }
    return edits;
  }

  private boolean finishesAfter(String label, int state, String word, boolean[] finishing) {
    for (int position = 0; position + label.length() <= word.length(); position++) {
      if (draft.finishes(word, position, label, state, finishing)) {
        return true;
      }
    }
    return false;
  }

  private void addArrows(BitSet sources, String label, int to, List<Edit> edits) {
    for (int from = sources.nextSetBit(0); from >= 0; from = sources.nextSetBit(from + 1)) {
      Arrow added = new Arrow(from, label, to);
      for (Arrow arrow : draft.leaving(from)) {
        if (arrow.label().equals(label)) {
          addRedirect(arrow, to, edits);
        }
      }
      if (labels.contains(label) && !draft.leaving(from).contains(added)) {
        edits.add(new Edit.Add(added));
      }
    }
  }

  private void addRedirect(Arrow arrow, int to, List<Edit> edits) {
    Edit.Redirect redirect = new Edit.Redirect(arrow, to);
    if (!draft.leaving(arrow.from()).contains(redirect.redirected())) {
      edits.add(redirect);
    }
  }
}
