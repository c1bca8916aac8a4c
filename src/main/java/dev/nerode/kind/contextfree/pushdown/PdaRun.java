package dev.nerode.kind.contextfree.pushdown;

import dev.nerode.graph.Trace;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/**
 * One run of a pushdown automaton on a word.
 *
 * @param accepted if not, no run accepts the word, and none reads more of it than this
 */
public record PdaRun(
    Pda machine, List<String> word, int start, List<Move> moves, boolean accepted) {
  private static final int SHOWN_AT_EACH_END = 4;

  /**
   * A moment of the run.
   *
   * @param read how many symbols have been read
   * @param stack the top first
   */
  public record Configuration(int state, int read, List<String> stack) {}

  /** Before the first move, and after each. */
  public List<Configuration> configurations() {
    List<Configuration> all =
        new ArrayList<>(List.of(new Configuration(start, 0, machine.bottom())));
    for (Move move : moves) {
      Configuration last = all.get(all.size() - 1);
      List<String> stack = new ArrayList<>(move.push());
      stack.addAll(last.stack.subList(move.pop().size(), last.stack.size()));
      all.add(new Configuration(move.to(), last.read + move.read().size(), stack));
    }
    return all;
  }

  /** A configuration's state, unread input and stack, as they are printed. */
  public List<String> cells(Configuration now) {
    return List.of(
        machine.shortName(now.state),
        Notation.shortened(Move.text(word.subList(now.read, word.size()))),
        Notation.shortened(Move.text(now.stack)));
  }

  /** "(q0, ab, Z) ⊢ (q0, b, AZ) ⊢ …" without the middle of a long run, and why it fails. */
  public String text() {
    List<String> shown =
        new ArrayList<>(
            configurations().stream()
                .map(now -> "(" + String.join(", ", cells(now)) + ")")
                .toList());
    if (shown.size() > 2 * SHOWN_AT_EACH_END + 1) {
      shown.subList(SHOWN_AT_EACH_END, shown.size() - SHOWN_AT_EACH_END).clear();
      shown.add(SHOWN_AT_EACH_END, "…");
    }
    return String.join(" ⊢ ", shown) + (accepted ? "" : ", but " + failure());
  }

  /** Why the word is rejected, as a clause. */
  public String failure() {
    int read = moves.stream().mapToInt(move -> move.read().size()).sum();
    return read < word.size()
        ? "no run reads the " + English.ordinal(read + 1) + " symbol, " + word.get(read)
        : "no run "
            + (word.isEmpty() ? "" : "that reads it all ")
            + (machine.acceptance() == Acceptance.FINAL_STATE
                ? "ends in an accepting state"
                : "empties the stack");
  }

  /** A frame for each move, and one for each symbol that is never read. */
  public Trace trace(String shownWord) {
    List<Configuration> all = configurations();
    List<Trace.Frame> frames = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Move last = i == 0 ? null : moves.get(i - 1);
      frames.add(
          new Trace.Frame(
              last == null || last.read().isEmpty() ? "" : Move.text(last.read()),
              List.of(all.get(i).state),
              last == null ? List.of() : List.of(last.arrow()),
              "Stack, top first: "
                  + (all.get(i).stack.isEmpty() ? "empty" : cells(all.get(i)).get(2))));
    }
    word.stream()
        .skip(all.get(moves.size()).read)
        .forEach(symbol -> frames.add(new Trace.Frame(symbol, List.of(), List.of(), "")));
    return new Trace(shownWord, frames, accepted ? Trace.Ending.ACCEPTS : Trace.Ending.REJECTS);
  }
}
