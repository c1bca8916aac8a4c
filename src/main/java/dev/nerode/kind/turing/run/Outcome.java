package dev.nerode.kind.turing.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a machine does with a word.
 *
 * @param runs in the order of their endings: each that accepts in a configuration of its own, the
 *     shortest first, and one for each other ending that occurs
 * @param work the steps of all branches, and what else they cost
 */
public record Outcome(List<Run> runs, int work) {
  /** The run that stands for them all. */
  public Run run() {
    return runs.get(0);
  }

  public boolean accepts() {
    return run().ending() == Run.Ending.ACCEPTS;
  }

  /** Whether some branch was left unfinished. */
  public boolean isOpen() {
    for (Run run : runs) {
      if (run.ending() == Run.Ending.UNDECIDED) {
        return true;
      }
    }
    return false;
  }

  /** A branch that is proved never to stop, if one was found. */
  public @Nullable Run endless() {
    for (Run run : runs) {
      if (run.isEndless()) {
        return run;
      }
    }
    return null;
  }
}
