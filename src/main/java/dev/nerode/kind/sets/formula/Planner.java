package dev.nerode.kind.sets.formula;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Words;
import dev.nerode.kind.sets.formula.Condition.Relation;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Orders the steps of a {@link Matching}. The word is cut into pieces from the left. A power's
 * copies are counted first, and the power is solved for its variable once that is its only unknown.
 * Each condition is checked as soon as it can be.
 */
final class Planner {
  private final Set<Variable> unknown;
  private final List<Condition> conditions;
  private final int leftOut;
  private final Alphabet alphabet;
  private final Budget budget;
  private final List<SearchStep> steps = new ArrayList<>();

  /** For each step, the variables that are unknown before it. */
  private final List<Set<Variable>> unknownBefore = new ArrayList<>();

  /** Each power that is not yet solved, on the left, and its count. */
  private final List<Condition.Comparison> equations = new ArrayList<>();

  private int openPowers;

  /**
   * A power with unknowns in its base is open: its first copy settles them, if it has one.
   *
   * @param leftOut a bit for each open power, set if this plan takes it to have no copy
   */
  Planner(
      List<Variable> unknown,
      List<Condition> conditions,
      int leftOut,
      Alphabet alphabet,
      Budget budget) {
    this.budget = budget;
    this.unknown = new LinkedHashSet<>(unknown);
    this.conditions = new ArrayList<>(conditions);
    this.leftOut = leftOut;
    this.alphabet = alphabet;
  }

  int openPowers() {
    return openPowers;
  }

  List<SearchStep> plan(List<Matching.Fit> fits) {
    for (Matching.Fit fit : fits) {
      add(new SearchStep.Open(fit.word()), null);
      cut(fit.pattern(), false);
      add(new SearchStep.Close(), null);
    }
    settle();
    while (!equations.isEmpty() || !conditions.isEmpty()) {
      Variable next =
          equations.isEmpty()
              ? unknownIn(conditions.get(0)).get(0)
              : bounded(equations.get(0).left());
      if (equations.isEmpty() && leftOut == 0) {
        throw fault(
            "Nothing settles what "
                + Notation.quoted(next.name())
                + " is. Use it in the word or in one of its powers.");
      }
      add(new SearchStep.Guess(next), next);
      settle();
    }
    for (int at = 0; at < steps.size(); at++) {
      if (steps.get(at) instanceof SearchStep.Take take && take.fresh() != null) {
        steps.set(at, new SearchStep.Take(take.piece(), take.fresh(), rest(at, take.fresh())));
      }
    }
    return List.copyOf(steps);
  }

  /** An unknown of a power that grows with all of them, so that the word's length bounds it. */
  private Variable bounded(NumberTerm power) {
    for (Variable variable : unknownIn(power)) {
      if (!Growth.grows(power, variable, budget)) {
        throw fault(
            "The power "
                + Notation.quoted(power.text())
                + " does not grow with "
                + Notation.quoted(variable.name())
                + ", and nothing else settles that. Give the power a letter of its own, and say"
                + " right of the bar what it equals.");
      }
    }
    return unknownIn(power).get(0);
  }

  private void cut(WordTerm term, boolean backwards) {
    if (term.isDefinite() && unknownIn(term).isEmpty()) {
      take(directed(term, backwards), null);
    } else if (term instanceof WordTerm.Named named) {
      take(directed(term, backwards), named.variable());
    } else if (term instanceof WordTerm.Reversal reversal) {
      cut(reversal.base(), !backwards);
    } else if (term instanceof WordTerm.Sequence sequence) {
      int last = sequence.parts().size() - 1;
      for (int at = 0; at <= last; at++) {
        cut(sequence.parts().get(backwards ? last - at : at), backwards);
      }
    } else if (term instanceof WordTerm.Star star && star.base() instanceof WordTerm.Literal) {
      conditions.add(
          new Condition.Comparison(
              copies(star.base(), backwards), Relation.AT_LEAST, NumberTerm.of(star.least())));
    } else if (term.variables().isEmpty()) {
      anyOf(term, backwards);
    } else if (term instanceof WordTerm.Power power) {
      power(power, backwards);
    } else {
      throw fault(
          Notation.quoted(term.text())
              + " has a variable under a star or in a choice. Use a power for the star, and a union"
              + " of sets for the choice.");
    }
    settle();
  }

  private void power(WordTerm.Power power, boolean backwards) {
    WordTerm base = power.base();
    if (base.isDefinite() && unknownIn(base).isEmpty()) {
      equate(power.times(), copies(base, backwards));
    } else if (!base.isDefinite()) {
      int width = base.variables().isEmpty() ? width(base) : -1;
      if (width < 1) {
        throw fault(
            "The copies in "
                + Notation.quoted(power.text())
                + " differ in length, so they cannot be counted. Use a word variable, and count its"
                + " symbols.");
      }
      NumberTerm length = new NumberTerm.Count(anyOf(new WordTerm.Star(base, 0), backwards), null);
      equate(power.times(), NumberTerm.of(Operator.OVER, length, NumberTerm.of(width)));
    } else if ((leftOut >> openPowers++ & 1) == 1) {
      equate(power.times(), NumberTerm.of(0));
    } else {
      cut(base, backwards);
      if (!unknownIn(base).isEmpty()) {
        throw fault(
            "One copy of "
                + Notation.quoted(base.text())
                + " does not settle its variables. Give each of its powers one letter.");
      }
      equate(
          power.times(), NumberTerm.of(Operator.PLUS, copies(base, backwards), NumberTerm.of(1)));
    }
  }

  /** The one length of a pattern's words, or a negative number. */
  private int width(WordTerm pattern) {
    Dfa dfa = SetTerm.Regular.of(pattern, alphabet, budget).dfa();
    List<BigInteger> counts = Words.counts(dfa, 2 * dfa.size(), budget);
    int[] lengths =
        IntStream.range(0, counts.size())
            .filter(length -> counts.get(length).signum() > 0)
            .toArray();
    return lengths.length == 1 ? lengths[0] : -1;
  }

  /** Takes any number of copies of a known word, and gives that number. */
  private NumberTerm copies(WordTerm base, boolean backwards) {
    Variable count = new Variable("", false);
    unknown.add(count);
    take(new WordTerm.Power(directed(base, backwards), new NumberTerm.Named(count)), count);
    return new NumberTerm.Named(count);
  }

  /** Takes any word of a regular pattern, and gives that word. */
  private WordTerm anyOf(WordTerm pattern, boolean backwards) {
    Variable word = new Variable("", true);
    unknown.add(word);
    WordTerm named = new WordTerm.Named(word);
    take(directed(named, backwards), word);
    conditions.add(new Condition.Member(named, SetTerm.Regular.of(pattern, alphabet, budget)));
    return named;
  }

  private static WordTerm directed(WordTerm term, boolean backwards) {
    return backwards ? new WordTerm.Reversal(term) : term;
  }

  private void equate(NumberTerm power, NumberTerm count) {
    equations.add(new Condition.Comparison(power, Relation.EQUAL, count));
  }

  private void take(WordTerm piece, @Nullable Variable fresh) {
    add(new SearchStep.Take(piece, fresh, null), fresh);
  }

  private void add(SearchStep step, @Nullable Variable settled) {
    steps.add(step);
    unknownBefore.add(new HashSet<>(unknown));
    unknown.remove(settled);
  }

  /** Solves and checks all that has become possible. */
  private void settle() {
    int at = 0;
    while (at < equations.size()) {
      Condition.Comparison equation = equations.get(at++);
      List<Variable> open = unknownIn(equation.left());
      if (open.isEmpty()
          || (open.size() == 1 && Growth.grows(equation.left(), open.get(0), budget))) {
        add(
            open.isEmpty()
                ? new SearchStep.Check(equation)
                : new SearchStep.Solve(open.get(0), equation.left(), equation.right()),
            open.isEmpty() ? null : open.get(0));
        equations.remove(at - 1);
        at = 0;
      }
    }
    List<Condition> waiting = new ArrayList<>();
    for (Condition condition : conditions) {
      if (unknownIn(condition).isEmpty()) {
        add(new SearchStep.Check(condition), null);
      } else {
        waiting.add(condition);
      }
    }
    conditions.clear();
    conditions.addAll(waiting);
  }

  private List<Variable> unknownIn(Formula formula) {
    budget.spend(formula.text().length());
    return formula.variables().stream().filter(unknown::contains).toList();
  }

  private SearchStep.Rest rest(int after, Variable fresh) {
    List<WordTerm> known = new ArrayList<>();
    List<WordTerm> later = new ArrayList<>();
    int repeats = 0;
    for (int at = after + 1; !(steps.get(at) instanceof SearchStep.Close); at++) {
      if (steps.get(at) instanceof SearchStep.Take take) {
        WordTerm piece =
            take.piece() instanceof WordTerm.Reversal reversal ? reversal.base() : take.piece();
        later.add(take.piece());
        if (take.fresh() == null
            && piece.variables().stream().noneMatch(unknownBefore.get(after)::contains)) {
          known.add(piece);
        } else if (piece instanceof WordTerm.Named named && named.variable() == fresh) {
          repeats++;
        }
      }
    }
    List<Integer> runs = new ArrayList<>();
    boolean hasShape = later.stream().allMatch(piece -> addRuns(piece, runs));
    return new SearchStep.Rest(
        known,
        repeats,
        known.size() + repeats < later.size(),
        hasShape ? runs.stream().mapToInt(Integer::intValue).toArray() : null);
  }

  private static boolean addRuns(WordTerm piece, List<Integer> runs) {
    WordTerm base = piece instanceof WordTerm.Power power ? power.base() : piece;
    if (!(base instanceof WordTerm.Literal literal)
        || (base != piece && literal.word().runs() > 1)) {
      return false;
    }
    IntStream.range(0, literal.word().runs()).forEach(run -> runs.add(literal.word().symbol(run)));
    return true;
  }

  private static InputException fault(String message) {
    return new InputException("set-notation", message);
  }
}
