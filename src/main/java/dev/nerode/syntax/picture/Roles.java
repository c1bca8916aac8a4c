package dev.nerode.syntax.picture;

import dev.nerode.syntax.picture.Picture.Line;
import dev.nerode.syntax.picture.Picture.Look;
import dev.nerode.syntax.picture.Picture.Shape;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells a picture's states from its other shapes, by how each is drawn and which lines meet it. */
final class Roles {
  /** What a shape is there for. */
  enum Role {
    STATE,
    /** The free end of an arrow that marks a state. */
    MARKER,
    NOTE
  }

  private final @Nullable Alphabet alphabet;

  /** These are only looked up in, so their order never shows. */
  private final Map<String, Shape> shapes = new HashMap<>();

  private final Set<String> entered = new HashSet<>();
  private final Set<String> left = new HashSet<>();
  private final Set<String> enteredByArrow = new HashSet<>();
  private final Set<String> leftByArrow = new HashSet<>();
  private final Set<String> labelled = new HashSet<>();
  private final Map<String, Role> roles = new HashMap<>();

  Roles(Picture picture, @Nullable Alphabet alphabet) {
    this.alphabet = alphabet;
    for (Shape shape : picture.shapes()) {
      shapes.merge(shape.id(), shape, (old, other) -> old.look() == Look.STATE ? old : other);
    }
    picture.lines().forEach(this::meet);
    shapes.forEach((id, shape) -> roles.put(id, role(shape)));
    findBlankMarker(picture);
  }

  /** An id that no shape has counts as a state's, so that the sketch tells of it. */
  Role of(String id) {
    return roles.getOrDefault(id, Role.STATE);
  }

  @Nullable Shape shape(String id) {
    return shapes.get(id);
  }

  boolean isEntered(String id) {
    return entered.contains(id);
  }

  boolean isJoined(String id) {
    return entered.contains(id) || left.contains(id);
  }

  /** Whether the line has more on it than "start". */
  boolean hasLabel(Line line) {
    String label = line.label().strip();
    return !label.isEmpty()
        && (!Wording.isStart(label) || (alphabet != null && alphabet.contains(label)));
  }

  /** Whether the shape is called the start, by its text or by an id that is not shown. */
  static boolean callsStart(Shape shape) {
    boolean outlined = shape.look() == Look.STATE || shape.look() == Look.BOX;
    return Wording.isStart(shape.text())
        || ((!outlined || shape.text().isBlank()) && Wording.isStart(shape.id()));
  }

  private void meet(Line line) {
    left.add(line.from());
    entered.add(line.to());
    if (line.isArrow()) {
      leftByArrow.add(line.from());
      enteredByArrow.add(line.to());
    }
    if (hasLabel(line)) {
      // Words or an ε beside a dot, as in "[*] --> p : begin here", do not make the dot a state.
      boolean readsNothing =
          Wording.isRemark(line.label(), alphabet)
              || Notation.EMPTY_WORD_SPELLINGS.contains(line.label().strip());
      for (String id : List.of(line.from(), line.to())) {
        Shape shape = shapes.get(id);
        if (shape != null && !(readsNothing && isBare(shape))) {
          labelled.add(id);
        }
      }
    }
  }

  private static boolean isBare(Shape shape) {
    return shape.look() == Look.POINT
        || shape.look() == Look.END
        || (shape.look() == Look.TEXT && shape.text().isBlank());
  }

  private Role role(Shape shape) {
    String id = shape.id();
    if (shape.state().start() || (Wording.isDots(shape.text()) && isJoined(id))) {
      return Role.STATE;
    } else if (callsStart(shape) && !entered.contains(id) && !labelled.contains(id)) {
      return shape.state().accepting() && !left.contains(id) ? Role.STATE : Role.MARKER;
    } else if (shape.look() == Look.STATE || shape.state().accepting()) {
      return Role.STATE;
    } else if (shape.look() == Look.BOX) {
      boolean inUse =
          labelled.contains(id) || enteredByArrow.contains(id) || leftByArrow.contains(id);
      boolean remarks = Wording.isProse(shape.text()) || Wording.isDots(shape.text());
      return inUse || !remarks ? Role.STATE : Role.NOTE;
    }
    boolean passedThrough =
        labelled.contains(id)
            ? entered.contains(id) && left.contains(id)
            : enteredByArrow.contains(id) && leftByArrow.contains(id);
    if (passedThrough || (labelled.contains(id) && !Wording.isProse(shape.text()))) {
      return Role.STATE;
    }
    return isBare(shape) ? Role.MARKER : Role.NOTE;
  }

  /** Where nothing else marks a start, the one empty circle among named states may. */
  private void findBlankMarker(Picture picture) {
    List<Shape> blank =
        picture.shapes().stream()
            .filter(shape -> of(shape.id()) == Role.STATE && shape.text().isBlank())
            .filter(shape -> !shape.state().accepting())
            .toList();
    boolean started =
        picture.shapes().stream()
            .anyMatch(
                shape ->
                    shape.state().start()
                        || (of(shape.id()) == Role.MARKER && left.contains(shape.id())));
    if (blank.size() == 1 && !started) {
      String id = blank.get(0).id();
      if (leftByArrow.contains(id) && !entered.contains(id) && !labelled.contains(id)) {
        roles.put(id, Role.MARKER);
      }
    }
  }
}
