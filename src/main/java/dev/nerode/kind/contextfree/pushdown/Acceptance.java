package dev.nerode.kind.contextfree.pushdown;

import dev.nerode.text.English;

/** When a pushdown automaton that has read its whole input accepts. */
public enum Acceptance {
  /** In an accepting state, whatever the stack holds. */
  FINAL_STATE,
  /** In any state, once the bottom symbol is gone too. */
  EMPTY_STACK;

  /** "by final state". */
  public String phrase() {
    return "by " + English.keyword(this).replace('-', ' ');
  }

  public Acceptance other() {
    return this == FINAL_STATE ? EMPTY_STACK : FINAL_STATE;
  }
}
