package dev.nerode.kind.contextfree.words;

/** A language's words, worked out as they are asked for. */
public interface WordsByLength {
  /** No length beyond this is asked for, which bounds the recursion in {@link WordSets}. */
  int LONGEST = 100;

  /**
   * Its words of one length, as one of its {@link WordSets}.
   *
   * @throws BudgetExceededException if their budget runs out; it may be asked again under another
   */
  int of(int length);
}
