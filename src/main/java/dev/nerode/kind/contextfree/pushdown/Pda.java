package dev.nerode.kind.contextfree.pushdown;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A pushdown automaton. As in JFLAP, a move that pops nothing works on any stack, and an empty
 * stack does not stop the run.
 *
 * @param moves with no repeats
 * @param bottom what the stack holds at the start, as a rule one symbol or none
 */
public record Pda(List<State> states, List<Move> moves, List<String> bottom, Acceptance acceptance)
    implements Drawing {
  public Pda {
    states = List.copyOf(states);
    moves = List.copyOf(new LinkedHashSet<>(moves));
  }

  /** Whether some book marks the bottom of the stack with such a symbol. */
  public static boolean looksLikeBottom(String symbol) {
    return "Zz$#⊥⊣".indexOf(symbol.charAt(0)) >= 0;
  }

  @Override
  public List<Arrow> arrows() {
    return moves.stream().map(Move::arrow).filter(Unseen.values()).toList();
  }

  /** The symbols that it reads, in code point order. */
  public Alphabet symbols() {
    return among(moves.stream().map(Move::read));
  }

  /** The symbols that its stack may hold or that it tries to pop, in code point order. */
  public Alphabet stackSymbols() {
    return among(
        Stream.concat(
            Stream.of(bottom), moves.stream().flatMap(move -> Stream.of(move.pop(), move.push()))));
  }

  private static Alphabet among(Stream<List<String>> lists) {
    return Alphabet.of(lists.flatMap(List::stream).toList()).sorted();
  }

  public Pda accepting(Acceptance other) {
    return new Pda(states, moves, bottom, other);
  }

  public Pda startingWith(List<String> otherBottom) {
    return new Pda(states, moves, otherBottom, acceptance);
  }

  public Pda with(List<Move> otherMoves) {
    return new Pda(states, otherMoves, bottom, acceptance);
  }

  public Pda marked(List<State> otherStates) {
    return new Pda(otherStates, moves, bottom, acceptance);
  }

  /** What follows "the stack starts": "empty", or "with" and the bottom. */
  public String bottomPhrase() {
    return bottom.isEmpty() ? "empty" : "with " + Notation.quoted(Move.text(bottom));
  }

  /** The symbols that are on the stack at the start, or that a move pushes without popping them. */
  public static Set<String> held(List<Move> moves, List<String> bottom) {
    Set<String> held = new HashSet<>(bottom);
    for (Move move : moves) {
      move.push().stream().filter(symbol -> !move.pop().contains(symbol)).forEach(held::add);
    }
    return held;
  }

  /** "δ(q0, a, Z) = (q1, AZ)". */
  public String text(Move move) {
    return "δ("
        + shortName(move.from())
        + ", "
        + Move.text(move.read())
        + ", "
        + Move.text(move.pop())
        + ") = ("
        + shortName(move.to())
        + ", "
        + Move.text(move.push())
        + ")";
  }

  /** The first two moves that some configuration could choose between; or none. */
  public List<Move> choice() {
    Map<Integer, List<Move>> earlier = new HashMap<>();
    for (Move move : moves) {
      List<Move> rivals = earlier.computeIfAbsent(move.from(), state -> new ArrayList<>());
      for (Move rival : rivals) {
        if (overlap(move.read(), rival.read()) && overlap(move.pop(), rival.pop())) {
          return List.of(rival, move);
        }
      }
      rivals.add(move);
    }
    return List.of();
  }

  /** Whether it has one start, and never a choice. */
  public boolean isDeterministic() {
    return starts().length == 1 && choice().isEmpty();
  }

  private static boolean overlap(List<String> one, List<String> other) {
    int shared = Math.min(one.size(), other.size());
    return one.subList(0, shared).equals(other.subList(0, shared));
  }

  @Override
  public boolean stacksLabels() {
    return true;
  }
}
