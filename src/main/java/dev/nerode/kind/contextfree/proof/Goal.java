package dev.nerode.kind.contextfree.proof;

/**
 * The claim that every word of a form is a word of a symbol.
 *
 * @param form not empty; a character for each symbol, coded as in {@link Productions}
 */
record Goal(String form, char target) {
  /** Whether the form is the target itself. */
  boolean isTrivial() {
    return form.length() == 1 && form.charAt(0) == target;
  }

  /** This goal with other symbols in the place of some. */
  Goal replacing(int from, int to, String symbols) {
    return new Goal(form.substring(0, from) + symbols + form.substring(to), target);
  }

  /** The goal that a part of the form lies in a symbol. */
  Goal part(int from, int to, char symbol) {
    return new Goal(form.substring(from, to), symbol);
  }
}
