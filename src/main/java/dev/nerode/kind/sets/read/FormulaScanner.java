package dev.nerode.kind.sets.read;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * A position in a formula. There are no tokens: whether a letter or a digit is a symbol, a variable
 * or a number depends on where it stands.
 */
public final class FormulaScanner {
  static final String CODE = "set-notation";

  private static final int LONGEST = 1_000;
  private static final int DEEPEST = 30;
  private static final List<String> KEYWORDS =
      List.of(
          "and or not in if then so but else otherwise when where with for such is mod implies even odd prime union complement"
              .split(" "));

  private final PlainFormula plain;
  private final String text;
  private final Scope scope;
  private final List<Diagnostic> doubts = new ArrayList<>();
  private int at;
  private int depth;

  /** Takes one line, whose faults are {@link InputException}s with a column. */
  public FormulaScanner(String typed, Scope scope) {
    if (typed.length() > LONGEST) {
      throw InputException.limit(
          "This has more than "
              + English.grouped(LONGEST)
              + " characters. Write it shorter, with powers.");
    }
    this.scope = scope;
    plain = new PlainFormula(typed.replace('\n', ' '), scope.alphabet());
    text = plain.text();
  }

  Scope scope() {
    return scope;
  }

  /** Warnings on what may have been meant otherwise. */
  public List<Diagnostic> doubts() {
    return List.copyOf(doubts);
  }

  /** The position of the next sign. */
  int position() {
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at;
  }

  void moveTo(int position) {
    at = position;
  }

  /** All that is left, with any spaces before it. */
  String adjacent() {
    return text.substring(at);
  }

  /** All that is left, from the next sign on. */
  public String rest() {
    return text.substring(position());
  }

  /** Whether one of these comes next. A word must be whole, but may be in either case. */
  public boolean sees(String... signs) {
    return lengthOf(signs) > 0;
  }

  /** Passes one of these, if it comes next. */
  public boolean skip(String... signs) {
    int length = lengthOf(signs);
    at = length > 0 ? position() + length : at;
    return length > 0;
  }

  private int lengthOf(String... signs) {
    int before = at;
    int from = position();
    String letters = letters();
    at = before;
    for (String sign : signs) {
      boolean isWord =
          sign.length() > 1
              && Character.isLetter(sign.charAt(1))
              && Character.isLetter(sign.charAt(0));
      if (isWord
          ? letters.equalsIgnoreCase(sign) && !scope.spells(letters)
          : text.startsWith(sign, from)) {
        return sign.length();
      }
    }
    return 0;
  }

  /** Passes a sign that must come next. */
  public void expect(String sign) {
    if (!skip(sign)) {
      throw expected(Notation.quoted(sign));
    }
  }

  /** Requires that nothing is left but a full stop. */
  public void end() {
    skip(".");
    if (!rest().isEmpty()) {
      throw expected("a comma or the end");
    }
  }

  /** The run of letters that comes next. */
  String letters() {
    return run(Character::isLetter);
  }

  /** The run of digits that comes next. */
  String digits() {
    return run(c -> c >= '0' && c <= '9');
  }

  private String run(IntPredicate belongs) {
    int end = position();
    while (end < text.length() && belongs.test(text.charAt(end))) {
      end++;
    }
    return text.substring(at, end);
  }

  boolean seesKeyword() {
    int before = at;
    String letters = letters();
    boolean isWhole = at == 0 || !Character.isLetter(text.charAt(at - 1));
    at = before;
    return isWhole && KEYWORDS.contains(letters.toLowerCase(Locale.ROOT)) && !scope.spells(letters);
  }

  /** Passes a variable's letter, with its subscript and its primes. */
  public String name() {
    StringBuilder name = new StringBuilder().append(text.charAt(position()));
    at++;
    int close = text.indexOf(')', at);
    if (text.startsWith("_(", at) && close > 0) {
      String subscript = text.substring(at + 2, close).trim();
      name.append('_').append(subscript.length() == 1 ? subscript : "(" + subscript + ")");
      at = close + 1;
    } else if (text.startsWith("_", at) && at + 1 < text.length()) {
      name.append(text, at, at + 2);
      at += 2;
    }
    for (; text.startsWith("'", at) && quoted(at).isEmpty(); at++) {
      name.append('\'');
    }
    return name.toString();
  }

  /** The word over the alphabet that stands in quotes at a position, or "". */
  String quoted(int from) {
    int close =
        text.startsWith("'", from) || text.startsWith("\"", from)
            ? text.indexOf(text.charAt(from), from + 2)
            : -1;
    return close > 0 && scope.spells(text.substring(from + 1, close))
        ? text.substring(from + 1, close)
        : "";
  }

  /** What a reader makes of a part that may have such parts of its own. */
  <T> T nested(Supplier<T> reader) {
    try {
      if (++depth > DEEPEST) {
        throw limit("This is nested more than " + DEEPEST + " deep. Use fewer brackets.");
      }
      return reader.get();
    } catch (BudgetExceededException e) {
      throw limit(e.getMessage() + " Nothing can be checked with that. Use smaller numbers.");
    } finally {
      depth--;
    }
  }

  /**
   * What the first reader makes that finds no fault; else the fault of the one that got furthest.
   */
  public <T> T firstOf(List<Supplier<T>> readers) {
    int from = at;
    int variables = scope.size();
    int doubted = doubts.size();
    InputException furthest = null;
    for (Supplier<T> reader : readers) {
      try {
        return reader.get();
      } catch (InputException fault) {
        if (!fault.diagnostics().get(0).code().equals(CODE)) {
          throw fault;
        }
        furthest = furthest == null || column(fault) >= column(furthest) ? fault : furthest;
        at = from;
        scope.forgetFrom(variables);
        doubts.subList(doubted, doubts.size()).clear();
      }
    }
    throw Objects.requireNonNull(furthest);
  }

  private static int column(InputException fault) {
    return fault.diagnostics().get(0).place().column();
  }

  /** The fault that something else stands next. */
  public InputException expected(String what) {
    String letters = letters();
    String found =
        rest().isEmpty() ? "" : letters.isEmpty() ? Alphabet.text(rest().codePointAt(0)) : letters;
    String fix =
        scope.spells(found) && letters.isEmpty() && digits().isEmpty()
            ? " As a symbol, write it in quotes: '" + found + "'."
            : sees("+", "-")
                ? " A power with a sum in it needs brackets, as in `^(n+1)`, and so does a choice."
                : "";
    return fault(
        found.isEmpty()
            ? "This ends too soon: " + what + " should follow."
            : English.capitalised(what)
                + " must stand here, and not "
                + Notation.quoted(found)
                + "."
                + fix);
  }

  /** A fault at the next sign. */
  public InputException fault(String message) {
    return fault(position(), message);
  }

  InputException fault(int position, String message) {
    return new InputException(CODE, message, plain.place(position));
  }

  private InputException limit(String message) {
    return InputException.limit(message).map(fault -> fault.at(plain.place(at)));
  }

  void doubt(int position, String message) {
    doubts.add(Diagnostic.warning("doubtful-set", message).at(plain.place(position)));
  }
}
