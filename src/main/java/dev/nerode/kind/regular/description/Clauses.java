package dev.nerode.kind.regular.description;

import dev.nerode.kind.regular.description.Description.AllOf;
import dev.nerode.kind.regular.description.Description.AnyOf;
import dev.nerode.kind.regular.description.Description.Count;
import dev.nerode.kind.regular.description.Description.Expression;
import dev.nerode.kind.regular.description.Description.Length;
import dev.nerode.kind.regular.description.Description.Not;
import dev.nerode.kind.regular.description.Description.Substring;
import dev.nerode.kind.regular.description.Description.SymbolAt;
import dev.nerode.kind.regular.description.Description.Value;
import dev.nerode.kind.regular.description.Description.WordList;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;

/** Puts a description into English, as a clause that follows "the strings that". */
final class Clauses {
  private static final int WORDS_NAMED = 8;

  private Clauses() {}

  static String of(Description description, boolean negated) {
    if (description instanceof Not not) {
      return of(not.part(), !negated);
    } else if (description instanceof AllOf all) {
      return joined(all.parts(), negated, !negated);
    } else if (description instanceof AnyOf any) {
      return joined(any.parts(), negated, negated);
    } else if (description instanceof Value value) {
      return (negated ? "are not " : "are ")
          + residue(value.modulus(), value.remainder())
          + (value.base() == 2 ? " in binary" : " in base " + value.base());
    } else if (description instanceof WordList list) {
      return (negated ? "are not " : "are ") + listed(list.words());
    }
    return (negated ? "do not " : "") + verbPhrase(description);
  }

  /** Negation moves inwards, by De Morgan's laws. Brackets keep nested lists apart. */
  private static String joined(List<Description> parts, boolean negated, boolean conjunction) {
    List<String> clauses =
        parts.stream()
            .map(part -> isList(part) ? "(" + of(part, negated) + ")" : of(part, negated))
            .toList();
    return conjunction ? English.and(clauses) : English.or(clauses);
  }

  private static boolean isList(Description part) {
    return part instanceof Not not
        ? isList(not.part())
        : part instanceof AllOf || part instanceof AnyOf;
  }

  private static String listed(List<String> words) {
    if (words.isEmpty() || words.size() > WORDS_NAMED) {
      return "in a list of " + English.count(words.size(), "word");
    }
    return English.or(
        words.stream().map(word -> word.isEmpty() ? "empty" : Notation.quoted(word)).toList());
  }

  private static String verbPhrase(Description description) {
    if (description instanceof Substring substring) {
      String verb =
          switch (substring.anchor()) {
            case ANYWHERE -> "contain ";
            case START -> "start with ";
            case END -> "end with ";
          };
      return verb + Notation.quoted(substring.word());
    } else if (description instanceof Count count) {
      String word = Notation.quoted(count.word());
      return count.word().codePointCount(0, count.word().length()) == 1
          ? "have " + amount(count.quantity(), word, word + "s")
          : "have " + amount(count.quantity(), "occurrence of " + word, "occurrences of " + word);
    } else if (description instanceof Length length) {
      return "have " + amount(length.quantity(), "symbol", "symbols");
    } else if (description instanceof SymbolAt at) {
      String position =
          at.fromEnd() && at.position() == 1
              ? "last symbol"
              : English.ordinal(at.position()) + " symbol" + (at.fromEnd() ? " from the end" : "");
      return "have " + Notation.quoted(at.symbol()) + " as their " + position;
    } else if (description instanceof Expression expression) {
      return "match " + Notation.quoted(expression.regex().toString());
    }
    return "belong to the language of the reference automaton";
  }

  private static String amount(Quantity quantity, String singular, String plural) {
    int number = quantity.number();
    String counted = English.number(number) + " " + (number == 1 ? singular : plural);
    return switch (quantity.relation()) {
      case EXACTLY -> number == 0 ? "no " + plural : "exactly " + counted;
      case AT_LEAST -> "at least " + counted;
      case AT_MOST -> number == 0 ? "no " + plural : "at most " + counted;
      case MODULO ->
          number == 2
              ? "an " + residue(2, quantity.remainder()) + " number of " + plural
              : "a number of " + plural + " that is " + residue(number, quantity.remainder());
    };
  }

  private static String residue(int modulus, int remainder) {
    if (modulus == 2) {
      return remainder == 0 ? "even" : "odd";
    }
    return (remainder == 0 ? "" : remainder + " more than ") + "a multiple of " + modulus;
  }
}
