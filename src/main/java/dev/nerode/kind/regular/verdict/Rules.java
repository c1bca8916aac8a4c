package dev.nerode.kind.regular.verdict;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.BrokenRule;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Hint;
import dev.nerode.grading.Names;
import dev.nerode.grading.Settings;
import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Holds an answer's form against the exercise's rules. The language plays no part in that. */
public final class Rules {
  /**
   * A broken rule that costs points.
   *
   * @param subject what completes "… keeps 25%"
   */
  public record Breach(BrokenRule rule, String subject, int penalty) {}

  private static final int NAMED = 4;

  private final Exercise exercise;
  private final Settings.Penalties penalties;
  private final List<Breach> breaches = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Hint> hints = new ArrayList<>();

  public Rules(Exercise exercise, Answer answer, boolean rightLanguage) {
    this.exercise = exercise;
    penalties = exercise.settings().penalties();
    List<String> faults = KindRule.faults(exercise.kind(), answer);
    if (!faults.isEmpty()) {
      report(
          "wrong-kind",
          new Breach(
              KindRule.broken(exercise.kind(), answer),
              "the wrong kind of answer",
              penalties.wrongKind()),
          "The exercise asks for "
              + exercise.kind().phrase()
              + ", but "
              + English.some(faults, NAMED)
              + ".");
    }
    if (answer instanceof Answer.Automaton automaton && exercise.kind() != AnswerKind.REGEX) {
      boolean dfa = exercise.kind() == AnswerKind.DFA && faults.isEmpty();
      if (dfa) {
        checkComplete(automaton.drawing());
      }
      checkSize(automaton.drawing(), dfa && rightLanguage);
    }
  }

  public List<Breach> breaches() {
    return breaches;
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  public List<Hint> hints() {
    return hints;
  }

  private void checkComplete(Drawing drawing) {
    List<String> gaps = new ArrayList<>();
    List<List<Drawing.Arrow>> leaving = drawing.arrowsByState();
    for (int state = 0; state < drawing.size(); state++) {
      Set<String> missing = new LinkedHashSet<>(exercise.alphabet().symbols());
      leaving.get(state).forEach(arrow -> missing.remove(arrow.label()));
      if (!missing.isEmpty()) {
        gaps.add(
            Names.state(drawing, state)
                + " on "
                + English.or(missing.stream().map(Notation::quoted).toList()));
      }
    }
    if (!gaps.isEmpty()) {
      int penalty = penalties.missingTransition();
      report(
          "missing-transition",
          new Breach(BrokenRule.INCOMPLETE, "an incomplete DFA", penalty),
          "No transition leaves "
              + English.some(gaps, NAMED)
              + ". A word that needs one is rejected"
              + (penalty == 0
                  ? "; leaving it out costs nothing."
                  : ". Draw every transition, to a dead state if need be."));
    }
  }

  /** Too many states is one fault, however many rules it breaks: the higher penalty counts. */
  private void checkSize(Drawing drawing, boolean rightDfa) {
    Integer most = exercise.sizeLimit().maxStates();
    int size = most == null ? drawing.size() : drawing.expanded().size();
    boolean tooMany = most != null && size > most;
    Optional<Hint> spare =
        rightDfa ? SpareStates.of(drawing, exercise.alphabet()) : Optional.empty();
    spare.ifPresent(hints::add);
    boolean notMinimal = exercise.sizeLimit().minimal() && spare.isPresent();
    if (notMinimal && (!tooMany || penalties.notMinimal() > penalties.tooManyStates())) {
      report(
          "not-minimal",
          new Breach(BrokenRule.NOT_MINIMAL, "a DFA that is not minimal", penalties.notMinimal()),
          "The exercise asks for a minimal DFA, but this one has more states than it needs.");
    } else if (tooMany) {
      report(
          "too-many-states",
          new Breach(
              BrokenRule.TOO_MANY_STATES,
              "an automaton with too many states",
              penalties.tooManyStates()),
          "The limit for this exercise is "
              + most
              + ", but the automaton has "
              + English.count(size, "state")
              + (size > drawing.size()
                  ? ", counting those that a label of several symbols stands for."
                  : "."));
    }
  }

  private void report(String code, Breach breach, String message) {
    diagnostics.add(Diagnostic.warning(code, message));
    if (breach.penalty() > 0) {
      breaches.add(breach);
    }
  }
}
