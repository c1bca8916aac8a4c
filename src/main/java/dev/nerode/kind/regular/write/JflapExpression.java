package dev.nerode.kind.regular.write;

import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.Deque;

/** An expression in JFLAP's syntax: + for union, ! for ε, and no other repeat than the star. */
final class JflapExpression {
  private enum Binding {
    UNION,
    CONCAT,
    ATOM
  }

  private record Part(String text, Binding binding) {
    String within(Binding outer) {
      return binding.compareTo(outer) < 0 ? "(" + text + ")" : text;
    }
  }

  private static final Part EMPTY_WORD = new Part("!", Binding.ATOM);

  /** JFLAP has no sign for it, so it is worked away wherever it is not the whole expression. */
  private static final Part EMPTY_SET = new Part(Notation.EMPTY_SET, Binding.UNION);

  private JflapExpression() {}

  static String of(Regex regex) {
    return simplified(regex).text();
  }

  static boolean isEmptySet(Regex regex) {
    return simplified(regex).equals(EMPTY_SET);
  }

  private static Part simplified(Regex regex) {
    String space = regex.alphabet().hasNames() ? " " : "";
    Deque<Part> parts = new ArrayDeque<>();
    for (int node = 0; node < regex.size(); node++) {
      Part right = regex.kind(node).arity() > 0 ? parts.pop() : EMPTY_SET;
      Part part =
          switch (regex.kind(node)) {
            case SYMBOL -> symbol(regex.symbolAt(node));
            case EMPTY_WORD -> EMPTY_WORD;
            case EMPTY_SET -> EMPTY_SET;
            case STAR -> star(right);
            case PLUS -> concat(right, space, star(right));
            case OPTIONAL -> union(right, EMPTY_WORD);
            case CONCAT -> concat(parts.pop(), space, right);
            case UNION -> union(parts.pop(), right);
          };
      if (part.text().length() > RegexParser.MAX_NODES) {
        throw InputException.limit(
            "The expression is too long in JFLAP's syntax. Write a .regex file instead.");
      }
      parts.push(part);
    }
    return parts.pop();
  }

  private static Part symbol(String symbol) {
    if ("()*+!".contains(symbol) || Notation.isSpace(symbol.charAt(0))) {
      throw new InputException(
          "wrong-format",
          "JFLAP's expressions cannot hold the symbol "
              + Notation.quoted(symbol)
              + ". Write a .regex file instead.");
    }
    return new Part(symbol, Binding.ATOM);
  }

  private static Part star(Part operand) {
    return operand.equals(EMPTY_SET) || operand.equals(EMPTY_WORD)
        ? EMPTY_WORD
        : new Part(operand.within(Binding.ATOM) + "*", Binding.CONCAT);
  }

  private static Part concat(Part left, String space, Part right) {
    if (left.equals(EMPTY_SET) || right.equals(EMPTY_WORD)) {
      return left;
    } else if (right.equals(EMPTY_SET) || left.equals(EMPTY_WORD)) {
      return right;
    }
    return new Part(
        left.within(Binding.CONCAT) + space + right.within(Binding.CONCAT), Binding.CONCAT);
  }

  private static Part union(Part left, Part right) {
    if (left.equals(EMPTY_SET) || right.equals(EMPTY_SET)) {
      return left.equals(EMPTY_SET) ? right : left;
    }
    return new Part(left.text() + "+" + right.text(), Binding.UNION);
  }
}
