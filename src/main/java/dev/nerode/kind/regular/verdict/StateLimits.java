package dev.nerode.kind.regular.verdict;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Exercise;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Words;
import java.util.Optional;

/** Finds a limit of states that no answer can keep to. */
final class StateLimits {
  private StateLimits() {}

  static Optional<Diagnostic> forDfa(Exercise exercise, Dfa language) {
    Integer most = exercise.sizeLimit().maxStates();
    boolean omitsDeadState =
        language.size() > 1
            && language.deadState() >= 0
            && exercise.settings().penalties().missingTransition() == 0;
    int needed = language.size() - (omitsDeadState ? 1 : 0);
    return exercise.kind() == Regular.DFA && most != null && most > 0 && most < needed
        ? Optional.of(
            Diagnostic.error(
                "max-states",
                "No DFA for this language has fewer than "
                    + needed
                    + " states. Raise 'max-states', or ask for an NFA."))
        : Optional.empty();
  }

  /** The smallest NFA is hard to find, so a miss proves nothing unless a lower bound agrees. */
  static Optional<Diagnostic> forModel(Exercise exercise, Dfa language, RegularAnswer model) {
    Integer most = exercise.sizeLimit().maxStates();
    int found = model.drawn().map(drawing -> drawing.expanded().size()).orElse(0);
    if (most == null || found <= most) {
      return Optional.empty();
    }
    // A shortest word visits no state twice, and n states have at most 2ⁿ subsets.
    int byWord =
        Words.first(language, 1).stream()
            .mapToInt(word -> language.alphabet().length(word) + 1)
            .sum();
    int least = Math.max(byWord, Integer.SIZE - Integer.numberOfLeadingZeros(language.size() - 1));
    return Optional.of(
        most < least
            ? Diagnostic.error(
                "max-states",
                "No automaton for '"
                    + exercise.id()
                    + "' has fewer than "
                    + least
                    + " states. Raise 'max-states'; "
                    + found
                    + " would do.")
            : Diagnostic.warning(
                "max-states",
                "The smallest answer found for '"
                    + exercise.id()
                    + "' has "
                    + found
                    + " states, but 'max-states' is "
                    + most
                    + ". Raise it, or prove it by giving the language as an automaton of that"
                    + " size."));
  }
}
