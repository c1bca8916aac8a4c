package dev.nerode.kind.sets.formula;

import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import java.util.ArrayList;
import java.util.List;

/** What stands right of a set's bar. One on a number or a word that has no value is false. */
public sealed interface Condition extends Formula {
  boolean holds(Bindings values);

  /** The conditions that must all hold for it to hold. */
  default List<Condition> conjuncts() {
    return List.of(this);
  }

  /** How two numbers may stand to each other. */
  enum Relation {
    AT_MOST("≤"),
    AT_LEAST("≥"),
    UNEQUAL("≠"),
    LESS("<"),
    GREATER(">"),
    EQUAL("=");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }

    boolean holds(int order) {
      return switch (this) {
        case AT_MOST -> order <= 0;
        case AT_LEAST -> order >= 0;
        case UNEQUAL -> order != 0;
        case LESS -> order < 0;
        case GREATER -> order > 0;
        case EQUAL -> order == 0;
      };
    }
  }

  /** Of two numbers. */
  record Comparison(NumberTerm left, Relation relation, NumberTerm right) implements Condition {
    @Override
    public boolean holds(Bindings values) {
      Fraction one = left.value(values);
      Fraction other = right.value(values);
      return one != null && other != null && relation.holds(one.compareTo(other));
    }

    @Override
    public List<Formula> parts() {
      return List.of(left, right);
    }

    @Override
    public String text() {
      boolean isRemainder =
          right instanceof NumberTerm.Operation it && it.operator() == Operator.MOD;
      return left.text() + " " + relation.sign + " " + (isRemainder ? right.tight() : right.text());
    }
  }

  /** A number is prime. */
  record Prime(NumberTerm number) implements Condition {
    @Override
    public boolean holds(Bindings values) {
      Fraction value = number.value(values);
      return value != null && value.isPrime(values.budget());
    }

    @Override
    public List<Formula> parts() {
      return List.of(number);
    }

    @Override
    public String text() {
      return "prime(" + number.text() + ")";
    }
  }

  /** Two words are the same, or differ. */
  record Equality(WordTerm left, boolean same, WordTerm right) implements Condition {
    @Override
    public boolean holds(Bindings values) {
      RunWord one = left.value(values);
      RunWord other = right.value(values);
      return one != null && other != null && one.equals(other) == same;
    }

    @Override
    public List<Formula> parts() {
      return List.of(left, right);
    }

    @Override
    public String text() {
      return left.text() + (same ? " = " : " ≠ ") + right.text();
    }
  }

  /** A word is in a set. */
  record Member(WordTerm word, SetTerm set) implements Condition {
    @Override
    public boolean holds(Bindings values) {
      RunWord value = word.value(values);
      return value != null && set.contains(value, values);
    }

    @Override
    public List<Formula> parts() {
      return List.of(word, set);
    }

    @Override
    public String text() {
      return word.text() + " ∈ " + set.tight();
    }
  }

  /** The opposite. */
  record Not(Condition part) implements Condition {
    @Override
    public boolean holds(Bindings values) {
      return !part.holds(values);
    }

    @Override
    public List<Formula> parts() {
      return List.of(part);
    }

    @Override
    public String text() {
      return part instanceof Member member
          ? member.word.text() + " ∉ " + member.set.tight()
          : part instanceof Junction || part instanceof Prime
              ? "not " + part.text()
              : "not (" + part.text() + ")";
    }
  }

  /** All of some, or else any of them. */
  record Junction(boolean all, List<Condition> parts) implements Condition {
    /** The junction; or of one part, that part. */
    public static Condition of(boolean all, List<Condition> parts) {
      return parts.size() == 1 ? parts.get(0) : new Junction(all, List.copyOf(parts));
    }

    @Override
    public boolean holds(Bindings values) {
      for (Condition part : parts) {
        if (part.holds(values) != all) {
          return !all;
        }
      }
      return all;
    }

    @Override
    public List<Condition> conjuncts() {
      List<Condition> conjuncts = new ArrayList<>();
      parts.forEach(part -> conjuncts.addAll(part.conjuncts()));
      return all ? conjuncts : List.of(this);
    }

    @Override
    public String text() {
      return "(" + Formula.joined(parts, all ? " and " : " or ") + ")";
    }
  }
}
