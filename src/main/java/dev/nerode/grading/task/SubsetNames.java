package dev.nerode.grading.task;

import dev.nerode.automata.Drawing;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Tells which set of the given states each state of an answer is named as, if they are so named.
 */
final class SubsetNames {
  private static final int NAMED = 3;

  private final Drawing answer;
  private final List<List<Integer>> subsets = new ArrayList<>();
  private final List<List<Integer>> asNamed = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private int evidentSets;
  private boolean doubtful;

  /** Reads JFLAP's labels if they hold sets, and else the names. */
  SubsetNames(Drawing answer, StateSets sets, List<Integer> start) {
    this.answer = answer;
    boolean labelled =
        answer.states().stream()
            .anyMatch(state -> sets.read(state.note()).filter(set -> !set.isEmpty()).isPresent());
    boolean numbered = isNumbered();
    List<List<Drawing.Arrow>> leaving = answer.arrowsByState();
    for (int number = 0; number < answer.size(); number++) {
      Drawing.State state = answer.states().get(number);
      boolean byLabel = labelled && !Notation.trimmed(state.note()).isEmpty();
      String text = byLabel ? state.note() : state.name();
      Optional<List<Integer>> subset = sets.read(text);
      // A bare q2 may be {q2}, or only the name that JFLAP gave the third state.
      boolean evident =
          subset.isPresent()
              && (byLabel || isBracketed(text) || (subset.get().size() != 1 && !numbered));
      boolean dead =
          !state.accepting()
              && leaving.get(number).stream().allMatch(arrow -> arrow.to() == arrow.from());
      Optional<List<Integer>> named = labelled ? Optional.empty() : subset;
      if (!evident && dead) {
        subset = Optional.of(List.of());
      } else if (!evident && labelled && !(state.start() && subset.equals(Optional.of(start)))) {
        subset = Optional.empty();
      }
      doubtful |=
          state.start() && !byLabel && !isBracketed(text) && !subset.equals(Optional.of(start));
      evidentSets += evident && subset.orElseThrow().size() > 1 ? 1 : 0;
      subset.map(named::orElse).ifPresent(asNamed::add);
      subset.ifPresentOrElse(subsets::add, () -> unread.add(Notation.quoted(text)));
    }
  }

  /** Whether the names only count the states, so that q12 is the thirteenth and not {q1,q2}. */
  private boolean isNumbered() {
    return answer.states().stream()
        .allMatch(
            state ->
                state.name().matches("[A-Za-z]?(0|[1-9][0-9]{0,5})")
                    && Integer.parseInt(state.name().replaceAll("[A-Za-z]", ""))
                        <= 2 * answer.size());
  }

  private static boolean isBracketed(String text) {
    return !text.isEmpty() && StateSets.OPENING.indexOf(text.charAt(0)) >= 0;
  }

  /** Each state's subset, if all have one and some subset has several members. */
  Optional<List<List<Integer>>> subsets() {
    return evidentSets > 0 && unread.isEmpty() ? Optional.of(subsets) : Optional.empty();
  }

  /**
   * The same, but a state that looks dead is the set that it is named as. It may be a subset whose
   * accepting mark was forgotten.
   */
  List<List<Integer>> asNamed() {
    return asNamed;
  }

  /**
   * Whether the start has a bare name that is not its subset, as when q1, q0, q01 stand for the
   * symbols last read.
   */
  boolean isDoubtful() {
    return doubtful;
  }

  /** A warning if most states are named as subsets, but not all. */
  List<Diagnostic> diagnostics() {
    if (evidentSets == 0 || unread.isEmpty() || unread.size() > subsets.size()) {
      return List.of();
    }
    return List.of(
        Diagnostic.warning(
            "not-a-subset",
            English.some(unread, NAMED)
                + " could not be read as a set of the given states, so only the language was"
                + " graded. To have each row checked, name every state as its subset."));
  }
}
