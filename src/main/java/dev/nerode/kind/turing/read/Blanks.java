package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.kind.turing.TuringMachines;
import dev.nerode.kind.turing.machine.Action;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds which of a machine's symbols stands for the blank, and tells of those that are doubtful.
 */
final class Blanks {
  /** These are the blank wherever they are not in the input's alphabet. */
  private static final List<String> SIGNS =
      List.of(
          TuringMachine.BLANK,
          "␣",
          "⊔",
          "☐",
          "▢",
          "◻",
          "⬜",
          "⎵",
          "⌴",
          "␢",
          "ƀ",
          "blank",
          "Blank",
          "BLANK");

  /** These may be the blank, the likeliest first. From B on, they may as well be input. */
  private static final List<String> HABITS =
      List.of(
          "_", " ", "Δ", "∆", "△", "◇", "⋄", "◊", "♢", "β", "Λ", "λ", "ε", "ϵ", "B", "#", "b", "∅",
          "-");

  /** These may mean any symbol, the same symbol, or none. */
  private static final List<String> NOTATION =
      List.of("*", "∗", "Σ", "Γ", "ε", "ϵ", "λ", "-", "–", "—", "?", " ", "_");

  private final Source source;
  private final boolean literal;
  private final Alphabet input;
  private final TapeParts parts;
  private final Map<String, Place> used;
  private final Set<String> read = new HashSet<>();

  /** What is written in the place of another symbol. */
  private final Set<String> made = new HashSet<>();

  private final Set<String> blanks = new HashSet<>();

  Blanks(Sketch sketch, List<Transition> transitions, Map<String, Place> used, TapeParts parts) {
    source = sketch.source();
    literal = sketch.hasLiteralLabels();
    input = TuringBuilder.input(sketch);
    this.parts = parts;
    this.used = used;
    for (Transition transition : transitions) {
      for (Action action : transition.actions()) {
        read.addAll(action.symbols());
        if (action.write() != null
            && (action.otherwise() || !action.symbols().equals(List.of(action.write())))) {
          made.add(action.write());
        }
      }
    }
    choose();
    if (blanks.isEmpty() && input.size() > 0) {
      doubtUnlisted(transitions);
    }
    used.forEach(this::check);
  }

  /** The action with {@link TuringMachine#BLANK} for the blank. */
  Action meant(Action action) {
    UnaryOperator<String> meant = symbol -> blanks.contains(symbol) ? TuringMachine.BLANK : symbol;
    return new Action(
        action.symbols().stream().map(meant).filter(Unseen.values()).toList(),
        action.otherwise(),
        action.write() == null ? null : meant.apply(action.write()),
        action.move());
  }

  private boolean isFree(String symbol) {
    return used.containsKey(symbol) && !input.contains(symbol);
  }

  private void choose() {
    if (parts.blank != null
        && input.contains(parts.blank)
        && source.expected().alphabet() != null) {
      throw new InputException(
          Diagnostic.review(
              "blank-in-alphabet",
              Notation.quoted(parts.blank)
                  + " is declared as the blank, but is a symbol of the input. Write □ for the"
                  + " blank."));
    } else if (parts.blank != null && used.containsKey(parts.blank)) {
      blanks.add(parts.blank);
    }
    List<String> signs = SIGNS.stream().filter(this::isFree).toList();
    String course = source.expected().conventions().getOrDefault(TuringMachines.BLANK, "");
    List<String> open =
        Stream.concat(Stream.of(course), HABITS.stream())
            .filter(Unseen.values())
            .filter(
                it ->
                    isFree(it) && read.contains(it) && !blanks.contains(it) && !signs.contains(it))
            .filter(it -> it.equals(course) || mayBeBlank(it))
            .toList();
    if (blanks.addAll(signs) && blanks.size() > 1) {
      source.unexplained(
          "unexplained-blank",
          "Several signs were read as the blank. Keep to one, such as " + signs.get(0) + ".",
          used.getOrDefault(signs.get(0), Place.NOWHERE));
    }
    boolean settled = parts.blank != null || !blanks.isEmpty();
    if (!settled
        && Stream.of(course, "_").anyMatch(it -> isFree(it) && open.isEmpty() && !literal)) {
      // It only erases.
      blanks.add(isFree(course) ? course : "_");
    } else if (!settled && !open.isEmpty()) {
      guess(open, course);
    } else if (!open.isEmpty() && source.readsOtherWay(Doubt.OTHER_BLANK, open.get(0))) {
      blanks.add(open.get(0));
    }
  }

  /** Any sign may be meant: one that is never written, or else the last that the machine reads. */
  private void doubtUnlisted(List<Transition> transitions) {
    Set<Integer> left = new HashSet<>();
    transitions.stream().filter(it -> it.from() != it.to()).forEach(it -> left.add(it.from()));
    Stream.concat(
            used.keySet().stream().filter(it -> read.contains(it) && !made.contains(it)),
            transitions.stream()
                .filter(it -> !left.contains(it.to()))
                .flatMap(it -> it.actions().get(0).symbols().stream()))
        .filter(this::isFree)
        .findFirst()
        .filter(sign -> source.readsOtherWay(Doubt.OTHER_BLANK, sign))
        .ifPresent(blanks::add);
  }

  /** With no alphabet to go by, a letter is a letter, but for the B of a typed machine. */
  private boolean mayBeBlank(String habit) {
    int last = HABITS.indexOf(literal ? "_" : "B");
    return input.size() > 0 || HABITS.indexOf(habit) <= last;
  }

  /** What is read, but is neither input nor ever written, can only be the blank. */
  private void guess(List<String> open, String course) {
    boolean usual = open.get(0).equals(course) || open.get(0).equals("_");
    String sign =
        usual
            ? open.get(0)
            : open.stream().filter(it -> !made.contains(it)).findFirst().orElse(open.get(0));
    Optional<String> rival = open.stream().filter(it -> !it.equals(sign)).findFirst();
    if (rival.isPresent() && !literal && source.readsOtherWay(Doubt.OTHER_BLANK, rival.get())) {
      blanks.add(rival.get());
      return;
    }
    Place place = Objects.requireNonNull(used.get(sign));
    if (literal && !usual && made.contains(sign)) {
      if (source.readsOtherWay(Doubt.OTHER_BLANK, sign)) {
        blanks.add(sign);
      }
      return;
    } else if (made.contains(sign)
        && (literal || !sign.equals("_"))
        && source.readsOtherWay(Doubt.NO_BLANK, sign)) {
      return;
    }
    blanks.add(sign);
    String taken = Notation.quoted(sign) + " was read as the blank.";
    if (literal) {
      source.report(
          Diagnostic.warning(
                  "label-read-as-meant",
                  taken + " JFLAP takes it for a symbol: there, leave the field empty.")
              .at(place));
    } else if (!sign.equals("_") && rival.isPresent() && made.contains(sign)) {
      source.unexplained(
          "unexplained-blank",
          taken + " Another symbol may be meant. Add a line such as 'blank: B'.",
          place);
    } else if (!usual) {
      source.report(Diagnostic.note("blank-sign", taken).at(place));
    }
  }

  /** To read a mark that is never written is a slip. Any other such symbol may be notation. */
  private void check(String symbol, Place place) {
    if (blanks.contains(symbol) || input.contains(symbol)) {
      return;
    }
    boolean declared = parts.symbols.contains(symbol);
    char first = symbol.charAt(0);
    boolean plain = first < 0x80 && Character.isLetterOrDigit(first);
    boolean isSlip =
        plain
            && read.stream().anyMatch(input::contains)
            && (literal || (!blanks.isEmpty() && (declared || !Character.isLowerCase(first))));
    if (!declared && (!isOneSymbol(symbol) || (!literal && NOTATION.contains(symbol)))) {
      source.unexplained(
          "unexplained-label",
          Notation.quoted(symbol)
              + " was read as one tape symbol, but may mean something else. Give each symbol a"
              + " transition of its own, and write □ for the blank.",
          place);
    } else if (source.expected().alphabet() != null && !made.contains(symbol) && !isSlip) {
      source.unexplained(
          "unexplained-label",
          "A transition reads "
              + Notation.quoted(symbol)
              + ", which is not in the alphabet "
              + input
              + " and is never written. The tape starts with only the input on it, and the blank is"
              + " □.",
          place);
    }
  }

  /** One character; where it is typed, also with an index, a prime or an accent. */
  private boolean isOneSymbol(String symbol) {
    boolean lettered = Character.isLetter(symbol.charAt(0));
    return symbol
        .codePoints()
        .skip(1)
        .allMatch(
            c ->
                !literal
                    && ("'′’".indexOf(c) >= 0
                        || (c >= 0x300 && c < 0x370)
                        || (lettered && (Character.isDigit(c) || (c >= '₀' && c <= '₉')))));
  }
}
