package dev.nerode.syntax;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import dev.nerode.text.SymbolNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Collects states and labelled arrows from any format, and checks them. A kind gives them meaning.
 */
public final class Sketch {
  static final int MAX_STATES = 20_000;
  public static final int MAX_TRANSITIONS = 200_000;
  private static final int MAX_SYMBOLS = 2_000;
  private static final int LONGEST_NAME = 10_000;
  private static final int MAX_CHARACTERS = 4_000_000;
  private static final int MOST_SUGGESTED_FROM = 500;

  /** An arrow between two ids, with its label as typed. */
  public record Labelled(String from, List<String> slots, String to, Place place) {}

  private final Source source;
  private final Map<String, Integer> indices = new LinkedHashMap<>();
  private final List<State> states = new ArrayList<>();
  private final List<Labelled> arrows = new ArrayList<>();
  private final List<Diagnostic> faults = new ArrayList<>();
  private final Map<String, Place> declared = new LinkedHashMap<>();

  private final List<Diagnostic> possibleAcceptingMarks = new ArrayList<>();
  private int characters;
  private boolean literalLabels;
  private String emptyMove = "";
  private String howToMarkStart = "";
  private String howToMarkAccepting = "";

  /** A place that may give accepting states in a way that was not read. */
  private @Nullable Place acceptingHint;

  public Sketch(Source source) {
    this.source = source;
  }

  /** Whether an arrow from no state, with this text on it, only points at the start. */
  public static boolean isStartLabel(String label) {
    return label.isBlank()
        || (label.length() < 20
            && (label.strip().equalsIgnoreCase("init")
                || Part.named(label.strip()).equals(Optional.of(Part.START))));
  }

  /** Says that the file's own tool takes labels letter by letter, so any other reading is news. */
  public void labelsAreLiteral() {
    literalLabels = true;
  }

  /** Names the format's own sign for an empty move, before its alphabet is declared. */
  public void emptyMoveIs(String sign) {
    emptyMove = sign;
  }

  /** Adds to the alphabet that the file lists. A sign for the empty word there is no symbol. */
  public void declare(List<String> listed, Place place) {
    for (String symbol : source.symbolsAmong(listed, emptyMove, place)) {
      declared.putIfAbsent(symbol, place);
    }
  }

  /** Adds the symbols of an alphabet with names that we have written, with spaces between them. */
  public void declareNames(String spaced) {
    declare(List.of(Notation.singleSpaced(spaced).split(" ")), Place.NOWHERE);
  }

  /** Adds what is known to be a symbol, whatever it looks like. */
  public void declareSymbol(String symbol) {
    declared.putIfAbsent(symbol, Place.NOWHERE);
  }

  /**
   * Warns if no state accepts, in a format where a mark is easily typed in a way that we miss. If
   * the file seems to give one in words or in bold type, a person decides.
   */
  public void expectAccepting(String howToMark) {
    readSurroundings();
    if (states.stream().noneMatch(State::accepting)) {
      source.report(
          acceptingHint == null
              ? Diagnostic.warning(
                  "no-accepting-mark", "No state is marked as accepting. " + howToMark)
              : Diagnostic.review(
                      "unread-accepting",
                      "No state is marked as accepting, but this line may give one in words or by"
                          + " emphasis. "
                          + howToMark)
                  .at(acceptingHint));
    }
  }

  /** Accounts for what a reader has not used; see {@link Remarks#read}. */
  public void account(Outline rest, List<Remarks.Note> notes, int firstLine) {
    new Remarks(this).read(rest, notes, firstLine).ifPresent(this::mayGiveAccepting);
  }

  /** Notes a place that may give accepting states, should none be marked. */
  public void mayGiveAccepting(Place place) {
    acceptingHint = acceptingHint == null ? place : acceptingHint;
  }

  private void readSurroundings() {
    source
        .takeSurroundings()
        .ifPresent(rest -> account(rest.asProse(), List.of(), Integer.MAX_VALUE));
  }

  /** The ids of the states that pass a test, in the order in which they were added. */
  public List<String> idsOf(Predicate<State> test) {
    return indices.keySet().stream().filter(id -> test.test(state(id))).toList();
  }

  /** The state with an id, which must have been added. */
  public State state(String id) {
    return states.get(Objects.requireNonNull(indices.get(id)));
  }

  public List<Labelled> arrows() {
    return Collections.unmodifiableList(arrows);
  }

  public boolean has(String id) {
    return indices.containsKey(id);
  }

  /** Adds a state under the file's own id for it, which must be new. */
  public void addState(String id, State state, Place place) {
    requireAtMost(MAX_STATES, states.size() + 1, "states");
    count(state.name());
    if (indices.putIfAbsent(id, states.size()) == null) {
      states.add(state);
    } else {
      fault(
          "duplicate-state",
          "Two states are both identified as '" + Notation.shortened(id) + "'. Give each its own.",
          place);
    }
  }

  /** Adds a state of this name, unless it is there. */
  public void mention(String name) {
    if (!has(name)) {
      addState(name, new State(name, false, false), Place.NOWHERE);
    }
  }

  public void markStart(String id, Place place) {
    change(id, place, state -> state.marked(true, state.accepting()));
  }

  public void markAccepting(String id, Place place) {
    change(id, place, state -> state.marked(state.start(), true));
  }

  /** Changes a state that has been added. */
  public void change(String id, Place place, UnaryOperator<State> change) {
    int index = indexOf(id, place);
    if (index >= 0) {
      states.set(index, change.apply(states.get(index)));
    }
  }

  /** Adds an arrow with its label as typed; "" is an ε-move. Its states may be added later. */
  public void addArrow(String from, String label, String to, Place place) {
    addArrow(from, List.of(label), to, place);
  }

  /** The same for a label whose parts the format keeps apart, such as an input and an output. */
  public void addArrow(String from, List<String> slots, String to, Place place) {
    requireAtMost(MAX_TRANSITIONS, arrows.size() + 1, "transitions");
    slots.forEach(this::count);
    arrows.add(new Labelled(from, slots, to, place));
  }

  /** Adds an arrow of a picture, where a missing label may be an oversight. */
  public void addDrawnArrow(String from, String label, String to, Place place) {
    if (label.isEmpty()) {
      source.unexplained(
          "unlabelled-arrow",
          "An arrow has no label, and was read as an empty move. Write its symbol, or ε.",
          place);
    }
    // TeX shows a space as the sign that is also a Turing machine's blank.
    Alphabet alphabet = source.expected().alphabet();
    boolean showsSpaces = alphabet != null && alphabet.contains(" ") && !alphabet.uses('␣');
    addArrow(from, showsSpaces ? label.replace('␣', ' ') : label, to, place);
  }

  /** Tells of an arrow with no symbol, in a format where that is no transition. */
  public void skipUnlabelledArrow(Place place) {
    source.report(
        Diagnostic.warning(
                "unlabelled-arrow", "An arrow has no symbol, and was left out. Give it one.")
            .at(place));
  }

  /** Ends the format's work, with the fix for a missing start state in this format. */
  public Sketch finish(String startFix) {
    readSurroundings();
    howToMarkStart = startFix;
    return this;
  }

  /** The same where a missing accepting mark matters only to some kinds. */
  public Sketch finish(String startFix, String acceptingFix) {
    howToMarkAccepting = acceptingFix;
    return finish(startFix);
  }

  /** For a kind whose states accept: warns if none is marked. */
  public void expectAccepting() {
    if (!howToMarkAccepting.isEmpty()) {
      expectAccepting(howToMarkAccepting);
    }
    if (states.stream().noneMatch(State::accepting)) {
      possibleAcceptingMarks.forEach(source::unexplained);
    }
  }

  /** Tells of a part of a picture that is unexplained if states should accept, and none does. */
  public void mayMarkAccepting(Diagnostic warning) {
    possibleAcceptingMarks.add(warning);
  }

  public Source source() {
    return source;
  }

  /** The states so far. */
  public List<State> states() {
    return Collections.unmodifiableList(states);
  }

  /** Each arrow's first slot, which is its whole label where that was typed. */
  public List<String> labels() {
    return arrows.stream().map(arrow -> arrow.slots().get(0)).toList();
  }

  /** The alphabet that the file lists. */
  public Alphabet declared() {
    return Alphabet.of(List.copyOf(declared.keySet()));
  }

  /** See {@link #labelsAreLiteral}. */
  public boolean hasLiteralLabels() {
    return literalLabels;
  }

  /** The format's own sign for an empty move, or "". */
  public String emptyMove() {
    return emptyMove;
  }

  /**
   * The drawing, with its labels as a kind reads them.
   *
   * @throws InputException with the faults of the file
   */
  public Drawing drawing(ArrowSyntax syntax) {
    checkNames();
    List<Arrow> read = new ArrayList<>();
    for (Labelled arrow : arrows) {
      int from = indexOf(arrow.from(), arrow.place());
      int to = indexOf(arrow.to(), arrow.place());
      read.addAll(syntax.arrows(from, arrow.slots(), to, arrow.place()));
      requireAtMost(MAX_TRANSITIONS, read.size(), "transitions");
    }
    if (states.isEmpty()) {
      throw new InputException(
          "no-states",
          "The automaton has no states. Check that this is the right file, and that it was saved.");
    } else if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return Drawing.of(states, read);
  }

  /**
   * What {@code machine} makes of the drawing's states. If none is the start, the likeliest is
   * marked, and the source is told.
   */
  public Answer started(Drawing drawing, Function<List<State>, Answer> machine) {
    Answer answer =
        drawing.starts().length > 0
            ? machine.apply(drawing.states())
            : source.guessing(new LikelyStart(drawing, howToMarkStart, machine));
    requireAtMost(MAX_SYMBOLS, answer.symbols().with(declared()).size(), "symbols");
    return answer;
  }

  private void checkNames() {
    if (!declared().hasNames() || source.allowsNames(declared(), String.join(" ", labels()))) {
      return;
    }
    Alphabet expected = source.expected().alphabet();
    boolean onlyUnfit =
        expected != null
            ? expected.hasNames()
            : declared.keySet().stream().anyMatch(symbol -> SymbolNames.fault(symbol).isPresent());
    declared.forEach(
        (symbol, place) -> {
          Optional<String> cause = SymbolNames.fault(symbol);
          if (onlyUnfit ? cause.isPresent() : Alphabet.isName(symbol)) {
            String rest =
                onlyUnfit
                    ? " cannot be listed: " + cause.orElseThrow() + ". List each symbol by itself."
                    : " has several characters. Give each symbol one.";
            fault("long-symbol", "The symbol " + Notation.quoted(symbol) + rest, place);
          }
        });
  }

  private void count(String text) {
    requireAtMost(LONGEST_NAME, text.length(), "characters in one name or label");
    characters += text.length();
    requireFewCharacters(characters);
  }

  /** Holds the limit on all names and labels together. */
  public static void requireFewCharacters(long count) {
    requireAtMost(
        MAX_CHARACTERS,
        (int) Math.min(count, Integer.MAX_VALUE),
        "characters in its names and labels");
  }

  private int indexOf(String id, Place place) {
    Integer index = indices.get(id);
    if (index == null && faults.size() < 10) {
      List<String> known =
          indices.size() > MOST_SUGGESTED_FROM
              ? List.of()
              : indices.keySet().stream().filter(other -> other.length() > 1).sorted().toList();
      fault(
          "unknown-state",
          "'"
              + Notation.shortened(id)
              + "' is used here, but there is no such state. Add the state, or correct this."
              + Spelling.didYouMean(id, known),
          place);
    }
    return index == null ? -1 : index;
  }

  private void fault(String code, String message, Place place) {
    if (faults.size() < 10) {
      faults.add(Diagnostic.error(code, message).at(place));
    }
  }

  public static void requireAtMost(int limit, int count, String things) {
    if (count > limit) {
      throw InputException.limit(
          "The automaton has more than "
              + English.grouped(limit)
              + " "
              + things
              + ". Hand in a smaller one.");
    }
  }

  /** Each arrow's label, whole where it was typed, and else in its parts. */
  public List<List<String>> slots() {
    return arrows.stream().map(Labelled::slots).toList();
  }
}
