package dev.nerode.kind.sets.read;

import dev.nerode.kind.sets.formula.NumberTerm;
import dev.nerode.kind.sets.formula.Operator;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.math.BigInteger;
import java.util.List;

/** Reads arithmetic on numbers, lengths and counts. */
public final class NumberReader {
  private static final List<Operator> FUNCTIONS =
      List.of(
          Operator.MIN,
          Operator.MAX,
          Operator.GCD,
          Operator.ABS,
          Operator.FLOOR,
          Operator.CEILING,
          Operator.NEXT_PRIME);

  private final FormulaScanner in;
  private final WordReader words;

  /** Whether a bar closes something, and so begins no factor. */
  private boolean inBars;

  /** Whether mod belongs to a congruence, and so ends the number. */
  private boolean beforeModulus;

  public NumberReader(FormulaScanner in) {
    this.in = in;
    words = new WordReader(in);
  }

  /** A number. */
  public NumberTerm sum() {
    return in.nested(
        () -> {
          NumberTerm sum =
              in.skip("-")
                  ? in.scope().folded(Operator.MINUS, NumberTerm.of(0), product())
                  : product();
          while (in.sees("+", "-")) {
            Operator operator = in.skip("+") || !in.skip("-") ? Operator.PLUS : Operator.MINUS;
            int from = in.position();
            boolean bare = !in.sees("(");
            NumberTerm next = product();
            if (bare && isRemainder(next)) {
              in.doubt(
                  from,
                  "`mod` is applied to "
                      + Notation.quoted(next.parts().get(0).text())
                      + " alone, and not to the whole sum. Add brackets to say which you mean.");
            }
            sum = in.scope().folded(operator, sum, next);
          }
          return sum;
        });
  }

  static boolean isRemainder(NumberTerm number) {
    return number instanceof NumberTerm.Operation it && it.operator() == Operator.MOD;
  }

  /** The right side of a congruence, up to its modulus. */
  NumberTerm residue() {
    beforeModulus = true;
    return sum();
  }

  private NumberTerm product() {
    NumberTerm product = factor();
    while (true) {
      Operator operator =
          in.skip("*", "·")
              ? Operator.TIMES
              : in.skip("/")
                  ? Operator.OVER
                  : !beforeModulus && in.skip("mod", "%")
                      ? Operator.MOD
                      : seesFactor(product) ? Operator.TIMES : null;
      if (operator == null) {
        return product;
      }
      NumberTerm next = factor();
      if (operator != Operator.TIMES && seesFactor(next)) {
        throw in.fault("It is not clear whether this is a part of the divisor. Add brackets.");
      }
      product = in.scope().folded(operator, product, next);
    }
  }

  private boolean seesFactor(NumberTerm before) {
    return !in.seesKeyword()
        && !in.rest().matches("\\( *mod.*")
        && (in.sees("(", "#", "⌊", "⌈")
            || !in.letters().isEmpty()
            || (in.sees("|") && !inBars && !(before instanceof NumberTerm.Count)));
  }

  private NumberTerm factor() {
    NumberTerm base = factorials(atom());
    return in.skip("^") ? in.scope().folded(Operator.POWER, base, in.nested(this::factor)) : base;
  }

  private NumberTerm factorials(NumberTerm base) {
    NumberTerm term = base;
    while (!in.sees("!=") && in.skip("!")) {
      term = in.scope().folded(Operator.FACTORIAL, term);
    }
    return term;
  }

  /** What follows the ^ of a word, where no space need part it from the next symbol. */
  NumberTerm power() {
    int from = in.position();
    String digits = in.digits();
    NumberTerm power = in.letters().isEmpty() || seesFunction() ? atom() : variable();
    if (!digits.isEmpty() && followsAsFactor()) {
      return in.scope().folded(Operator.TIMES, power, in.nested(this::power));
    } else if (digits.length() > 1
        && in.adjacent().startsWith("^")
        && in.scope().spells(digits.substring(digits.length() - 1))) {
      throw in.fault(
          from,
          "It is not clear where the power "
              + Notation.quoted(digits)
              + " ends. Put it in brackets, or a space after it.");
    }
    power = factorials(power);
    return in.sees("^") && !in.sees("^R", "^*", "^+") && in.skip("^")
        ? in.scope().folded(Operator.POWER, power, in.nested(this::power))
        : power;
  }

  /** Whether digits go on with a variable, as in 0^2n. */
  private boolean followsAsFactor() {
    String next = in.adjacent();
    if (next.isEmpty()
        || !Character.isLetter(next.charAt(0))
        || "εϵλΣ".indexOf(next.charAt(0)) >= 0) {
      return false;
    }
    Variable known = in.scope().find(next.substring(0, 1));
    return words.symbol().isEmpty() && !in.seesKeyword() && (known == null || !known.isWord());
  }

  private boolean seesFunction() {
    return in.sees("value") || FUNCTIONS.stream().anyMatch(function -> in.sees(function.sign()));
  }

  private NumberTerm atom() {
    String digits = in.digits();
    if (!digits.isEmpty()) {
      in.moveTo(in.position() + digits.length());
      return new NumberTerm.Constant(Fraction.of(new BigInteger(digits)));
    } else if (in.skip("(")) {
      return upTo(")");
    } else if (in.skip("⌊")) {
      return in.scope().folded(Operator.FLOOR, upTo("⌋"));
    } else if (in.skip("⌈")) {
      return in.scope().folded(Operator.CEILING, upTo("⌉"));
    } else if (in.skip("|")) {
      return in.firstOf(List.of(this::magnitude, this::length));
    } else if (in.skip("#")) {
      return count();
    } else if (in.rest().matches("[nN]_(.|\\([^()]*\\)) *\\(.*")) {
      in.moveTo(in.position() + 1);
      return count();
    } else if (seesFunction()) {
      return in.skip("value") ? value() : function();
    } else if (in.letters().isEmpty() || in.seesKeyword()) {
      throw in.expected("a number");
    } else if (in.letters().length() > 2) {
      throw in.fault(
          Notation.quoted(in.letters())
              + " is not a part of the notation. Its functions are "
              + English.and(FUNCTIONS.stream().map(Operator::sign).toList())
              + "; a product is written `i*j*k`.");
    }
    return variable();
  }

  private NumberTerm variable() {
    int from = in.position();
    return in.scope().number(in.name(), in, from);
  }

  private NumberTerm upTo(String closer) {
    NumberTerm inner = new NumberReader(in).sum();
    in.expect(closer);
    return inner;
  }

  /** Bars round arithmetic; round a lone letter or digits they are a word's length. */
  private NumberTerm magnitude() {
    int from = in.position();
    if (in.rest().matches("[\\p{L}0-9_' ^]*\\|.*")) {
      throw in.fault(from, "");
    }
    NumberReader inner = new NumberReader(in);
    inner.inBars = true;
    NumberTerm number = inner.sum();
    in.expect("|");
    return in.scope().folded(Operator.ABS, number);
  }

  private NumberTerm length() {
    WordTerm word = words.word();
    in.expect("|");
    return new NumberTerm.Count(word, in.adjacent().startsWith("_") ? subscript() : null);
  }

  /** After the # of #a(w), #_a(w) or #(a, w). */
  private NumberTerm count() {
    boolean isPair = in.skip("(");
    WordTerm.Literal counted = in.sees("_") ? subscript() : words.symbols(false);
    in.expect(isPair ? "," : "(");
    WordTerm word = words.word();
    in.expect(")");
    return new NumberTerm.Count(word, counted);
  }

  private WordTerm.Literal subscript() {
    in.expect("_");
    boolean grouped = in.skip("(");
    WordTerm.Literal counted = words.symbols(!grouped);
    if (grouped) {
      in.expect(")");
    }
    return counted;
  }

  /** With no base given, the least that has all of the alphabet's digits. */
  private NumberTerm value() {
    Alphabet alphabet = in.scope().alphabet();
    in.expect("(");
    WordTerm word = words.word();
    int base =
        Math.max(
            2, 1 + alphabet.symbols().stream().mapToInt(NumberTerm.Value::digit).max().orElse(0));
    if (in.skip(",")) {
      String digits = in.digits();
      if (!digits.matches("[2-9]|10")) {
        throw in.expected("a base from 2 to 10");
      }
      base = Integer.parseInt(digits);
      in.expect(digits);
    }
    in.expect(")");
    return new NumberTerm.Value(word, base, alphabet);
  }

  private NumberTerm function() {
    Operator function =
        FUNCTIONS.stream().filter(it -> in.sees(it.sign())).findFirst().orElseThrow();
    in.expect(function.sign());
    String closer = in.skip("{") ? "}" : ")";
    if (closer.equals(")")) {
      in.expect("(");
    }
    NumberTerm result = new NumberReader(in).sum();
    if (function.takesSeveral()) {
      in.expect(",");
      do {
        result = in.scope().folded(function, result, new NumberReader(in).sum());
      } while (in.skip(","));
    }
    in.expect(closer);
    return function.takesSeveral() ? result : in.scope().folded(function, result);
  }
}
