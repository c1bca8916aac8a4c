package dev.nerode.grading;

import dev.nerode.text.English;
import java.util.List;
import java.util.stream.Stream;

/** How an answer breaks a rule. Users store these names in overrides, so they must never change. */
public enum BrokenRule {
  NFA("an NFA"),
  EPSILON_NFA("an NFA with ε-moves"),
  REGEX("an expression"),
  GRAMMAR("a grammar"),
  AUTOMATON("an automaton"),
  INCOMPLETE("incomplete"),
  NOT_MINIMAL("not minimal"),
  TOO_MANY_STATES("over the limit of states");

  private final String phrase;

  BrokenRule(String phrase) {
    this.phrase = phrase;
  }

  /** What completes "The answer is …". */
  public String phrase() {
    return phrase;
  }

  /** What it adds to a {@link Grade#mistake}. */
  String suffix() {
    return "+" + English.keyword(this);
  }

  /** Those that a {@link Grade#mistake} names. */
  public static List<BrokenRule> in(String mistake) {
    return Stream.of(values())
        .filter(rule -> (mistake + "+").contains(rule.suffix() + "+"))
        .toList();
  }
}
