package dev.nerode.syntax;

import dev.nerode.diagnostic.InputException;

/** Refuses, by name, a machine that is not of the kind asked for. */
public final class WrongMachine {
  public static final String CODE = "wrong-machine";

  /** The code for a grammar that stands for no finite automaton. */
  public static final String NOT_RIGHT_LINEAR = "not-right-linear";

  public static final String FINITE = "a finite automaton";
  public static final String PUSHDOWN = "a pushdown automaton";
  public static final String TURING = "a Turing machine";
  public static final String MEALY = "a Mealy machine";
  public static final String MOORE = "a Moore machine";

  private WrongMachine() {}

  /** Where a finite automaton is wanted. */
  public static InputException named(String kind, String fix) {
    return named(kind, FINITE, fix);
  }

  /** "This is {@code kind}, not {@code wanted}." */
  public static InputException named(String kind, String wanted, String fix) {
    return new InputException(CODE, "This is " + kind + ", not " + wanted + ". " + fix);
  }
}
