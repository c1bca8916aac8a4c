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

  /** The strings in which a word's symbols occur in order, not necessarily side by side. */
  record Subsequence(String word) implements Description {}

  /** The strings in which a word occurs so many times. Overlapping occurrences all count. */
  record Count(String word, Quantity quantity) implements Description {}

  /** The strings of some lengths. */
  record Length(Quantity quantity) implements Description {}

  /** The strings with a symbol at a position, counted from 1. Shorter strings are out. */
  record SymbolAt(int position, boolean fromEnd, String symbol) implements Description {}

  /** The numerals, most significant digit first, that leave a remainder. The empty string is 0. */
  record Value(int base, int modulus, int remainder) implements Description {}

  /** A finite language, which may be empty. */
  record WordList(List<String> words) implements Description {}

  /** The intersection of the parts. */
  record AllOf(List<Description> parts) implements Description {}

  /** The union of the parts. */
  record AnyOf(List<Description> parts) implements Description {}

  /** The complement. */
  record Not(Description part) implements Description {}

  /** The strings made of one string from each part, in order. */
  record Concatenation(List<Description> parts) implements Description {}

  /** The strings made of zero or more strings from the part. */
  record Star(Description part) implements Description {}

  /** The part's strings, written backwards. */
  record Reverse(Description part) implements Description {}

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
    return this instanceof Expression
        || this instanceof Automaton
        || operands().stream().anyMatch(Description::holdsSolution);
  }

  /** The descriptions that this one is directly made of. */
  default List<Description> operands() {
    if (this instanceof AllOf all) {
      return all.parts();
    } else if (this instanceof AnyOf any) {
      return any.parts();
    } else if (this instanceof Concatenation concatenation) {
      return concatenation.parts();
    } else if (this instanceof Not not) {
      return List.of(not.part());
    } else if (this instanceof Star star) {
      return List.of(star.part());
    } else if (this instanceof Reverse reverse) {
      return List.of(reverse.part());
    }
    return List.of();
  }

  /**
   * Whether the {@link #clause} can stand as a prompt. It cannot if it would show a solution, or
   * only counts the words of a long list.
   */
  default boolean hasEnglish() {
    return !holdsSolution() && Clauses.namesEveryWord(this);
  }

  /** What completes "the strings that …", such as "contain `1101`". */
  default String clause(Alphabet alphabet) {
    return new Clauses(alphabet, false).of(this, false);
  }
}
