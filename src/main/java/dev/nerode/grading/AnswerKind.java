package dev.nerode.grading;

/** What an exercise asks the student to hand in. */
public enum AnswerKind {
  DFA("a DFA"),
  NFA("an NFA without ε-moves"),
  EPSILON_NFA("an NFA, with or without ε-moves"),
  REGEX("a regular expression"),
  /** An automaton, an expression or a right-linear grammar. */
  ANY("an automaton or a regular expression"),
  /** Lines that the task reads for itself, such as a list of words. */
  TEXT("text");

  private final String phrase;

  AnswerKind(String phrase) {
    this.phrase = phrase;
  }

  /** What completes "The exercise asks for …". */
  public String phrase() {
    return phrase;
  }
}
