package dev.nerode.kind.sets.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of the search for values that make a word fit a pattern. */
sealed interface SearchStep {
  /** Turns to a word, at its start. */
  record Open(WordTerm word) implements SearchStep {}

  /** Requires the word's end. */
  record Close() implements SearchStep {}

  /**
   * Reads the next piece of the word.
   *
   * @param piece a known word; a new word variable, perhaps reversed; or a power of a known word
   * @param fresh the variable, or the power, that gets its value here
   * @param rest null where nothing gets a value
   */
  record Take(WordTerm piece, @Nullable Variable fresh, @Nullable Rest rest)
      implements SearchStep {}

  /**
   * What is known beforehand of the pieces after one, which narrows down how long that can be.
   *
   * @param known those whose words are known
   * @param repeats how many are the piece's own variable again
   * @param open whether there are any others
   * @param runs the symbols of the runs that they can make, if these are known
   */
  record Rest(List<WordTerm> known, int repeats, boolean open, int @Nullable [] runs) {}

  /** Finds each value of a variable for which a term, which grows with it, has the known value. */
  record Solve(Variable variable, NumberTerm term, NumberTerm known) implements SearchStep {}

  /** Tries each small value of a variable that nothing settles. */
  record Guess(Variable variable) implements SearchStep {}

  /** Requires a condition. */
  record Check(Condition condition) implements SearchStep {}
}
