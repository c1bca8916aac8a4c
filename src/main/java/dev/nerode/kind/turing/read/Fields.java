package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Action.Direction;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the three fields of what a transition does on one tape. The blank keeps its sign. */
final class Fields {
  static final int MOST_TAPES = 5;

  private static final int LONGEST_SYMBOL = 40;

  private static final List<String> LEFT =
      List.of("l", "left", "←", "<", "<-", "⟵", "⇐", "◁", "-1", "−1");
  private static final List<String> RIGHT =
      List.of("r", "right", "→", ">", "->", "⟶", "⇒", "▷", "+1");
  private static final List<String> STAY = List.of("s", "stay", "n", "none", "-", "−", "–", "↓");

  private final Alphabet input;
  private final boolean literal;
  private final Map<String, Place> places = new LinkedHashMap<>();

  /** In a {@code literal} format every character counts, and wildcards are always wild. */
  Fields(Alphabet input, boolean literal) {
    this.input = input;
    this.literal = literal;
  }

  /** Every symbol so far, with the first place of each. */
  Map<String, Place> places() {
    return places;
  }

  static Optional<Direction> direction(String typed) {
    String name = Separator.unquoted(typed.strip()).toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        LEFT.contains(name)
            ? Direction.L
            : RIGHT.contains(name) ? Direction.R : STAY.contains(name) ? Direction.S : null);
  }

  /** From what is read, what is written ("" for the same) and the move, for each tape in turn. */
  List<Action> actions(List<String> slots, Place place) {
    requireFewTapes(slots.size() / 3);
    List<Action> actions = new ArrayList<>();
    for (int at = 0; at < slots.size(); at += 3) {
      String read = slots.get(at);
      String write = slots.get(at + 1);
      String move = slots.get(at + 2);
      Direction direction =
          direction(move)
              .orElseThrow(
                  () ->
                      new InputException(
                          Diagnostic.review(
                                  "unread-label",
                                  Notation.quoted(move)
                                      + " is no move of the head. Write L, R or S.")
                              .at(place)));
      boolean allBut =
          read.length() > 1 && read.startsWith("!") && !read.startsWith("!,") || read.equals("!,");
      List<String> symbols = isWild(read) ? List.of() : listed(allBut ? read.substring(1) : read);
      String written = write.isEmpty() || isWild(write) ? null : symbol(write);
      symbols.forEach(symbol -> places.putIfAbsent(symbol, place));
      if (written != null) {
        places.putIfAbsent(written, place);
      }
      actions.add(new Action(symbols, allBut || isWild(read), written, direction));
    }
    return actions;
  }

  static void requireFewTapes(int tapes) {
    Sketch.requireAtMost(MOST_TAPES, tapes, "tapes");
  }

  private boolean isWild(String field) {
    return field.equals("~") && (literal || !input.contains(field));
  }

  /** A comma that begins a member is a symbol. */
  private List<String> listed(String field) {
    List<String> symbols = new ArrayList<>();
    for (int from = 0; from < field.length(); ) {
      int comma = field.indexOf(',', from + (field.startsWith("','", from) ? 3 : 1));
      int end = comma < 0 ? field.length() : comma;
      symbols.add(symbol(field.substring(from, end)));
      from = end + 1;
    }
    return symbols.stream().filter(Unseen.values()).toList();
  }

  private String symbol(String typed) {
    String text =
        typed.isBlank() ? " " : literal ? typed.strip() : Separator.unquoted(typed.strip());
    Sketch.requireAtMost(LONGEST_SYMBOL, text.length(), "characters in one symbol");
    return text.isEmpty() ? " " : text;
  }
}
