package dev.nerode.web.editor;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the names in one cell of the transition table. */
final class TargetCell {
  private static final Set<String> NO_TARGET = Set.of("", "-", "–", "—");

  private TargetCell() {}

  /**
   * Names are parted by commas or spaces. An existing name is always itself, whatever it holds, and
   * brackets keep a new one together.
   */
  static List<String> names(String typed, Drawing drawing, Palette palette) {
    String text = Notation.trimmed(typed);
    if (Edits.indexOf(drawing, text) >= 0) {
      return List.of(text);
    } else if (NO_TARGET.contains(text) || Notation.EMPTY_SET_SPELLINGS.contains(text)) {
      return List.of();
    }
    List<String> names = split(text, drawing);
    if (names.size() != 1 || !text.startsWith("{") || !text.endsWith("}")) {
      return names;
    }
    List<String> members = split(text.substring(1, text.length() - 1), drawing);
    if (!palette.deterministic()) {
      return members;
    }
    // "{q1, q0}" means the state that is already there as "{q0,q1}".
    for (Drawing.State state : drawing.states()) {
      String name = state.name();
      if (name.startsWith("{")
          && name.endsWith("}")
          && new HashSet<>(split(name.substring(1, name.length() - 1), drawing))
              .equals(new HashSet<>(members))) {
        return List.of(name);
      }
    }
    return names;
  }

  private static List<String> split(String text, Drawing drawing) {
    List<String> names = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      if (!parts(text.charAt(at))) {
        int end = Math.max(endOfKnownName(text, at, drawing), endOfWord(text, at));
        names.add(text.substring(at, end));
        at = end;
      }
    }
    return names;
  }

  private static int endOfKnownName(String text, int from, Drawing drawing) {
    int longest = from;
    for (Drawing.State state : drawing.states()) {
      int end = from + state.name().length();
      if (text.startsWith(state.name(), from)
          && (end == text.length() || parts(text.charAt(end)))) {
        longest = Math.max(longest, end);
      }
    }
    return longest;
  }

  private static int endOfWord(String text, int from) {
    int end = from;
    for (int depth = 0; end < text.length() && (depth > 0 || !parts(text.charAt(end))); end++) {
      depth += "{[(".indexOf(text.charAt(end)) >= 0 ? 1 : 0;
      depth -= "}])".indexOf(text.charAt(end)) >= 0 ? 1 : 0;
    }
    return end;
  }

  private static boolean parts(char character) {
    return character == ',' || Notation.isSpace(character);
  }
}
