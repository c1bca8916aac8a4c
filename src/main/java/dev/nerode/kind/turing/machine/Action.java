package dev.nerode.kind.turing.machine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a transition does on one tape.
 *
 * @param symbols those that it reads; or with {@code otherwise}, the only ones that it does not
 * @param write null to keep the symbol that was read
 */
public record Action(
    List<String> symbols, boolean otherwise, @Nullable String write, Direction move) {
  /** Where the head goes. */
  public enum Direction {
    L,
    R,
    S
  }

  /** Reads one symbol, and writes one. */
  public static Action of(String read, String write, Direction move) {
    return new Action(List.of(read), false, write, move);
  }

  /** Whether it applies with the head on this symbol. */
  public boolean reads(String symbol) {
    return symbols.contains(symbol) != otherwise;
  }

  /** "a → b, R", with JFLAP's wildcards: ~ reads anything or keeps it, and !a reads all but a. */
  public String label() {
    return readLabel() + " → " + written("~") + ", " + move;
  }

  String readLabel() {
    return otherwise && symbols.isEmpty()
        ? "~"
        : (otherwise ? "!" : "") + String.join(",", symbols);
  }

  /** What it leaves in a cell that held this symbol. */
  public String written(String symbol) {
    return write == null ? symbol : write;
  }
}
