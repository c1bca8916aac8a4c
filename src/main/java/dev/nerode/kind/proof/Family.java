package dev.nerode.kind.proof;

import dev.nerode.budget.Budget;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.Formula;
import dev.nerode.kind.sets.formula.NumberTerm;
import dev.nerode.kind.sets.formula.SetTerm;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.read.ConditionReader;
import dev.nerode.kind.sets.read.FormulaScanner;
import dev.nerode.kind.sets.read.Scope;
import dev.nerode.kind.sets.read.SetReader;
import dev.nerode.kind.sets.read.WordReader;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set of words with one index: 0*, 0^n 1 or { 0^n | prime(n) }. With none it is finite. */
record Family(WordTerm word, @Nullable Variable index, List<Condition> conditions) {
  private static final int STEPS_TO_KEEP_A_RUN = 40;

  /** A word, and the value of the index that gives it. */
  record Member(int index, RunWord word) {
    /** In words, with this one as x and the other as y. */
    String with(Member other, Closure language) {
      return "i = "
          + index
          + " and j = "
          + other.index
          + ", so x = "
          + language.quoted(word)
          + " and y = "
          + language.quoted(other.word);
    }
  }

  /** Reads what follows "F =". */
  static Family read(FormulaScanner in, Scope scope) {
    return in.firstOf(
        List.of(
            () -> bare(in, scope),
            () -> {
              SetTerm.Builder set = new SetReader(in).builder();
              return of(set.pattern(), set.conditions(), in);
            }));
  }

  private static Family bare(FormulaScanner in, Scope scope) {
    int outer = scope.size();
    WordTerm pattern = scope.with(Scope.NewLetters.ALL, new WordReader(in)::sequence);
    List<Condition> conditions = new ArrayList<>();
    for (Variable index : scope.since(outer)) {
      // A line on i or j is about the pair.
      if (index.name().matches("[^ij]")
          && in.rest().matches("(,|for|with|where) *" + index.name() + "\\b.*")) {
        in.skip(",", "for", "with", "where");
        conditions.add(new ConditionReader(in).condition());
      }
    }
    scope.forgetFrom(outer);
    return of(pattern, conditions, in);
  }

  /** A star becomes a power. */
  private static Family of(WordTerm pattern, List<Condition> given, FormulaScanner in) {
    List<Condition> conditions = new ArrayList<>(given);
    List<WordTerm> parts =
        new ArrayList<>(
            pattern instanceof WordTerm.Sequence sequence ? sequence.parts() : List.of(pattern));
    for (int at = 0; at < parts.size(); at++) {
      if (parts.get(at) instanceof WordTerm.Star star) {
        NumberTerm copies = new NumberTerm.Named(new Variable("n", false));
        parts.set(at, new WordTerm.Power(star.base(), copies));
        conditions.addAll(
            Collections.nCopies(
                star.least(),
                new Condition.Comparison(copies, Condition.Relation.AT_LEAST, NumberTerm.of(1))));
      }
    }
    WordTerm word = new WordTerm.Sequence(parts);
    Set<Variable> indices = word.variables();
    if (indices.isEmpty() && !word.text().matches(".*(\\*|\\^\\+).*")) {
      return new Family(word, null, List.of());
    } else if (indices.size() != 1
        || indices.iterator().next().isWord()
        || !word.isDefinite()
        || !conditions.stream().allMatch(it -> indices.containsAll(it.variables()))) {
      throw in.fault(
          "The members of F must be numbered, by one star or by one letter in the powers.");
    }
    return new Family(word, indices.iterator().next(), conditions);
  }

  int largestConstant() {
    return Math.max(word.largestConstant(), Formula.largestConstant(conditions));
  }

  /** Whether a value of the index meets the conditions. */
  private boolean admits(int number, Bindings values) {
    values.budget().spend(1);
    values.set(Objects.requireNonNull(index), Fraction.of(number));
    return conditions.stream().allMatch(it -> it.holds(values));
  }

  /** Its word for a value of the index, if that has one. */
  Optional<Member> member(int number, Budget budget) {
    Bindings values = new Bindings(budget);
    RunWord member = admits(number, values) ? word.value(values) : null;
    budget.spend(member == null ? 0 : (long) STEPS_TO_KEEP_A_RUN * member.weight());
    return Optional.ofNullable(member).map(it -> new Member(number, it));
  }

  String text() {
    return "F = "
        + (index == null
            ? word.text()
            : "{ "
                + word.text()
                + (conditions.isEmpty() ? "" : " | " + Formula.joined(conditions, ", "))
                + " }");
  }
}
