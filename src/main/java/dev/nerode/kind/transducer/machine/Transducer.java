package dev.nerode.kind.transducer.machine;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Moore or Mealy machine under its author's names. It has one start and no choice, but
 * transitions may be missing. Exactly a Moore machine's states have outputs.
 */
public final class Transducer implements Drawing {
  /**
   * A transition.
   *
   * @param output what it writes; in a Moore machine, the output of its target
   */
  public record Move(int from, String read, int to, String output) {}

  private final Style style;
  private final Alphabet alphabet;
  private final List<State> states;
  private final List<Move> moves = new ArrayList<>();
  private final List<Map<String, Move>> leaving = new ArrayList<>();

  /**
   * Adds the symbols that are read to the alphabet, and takes a Moore move's output from its
   * target.
   */
  public Transducer(Style style, Alphabet alphabet, List<State> states, List<Move> moves) {
    this.style = style;
    this.alphabet = alphabet.with(Alphabet.of(moves.stream().map(Move::read).toList()));
    this.states = List.copyOf(states);
    states.forEach(state -> leaving.add(new HashMap<>()));
    for (Move given : moves) {
      Move move =
          style == Style.MEALY
              ? given
              : new Move(given.from(), given.read(), given.to(), outputOf(given.to()));
      if (leaving.get(move.from()).putIfAbsent(move.read(), move) == null) {
        this.moves.add(move);
      }
    }
  }

  public Style style() {
    return style;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  @Override
  public List<State> states() {
    return states;
  }

  public List<Move> moves() {
    return Collections.unmodifiableList(moves);
  }

  @Override
  public List<Arrow> arrows() {
    return moves.stream().map(this::arrow).toList();
  }

  /** The move as it is drawn: "0/1", or in a Moore machine "0". */
  public Arrow arrow(Move move) {
    return new Arrow(
        move.from(),
        style == Style.MOORE ? move.read() : move.read() + "/" + Notation.word(move.output()),
        move.to());
  }

  public int start() {
    return starts()[0];
  }

  /** The state's move on a symbol, if it has one. */
  public @Nullable Move move(int state, String symbol) {
    return leaving.get(state).get(symbol);
  }

  /** A Moore state's output; "" in a Mealy machine. */
  public String outputOf(int state) {
    return Objects.requireNonNullElse(states.get(state).output(), "");
  }

  /** The same machine, with the symbols of an alphabet first and in its order. */
  public Transducer over(Alphabet other) {
    return new Transducer(style, other.with(alphabet), states, moves);
  }

  /** The moves that read the symbols, as far as there are any. */
  public List<Move> path(List<String> symbols) {
    List<Move> path = new ArrayList<>();
    int state = start();
    for (String symbol : symbols) {
      Move move = move(state, symbol);
      if (move == null) {
        break;
      }
      path.add(move);
      state = move.to();
    }
    return path;
  }

  /**
   * What a path writes, step by step; {@code withFirst} begins with a Moore start state's output.
   */
  public List<String> outputs(List<Move> path, boolean withFirst) {
    return Stream.concat(
            Stream.of(withFirst ? outputOf(start()) : ""), path.stream().map(Move::output))
        .filter(output -> !output.isEmpty())
        .toList();
  }

  /** The states that some word over an alphabet reaches, in the order of the first word to each. */
  public List<Integer> reachable(Alphabet over) {
    boolean[] seen = new boolean[size()];
    List<Integer> queue = new ArrayList<>(List.of(start()));
    seen[queue.get(0)] = true;
    for (int i = 0; i < queue.size(); i++) {
      for (String symbol : over.symbols()) {
        Move move = move(queue.get(i), symbol);
        if (move != null && !seen[move.to()]) {
          seen[move.to()] = true;
          queue.add(move.to());
        }
      }
    }
    return queue;
  }

  /** The transitions that some word over an alphabet needs and does not find, as in "q1 on `0`". */
  public List<String> gaps(Alphabet over) {
    List<String> gaps = new ArrayList<>();
    for (int state : reachable(over)) {
      List<String> missing =
          over.symbols().stream()
              .filter(symbol -> move(state, symbol) == null)
              .map(Notation::quoted)
              .toList();
      if (!missing.isEmpty()) {
        gaps.add(shortName(state) + " on " + English.or(missing));
      }
    }
    return gaps;
  }
}
