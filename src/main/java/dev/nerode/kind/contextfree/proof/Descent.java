package dev.nerode.kind.contextfree.proof;

/**
 * Where a goal about a lemma's whole word stands in that lemma's proof.
 *
 * @param fixed the position that the proof's first step unfolded; -1 if it did not
 * @param marks for each symbol of the goal's form, {@code <} if it stands for a proper part of the
 *     word that the fixed position had in the lemma; "" before the first step
 */
record Descent(Goal lemma, int fixed, String marks) {
  private static final String SHORTER = "<";
  private static final String UNKNOWN = "?";

  /** Before the first step. */
  Descent(Goal lemma) {
    this(lemma, -1, "");
  }

  /** Whether the goal is the lemma again, with a shorter word at the fixed position. */
  boolean loops(Goal goal) {
    return fixed >= 0 && marks.startsWith(SHORTER, fixed) && goal.equals(lemma);
  }

  /** Whether the goal may be cited for the same word: only a lemma of one symbol cites so. */
  boolean handsOver(Goal goal) {
    return lemma.form().length() == 1 && goal.form().length() > 1;
  }

  /** Whether no later goal can loop or be handed over. */
  boolean isSpent() {
    return lemma.form().length() > 1 && !marks.isEmpty() && !marks.contains(SHORTER);
  }

  /** After the variable at a position has given way to so many symbols. */
  Descent unfolded(int at, int symbols) {
    boolean shorter = marks.isEmpty() ? symbols > 1 : marks.startsWith(SHORTER, at);
    return new Descent(
        lemma,
        marks.isEmpty() ? at : fixed,
        marking(at, at + 1, (shorter ? SHORTER : UNKNOWN).repeat(symbols)));
  }

  /** After some symbols have given way to one. Together they may be all of the fixed position. */
  Descent replaced(int from, int to) {
    boolean shorter =
        !marks.isEmpty()
            && !marks.substring(from, to).contains(UNKNOWN)
            && (to - from == 1 || marking(from, to, "").contains(SHORTER));
    return new Descent(lemma, fixed, marking(from, to, shorter ? SHORTER : UNKNOWN));
  }

  private String marking(int from, int to, String others) {
    String all = marks.isEmpty() ? UNKNOWN.repeat(lemma.form().length()) : marks;
    return all.substring(0, from) + others + all.substring(to);
  }
}
