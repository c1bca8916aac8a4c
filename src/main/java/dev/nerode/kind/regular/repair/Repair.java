package dev.nerode.kind.regular.repair;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.result.Hint;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.verdict.DrawnDfa;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;

/**
 * Changes that have been applied and found to give the language wanted.
 *
 * @param where points at the first of them, and does not say what to do there
 * @param how spells them all out
 */
public record Repair(int edits, Hint where, Hint how) {
  /**
   * The smallest repair of at most {@code most} edits that the searches can find. Its size does not
   * depend on the names or the order of states and arrows.
   *
   * @param wanted a minimal DFA
   * @param kind what the exercise asks for, which says whether an edit may bring in a choice
   * @throws BudgetExceededException if the steps ran out before any was found
   */
  public static Optional<Repair> search(
      RegularAnswer answer, Dfa wanted, AnswerKind kind, int most, Budget budget) {
    Alphabet alphabet = wanted.alphabet().with(answer.symbols());
    Dfa target =
        alphabet.equals(wanted.alphabet()) ? wanted : Hopcroft.minimise(wanted.over(alphabet));
    if (answer instanceof RegularAnswer.Expression expression) {
      return ExpressionSearch.find(
          expression.parsed().regex(), target, wanted.alphabet(), most, budget);
    }
    if (!(answer instanceof RegularAnswer.Automaton automaton)) {
      return Optional.empty();
    }
    FiniteAutomaton drawing = automaton.drawing();
    return edits(drawing, target, kind, most, budget)
        .map(edits -> checked(drawing, edits, target, budget));
  }

  /** As {@link #search}, where running out of steps is as good as finding none. */
  public static Optional<Repair> find(
      RegularAnswer answer, Dfa wanted, AnswerKind kind, int most, Budget budget) {
    return Budget.attempt(() -> search(answer, wanted, kind, most, budget)).flatMap(found -> found);
  }

  private static Optional<List<Edit>> edits(
      FiniteAutomaton drawing, Dfa target, AnswerKind kind, int most, Budget budget) {
    boolean epsilonMoves = kind != Regular.DFA && kind != Regular.NFA;
    if (!drawing.isDeterministic()) {
      return NfaSearch.find(drawing, target, epsilonMoves, most, budget);
    }
    DrawnDfa dfa = new DrawnDfa(drawing, target.alphabet());
    if (kind == Regular.DFA) {
      return DfaSearch.find(dfa, target, most, budget);
    }
    Optional<List<Edit>> exact;
    try {
      exact = DfaSearch.find(dfa, target, most, budget);
    } catch (BudgetExceededException ranOut) {
      return Optional.of(
          NfaSearch.find(drawing, target, epsilonMoves, most, budget).orElseThrow(() -> ranOut));
    }
    int fewer = exact.map(edits -> edits.size() - 1).orElse(most);
    Optional<List<Edit>> withChoice = NfaSearch.find(drawing, target, epsilonMoves, fewer, budget);
    return withChoice.isPresent() ? withChoice : exact;
  }

  /**
   * The edits that a one-state automaton, accepting everything or nothing, needs at best: the
   * yardstick of no effort. Its state can play one state of the DFA; the other live ones are added.
   */
  public static int effortless(Dfa minimal) {
    int dead = minimal.deadState();
    int live = minimal.sizeWithoutDeadState();
    int fewest = live + 1;
    for (int state = 0; state < minimal.size(); state++) {
      int edits = live - (state == dead ? 0 : 1) + (state == 0 ? 0 : 1);
      for (int symbol = 0; symbol < minimal.alphabet().size(); symbol++) {
        edits += minimal.next(state, symbol) == state ? 0 : 1;
      }
      fewest = Math.min(fewest, edits);
    }
    return fewest;
  }

  private static Repair checked(
      FiniteAutomaton drawing, List<Edit> edits, Dfa target, Budget budget) {
    FiniteAutomaton mended = Edit.applied(drawing, edits);
    if (!mended.toNfa(target.alphabet()).minimalDfa(budget.part()).equals(target)) {
      throw new IllegalStateException("A repair does not give the language wanted: " + edits);
    }
    return new Repair(
        edits.size(),
        EditHints.where(drawing, edits),
        EditHints.how(mended, drawing.size(), edits));
  }
}
