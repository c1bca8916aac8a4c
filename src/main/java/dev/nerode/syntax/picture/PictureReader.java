package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing.State;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.picture.Picture.Line;
import dev.nerode.syntax.picture.Picture.Look;
import dev.nerode.syntax.picture.Picture.Note;
import dev.nerode.syntax.picture.Picture.Shape;
import dev.nerode.syntax.picture.Roles.Role;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the automaton that a picture shows. Each shape, line and note is used, is plainly
 * decoration, or is reported as unexplained.
 */
final class PictureReader {
  /** How surely a line from no state to a state marks the start, surest first. */
  private enum Entry {
    PLAIN,
    LIKELY,
    POSSIBLE
  }

  /** Text up to this length at an arrow's tail is a dummy's name, such as "i" or "qi". */
  private static final int LONGEST_DUMMY_NAME = 3;

  private final Picture picture;
  private final Sketch sketch;
  private final Source source;
  private final @Nullable Alphabet alphabet;
  private final Roles roles;
  private final List<Shape> states;
  private final List<Note> notes;
  private final Set<String> starts = new HashSet<>();
  private final Set<String> accepting = new HashSet<>();

  private PictureReader(Picture picture, Sketch sketch) {
    this.picture = picture;
    this.sketch = sketch;
    source = sketch.source();
    Alphabet expected = source.expected().alphabet();
    alphabet = expected != null || sketch.declared().size() == 0 ? expected : sketch.declared();
    roles = new Roles(picture, alphabet);
    states = picture.shapes().stream().filter(shape -> isState(shape.id())).toList();
    notes = new ArrayList<>(picture.notes());
  }

  /** Adds the picture's states and transitions to the sketch. */
  static void read(Picture picture, Sketch sketch) {
    requireShort(picture.lines().stream().map(Line::label));
    PictureReader reader = new PictureReader(picture, sketch);
    requireShort(
        picture.lines().stream()
            .flatMap(line -> Stream.of(line.from(), line.to()))
            .map(reader::textBesideStates));
    reader.addStates();
    reader.addLines();
    reader.markByWords(Part.START, reader.starts);
    reader.markByWords(Part.ACCEPT, reader.accepting);
    if (reader.checkNotes() && reader.accepting.isEmpty()) {
      reader.checkWords();
      reader.checkStyles();
    }
  }

  /** One text may be on, or at the end of, very many lines, and is looked at for each. */
  private static void requireShort(Stream<String> texts) {
    Sketch.requireFewCharacters(texts.mapToLong(String::length).sum());
  }

  private String textBesideStates(String id) {
    Shape shape = roles.shape(id);
    return shape == null || isState(id) ? "" : shape.text();
  }

  private boolean isState(String id) {
    return roles.of(id) == Role.STATE;
  }

  private void addStates() {
    boolean someOutlined = states.stream().anyMatch(shape -> shape.look() == Look.STATE);
    for (Shape shape : picture.shapes()) {
      if (!isState(shape.id())) {
        notes.add(new Note(shape.text(), null, shape.place()));
        continue;
      }
      State state = shape.state();
      boolean accepts = state.accepting() || shape.look() == Look.END;
      sketch.addState(shape.id(), state.marked(state.start(), accepts), shape.place());
      if (state.start()) {
        starts.add(shape.id());
      }
      if (accepts) {
        accepting.add(shape.id());
      }
      if (Wording.isDots(shape.text())) {
        reportDots(shape.place());
      } else if (someOutlined && !isOutlined(shape) && !state.start() && !state.accepting()) {
        source.unexplained(
            "unclear-node",
            shown(shape)
                + " is not drawn as a state, but was read as one because of its arrows. Draw it"
                + " like the other states, or remove it.",
            shape.place());
      } else if (Wording.isProse(shape.text()) && Wording.saysAccepting(shape.text())) {
        notes.add(new Note(shape.text(), shape.id(), shape.place()));
      }
    }
  }

  private static boolean isOutlined(Shape shape) {
    return shape.look() == Look.STATE || shape.look() == Look.BOX;
  }

  private void addLines() {
    List<Line> entries = new ArrayList<>();
    List<Line> exits = new ArrayList<>();
    boolean someHeaded =
        picture.lines().stream()
            .anyMatch(line -> line.headed() && isState(line.from()) && isState(line.to()));
    for (Line line : picture.lines()) {
      Shape from = isState(line.from()) ? null : roles.shape(line.from());
      Shape to = isState(line.to()) ? null : roles.shape(line.to());
      if (from == null && to == null) {
        addTransition(line, someHeaded);
      } else if (roles.of(line.from()) == Role.NOTE || roles.of(line.to()) == Role.NOTE) {
        lineOfNote(line, from, to, entries);
      } else if (to == null) {
        entries.add(line);
      } else if (from == null && (line.isArrow() || to.look() == Look.END)) {
        exits.add(line);
      } else if (!line.dashed() || roles.hasLabel(line)) {
        leaveOut(line, "does not run from a state to a state");
      }
    }
    markStarts(entries);
    boolean otherMarks = !accepting.isEmpty();
    exits.forEach(exit -> markExit(exit, otherMarks));
  }

  private void addTransition(Line line, boolean someHeaded) {
    if (Wording.isDots(line.label()) && (alphabet == null || !alphabet.spells(line.label()))) {
      reportDots(line.place());
    } else if (someHeaded && !line.headed() && !line.from().equals(line.to())) {
      source.unexplained(
          "no-arrowhead",
          "This line has no arrowhead, and was read as leaving the state that is named first. Give"
              + " it one.",
          line.place());
    }
    sketch.addDrawnArrow(line.from(), line.label(), line.to(), line.place());
  }

  /** A line with a note at one end at least. An end that is null is a state. */
  private void lineOfNote(Line line, @Nullable Shape from, @Nullable Shape to, List<Line> entries) {
    if (from != null && to == null) {
      notes.add(new Note(from.text(), line.to(), from.place()));
    } else if (from == null && to != null) {
      notes.add(new Note(to.text(), line.from(), to.place()));
    }
    if (roles.hasLabel(line)) {
      leaveOut(line, "has a label, but one of its ends is text and not a state");
    } else if (to == null && (line.isArrow() || !line.label().isBlank())) {
      entries.add(line);
    } else if (from == null && line.isArrow()) {
      leaveOut(line, "leads from a state to text");
    }
  }

  /** The surest lines mark the start. A state's own mark is as sure as any. */
  private void markStarts(List<Line> entries) {
    boolean ownMarks = !starts.isEmpty();
    Entry surest = ownMarks ? Entry.PLAIN : Entry.POSSIBLE;
    for (Line line : entries) {
      surest = entry(line).compareTo(surest) < 0 ? entry(line) : surest;
    }
    // An author marks every start in one way, so a line of another sort may be a pointer.
    Set<String> sorts = new HashSet<>();
    for (Line line : entries) {
      if (entry(line) == surest && starts.add(line.to())) {
        sketch.markStart(line.to(), line.place());
        Shape tail = roles.shape(line.from());
        sorts.add(
            tail == null ? "" : tail.look() + " " + Wording.isStart(tail.text() + line.label()));
        if (ownMarks
            || sorts.size() > 1
            || surest == Entry.POSSIBLE
            || roles.hasLabel(line)
            || (tail != null && tail.state().accepting())) {
          source.unexplained(
              "unclear-start",
              "This line was read as marking a start state, but may mean something else. Mark each"
                  + " start with a plain arrow from nothing, with no label.",
              line.place());
        }
      }
    }
    for (Line line : entries) {
      if (!starts.contains(line.to())) {
        leaveOut(line, "points at a state, and may mark another start");
      }
    }
    if (starts.isEmpty()) {
      startAtDot();
    }
  }

  private Entry entry(Line line) {
    Shape tail = roles.shape(line.from());
    if (tail == null || Roles.callsStart(tail) || Wording.isStart(line.label())) {
      return Entry.PLAIN;
    } else if (roles.of(line.from()) == Role.MARKER) {
      return line.isArrow() ? Entry.PLAIN : Entry.LIKELY;
    }
    String text = tail.text().strip();
    return text.length() <= LONGEST_DUMMY_NAME || (Wording.saysStart(text) && !text.contains(" "))
        ? Entry.LIKELY
        : Entry.POSSIBLE;
  }

  /** In "[*] --> p : a" the dot is the start state itself. */
  private void startAtDot() {
    List<Shape> dots = states.stream().filter(shape -> shape.look() == Look.POINT).toList();
    if (dots.size() == 1 && states.size() > 1 && !roles.isEntered(dots.get(0).id())) {
      sketch.markStart(dots.get(0).id(), dots.get(0).place());
    }
  }

  /** An arrow out of a state into nothing marks acceptance in some books. */
  private void markExit(Line exit, boolean otherMarks) {
    Shape state = roles.shape(exit.from());
    Shape head = roles.shape(exit.to());
    if (state == null || head == null) {
      sketch.markAccepting(exit.from(), exit.place());
      return;
    } else if (Wording.saysRejecting(exit.label()) || Roles.callsStart(head)) {
      leaveOut(exit, "leads from a state to no state");
      return;
    } else if (!accepting.add(exit.from())) {
      return;
    }
    boolean plain =
        head.look() == Look.END
            && !otherMarks
            && !Wording.saysRejecting(state.id() + " " + state.text())
            && (exit.label().isBlank() || Wording.saysAccepting(exit.label()));
    if (!plain) {
      source.unexplained(
          "unclear-accepting",
          "This arrow leads to no state, and was read as marking "
              + Notation.quoted(state.state().name())
              + " as accepting. Mark all accepting states in one way, and no others.",
          exit.place());
    }
    sketch.markAccepting(exit.from(), exit.place());
  }

  /**
   * Where nothing is drawn for a part, "q0 (start)" in a state or "accepting" beside it gives it.
   */
  private void markByWords(Part part, Set<String> marked) {
    List<Note> saying = new ArrayList<>(marked.isEmpty() ? notes : List.of());
    saying.removeIf(
        note ->
            note.about() == null
                || !isState(note.about())
                || !Part.inPhrase(note.text().strip()).contains(part));
    for (Shape shape : marked.isEmpty() ? states : List.<Shape>of()) {
      MarkedName name = MarkedName.of(Notation.singleSpaced(shape.text()));
      if (shape.text().endsWith(")")
          && Words.speakOfMarks(shape.text())
          && (part == Part.START ? name.start() : name.accepting())) {
        saying.add(new Note(shape.text(), shape.id(), shape.place()));
      }
    }
    for (Note note : saying) {
      String id = Objects.requireNonNull(note.about());
      marked.add(id);
      if (part == Part.START) {
        sketch.markStart(id, note.place());
      } else {
        sketch.markAccepting(id, note.place());
      }
    }
  }

  /** Tells of the notes that may say what the states and arrows do not, and whether none does. */
  private boolean checkNotes() {
    boolean decoration = true;
    for (Note note : notes) {
      String text = note.text().strip();
      String about = note.about();
      if (Wording.isDots(text)) {
        source.unexplained("ellipsis", dots(), note.place());
      } else if (Wording.saysOmitted(text)
          || (about == null && !text.isEmpty() && alphabet != null && alphabet.contains(text))
          || (about != null && contradicts(text, about))) {
        source.unexplained(unread(text, note.place()));
        decoration = false;
      }
    }
    return decoration;
  }

  private static Diagnostic unread(String text, Place place) {
    return Diagnostic.warning(
            "unread-note",
            "The text "
                + Notation.quoted(text)
                + " was not read as part of the automaton. If it is, draw what it says.")
        .at(place);
  }

  private boolean contradicts(String text, String id) {
    return isState(id)
        && (accepting.contains(id)
            ? Wording.saysRejecting(text)
                || (Wording.mentionsAccepting(text) && !Wording.saysAccepting(text))
            : Wording.saysAccepting(text) || (Wording.isStart(text) && !starts.contains(id)));
  }

  /** Where no state accepts, a name, a note or a comment may be meant to say which do. */
  private void checkWords() {
    for (Cursor cursor = new Cursor(source.text()); !cursor.atEnd(); cursor.next()) {
      Place place = cursor.place();
      String line = cursor.take(c -> c != '\n');
      if (Wording.mentionsAccepting(line)) {
        sketch.mayMarkAccepting(unread(line.strip(), place));
        return;
      }
    }
  }

  /** So may a colour, an outline or a star. */
  private void checkStyles() {
    for (Shape shape : states) {
      Shape first = states.get(0);
      if (!shape.style().equals(first.style()) || shape.text().contains("*")) {
        Shape odd = shape.style().length() < first.style().length() ? first : shape;
        sketch.mayMarkAccepting(
            Diagnostic.warning(
                    "unclear-accepting",
                    shown(odd)
                        + " differs from other states in its style or name, which was not read as"
                        + " an accepting mark. If it accepts, mark it so.")
                .at(odd.place()));
        return;
      }
    }
  }

  /** Dots read as one state may give the right language by chance, so a person always looks. */
  private void reportDots(Place place) {
    source.report(Diagnostic.review("ellipsis", dots()).at(place));
  }

  private static String dots() {
    return "These dots seem to stand for states or arrows that are not drawn, which Nerode cannot"
        + " fill in. Draw them all.";
  }

  private void leaveOut(Line line, String why) {
    source.unexplained(
        "unclear-line",
        "This line "
            + why
            + ". It was left out. If it is a transition, draw it between two states.",
        line.place());
  }

  private static String shown(Shape shape) {
    return "The node " + Notation.quoted(shape.state().name());
  }
}
