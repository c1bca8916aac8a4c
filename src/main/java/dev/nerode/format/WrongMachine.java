package dev.nerode.format;

import dev.nerode.diagnostic.InputException;

/** Refuses, by name, a machine that is not a finite automaton. */
final class WrongMachine {
  static final String PUSHDOWN = "a pushdown automaton";
  static final String TURING = "a Turing machine";
  static final String MEALY = "a Mealy machine";
  static final String MOORE = "a Moore machine";

  private WrongMachine() {}

  static InputException named(String kind, String fix) {
    return new InputException(
        "wrong-machine", "This is " + kind + ", not a finite automaton. " + fix);
  }
}
