package dev.nerode.kind.regular.description;

import dev.nerode.kind.regular.description.Description.AllOf;
import dev.nerode.kind.regular.description.Description.AnyOf;
import dev.nerode.kind.regular.description.Description.Concatenation;
import dev.nerode.kind.regular.description.Description.Count;
import dev.nerode.kind.regular.description.Description.Expression;
import dev.nerode.kind.regular.description.Description.Length;
import dev.nerode.kind.regular.description.Description.Not;
import dev.nerode.kind.regular.description.Description.Reverse;
import dev.nerode.kind.regular.description.Description.Star;
import dev.nerode.kind.regular.description.Description.Subsequence;
import dev.nerode.kind.regular.description.Description.Substring;
import dev.nerode.kind.regular.description.Description.SymbolAt;
import dev.nerode.kind.regular.description.Description.Value;
import dev.nerode.kind.regular.description.Description.WordList;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Puts a description into English, as a clause that follows "the strings that". A clause with
 * clauses inside it is bracketed wherever more could follow, so every nesting has one reading.
 */
final class Clauses {

  private static final int WORDS_NAMED = 8;

  private final Alphabet alphabet;
  private final boolean singular;

  /** Speaks of the strings of a language, or if {@code singular} of one part of a string. */
  Clauses(Alphabet alphabet, boolean singular) {
    this.alphabet = alphabet;
    this.singular = singular;
  }

  private Clauses ofPart() {
    return new Clauses(alphabet, true);
  }

  /** Whether no list of words in the description is so long that its clause only counts them. */
  static boolean namesEveryWord(Description description) {
    return description instanceof WordList list
        ? list.words().size() <= WORDS_NAMED
        : description.operands().stream().allMatch(Clauses::namesEveryWord);
  }

  String of(Description description, boolean negated) {
    if (description instanceof Not not) {
      return of(not.part(), !negated);
    } else if (description instanceof AllOf all) {
      return joined(all.parts(), negated, !negated);
    } else if (description instanceof AnyOf any) {
      return joined(any.parts(), negated, negated);
    } else if (description instanceof Concatenation concatenation) {
      return splitInto(negated) + inTurn(concatenation.parts());
    } else if (description instanceof Star star) {
      return repeatsOneWord(star)
          ? verb("consist", negated)
              + "of zero or more copies of "
              + Notation.quoted(((WordList) star.part()).words().get(0))
          : splitInto(negated) + "zero or more parts, each of which " + closing(star.part());
    } else if (description instanceof Reverse reverse) {
      return be(negated) + "the reverse of a string that " + closing(reverse.part());
    } else if (description instanceof Value value) {
      return be(negated)
          + residue(value.modulus(), value.remainder())
          + (value.base() == 2 ? " in binary" : " in base " + value.base());
    } else if (description instanceof WordList list) {
      return list.words().isEmpty() ? constant(negated) : be(negated) + listed(list.words());
    }
    return condition(description, negated);
  }

  /** Negation moves inwards, by De Morgan's laws. */
  private String joined(List<Description> parts, boolean negated, boolean conjunction) {
    if (parts.isEmpty()) {
      return constant(conjunction);
    }
    List<String> clauses = parts.stream().map(part -> enclosed(part, negated)).toList();
    return conjunction ? English.and(clauses) : English.or(clauses);
  }

  /** The clause that every string fits, or none. */
  private String constant(boolean fits) {
    return verb("belong", fits) + "to the empty language";
  }

  private static String splitInto(boolean negated) {
    return (negated ? "cannot" : "can") + " be split into ";
  }

  /** Names each part, since "contains `0` followed by `1`" could be one condition or two. */
  private String inTurn(List<Description> parts) {
    List<String> clauses =
        IntStream.range(0, parts.size())
            .mapToObj(
                i -> "the " + English.ordinal(i + 1) + " " + ofPart().enclosed(parts.get(i), false))
            .toList();
    return English.number(parts.size())
        + (parts.stream().anyMatch(Clauses::fitsEmptyWord) ? " possibly empty" : "")
        + " parts, where "
        + English.and(clauses);
  }

  /** The clause of a part that others may follow. */
  private String enclosed(Description part, boolean negated) {
    return isList(part) || endsInClause(part) ? "(" + of(part, negated) + ")" : of(part, negated);
  }

  /** The clause of a part that ends the clause around it. */
  private String closing(Description part) {
    return isList(part) ? ofPart().enclosed(part, false) : ofPart().of(part, false);
  }

  private static boolean isList(Description part) {
    return part instanceof Not not
        ? isList(not.part())
        : part instanceof AllOf || part instanceof AnyOf;
  }

  private static boolean endsInClause(Description part) {
    return part instanceof Not not
        ? endsInClause(not.part())
        : part instanceof Concatenation
            || part instanceof Reverse
            || (part instanceof Star star && !repeatsOneWord(star));
  }

  private static boolean repeatsOneWord(Star star) {
    return star.part() instanceof WordList list && list.words().size() == 1;
  }

  /** Exact, unless the description holds an expression or automaton, which no prompt shows. */
  private static boolean fitsEmptyWord(Description description) {
    if (description instanceof Count count) {
      return count.quantity().holds(0);
    } else if (description instanceof Length length) {
      return length.quantity().holds(0);
    } else if (description instanceof Value value) {
      return value.remainder() == 0;
    } else if (description instanceof WordList list) {
      return list.words().contains("");
    } else if (description instanceof Not not) {
      return !fitsEmptyWord(not.part());
    } else if (description instanceof AllOf || description instanceof Concatenation) {
      return description.operands().stream().allMatch(Clauses::fitsEmptyWord);
    }
    return description instanceof Star
        || description.operands().stream().anyMatch(Clauses::fitsEmptyWord);
  }

  private static String listed(List<String> words) {
    if (words.size() > WORDS_NAMED) {
      return "in a list of " + English.count(words.size(), "word");
    }
    return English.or(
        words.stream().map(word -> word.isEmpty() ? "empty" : Notation.quoted(word)).toList());
  }

  private String condition(Description description, boolean negated) {
    if (description instanceof Substring substring) {
      String verb =
          switch (substring.anchor()) {
            case ANYWHERE -> verb("contain", negated);
            case START -> verb("start", negated) + "with ";
            case END -> verb("end", negated) + "with ";
          };
      return verb + Notation.quoted(substring.word());
    } else if (description instanceof Subsequence subsequence) {
      return verb("contain", negated)
          + Notation.quoted(subsequence.word())
          + (isOneSymbol(subsequence.word())
              ? ""
              : " as a subsequence (in order, with or without gaps)");
    } else if (description instanceof Count count) {
      String word = Notation.quoted(count.word());
      return have(negated)
          + (isOneSymbol(count.word())
              ? amount(count.quantity(), word, word + "s")
              : amount(count.quantity(), "occurrence of " + word, "occurrences of " + word));
    } else if (description instanceof Length length) {
      return have(negated) + amount(length.quantity(), "symbol", "symbols");
    } else if (description instanceof SymbolAt at) {
      String position =
          at.fromEnd() && at.position() == 1
              ? "last symbol"
              : English.ordinal(at.position()) + " symbol" + (at.fromEnd() ? " from the end" : "");
      return have(negated)
          + Notation.quoted(at.symbol())
          + (singular ? " as its " : " as their ")
          + position;
    } else if (description instanceof Expression expression) {
      return verb("match", "matches", negated) + Notation.quoted(expression.regex().toString());
    }
    return verb("belong", negated) + "to the language of the reference automaton";
  }

  private boolean isOneSymbol(String word) {
    return alphabet.length(word) == 1;
  }

  private String be(boolean negated) {
    return (singular ? "is " : "are ") + (negated ? "not " : "");
  }

  private String have(boolean negated) {
    return verb("have", "has", negated);
  }

  private String verb(String plain, boolean negated) {
    return verb(plain, plain + "s", negated);
  }

  /** The form that agrees with the subject, and a space. */
  private String verb(String plain, String thirdPerson, boolean negated) {
    if (negated) {
      return (singular ? "does not " : "do not ") + plain + " ";
    }
    return (singular ? thirdPerson : plain) + " ";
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
