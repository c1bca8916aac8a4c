package dev.nerode.kind.regular.verdict;

import dev.nerode.grading.Exercise;
import dev.nerode.grading.RuleCheck;
import dev.nerode.grading.Settings;
import dev.nerode.grading.result.BrokenRule;
import dev.nerode.grading.result.Hint;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds an answer's form against the exercise's rules. The language plays no part in that. */
final class Rules {
  private static final int NAMED = 4;
  private static final BrokenRule INCOMPLETE = new BrokenRule("incomplete", "incomplete");

  private final Exercise exercise;
  private final Settings.Penalties penalties;
  private final RuleCheck check;

  Rules(Exercise exercise, RuleCheck check) {
    this.exercise = exercise;
    this.check = check;
    penalties = exercise.settings().penalties();
  }

  void apply(RegularAnswer answer, boolean rightLanguage) {
    List<String> faults = KindRule.faults(exercise.kind(), answer);
    if (!faults.isEmpty()) {
      check.report(
          "wrong-kind",
          new RuleCheck.Breach(
              KindRule.broken(exercise.kind(), answer),
              "the wrong kind of answer",
              penalties.wrongKind()),
          "The exercise asks for "
              + exercise.kind().phrase()
              + ", but "
              + English.some(faults, NAMED)
              + ".");
    }
    if (answer instanceof RegularAnswer.Automaton automaton && exercise.kind() != Regular.REGEX) {
      FiniteAutomaton drawing = automaton.drawing();
      boolean dfa = exercise.kind() == Regular.DFA && faults.isEmpty();
      if (dfa) {
        checkComplete(drawing);
      }
      Optional<Hint> spare =
          dfa && rightLanguage ? SpareStates.of(drawing, exercise.alphabet()) : Optional.empty();
      spare.ifPresent(check::advise);
      int size =
          exercise.sizeLimit().maxStates() == null ? drawing.size() : drawing.expanded().size();
      check.limitSize(exercise, "DFA", drawing, size, spare.isPresent());
    }
  }

  private void checkComplete(FiniteAutomaton drawing) {
    List<String> gaps = new ArrayList<>();
    List<List<Drawing.Arrow>> leaving = drawing.arrowsByState();
    for (int state = 0; state < drawing.size(); state++) {
      Set<String> missing = new LinkedHashSet<>(exercise.alphabet().symbols());
      leaving.get(state).forEach(arrow -> missing.remove(arrow.label()));
      if (!missing.isEmpty()) {
        gaps.add(
            drawing.shortName(state)
                + " on "
                + English.or(missing.stream().map(Notation::quoted).toList()));
      }
    }
    if (!gaps.isEmpty()) {
      int penalty = penalties.missingTransition();
      check.report(
          "missing-transition",
          new RuleCheck.Breach(INCOMPLETE, "an incomplete DFA", penalty),
          "No transition leaves "
              + English.some(gaps, NAMED)
              + ". A word that needs one is rejected"
              + (penalty == 0
                  ? "; leaving it out costs nothing."
                  : ". Draw every transition, to a dead state if need be."));
    }
  }
}
