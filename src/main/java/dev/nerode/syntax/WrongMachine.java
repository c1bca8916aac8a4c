package dev.nerode.syntax;

import dev.nerode.diagnostic.InputException;

/** Refuses, by name, a machine that is not a finite automaton. */
public final class WrongMachine {
  public static final String PUSHDOWN = "a pushdown automaton";
  public static final String TURING = "a Turing machine";
  public static final String MEALY = "a Mealy machine";
  public static final String MOORE = "a Moore machine";

  private WrongMachine() {}

  public static InputException named(String kind, String fix) {
    return new InputException(
        "wrong-machine", "This is " + kind + ", not a finite automaton. " + fix);
  }
}
