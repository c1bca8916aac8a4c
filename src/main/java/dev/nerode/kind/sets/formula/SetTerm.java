package dev.nerode.kind.sets.formula;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A formula for a set of words. */
public sealed interface SetTerm extends Formula {
  boolean contains(RunWord word, Bindings values);

  /** Hands on each of its words of a length, some perhaps more than once. */
  default void list(int length, int symbols, Bindings values, Consumer<RunWord> members) {
    RunWord.anyOfLength(
        length,
        symbols,
        values.budget(),
        word -> {
          if (contains(word, values)) {
            members.accept(word);
          }
          return false;
        });
  }

  /** Its text as an operand. */
  default String tight() {
    return text();
  }

  /** The words of a pattern with no variables. */
  record Regular(WordTerm pattern, Dfa dfa) implements SetTerm {
    private static final int LARGEST_POWER = 10_000;

    /** Throws {@link BudgetExceededException} if its DFA is too large. */
    public static Regular of(WordTerm pattern, Alphabet alphabet, Budget budget) {
      return new Regular(
          pattern,
          Thompson.of(regex(pattern, false, alphabet, budget), alphabet).nfa().minimalDfa(budget));
    }

    private static Regex regex(WordTerm term, boolean backwards, Alphabet alphabet, Budget budget) {
      if (term instanceof WordTerm.Literal literal) {
        return Regex.word(
            alphabet.join((backwards ? literal.word().reversed() : literal.word()).spelt(alphabet)),
            alphabet);
      }
      List<Regex> parts = new ArrayList<>();
      for (Formula part : term.parts()) {
        if (part instanceof WordTerm word) {
          parts.add(
              backwards ? 0 : parts.size(),
              regex(word, backwards != term instanceof WordTerm.Reversal, alphabet, budget));
          budget.spend(100L * parts.get(backwards ? 0 : parts.size() - 1).size());
        }
      }
      if (term instanceof WordTerm.Power power) {
        Fraction times = power.times().value(new Bindings(budget));
        if (times == null || !times.isNatural()) {
          return Regex.EMPTY_SET;
        } else if (times
                .times(Fraction.of(parts.get(0).size()))
                .compareTo(Fraction.of(LARGEST_POWER))
            > 0) {
          throw new BudgetExceededException(
              "A power in a regular expression stands for more than "
                  + English.grouped(LARGEST_POWER)
                  + " symbols.");
        }
        return Regex.concat(Collections.nCopies(times.top().intValue(), parts.get(0)));
      }
      return term instanceof WordTerm.Star star
          ? parts.get(0).under(star.least() == 0 ? Regex.Kind.STAR : Regex.Kind.PLUS)
          : term instanceof WordTerm.Choice ? Regex.union(parts) : Regex.concat(parts);
    }

    @Override
    public boolean contains(RunWord word, Bindings values) {
      return word.isAcceptedBy(dfa, values.budget());
    }

    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public int largestConstant() {
      return dfa.size();
    }

    @Override
    public String text() {
      return pattern.text();
    }
  }

  /**
   * The words of a pattern, for some values of its own variables that meet the conditions.
   *
   * @param matching fits {@code member} to the pattern
   */
  record Builder(
      WordTerm pattern,
      List<Condition> conditions,
      List<Variable> own,
      Variable member,
      Matching matching)
      implements SetTerm {
    /**
     * The set; any other variables are those of a set around it.
     *
     * @throws InputException if a word does not settle what the variables could be
     */
    public static Builder of(
        WordTerm pattern,
        List<Condition> conditions,
        List<Variable> own,
        Alphabet alphabet,
        Budget budget) {
      Variable member = new Variable("", true);
      return new Builder(
          pattern,
          conditions,
          own,
          member,
          new Matching(
              List.of(new Matching.Fit(new WordTerm.Named(member), pattern)),
              conditions,
              own,
              alphabet,
              budget));
    }

    @Override
    public boolean contains(RunWord word, Bindings values) {
      values.set(member, word);
      return matching.solve(values);
    }

    @Override
    public void list(int length, int symbols, Bindings values, Consumer<RunWord> members) {
      matching.generate(length, values, members);
    }

    @Override
    public List<Formula> parts() {
      List<Formula> parts = new ArrayList<>(List.of(pattern));
      parts.addAll(conditions);
      return parts;
    }

    @Override
    public Set<Variable> variables() {
      Set<Variable> outer = SetTerm.super.variables();
      own.forEach(outer::remove);
      return outer;
    }

    @Override
    public String text() {
      String right =
          conditions.size() == 1 && conditions.get(0) instanceof Condition.Junction any
              ? Formula.joined(any.parts(), " or ")
              : Formula.joined(conditions, ", ");
      return own.isEmpty() && conditions.isEmpty()
          ? pattern.text()
          : "{ " + pattern.text() + (right.isEmpty() ? "" : " | " + right) + " }";
    }
  }

  /** The words over the alphabet that are not in a set. */
  record Complement(SetTerm set) implements SetTerm {
    @Override
    public boolean contains(RunWord word, Bindings values) {
      return !set.contains(word, values);
    }

    @Override
    public List<Formula> parts() {
      return List.of(set);
    }

    @Override
    public String text() {
      return "not " + set.tight();
    }
  }

  /** The intersection, or else the union. */
  record Combination(SetTerm one, boolean both, SetTerm other) implements SetTerm {
    @Override
    public boolean contains(RunWord word, Bindings values) {
      return one.contains(word, values) == both ? other.contains(word, values) : !both;
    }

    @Override
    public void list(int length, int symbols, Bindings values, Consumer<RunWord> members) {
      if (!both) {
        one.list(length, symbols, values, members);
        other.list(length, symbols, values, members);
        return;
      }
      boolean swapped = other instanceof Builder && !(one instanceof Builder);
      (swapped ? other : one)
          .list(
              length,
              symbols,
              values,
              word -> {
                if ((swapped ? one : other).contains(word, values)) {
                  members.accept(word);
                }
              });
    }

    @Override
    public List<Formula> parts() {
      return List.of(one, other);
    }

    @Override
    public String text() {
      return one.tight() + (both ? " ∩ " : " ∪ ") + other.tight();
    }

    @Override
    public String tight() {
      return "(" + text() + ")";
    }
  }
}
