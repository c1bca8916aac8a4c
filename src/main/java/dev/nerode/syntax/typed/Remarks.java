package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.OtherMachines;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.plain.Line;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Accounts for all that a file says besides its states and arrows. Each line marks states, is known
 * to be decoration, or is unexplained.
 */
public final class Remarks {
  /**
   * Words beside a state, such as a cell of notes in its row. An empty one only says whose row the
   * line is.
   *
   * @param state "" after a rule
   */
  public record Note(String state, String text, Place place) {}

  /** Words with which people give transitions that they have not written down, or change those. */
  private static final List<String> CUES =
      List.of(
          "otherwise",
          "else",
          "missing",
          "remaining",
          "omitted",
          "unspecified",
          "unlisted",
          "undefined",
          "shown",
          "loop",
          "loops",
          "stay",
          "stays",
          "remain",
          "remains",
          "swapped",
          "complement",
          "changes",
          "ignore",
          "ignored",
          "reverse",
          "reversed",
          "instead",
          "goes",
          "includegraphics");

  /** With these the automaton as written is not yet the answer, even if it is right. */
  private static final List<String> ORDERS = List.of("swap", "flip", "invert", "exchange");

  private static final List<String> CORRECTIONS =
      List.of("edit", "correction", "typo", "should", "meant");
  private static final List<String> CONDITIONS =
      List.of("if", "unless", "times", "once", "twice", "also", "except");
  private static final List<String> QUANTIFIERS =
      List.of("both", "all", "every", "each", "other", "others", "rest", "also");
  private static final List<String> OF_WORDS =
      List.of("string", "strings", "word", "words", "input", "inputs");
  private static final List<String> OF_ACCEPTING =
      List.of("end", "goal", "terminal", "circle", "circled", "bold");

  /** A transition that reads, pops and pushes has so many parts. */
  private static final int STACK_SLOTS = 3;

  private static final int LONGEST_LINE = 2_000;

  private final Source source;
  private final Sketch sketch;
  private final StateNamer names;
  private final Alphabet symbols;
  private final Marks marks;

  /** The state whose row stands on a line, and whom a comment there is about. */
  private final Map<Integer, String> rows = new HashMap<>();

  private final List<Line> skipped = new ArrayList<>();

  /** The first place that may give accepting states, should none be marked. */
  private @Nullable Place hint;

  public Remarks(Sketch sketch) {
    this.sketch = sketch;
    source = sketch.source();
    names = new StateNamer(sketch);
    marks = new Marks(sketch);
    symbols =
        Objects.requireNonNullElseGet(
            source.alphabet(),
            () ->
                Alphabet.of(
                    sketch.labels().stream().filter(label -> label.length() == 1).toList()));
  }

  /**
   * Reads what no reader has used.
   *
   * @param firstLine where the states and arrows begin; what stands above and says nothing is a
   *     title
   * @return the place that may give accepting states in a way that was not read, if any
   */
  public Optional<Place> read(Outline rest, List<Note> notes, int firstLine) {
    List<Line> prose = new ArrayList<>(rest.body());
    Declarations declarations = new Declarations(sketch, names, marks, symbols);
    for (Declaration declaration : rest.declarations()) {
      if (!declaration.generic() && !declarations.apply(declaration)) {
        prose.add(declaration.line());
      }
    }
    marks.settle();
    notes.stream()
        .filter(note -> note.text().isEmpty())
        .forEach(note -> rows.put(note.place().line(), note.state()));
    notes.stream().filter(note -> !note.text().isEmpty()).forEach(this::read);
    prose.addAll(rest.asides());
    prose.sort(Comparator.comparingInt(Line::number));
    for (Line line : prose) {
      boolean isBelow = line.number() > firstLine && !line.is(Line.Trait.HEADING);
      if (isDecoration(line, isBelow)
          && isBelow
          && !line.isAside()
          && Words.proseIn(line.text()) > 0) {
        skipped.add(line);
      }
    }
    rest.declarations().stream()
        .filter(Declaration::generic)
        .forEach(said -> marks.markIfNoneIs(said.part(), names.of(said.value())));
    marks.checkDenials();
    source.skip(skipped);
    return marks.saysNoneAccepts() ? Optional.empty() : Optional.ofNullable(hint);
  }

  private void read(Note note) {
    Claims claims = claims(note.text(), note.state());
    claims.sure().forEach(claim -> marks.claim(claim, note.place(), true));
    hintAt(note.place(), speaksOfAccepting(note.text()) || Words.in(note.text()).size() == 1);
    Optional<String> machine =
        OtherMachines.withAction(
            note.text(), word -> symbols.contains(word) || !names.of(word).isEmpty());
    boolean ofTransition = note.state().isEmpty();
    if (machine.isPresent() || (ofTransition && Words.hasAny(note.text(), CONDITIONS))) {
      source.report(
          Diagnostic.review(
                  "unread-remark",
                  "The note "
                      + Notation.quoted(note.text())
                      + " was not read. "
                      + machine.map(it -> "It is that of " + it + ". ").orElse("")
                      + "A finite automaton's transition reads a symbol, with no condition, and"
                      + " does nothing else.")
              .at(note.place()));
    } else if (claims.sure().isEmpty()
        && (ofTransition
            ? !Words.areIdle(note.text())
            : !claims.others().isEmpty()
                || Words.hasAny(note.text(), CUES)
                || !marks.bearOut(claims, note.text()))) {
      unexplained("The note " + Notation.quoted(note.text()), note.place());
    }
  }

  /** Uses the line or reports it, unless it is known to say nothing of the automaton. */
  private boolean isDecoration(Line line, boolean isBelow) {
    String text = line.trimmed();
    Place place = Place.line(line.number());
    boolean isLegend =
        text.startsWith("=")
            || Words.roleOf(text.substring(0, Words.endOf(text, 0))) == Words.Role.VERB;
    Claims claims =
        claims(isLegend ? line.withBullet().text() : text, rows.getOrDefault(line.number(), ""));
    List<Rule> rules =
        claims.namesState() && !line.isAside() ? RuleReader.on(line, source.alphabet()) : List.of();
    if (!rules.isEmpty() && rules.stream().allMatch(this::isAboutStates)) {
      rules.stream()
          .filter(rule -> !isDrawn(rule))
          .findFirst()
          .ifPresent(rule -> disagreeing(place));
      return false;
    } else if (isTest(text)
        && (!claims.namesState()
            || (Words.proseIn(text) < 3 && !Words.has(text, Words.Role.VERB)))) {
      return true;
    }
    claims.sure().forEach(claim -> marks.claim(claim, place, !line.isAside()));
    boolean ofStates = Words.speakOfStates(text) && !Words.hasAny(text, OF_WORDS);
    hintAt(
        place,
        claims.namesState()
            ? speaksOfAccepting(text) || !claims.subject().isEmpty()
            : ofStates && speaksOfAccepting(text));
    if (claims.misreadsMarks()) {
      marks.disagreeWith(place);
    } else if (!claims.namesState()
        && ofStates
        && Words.speakOfAccepting(text)
        && !Words.deny(text)
        && Words.hasAny(text, QUANTIFIERS)
        && marks.someAcceptAndSomeDoNot()) {
      source.report(unread(place));
    } else if ((ofStates && Words.hasAny(text, ORDERS))
        || (claims.namesState() && Words.hasAny(text, CORRECTIONS))
        || (!line.isAside()
            && sketch.slots().stream().noneMatch(Remarks::usesStore)
            && OtherMachines.withAction(text, symbols::contains)
                .equals(Optional.of(WrongMachine.PUSHDOWN)))) {
      source.report(
          Diagnostic.review(
                  "unread-remark",
                  "This line seems to change the automaton or to add to what it does, and was not"
                      + " followed. Put all of the answer into its states and transitions.")
              .at(place));
    } else if (mayMatter(text, claims)
        || (isBelow
            && claims.sure().isEmpty()
            && claims.subject().isEmpty()
            && Words.areForeign(text))) {
      unexplained("The line " + Notation.quoted(text), place);
    } else {
      return claims.sure().isEmpty()
          && !(Words.speakOfMarks(text) && !ofStates && !claims.namesState() && isAboutSigns(line));
    }
    return false;
  }

  private static boolean usesStore(List<String> slots) {
    return slots.size() >= STACK_SLOTS
        || OtherMachines.withLabel(slots.get(0), sign -> false)
            .filter(machine -> !machine.equals(WrongMachine.MEALY))
            .isPresent();
  }

  private static boolean isAboutSigns(Line line) {
    return Stream.of("*", "→", "->").anyMatch(line.withBullet().text()::contains);
  }

  private boolean mayMatter(String text, Claims claims) {
    boolean hasWords = Words.proseIn(text) > 0;
    return !claims.others().isEmpty()
        || text.length() > LONGEST_LINE
        || text.contains("![")
        || text.contains("<img")
        || Words.hasAny(text, CUES)
        || (Words.hasAny(text, QUANTIFIERS)
            && Words.hasAny(
                text,
                List.of("transition", "transitions", "arrows", "go", "goes", "lead", "leads")))
        || (!claims.subject().isEmpty()
            && claims.sure().isEmpty()
            && !(hasWords && marks.bearOut(claims, text)))
        || (!hasWords
            && (Words.hasEllipsis(text) || text.contains("→") || text.contains("->"))
            && claims.sure().isEmpty());
  }

  /** Whether the line begins with a word over the alphabet and says how its run ends. */
  private boolean isTest(String text) {
    List<String> words = Words.in(text);
    return !words.isEmpty()
        && TypedSymbols.isWord(words.get(0), symbols)
        && names.of(words.get(0)).isEmpty()
        && !(words.get(0).equals("a")
            && text.startsWith("a ")
            && words.size() > 1
            && Words.isProse(words.get(1)))
        && (Words.speakOfAccepting(text)
            || Words.has(text, Words.Role.REJECT)
            || Words.hasAny(text, List.of("yes", "no"))
            || text.contains("✓")
            || text.contains("✗"));
  }

  private boolean isAboutStates(Rule rule) {
    return !names.of(rule.from()).isEmpty()
        && (symbols.contains(rule.label()) || Notation.EMPTY_WORD_SPELLINGS.contains(rule.label()));
  }

  private boolean isDrawn(Rule rule) {
    List<String> targets =
        names.of(rule.to()).isEmpty() ? NameSets.members(rule.to()) : List.of(rule.to());
    return targets.stream()
        .allMatch(to -> names.hasArrow(names.of(rule.from()), rule.label(), names.of(to)));
  }

  private Claims claims(String text, String about) {
    return Claims.in(text.substring(0, Math.min(text.length(), LONGEST_LINE)), about, names::of);
  }

  private static boolean speaksOfAccepting(String text) {
    return Words.speakOfAccepting(text)
        || Words.hasAny(text, OF_ACCEPTING)
        || Words.in(text).contains("F");
  }

  private void hintAt(Place place, boolean mayGiveAccepting) {
    hint = hint == null && mayGiveAccepting ? place : hint;
  }

  private void unexplained(String what, Place place) {
    source.unexplained(
        "unexplained",
        what
            + " may say something about the automaton, but was not understood. Put all of"
            + " the answer into its states and transitions.",
        place);
  }

  private void disagreeing(Place place) {
    source.report(
        Diagnostic.review(
                "unread-remark",
                "This line gives a transition that the rest of the answer does not have, and was"
                    + " not followed. Make them agree.")
            .at(place));
  }

  private static Diagnostic unread(Place place) {
    return Diagnostic.review(
            "unread-remark",
            "This line may say which states start or accept, but was not read. Write lines such as"
                + " 'Start: q0' and 'Accept: q1, q2'.")
        .at(place);
  }
}
