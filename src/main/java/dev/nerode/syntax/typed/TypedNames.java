package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.Sketch;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the states that typed text refers to, however their names and sets are spelled. */
public final class TypedNames {
  private static final int LONGEST_RUN = 40;

  private final Sketch sketch;

  /** The states by {@link NameSets#key}; more than one where spelling alone tells them apart. */
  private final Map<String, List<String>> byKey = new HashMap<>();

  private final boolean anyCase;

  public TypedNames(Sketch sketch) {
    this(sketch, false);
  }

  /**
   * With {@code anyCase}, Q1 finds q1 unless both are states: a word processor capitalises cells.
   */
  public TypedNames(Sketch sketch, boolean anyCase) {
    this.sketch = sketch;
    this.anyCase = anyCase;
  }

  /** Adds a state, which must be new. */
  public void add(MarkedName state, Place place) {
    sketch.addState(
        state.name(), new Drawing.State(state.name(), state.start(), state.accepting()), place);
    byKey.computeIfAbsent(key(state.name()), key -> new ArrayList<>()).add(state.name());
  }

  /** The state of this name, added if it is new. */
  public String mention(String name) {
    String known = known(name);
    if (!sketch.has(known)) {
      add(new MarkedName(known, false, false), Place.NOWHERE);
    }
    return known;
  }

  /** Adds the states that a file lists, and says whether it has such a list. */
  public boolean addDeclared(Outline outline) {
    boolean listed = false;
    for (Declaration said : outline.declarations(Part.STATES)) {
      List<String> members = said.members();
      boolean isSet = NameSets.isBracketed(said.value());
      // With no brackets, "States: 3" and "States: one for each remainder" list nothing.
      if (!said.isDescription()
          && (isSet
              || (said.value().contains(",")
                  && members.size() == said.value().split(",").length))) {
        members.forEach(this::mention);
        listed = true;
      }
    }
    return listed;
  }

  /** The one state that the text names, if there is one; else the states that it lists. */
  public List<String> in(String text) {
    String whole = known(text);
    if (sketch.has(whole)) {
      return List.of(whole);
    }
    return NameSets.members(whole).stream().map(this::known).toList();
  }

  private String key(String name) {
    return NameSets.key(anyCase ? name.toLowerCase(Locale.ROOT) : name);
  }

  /** The name as the sketch has it; if it has none, the name without its marks. */
  public String known(String typed) {
    if (sketch.has(typed)) {
      return typed;
    }
    String name = MarkedName.of(typed).name();
    // A dash is no transition, even where ∅ is a state.
    if (sketch.has(name)
        || (NameSets.isNothing(name) && !Notation.EMPTY_SET_SPELLINGS.contains(name))) {
      return name;
    }
    List<String> alike = byKey.getOrDefault(key(name), List.of());
    return alike.size() == 1 ? alike.get(0) : name;
  }

  /** What the marks and the remark on a state's name say, as notes on that state. */
  public List<Remarks.Note> marksOn(String typed, Place place) {
    String state = known(typed);
    if (!sketch.has(state) || state.equals(typed)) {
      return List.of();
    }
    MarkedName marked = MarkedName.of(typed);
    return Stream.of(
            marked.start() ? "start" : "", marked.accepting() ? "accepting" : "", marked.remark())
        .filter(text -> !text.isEmpty())
        .map(text -> new Remarks.Note(state, text, place))
        .toList();
  }

  /**
   * The states whose names a text runs together, as q0q1 does; none unless there is just one way.
   */
  public List<String> runTogether(String text) {
    List<String> states = new ArrayList<>();
    for (int from = 0; from < text.length() && text.length() < LONGEST_RUN; ) {
      int start = from;
      int[] ends =
          IntStream.rangeClosed(from + 1, text.length())
              .filter(end -> sketch.has(known(text.substring(start, end))))
              .toArray();
      if (ends.length != 1 || states.contains(known(text.substring(from, ends[0])))) {
        return List.of();
      }
      states.add(known(text.substring(from, ends[0])));
      from = ends[0];
    }
    return states.size() > 1 ? states : List.of();
  }
}
