package dev.nerode.syntax.typed;

import dev.nerode.syntax.Sketch;
import dev.nerode.text.Notation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the state of a finished sketch that prose means by a name. */
final class StateNamer {
  private final Sketch sketch;

  /** These are only looked up in, so their order never shows. */
  private final Map<String, String> byName = new HashMap<>();

  private final Map<String, String> byKey = new HashMap<>();
  private @Nullable Set<List<String>> arrows;

  StateNamer(Sketch sketch) {
    this.sketch = sketch;
    for (String id : sketch.idsOf(state -> !state.name().isEmpty())) {
      String name = sketch.state(id).name();
      byName.putIfAbsent(name, id);
      byKey.merge(key(name), id, (one, other) -> "");
    }
  }

  /** The state's id, or "". */
  String of(String typed) {
    String name = byName.containsKey(typed) ? typed : MarkedName.of(typed).name();
    boolean isNothing = NameSets.isNothing(name) && !Notation.EMPTY_SET_SPELLINGS.contains(name);
    return byName.getOrDefault(name, isNothing ? "" : byKey.getOrDefault(key(name), ""));
  }

  /** Letter case counts where a name could be a word. */
  private static String key(String name) {
    return NameSets.key(
        name.chars().allMatch(Character::isLetter) && name.length() < 3 ? name : Words.lower(name));
  }

  /** Whether an arrow between two states lists a symbol. */
  boolean hasArrow(String from, String symbol, String to) {
    if (arrows == null) {
      Set<List<String>> found = new HashSet<>();
      for (Sketch.Labelled arrow : sketch.arrows()) {
        for (String listed : arrow.slots().get(0).split(",", -1)) {
          found.add(List.of(arrow.from(), Notation.meant(listed.strip(), null), arrow.to()));
        }
      }
      arrows = found;
    }
    return arrows.contains(List.of(from, Notation.meant(symbol, null), to));
  }
}
