package dev.nerode.kind.regular.description;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.text.Alphabet;
import java.util.List;

/** A language as a teacher describes it. Descriptions nest no deeper than a bank file may. */
public sealed interface Description {
  /** Where in a string a {@link Substring} must stand. */
  enum Anchor {
    ANYWHERE,
    START,
    END
  }

  /** The strings that contain, start with or end with a word. */
  record Substring(Anchor anchor, String word) implements Description {}

  /** The strings in which a word occurs so many times. Overlapping occurrences all count. */
  record Count(String word, Quantity quantity) implements Description {}

  /** The strings of some lengths. */
  record Length(Quantity quantity) implements Description {}

  /** The strings with a symbol at a position, counted from 1. Shorter strings are out. */
  record SymbolAt(int position, boolean fromEnd, String symbol) implements Description {}

  /** The numerals, most significant digit first, that leave a remainder. The empty string is 0. */
  record Value(int base, int modulus, int remainder) implements Description {}

  /** A finite language. */
  record WordList(List<String> words) implements Description {}

  /** The intersection of the parts. */
  record AllOf(List<Description> parts) implements Description {}

  /** The union of the parts. */
  record AnyOf(List<Description> parts) implements Description {}

  /** The complement. */
  record Not(Description part) implements Description {}

  /** The language of a regular expression. */
  record Expression(Regex regex) implements Description {}

  /** The language of an automaton. */
  record Automaton(FiniteAutomaton drawing) implements Description {}

  /** The minimal DFA of the strings over an alphabet that fit the description. */
  default Dfa toDfa(Alphabet alphabet, Budget budget) {
    return new DfaBuilder(alphabet, budget).minimal(this);
  }

  /**
   * Whether an expression or automaton is a part of it, so that showing it would show a solution.
   */
  default boolean holdsSolution() {
    if (this instanceof Not not) {
      return not.part().holdsSolution();
    }
    List<Description> parts =
        this instanceof AllOf all
            ? all.parts()
            : this instanceof AnyOf any ? any.parts() : List.of();
    return this instanceof Expression
        || this instanceof Automaton
        || parts.stream().anyMatch(Description::holdsSolution);
  }

  /** What completes "the strings that …", such as "contain `1101`". */
  default String clause() {
    return Clauses.of(this, false);
  }
}
