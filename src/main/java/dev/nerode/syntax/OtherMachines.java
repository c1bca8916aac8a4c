package dev.nerode.syntax;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Rule;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Knows pushdown automata, Turing machines and Mealy machines by the way in which they are typed.
 */
public final class OtherMachines {
  private static final List<String> ARROWS = List.of("-->", "->", "→", "=>", "/", ";", "|", ":");
  private static final List<String> MOVES =
      List.of("L", "R", "S", "N", "←", "→", "<", ">", "left", "right");
  private static final String FIX =
      "but a finite automaton only reads a symbol and moves on. Hand in a DFA or an NFA.";
  private static final String WITH_OUTPUT = "a machine with output";
  private static final int LONGEST = 60;

  private OtherMachines() {}

  /**
   * The machine that has such a label: "0, Z → AZ", "0 → 1, R" or "0/1".
   *
   * @param isSymbol tells the symbols of the input
   */
  public static Optional<String> withLabel(String typed, Predicate<String> isSymbol) {
    String label = typed.replace(" ", "");
    for (String arrow : label.length() > LONGEST ? List.<String>of() : ARROWS) {
      int at = label.indexOf(arrow, 1);
      if (at < 0 || isSymbol.test(arrow)) {
        continue;
      }
      List<String> reads = List.of(label.substring(0, at).split(",", -1));
      List<String> does =
          List.of(label.substring(at + arrow.length()).replace(arrow, ",").split(",", -1));
      boolean isArrow = ARROWS.indexOf(arrow) < ARROWS.indexOf("/");
      if (reads.stream()
          .anyMatch(symbol -> Words.isProse(symbol) && !Notation.meant(symbol, null).isEmpty())) {
        return Optional.empty();
      } else if (does.stream()
              .limit(2)
              .anyMatch(move -> MOVES.contains(move) && !isSymbol.test(move))
          && (reads.size() == 1 || does.size() < 3 && isArrow)) {
        return Optional.of(WrongMachine.TURING);
      } else if (reads.size() == 2
          && (isArrow
              || (!does.get(0).isEmpty()
                  && !isSymbol.test(reads.get(1))
                  && !Notation.isRange(reads.get(1))))) {
        return Optional.of(WrongMachine.PUSHDOWN);
      } else if (arrow.equals("/") && !does.get(0).isEmpty()) {
        return Optional.of(WrongMachine.MEALY);
      }
    }
    List<String> listed = List.of(label.split(","));
    return listed.size() == 3
            && isSymbol.test(listed.get(0))
            && List.of("L", "R").contains(listed.get(2))
            && !isSymbol.test(listed.get(2))
        ? Optional.of(WrongMachine.TURING)
        : Optional.empty();
  }

  /**
   * Refuses a transition whose target has more than states in it, as in δ(p, 0, Z) = (q, AZ).
   *
   * @param isState tells the states that have transitions of their own or are listed
   */
  public static void refuseTarget(Rule rule, Predicate<String> isState) {
    Optional<String> acting =
        rule.to().contains(" ") && !isState.test(rule.to())
            ? withAction(rule.to(), isState)
            : Optional.empty();
    if (acting.isPresent()) {
      throw refusal(acting.get(), rule.to(), rule.place());
    }
    List<String> outer = NameSets.members(rule.to());
    String first = rule.to().startsWith("{(") && !outer.isEmpty() ? outer.get(0) : rule.to();
    List<String> members = NameSets.members(first.replace('/', ','));
    if (isState.test(rule.to())
        || isState.test(first)
        || members.size() < 2
        || members.size() > 3
        || members.stream().allMatch(isState)) {
      return;
    }
    boolean isPair = members.size() == 2;
    String last = members.get(members.size() - 1);
    boolean isTuple = first.startsWith("(") || first.startsWith("⟨");
    boolean endsInDigit =
        last.length() == 1
            && Character.isDigit(last.charAt(0))
            && !Character.isDigit(members.get(0).charAt(0));
    if (!isPair
        && members.stream()
            .anyMatch(move -> List.of("L", "R", "←", "→").contains(move) && !isState.test(move))) {
      throw refusal(WrongMachine.TURING, rule.to(), rule.place());
    } else if (isPair && isTuple && rule.label().contains(",")) {
      throw refusal(WrongMachine.PUSHDOWN, rule.to(), rule.place());
    } else if (isPair && isState.test(members.get(0)) && (first.contains("/") || endsInDigit)) {
      throw refusal(WrongMachine.MEALY, rule.to(), rule.place());
    }
  }

  /** The machine that does what words beside a transition say, such as "push A". */
  public static Optional<String> withAction(String text, Predicate<String> isName) {
    List<String> words =
        Words.in(text).stream()
            .filter(isName.negate())
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    return Optional.ofNullable(
        Stream.of("push", "pushes", "pop", "pops").anyMatch(words::contains)
            ? WrongMachine.PUSHDOWN
            : Stream.of("write", "writes", "tape").anyMatch(words::contains)
                ? WrongMachine.TURING
                : Stream.of("output", "outputs", "emit", "print").anyMatch(words::contains)
                    ? WITH_OUTPUT
                    : null);
  }

  /** Says what some text shows the machine to be. */
  public static InputException refusal(String machine, String typed, Place place) {
    return WrongMachine.named(machine, "It has " + Notation.quoted(typed) + ", " + FIX)
        .map(fault -> fault.at(place));
  }

  /** The refusal of a definition that has a stack or a tape among its parts, if this is one. */
  public static Optional<InputException> withParts(List<Line> lines) {
    Optional<Line> tape =
        firstWith(lines, List.of("tape alphabet", "tape symbols", "blank symbol", "× {L", "×{L"));
    Optional<Line> stack =
        firstWith(lines, List.of("stack alphabet", "stack symbol", "initial stack", "× Γ", "×Γ"));
    Optional<Line> columns =
        lines.stream()
            .filter(
                line ->
                    Words.in(line.text().toLowerCase(Locale.ROOT))
                        .containsAll(List.of("pop", "push", "input")))
            .findFirst();
    Optional<Line> output =
        firstWith(lines, List.of("output function", "output alphabet", "λ(", "ω("));
    return refusal(WrongMachine.TURING, tape)
        .or(() -> refusal(WrongMachine.PUSHDOWN, stack.or(() -> columns)))
        .or(
            () ->
                refusal(
                    WITH_OUTPUT,
                    output.filter(
                        line ->
                            !line.text().contains("λ(")
                                || (line.trimmed().startsWith("λ(")
                                    && line.text().contains("=")))));
  }

  private static Optional<InputException> refusal(String machine, Optional<Line> evidence) {
    return evidence.map(line -> refusal(machine, line.trimmed(), Place.line(line.number())));
  }

  private static Optional<Line> firstWith(List<Line> lines, List<String> signs) {
    return lines.stream()
        .filter(
            line ->
                signs.stream()
                    .anyMatch(
                        sign ->
                            line.text().contains(sign)
                                || line.text()
                                    .toLowerCase(Locale.ROOT)
                                    .replace('_', ' ')
                                    .contains(sign)))
        .findFirst();
  }
}
