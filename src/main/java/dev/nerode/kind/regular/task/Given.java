package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.DeltaStar;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** An automaton or expression that an exercise gives the student. */
public final class Given {
  private final RegularAnswer answer;
  private final FiniteAutomaton automaton;
  private final Dfa language;

  /** Takes the automaton or expression over an alphabet that has all of its symbols. */
  public Given(RegularAnswer source, Alphabet alphabet) {
    FiniteAutomaton drawn =
        source.drawn().orElseGet(() -> FiniteAutomaton.of(source.toNfa(alphabet)));
    automaton = StateNames.plain(drawn.over(alphabet));
    answer =
        source instanceof RegularAnswer.Expression
            ? source
            : new RegularAnswer.Automaton(automaton);
    language = automaton.toNfa().minimalDfa(Budget.standard());
  }

  /** The fault of an exercise whose material does not suit its task. */
  public static InputException unfit(String message) {
    return new InputException("unfit-task", message);
  }

  public RegularAnswer answer() {
    return answer;
  }

  boolean isExpression() {
    return answer instanceof RegularAnswer.Expression;
  }

  /** "automaton" or "expression". */
  public String noun() {
    return answer.noun();
  }

  /** With one symbol or ε on each arrow; for an expression, Thompson's ε-NFA. */
  FiniteAutomaton automaton() {
    return automaton;
  }

  /** The automaton, for a task that speaks of its states. */
  public FiniteAutomaton drawn() {
    if (isExpression()) {
      throw unfit(
          "This task needs an automaton, but an expression is given. Give an automaton or its"
              + " file.");
    }
    return automaton;
  }

  /** The automaton, for a task on DFAs. */
  FiniteAutomaton drawnDfa() {
    if (!drawn().isDeterministic()) {
      throw unfit(
          "This task needs a DFA, but the given automaton is not deterministic. Give a DFA.");
    }
    return automaton;
  }

  /** The minimal DFA. */
  public Dfa language() {
    return language;
  }

  public Alphabet alphabet() {
    return language.alphabet();
  }

  Conversion convertedTo(Conversion.Target target) {
    return answer instanceof RegularAnswer.Expression expression
        ? Conversion.of(
            expression.parsed().regex(),
            alphabet(),
            target,
            MinimisationMethod.TABLE,
            Budget.standard())
        : Conversion.of(automaton, target, MinimisationMethod.TABLE, Budget.standard());
  }

  /** Its table or text, under a heading that begins with {@code article}, as in "The first". */
  public List<Step> shown(String article) {
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step.Heading(
            article + " " + (isExpression() ? "expression" : Drawings.kind(automaton))));
    steps.addAll(answer.shown());
    return steps;
  }

  /** Writes why the word is accepted or rejected. */
  public void trace(String word, Working working) {
    if (isExpression()) {
      working.say(
          "The expression "
              + (language.accepts(word) ? "matches " : "does not match ")
              + Notation.quoted(word)
              + ".");
    } else {
      DeltaStar.of(automaton, word, Budget.standard()).explain(working, false);
    }
  }
}
