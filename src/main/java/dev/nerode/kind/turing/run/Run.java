package dev.nerode.kind.turing.run;

import java.util.List;

/**
 * One branch of a computation, which {@link Replay} can follow again.
 *
 * @param choices the transition that it took wherever it had several
 * @param period for one that never stops, how many of its last steps it repeats for ever; else 0
 * @param last where it is after its {@code steps}
 */
public record Run(
    Ending ending, int start, List<Integer> choices, int steps, int period, Configuration last) {
  /** How it ends, the most telling first. */
  public enum Ending {
    ACCEPTS,
    /** The steps ran out. */
    UNDECIDED,
    /** It is proved to come back to a configuration for ever. */
    REPEATS,
    /** It is proved to move on into blanks for ever. */
    RUNS_OFF,
    REJECTS
  }

  /** Whether it is proved never to stop. */
  public boolean isEndless() {
    return period > 0;
  }
}
