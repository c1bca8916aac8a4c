package dev.nerode.kind.contextfree.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.syntax.ArrowSyntax;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives a sketch its meaning as a pushdown automaton, and refuses what is none. */
final class PdaBuilder implements ArrowSyntax {
  private final Source source;
  private final boolean hasAlphabet;
  private final Alphabet input;
  private final boolean literal;
  private final StackSymbols stack;
  private final List<Move> moves = new ArrayList<>();

  /** What transitions read that is no word over the alphabet, with the first place of each. */
  private final Map<String, Place> foreign = new LinkedHashMap<>();

  /** Likewise all that they pop or push. */
  private final Map<String, Place> fields = new LinkedHashMap<>();

  private PdaBuilder(Sketch sketch, StackParts parts) {
    source = sketch.source();
    Alphabet expected = source.expected().alphabet();
    hasAlphabet = expected != null;
    input = expected != null ? expected : sketch.declared();
    literal = sketch.hasLiteralLabels();
    stack =
        new StackSymbols(
            sketch.slots().stream().map(this::triples).flatMap(List::stream).toList(),
            parts,
            input,
            literal,
            hasAlphabet);
  }

  static Answer build(Sketch sketch, StackParts parts) {
    if (!sketch.slots().isEmpty()
        && sketch.slots().stream()
            .allMatch(slots -> slots.size() == 1 && slots.get(0).length() < 2)) {
      throw WrongMachine.named(
          WrongMachine.FINITE,
          WrongMachine.PUSHDOWN,
          "Say what each transition pops and pushes, as in `a, Z → AZ`.");
    }
    PdaBuilder builder = new PdaBuilder(sketch, parts);
    Drawing drawn = sketch.drawing(builder);
    List<String> bottom = parts.bottom().map(builder.stack::in).orElseGet(builder::usualBottom);
    builder.checkSymbols(bottom);
    Acceptance acceptance = acceptance(sketch, parts);
    return sketch.started(
        drawn, states -> new PushdownAnswer(new Pda(states, builder.moves, bottom, acceptance)));
  }

  /** As the exercise says, or else the file, or else by whether any state accepts. */
  private static Acceptance acceptance(Sketch sketch, StackParts parts) {
    Expectation expected = sketch.source().expected();
    boolean noneAccepts = sketch.states().stream().noneMatch(Drawing.State::accepting);
    String asked = expected.conventions().get(PushdownAutomata.ACCEPT_BY);
    Acceptance acceptance =
        Stream.of(Acceptance.values())
            .filter(way -> way.name().equals(asked))
            .findFirst()
            .or(parts::acceptance)
            .orElse(noneAccepts ? Acceptance.EMPTY_STACK : Acceptance.FINAL_STATE);
    if (noneAccepts && expected.kind() == null && parts.acceptance().isEmpty()) {
      sketch
          .source()
          .report(
              Diagnostic.note(
                  "empty-stack",
                  "No state is accepting, so the machine was taken to accept by empty stack."));
    } else if (acceptance == Acceptance.FINAL_STATE
        && parts.acceptance().orElse(acceptance) == acceptance) {
      sketch.expectAccepting();
    }
    return acceptance;
  }

  /** The course's own if the machine pops it, and else Z0 or Z if it pops that. */
  private List<String> usualBottom() {
    Set<List<String>> popped = new HashSet<>(moves.stream().map(Move::pop).toList());
    String own = PushdownAutomata.BOTTOM.in(source.expected().conventions()).symbol();
    return (literal ? Stream.of(own, "Z") : Stream.of(own, "Z0", "Zo", "Z"))
        .map(stack::in)
        .filter(bottom -> !bottom.isEmpty() && popped.contains(bottom))
        .findFirst()
        .orElse(own.isEmpty() ? List.of() : List.of("Z"));
  }

  private List<List<String>> triples(List<String> slots) {
    return slots.size() == 3 ? List.of(slots) : StackLabel.in(slots.get(0), input);
  }

  @Override
  public List<Drawing.Arrow> arrows(int from, List<String> slots, int to, Place place) {
    List<List<String>> triples = triples(slots);
    if (triples.isEmpty()) {
      throw new InputException(
          Diagnostic.review(
                  "unread-label",
                  "The label "
                      + Notation.quoted(slots.get(0))
                      + " does not say what is read, popped and pushed. Write it as in `a, Z → AZ`,"
                      + " with ε for nothing.")
              .at(place));
    }
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (List<String> triple : triples) {
      triple.subList(1, 3).forEach(field -> fields.putIfAbsent(field, place));
      if (literal && triple.stream().anyMatch(stack::isEmptySign)) {
        source.report(
            Diagnostic.warning(
                "label-read-as-meant",
                "JFLAP takes a typed λ or ε for a symbol. Here it was read as nothing."));
      }
      for (List<String> read : reads(triple.get(0), place)) {
        moves.add(new Move(from, read, stack.in(triple.get(1)), stack.in(triple.get(2)), to));
        arrows.add(moves.get(moves.size() - 1).arrow());
      }
    }
    return arrows;
  }

  /** The one word that is read, or each symbol of a list such as "a, b". */
  private List<List<String>> reads(String typed, Place place) {
    String text =
        literal && input.spells(typed) ? typed : Separator.unquoted(Notation.trimmed(typed));
    if (stack.isNothing(text, false)) {
      return List.of(List.of());
    }
    List<String> listed = NameSets.members(text.replace('|', ','));
    if (hasAlphabet
        && !input.spells(input.word(text))
        && listed.size() > 1
        && listed.stream().allMatch(input::contains)) {
      return listed.stream().map(List::of).toList();
    }
    String word =
        literal && !hasAlphabet
            ? text
            : input.hasNames() ? input.word(text) : text.replace(" ", "");
    List<String> symbols =
        input.split(word).stream().filter(symbol -> !stack.isEmptySign(symbol)).toList();
    if (hasAlphabet && !symbols.stream().allMatch(input::contains)) {
      foreign.putIfAbsent(text, place);
    }
    return List.of(symbols);
  }

  /**
   * To read another small letter or digit is the student's slip, as is a sign in the place of an
   * unused symbol. The rest may be notation, or the fields in another order.
   */
  private void checkSymbols(List<String> bottom) {
    int unused =
        input
            .without(Alphabet.of(moves.stream().map(Move::read).flatMap(List::stream).toList()))
            .size();
    foreign.forEach(
        (text, place) -> {
          char first = text.charAt(0);
          if (text.length() > 1
              || first >= 0x80
              || Character.isUpperCase(first)
              || !(Character.isLetterOrDigit(first) || foreign.size() == unused)) {
            source.unexplained(
                "unexplained-label",
                "A transition reads "
                    + Notation.quoted(text)
                    + ", which is no word over the alphabet "
                    + input
                    + ". Give each symbol a transition of its own.",
                place);
          }
        });
    Predicate<String> isDoubtful = stack.doubtfulIn(moves, bottom);
    fields.forEach(
        (field, place) -> {
          if (isDoubtful.test(field)) {
            source.unexplained(
                "unexplained-label",
                Notation.quoted(field)
                    + " was read as plain stack symbols, but may mean something else. Write each"
                    + " transition as in `a, Z → AZ`.",
                place);
          }
        });
  }
}
