package dev.nerode.kind.turing.machine;

/** How far a tape reaches. */
public enum Tape {
  TWO_WAY,
  /** As in Sipser's book: a move to the left from the first cell stays there. */
  ONE_WAY
}
