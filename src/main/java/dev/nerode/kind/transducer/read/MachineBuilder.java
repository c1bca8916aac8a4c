package dev.nerode.kind.transducer.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.transducer.TransducerAnswer;
import dev.nerode.kind.transducer.Transducers;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.syntax.ArrowSyntax;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a sketch its meaning as a transducer, and refuses what is none. */
final class MachineBuilder implements ArrowSyntax {
  private final Source source;
  private final Style style;
  private final @Nullable Alphabet expected;

  /** Whether labels are taken exactly as they stand, as JFLAP does. */
  private final boolean literal;

  /** Whether each typed label has an output. In a Moore machine it repeats that of the target. */
  private final boolean labelsHaveOutputs;

  private final List<Transducer.Move> moves = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();

  private MachineBuilder(Sketch sketch, Style style) {
    source = sketch.source();
    this.style = style;
    expected = source.expected().alphabet();
    literal = sketch.hasLiteralLabels() && expected == null;
    labelsHaveOutputs =
        style == Style.MEALY
            || (expected != null
                && sketch.labels().stream()
                    .allMatch(
                        label -> !expected.contains(label) && Slash.has(label, Slash.SEPARATORS)));
  }

  static Answer build(Sketch sketch, Style style) {
    MachineBuilder builder = new MachineBuilder(sketch, style);
    Drawing drawn = sketch.drawing(builder);
    List<Drawing.State> states = drawn.states().stream().map(builder::state).toList();
    builder.requireNoChoice(Drawing.of(states, List.of()));
    if (style == Style.MOORE && builder.labelsHaveOutputs) {
      builder.requireCopiesToAgree(states);
    }
    Alphabet alphabet = Objects.requireNonNullElse(builder.expected, sketch.declared());
    boolean withFirst =
        Transducers.FIRST_OUTPUT.in(builder.source.expected().conventions())
            == Transducers.FirstOutput.INCLUDED;
    return sketch.started(
        new Transducer(style, alphabet, states, builder.moves),
        marked ->
            new TransducerAnswer(
                new Transducer(style, alphabet, marked, builder.moves),
                builder.literal,
                withFirst));
  }

  /** Accepting marks play no part. */
  private Drawing.State state(Drawing.State drawn) {
    String output = drawn.output();
    Optional<Slash> named =
        style == Style.MOORE && output == null ? slashed(drawn.name()) : Optional.empty();
    if (style == Style.MOORE && output == null && named.isEmpty()) {
      throw new InputException(
          "no-output",
          "The state "
              + Notation.shortened(drawn.name())
              + " has no output. In a Moore machine each state has one, as in `q0/1`; write ε for"
              + " none.");
    } else if (style == Style.MEALY && output != null) {
      throw new InputException(
          "two-outputs",
          "Both the states and the transitions have outputs. Keep those of the one or the other.");
    }
    return new Drawing.State(
        named.map(Slash::before).orElse(drawn.name()),
        drawn.start(),
        false,
        drawn.point(),
        drawn.note(),
        named.isPresent() ? output(named.get().output()) : output == null ? null : output(output));
  }

  /** A record's label in DOT has braces round it. */
  private static Optional<Slash> slashed(String name) {
    boolean record = name.startsWith("{") && name.endsWith("}") && name.contains("|");
    return Slash.in(record ? name.substring(1, name.length() - 1) : name, Slash.SEPARATORS);
  }

  private String output(String typed) {
    return literal ? typed : Notation.meant(Notation.trimmed(typed), null);
  }

  @Override
  public List<Drawing.Arrow> arrows(int from, List<String> slots, int to, Place place) {
    List<Slash> pairs =
        slots.size() > 1 || !labelsHaveOutputs
            ? List.of(new Slash(slots.get(0), slots.size() > 1 ? slots.get(1) : ""))
            : pairs(slots.get(0), place);
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (Slash pair : pairs) {
      for (String symbol : symbols(pair.before(), place)) {
        moves.add(new Transducer.Move(from, symbol, to, output(pair.output())));
        places.add(place);
        arrows.add(new Drawing.Arrow(from, symbol, to));
      }
    }
    return arrows;
  }

  /** The pairs of "0/1, 1/0". In "0, 1/0" both symbols write the one output. */
  private static List<Slash> pairs(String label, Place place) {
    List<String> sign = Slash.signIn(label, Slash.SEPARATORS).stream().toList();
    List<Slash> pairs = new ArrayList<>();
    String pending = "";
    for (String piece : (sign.contains(";") ? label : label.replace(';', ',')).split(",")) {
      pending += pending.isEmpty() ? piece : "," + piece;
      Optional<Slash> pair = Slash.in(pending, sign);
      if (pair.isPresent() || pending.isBlank()) {
        pair.ifPresent(pairs::add);
        pending = "";
      }
    }
    if (pairs.isEmpty() || !pending.isEmpty()) {
      throw new InputException(
          "no-output",
          "The label "
              + Notation.quoted(label)
              + " does not give an output for each symbol. In a Mealy machine write `0/1`, or"
              + " several as in `0/1, 1/0`; write ε for no output.",
          place);
    }
    return pairs;
  }

  /** The one symbol, or those of a list such as "0, 1". */
  private List<String> symbols(String typed, Place place) {
    boolean exact =
        literal || typed.length() == 1 || (expected != null && expected.contains(typed));
    List<String> symbols =
        exact ? List.of(typed) : Stream.of(typed.split(",", -1)).map(Notation::trimmed).toList();
    for (String symbol : symbols) {
      if (expected == null || !expected.contains(symbol)) {
        checkUnlisted(symbol, place);
      }
    }
    return symbols;
  }

  private void checkUnlisted(String symbol, Place place) {
    if (Notation.meant(symbol, null).isEmpty()) {
      throw new InputException(
          Diagnostic.review(
                  "not-deterministic",
                  "A transition reads nothing, which a "
                      + style.noun()
                      + " cannot do. Give it a symbol.")
              .at(place));
    } else if (style == Style.MOORE && !literal && symbol.length() > 1 && symbol.contains("/")) {
      throw new InputException(
          "two-outputs",
          "The label "
              + Notation.quoted(symbol)
              + " has an output, but others have none. Give one to every transition, or to every"
              + " state instead.",
          place);
    } else if (expected != null) {
      // Several characters may be a word, a range or a list, and a name may have been misspelt.
      String message =
          "A transition reads "
              + Notation.quoted(symbol)
              + ", which is no symbol of the alphabet "
              + expected
              + ", so it is never taken. Spell each symbol as the alphabet does, and give each its"
              + " own transition.";
      source.report(
          (Alphabet.isName(symbol) || expected.hasNames()
                  ? Diagnostic.review("foreign-symbol", message)
                  : Diagnostic.warning("foreign-symbol", message))
              .at(place));
    }
  }

  /**
   * No output is defined where there is a choice, so a person decides what such an answer earns.
   */
  private void requireNoChoice(Drawing drawing) {
    if (drawing.starts().length > 1) {
      throw new InputException(
          Diagnostic.review(
              "not-deterministic",
              "There are "
                  + English.number(drawing.starts().length)
                  + " start states, but a "
                  + style.noun()
                  + " has one. Keep one."));
    }
    Map<Drawing.Arrow, Transducer.Move> taken = new HashMap<>();
    for (int i = 0; i < moves.size(); i++) {
      Transducer.Move move = moves.get(i);
      Transducer.Move earlier = taken.put(new Drawing.Arrow(move.from(), move.read(), 0), move);
      if (earlier != null && !earlier.equals(move)) {
        throw new InputException(
            Diagnostic.review(
                    "not-deterministic",
                    drawing.shortName(move.from())
                        + " has two transitions on "
                        + Notation.quoted(move.read())
                        + ", but a "
                        + style.noun()
                        + " has no choice. Keep one.")
                .at(places.get(i)));
      }
    }
  }

  private void requireCopiesToAgree(List<Drawing.State> states) {
    for (int i = 0; i < moves.size(); i++) {
      Drawing.State target = states.get(moves.get(i).to());
      if (!moves.get(i).output().equals(target.output())) {
        throw new InputException(
            Diagnostic.review(
                    "two-outputs",
                    "A transition into "
                        + Notation.shortened(target.caption())
                        + " has another output than that state. In a Moore machine, write the"
                        + " outputs in the states alone.")
                .at(places.get(i)));
      }
    }
  }
}
