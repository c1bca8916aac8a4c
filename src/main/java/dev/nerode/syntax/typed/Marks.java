package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.Sketch;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Which states start and accept, where a file may say so in several ways. The marks in a table or
 * picture come first, then declarations, then prose. A later one must agree with an earlier one.
 */
final class Marks {
  private final Sketch sketch;
  private final Map<Part, Set<String>> settled = new EnumMap<>(Part.class);
  private final Map<Part, Set<String>> declaredSets = new EnumMap<>(Part.class);
  private final Map<Claims.Claim, Place> denials = new LinkedHashMap<>();
  private final Map<Claims.Claim, Place> waiting = new LinkedHashMap<>();
  private boolean noneAccepts;

  Marks(Sketch sketch) {
    this.sketch = sketch;
    settle();
  }

  /** Makes the marks so far those that others must agree with. */
  void settle() {
    settled.put(Part.START, new HashSet<>(sketch.idsOf(Drawing.State::start)));
    settled.put(Part.ACCEPT, new HashSet<>(sketch.idsOf(Drawing.State::accepting)));
    waiting.forEach((claim, place) -> claim(claim, place, true));
    waiting.clear();
  }

  /** Lines such as "final: q1" add up, but a set in braces is the whole part. */
  void declare(Declaration said, List<String> states) {
    Set<String> earlier = Objects.requireNonNull(settled.get(said.part()));
    Set<String> given = new HashSet<>(states);
    boolean isWhole = NameSets.isSet(said.value());
    noneAccepts |= said.part() == Part.ACCEPT && states.isEmpty();
    boolean disagrees =
        (!earlier.isEmpty() && (isWhole ? !earlier.equals(given) : !earlier.containsAll(given)))
            || (isWhole && !declaredSets.computeIfAbsent(said.part(), part -> given).equals(given));
    if (disagrees && states.stream().allMatch(sketch::has)) {
      disagreeWith(said.place());
    } else {
      states.forEach(state -> mark(said.part(), state, said.place()));
    }
  }

  /** Notes the marks of a name in a list of the states. */
  void markAsTyped(String state, MarkedName typed, Place place) {
    if (!state.isEmpty() && typed.start()) {
      waiting.put(new Claims.Claim(state, Part.START, true), place);
    }
    if (!state.isEmpty() && typed.accepting()) {
      waiting.put(new Claims.Claim(state, Part.ACCEPT, true), place);
    }
  }

  /** Follows prose where nothing else gives the part, if it {@code counts}; a comment does not. */
  void claim(Claims.Claim claim, Place place, boolean counts) {
    Set<String> earlier = Objects.requireNonNull(settled.get(claim.part()));
    if (!claim.holds()) {
      denials.putIfAbsent(claim, place);
    } else if (!earlier.isEmpty() || (noneAccepts && claim.part() == Part.ACCEPT)) {
      if (!earlier.contains(claim.state())) {
        disagreeWith(place);
      }
    } else if (counts) {
      mark(claim.part(), claim.state(), place);
    }
  }

  void markIfNoneIs(Part part, String state) {
    if (!state.isEmpty() && sketch.states().stream().noneMatch(other -> has(other, part))) {
      mark(part, state, Place.NOWHERE);
    }
  }

  void checkDenials() {
    denials.forEach(
        (claim, place) -> {
          if (has(sketch.state(claim.state()), claim.part())) {
            disagreeWith(place);
          }
        });
  }

  /** Whether a gloss's subject has each part that the gloss has a word for. */
  boolean bearOut(Claims claims, String text) {
    Drawing.State state = sketch.state(claims.subject());
    return Words.deny(text)
        || ((state.start() || !Words.speakOfStart(text))
            && (state.accepting() || !Words.speakOfAccepting(text)));
  }

  boolean saysNoneAccepts() {
    return noneAccepts;
  }

  boolean someAcceptAndSomeDoNot() {
    int accepting = Objects.requireNonNull(settled.get(Part.ACCEPT)).size();
    return accepting > 0 && accepting < sketch.states().size();
  }

  void disagreeWith(Place place) {
    sketch
        .source()
        .report(
            Diagnostic.review(
                    "unread-remark",
                    "This line and the rest of the answer disagree on which states start or accept."
                        + " The line was not followed. Make them agree.")
                .at(place));
  }

  private static boolean has(Drawing.State state, Part part) {
    return part == Part.START ? state.start() : state.accepting();
  }

  private void mark(Part part, String state, Place place) {
    if (part == Part.START) {
      sketch.markStart(state, place);
    } else {
      sketch.markAccepting(state, place);
    }
  }
}
