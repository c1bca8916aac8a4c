package dev.nerode.kind.sets.formula;

import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A formula for a number. */
public sealed interface NumberTerm extends Formula {
  /** Null where it has none, as after a division by 0. */
  @Nullable Fraction value(Bindings values);

  /** Its text as a power, or as the operand of a sign that binds tighter than any other. */
  default String tight() {
    return text();
  }

  /** A constant. */
  static NumberTerm of(int number) {
    return new Constant(Fraction.of(number));
  }

  /** An operation. */
  static NumberTerm of(Operator operator, NumberTerm... operands) {
    return new Operation(operator, List.of(operands));
  }

  /** A number as it stands. */
  record Constant(Fraction number) implements NumberTerm {
    /** Stands for all larger ones, and leaves room for arithmetic. */
    private static final int LARGEST = 100_000_000;

    @Override
    public Fraction value(Bindings values) {
      return number;
    }

    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public int largestConstant() {
      return number.top().abs().max(number.bottom()).min(BigInteger.valueOf(LARGEST)).intValue();
    }

    @Override
    public String text() {
      return number.isNatural() ? number.toString() : "(" + number + ")";
    }
  }

  /** A variable's number. */
  record Named(Variable variable) implements NumberTerm {
    @Override
    public @Nullable Fraction value(Bindings values) {
      return values.number(variable);
    }

    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public Set<Variable> variables() {
      return Set.of(variable);
    }

    @Override
    public String text() {
      return variable.name();
    }
  }

  /** The length of a word; or with {@code counted}, at how many places that stands in it. */
  record Count(WordTerm word, WordTerm.@Nullable Literal counted) implements NumberTerm {
    @Override
    public @Nullable Fraction value(Bindings values) {
      RunWord whole = word.value(values);
      if (whole == null || counted == null) {
        return whole == null ? null : Fraction.of(whole.length());
      }
      values.budget().spend((long) whole.runs() * counted.word().runs());
      return Fraction.of(whole.occurrences(counted.word()));
    }

    @Override
    public List<Formula> parts() {
      return List.of(word);
    }

    @Override
    public String text() {
      return counted == null
          ? "|" + word.text() + "|"
          : "#" + counted.text() + "(" + word.text() + ")";
    }

    @Override
    public String tight() {
      return "(" + text() + ")";
    }
  }

  /** The number that a word of digits stands for. */
  record Value(WordTerm word, int base, Alphabet alphabet) implements NumberTerm {
    /** A symbol's digit, or -1. */
    public static int digit(String symbol) {
      return symbol.length() == 1 ? "0123456789".indexOf(symbol) : -1;
    }

    @Override
    public @Nullable Fraction value(Bindings values) {
      RunWord digits = word.value(values);
      BigInteger value =
          digits == null ? null : digits.value(base, symbol -> digit(alphabet.symbol(symbol)));
      values
          .budget()
          .spend(
              digits == null || value == null
                  ? 1
                  : (long) digits.runs() * (4 + value.bitLength() / 64));
      return value == null ? null : Fraction.of(value);
    }

    @Override
    public List<Formula> parts() {
      return List.of(word);
    }

    @Override
    public String text() {
      return "value(" + word.text() + ", " + base + ")";
    }

    @Override
    public String tight() {
      return "(" + text() + ")";
    }
  }

  /** An operator on one operand or two. */
  record Operation(Operator operator, List<NumberTerm> parts) implements NumberTerm {
    @Override
    public @Nullable Fraction value(Bindings values) {
      Fraction first = parts.get(0).value(values);
      Fraction last = parts.size() == 1 ? first : parts.get(1).value(values);
      Fraction result =
          first == null || last == null ? null : operator.apply(first, last, values.budget());
      values.budget().spend(result == null ? 1 : result.steps());
      return result;
    }

    @Override
    public String text() {
      NumberTerm first = parts.get(0);
      NumberTerm last = parts.get(parts.size() - 1);
      return switch (operator) {
        case PLUS, MINUS, TIMES, OVER, MOD ->
            operator == Operator.TIMES && first instanceof Constant && last instanceof Named
                ? first.text() + last.text()
                : operand(first, 0) + operator.sign() + operand(last, 1);
        case POWER -> first.tight() + "^" + last.tight();
        case FACTORIAL -> first.tight() + "!";
        default -> operator.sign() + "(" + Formula.joined(parts, ", ") + ")";
      };
    }

    /** People disagree on how tightly mod binds, so it is never left to the reader. */
    private String operand(NumberTerm part, int tighter) {
      return part instanceof Operation inner
              && (inner.operator == Operator.MOD
                  || inner.operator.precedence() < operator.precedence() + tighter)
          ? part.tight()
          : part.text();
    }

    @Override
    public String tight() {
      return "(" + text() + ")";
    }
  }
}
