package dev.nerode.graph;

import java.util.List;

/**
 * A word's way through a machine, for a stepper to play.
 *
 * @param frames from before the first symbol to the end of the run
 */
public record Trace(String word, List<Frame> frames, Ending ending) {
  /**
   * One moment of a run.
   *
   * @param read the symbol that led here; "" at the start
   * @param states the drawn states that are active, ascending; none once the run is stuck
   * @param arrows those that led here
   * @param store what the machine holds or has written, in words, such as "Output: 01"; or ""
   * @param step for a machine with {@code tapes}, how many steps led here; some may have no frame
   */
  public record Frame(
      String read,
      List<Integer> states,
      List<Drawing.Arrow> arrows,
      String store,
      int step,
      List<Tape> tapes) {
    /** For a machine that reads its word once, from left to right. */
    public Frame(String read, List<Integer> states, List<Drawing.Arrow> arrows, String store) {
      this(read, states, arrows, store, 0, List.of());
    }
  }

  /** The cells round a head, which is on the one with this index. */
  public record Tape(List<String> cells, int head) {}

  /** How a run ends. */
  public enum Ending {
    ACCEPTS,
    REJECTS,
    /** It has read the whole word, and written its output. */
    OUTPUTS,
    /** It owes an output, but has no transition to take. */
    STUCK,
    /** It is proved never to stop. */
    ENDLESS,
    /** It was still running when the steps ran out. */
    UNDECIDED
  }
}
