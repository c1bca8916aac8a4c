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
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a sketch its meaning as a pushdown automaton, and refuses what is none. */
final class PdaBuilder implements ArrowSyntax {
  private static final List<String> NOTHING =
      List.of("e", "E", "-", "–", "_", "&", "^", "empty", "null", "nil", "none", "''", "\"\"");

  private final Source source;
  private final @Nullable Alphabet expected;
  private final Alphabet input;
  private final boolean literal;

  /** The stack symbols that are known by name, of which the longest match counts. */
  private final Set<String> named = new LinkedHashSet<>();

  /** The fields of one character that are pushed on top of something. */
  private final Set<String> stacked = new HashSet<>();

  /** What transitions read that is no word over the alphabet. */
  private final Map<String, Place> foreign = new LinkedHashMap<>();

  private final List<Move> moves = new ArrayList<>();

  private PdaBuilder(Sketch sketch, StackParts parts) {
    source = sketch.source();
    expected = source.expected().alphabet();
    input = expected != null ? expected : sketch.declared();
    literal = sketch.hasLiteralLabels();
    named.addAll(input.symbols());
    parts.symbols().forEach(symbol -> named.add(plain(symbol)));
    Stream<String> pops =
        sketch.slots().stream()
            .flatMap(slots -> triples(slots).stream())
            .map(triple -> triple.get(1));
    Stream.concat(parts.bottom().stream(), pops)
        .map(this::plain)
        .filter(pop -> !literal && isOneName(pop))
        .forEach(named::add);
    sketch.slots().stream()
        .flatMap(slots -> triples(slots).stream())
        .map(triple -> triple.get(2))
        .filter(
            push ->
                push.length() > 1
                    && !NOTHING.contains(push)
                    && !Notation.EMPTY_WORD_SPELLINGS.contains(push))
        .forEach(push -> stacked.addAll(Alphabet.of(push).symbols()));
  }

  /** Z0, X', ⟨expr⟩ or a word such as "bottom". */
  private static boolean isOneName(String text) {
    return text.length() > 1
        && !NOTHING.contains(text)
        && !Notation.EMPTY_WORD_SPELLINGS.contains(text)
        && ((Character.isLetter(text.charAt(0))
                && text.chars().skip(1).allMatch(c -> Character.isDigit(c) || c == '\''))
            || (text.length() > 3 && text.chars().skip(1).allMatch(Character::isLowerCase)));
  }

  static Answer build(Sketch sketch, StackParts parts) {
    if (!sketch.slots().isEmpty()
        && sketch.slots().stream()
            .allMatch(
                slots ->
                    slots.size() == 1
                        && !slots.get(0).contains("→")
                        && slots.get(0).length() < 2)) {
      throw WrongMachine.named(
          WrongMachine.FINITE,
          WrongMachine.PUSHDOWN,
          "Say what each transition pops and pushes, as in `a, Z → AZ`.");
    }
    PdaBuilder builder = new PdaBuilder(sketch, parts);
    Drawing drawn = sketch.drawing(builder);
    builder.checkForeign();
    boolean noneAccepts = drawn.states().stream().noneMatch(Drawing.State::accepting);
    String asked = builder.source.expected().conventions().get(PushdownAutomata.ACCEPT_BY);
    Acceptance acceptance =
        Stream.of(Acceptance.values())
            .filter(way -> way.name().equals(asked))
            .findFirst()
            .or(parts::acceptance)
            .orElse(noneAccepts ? Acceptance.EMPTY_STACK : Acceptance.FINAL_STATE);
    if (noneAccepts && builder.source.expected().kind() == null && parts.acceptance().isEmpty()) {
      builder.source.report(
          Diagnostic.note(
              "empty-stack",
              "No state is accepting, so the machine was taken to accept by empty stack."));
    }
    if (acceptance == Acceptance.FINAL_STATE
        && parts.acceptance().orElse(acceptance) == acceptance) {
      sketch.expectAccepting();
    }
    List<String> bottom = parts.bottom().map(builder::stack).orElseGet(builder::usualBottom);
    return sketch.started(
        drawn, states -> new PushdownAnswer(new Pda(states, builder.moves, bottom, acceptance)));
  }

  /** The course's own if the machine pops it, and else Z0 or Z if it pops that. */
  private List<String> usualBottom() {
    Set<List<String>> popped = new HashSet<>(moves.stream().map(Move::pop).toList());
    String own = PushdownAutomata.BOTTOM.in(source.expected().conventions()).symbol();
    return Stream.of(own, literal ? "Z" : "Z0", "Z")
        .map(this::stack)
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
      for (List<String> read : reads(triple.get(0), place)) {
        Move move = new Move(from, read, stack(triple.get(1)), stack(triple.get(2)), to);
        check(triple, move, place);
        moves.add(move);
        arrows.add(move.arrow());
      }
    }
    return arrows;
  }

  /** The one word that is read, or each symbol of a list such as "a, b". */
  private List<List<String>> reads(String typed, Place place) {
    String text =
        literal && input.spells(typed) ? typed : Separator.unquoted(Notation.trimmed(typed));
    if (isNothing(text, false)) {
      return List.of(List.of());
    }
    List<String> listed = NameSets.members(text.replace('|', ','));
    if (expected != null
        && !input.spells(input.word(text))
        && listed.size() > 1
        && listed.stream().allMatch(input::contains)) {
      return listed.stream().map(List::of).toList();
    }
    String word =
        literal && expected == null
            ? text
            : input.hasNames() ? input.word(text) : text.replace(" ", "");
    List<String> symbols =
        input.split(word).stream().filter(symbol -> !isEmptySign(symbol)).toList();
    if (expected != null && !symbols.stream().allMatch(input::contains)) {
      foreign.putIfAbsent(text, place);
    }
    return List.of(symbols);
  }

  /**
   * Another letter is the student's slip, as is a sign in the place of an unused symbol. The rest
   * may be notation.
   */
  private void checkForeign() {
    int unused =
        input
            .without(Alphabet.of(moves.stream().map(Move::read).flatMap(List::stream).toList()))
            .size();
    foreign.forEach(
        (text, place) -> {
          char first = text.charAt(0);
          if (text.length() > 1
              || first >= 0x80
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
  }

  private boolean isEmptySign(String symbol) {
    return Notation.EMPTY_WORD_SPELLINGS.contains(symbol) && !named.contains(symbol);
  }

  /** A sign that is no input symbol may still be one of the stack, if something is put under it. */
  private boolean isNothing(String text, boolean onStack) {
    return text.isEmpty()
        || (!input.spells(text)
            && !named.contains(text)
            && (isEmptySign(text)
                || (NOTHING.contains(text)
                    && (expected != null
                        || (!literal && text.length() > 1)
                        || (!literal && text.equals("e")))
                    && !(onStack && (stacked.contains(text) || text.equals("E"))))));
  }

  /** Z_0 and Z₀ are Z0. */
  private String plain(String typed) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < typed.length(); at++) {
      char c = typed.charAt(at);
      if (literal
          || c != '_'
          || at == 0
          || at + 1 == typed.length()
          || !Character.isDigit(typed.charAt(at + 1))) {
        text.append(!literal && c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
      }
    }
    return literal ? text.toString() : Notation.trimmed(text.toString());
  }

  private List<String> stack(String typed) {
    String text = Separator.unquoted(plain(typed));
    List<String> symbols = new ArrayList<>();
    for (int at = 0; at < text.length() && !isNothing(text, true); ) {
      int from = at;
      String symbol =
          named.stream()
              .filter(name -> !name.isEmpty() && text.startsWith(name, from))
              .max(Comparator.comparingInt(String::length))
              .orElseGet(() -> Alphabet.text(text.codePointAt(from)));
      if (!isEmptySign(symbol) && !(symbol.isBlank() && !(literal && expected == null))) {
        symbols.add(symbol);
      }
      at += symbol.length();
    }
    return symbols;
  }

  /** Words in the place of symbols, and a sign for "any symbol", mean more than was read. */
  private void check(List<String> triple, Move move, Place place) {
    for (String field : triple.subList(1, 3)) {
      boolean isWorded =
          Words.hasAny(
                  field,
                  List.of(
                      "push",
                      "pop",
                      "any",
                      "anything",
                      "top",
                      "nop",
                      "noop",
                      "same",
                      "keep",
                      "or",
                      "nothing"))
              && !named.contains(field);
      boolean isWildcard =
          List.of("*", "?", "~", ".", "Γ", "γ").contains(field)
              && !named.contains(field)
              && move.pop().equals(List.of(field))
              && !move.read().equals(move.pop());
      if (isWorded
          || isWildcard
          || (field.length() > 1 && field.contains(",") && !input.uses(','))) {
        source.unexplained(
            "unexplained-label",
            Notation.quoted(field)
                + " was read as plain stack symbols, but may mean something else. Write each"
                + " transition as in `a, Z → AZ`.",
            place);
      }
    }
    if (literal && triple.stream().anyMatch(field -> !field.isEmpty() && isEmptySign(field))) {
      source.report(
          Diagnostic.warning(
              "label-read-as-meant",
              "JFLAP takes a typed λ or ε for a symbol. Here it was read as nothing."));
    }
  }
}
