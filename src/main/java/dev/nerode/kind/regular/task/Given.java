package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Names;
import dev.nerode.grading.Solution;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.DeltaStar;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.Minimisation;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** An automaton or expression that an exercise gives the student. */
public final class Given {
  private final Answer answer;
  private final Drawing automaton;
  private final Dfa language;

  /** Takes the automaton or expression over an alphabet that has all of its symbols. */
  public Given(Answer source, Alphabet alphabet) {
    Drawing drawn = source.drawn().orElseGet(() -> Drawing.of(source.toNfa(alphabet)));
    automaton = StateNames.plain(new Drawing(alphabet, drawn.states(), drawn.arrows()));
    answer = source instanceof Answer.Expression ? source : new Answer.Automaton(automaton);
    language = automaton.toNfa().minimalDfa(Budget.standard());
  }

  /** The fault of an exercise whose material does not suit its task. */
  public static InputException unfit(String message) {
    return new InputException("unfit-task", message);
  }

  Answer answer() {
    return answer;
  }

  boolean isExpression() {
    return answer instanceof Answer.Expression;
  }

  /** "automaton" or "expression". */
  public String noun() {
    return Names.answer(answer);
  }

  /** With one symbol or ε on each arrow; for an expression, Thompson's ε-NFA. */
  Drawing automaton() {
    return automaton;
  }

  /** The automaton, for a task that speaks of its states. */
  public Drawing drawn() {
    if (isExpression()) {
      throw unfit(
          "This task needs an automaton, but an expression is given. Give an automaton or its"
              + " file.");
    }
    return automaton;
  }

  /** The automaton, for a task on DFAs. */
  Drawing drawnDfa() {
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
    return answer instanceof Answer.Expression expression
        ? Conversion.of(
            expression.parsed().regex(),
            alphabet(),
            target,
            Minimisation.Method.TABLE,
            Budget.standard())
        : Conversion.of(automaton, target, Minimisation.Method.TABLE, Budget.standard());
  }

  /** Its table or text, under a heading that begins with {@code article}, as in "The first". */
  List<Step> shown(String article) {
    List<Step> steps = new ArrayList<>();
    steps.add(
        new Step.Heading(
            article + " " + (isExpression() ? "expression" : Drawings.kind(automaton))));
    steps.addAll(Solution.shown(answer));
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
