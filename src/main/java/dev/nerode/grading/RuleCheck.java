package dev.nerode.grading;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.BrokenRule;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Hint;
import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is found by holding an answer's form against the exercise's rules. */
public final class RuleCheck {
  /**
   * A broken rule.
   *
   * @param subject what completes "… keeps 25%"
   * @param penalty the percentage that it costs
   */
  public record Breach(BrokenRule rule, String subject, int penalty) {}

  private final List<Breach> breaches = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Hint> hints = new ArrayList<>();
  private final List<Evidence> evidence = new ArrayList<>();
  private @Nullable Integer testedUpTo;

  /** Tells the student of a breach. It counts as one only if it costs points. */
  public void report(String code, Breach breach, String message) {
    diagnostics.add(Diagnostic.warning(code, message));
    if (breach.penalty() > 0) {
      breaches.add(breach);
    }
  }

  /** Adds a word that shows a breach. */
  public void show(Evidence word) {
    evidence.add(word);
  }

  /** Notes that a rule was found to hold only for the words up to a length, and says so. */
  public void holdsUpTo(int length, Diagnostic remark) {
    testedUpTo = length;
    diagnostics.add(remark);
  }

  /** Whether no rule is broken in a way that costs points. */
  public boolean isClean() {
    return breaches.isEmpty();
  }

  /** How sure the verdict is, when the rules are taken with the content. */
  @Nullable Certainty limiting(@Nullable Certainty content) {
    return content == null
            || testedUpTo == null
            || (content instanceof Certainty.Tested tested && tested.upTo() < testedUpTo)
        ? content
        : new Certainty.Tested(testedUpTo);
  }

  List<Evidence> evidence() {
    return evidence;
  }

  /** Adds advice on the answer's form. */
  public void advise(Hint hint) {
    hints.add(hint);
  }

  /** Reports a machine that should have no choice: between two transitions, or else its starts. */
  public void refuseChoice(Exercise exercise, List<String> rivals) {
    report(
        "not-deterministic",
        new Breach(
            new BrokenRule("not-deterministic", "not deterministic"),
            "a machine with a choice",
            exercise.settings().penalties().wrongKind()),
        "The exercise asks for a deterministic machine, but this one "
            + (rivals.isEmpty()
                ? "has several start states."
                : "can choose between "
                    + English.and(rivals.stream().map(Notation::quoted).toList())
                    + "."));
  }

  /**
   * Applies the limits on size. Too many states is one fault, however many of them it breaks: the
   * higher penalty counts.
   *
   * @param sort what the exercise may ask to be minimal, such as "DFA"
   * @param size the drawn states, and any that compound labels stand for
   * @param hasSpareStates whether the answer is right, but not minimal
   */
  public void limitSize(
      Exercise exercise, String sort, Drawing drawing, int size, boolean hasSpareStates) {
    Settings.Penalties penalties = exercise.settings().penalties();
    Integer most = exercise.sizeLimit().maxStates();
    boolean tooMany = most != null && size > most;
    if (exercise.sizeLimit().minimal()
        && hasSpareStates
        && (!tooMany || penalties.notMinimal() > penalties.tooManyStates())) {
      report(
          "not-minimal",
          new Breach(
              BrokenRule.NOT_MINIMAL, "a " + sort + " that is not minimal", penalties.notMinimal()),
          "The exercise asks for a minimal "
              + sort
              + ", but this one has more states than it needs.");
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

  List<Breach> breaches() {
    return breaches;
  }

  /** With a word on the content, where that alone is proved. */
  List<Diagnostic> diagnostics(@Nullable Certainty content) {
    Stream<Diagnostic> proved =
        Stream.of(
                Diagnostic.note(
                    "language-proved", "The language itself is proved right, for every length."))
            .filter(note -> testedUpTo != null && content instanceof Certainty.Proved);
    return Stream.concat(proved, diagnostics.stream()).toList();
  }

  List<Hint> hints() {
    return hints;
  }
}
