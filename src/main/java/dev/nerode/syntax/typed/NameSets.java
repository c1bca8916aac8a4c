package dev.nerode.syntax.typed;

import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Sets of state names as people type them: {p,q}, [p q], "p, q" and ∅. */
public final class NameSets {
  private static final String OPENERS = "{[(⟨";
  private static final String CLOSERS = "}])⟩";
  private static final List<String> NOTHING =
      List.of("", "-", "--", "---", "–", "—", "✗", "_", "/", "none", "null", "empty", "n/a");

  private NameSets() {}

  /** How a character changes the depth of brackets: 1, -1 or 0. */
  public static int nesting(char c) {
    return OPENERS.indexOf(c) >= 0 ? 1 : CLOSERS.indexOf(c) >= 0 ? -1 : 0;
  }

  /** Whether one pair of brackets encloses the whole text. */
  public static boolean isBracketed(String text) {
    int depth = 0;
    for (int at = 0; at < text.length(); at++) {
      depth += nesting(text.charAt(at));
      if (depth <= 0) {
        return depth == 0 && at > 0 && at == text.length() - 1;
      }
    }
    return false;
  }

  /** Whether the text is a set in braces, or the empty set's sign. */
  static boolean isSet(String text) {
    return (text.startsWith("{") && isBracketed(text))
        || Notation.EMPTY_SET_SPELLINGS.contains(text);
  }

  /** Whether the text is a way to write "no state". */
  public static boolean isNothing(String text) {
    return NOTHING.contains(text.toLowerCase(Locale.ROOT))
        || Notation.EMPTY_SET_SPELLINGS.contains(text);
  }

  /** The names in a set or list, in the order typed. Inner sets stay whole. */
  public static List<String> members(String typed) {
    String text = Notation.trimmed(typed);
    String list = isBracketed(text) ? text.substring(1, text.length() - 1) : text;
    List<String> members = new ArrayList<>();
    if (isNothing(text)) {
      return members;
    }
    int depth = 0;
    int from = 0;
    for (int at = 0; at <= list.length(); at++) {
      char c = at < list.length() ? list.charAt(at) : ',';
      depth += nesting(c);
      if (at == list.length() || (depth <= 0 && (c == ',' || c == ';' || Notation.isSpace(c)))) {
        if (at > from) {
          members.add(list.substring(from, at));
          TreeLimits.require(0, members.size());
        }
        from = at + 1;
      }
    }
    return members;
  }

  /** What two spellings of one name share: {q₁, q_0} and {q0,q1} have one key. */
  public static String key(String name) {
    List<String> members = new ArrayList<>();
    for (String member : members(name)) {
      StringBuilder plain = new StringBuilder();
      for (char c : member.toCharArray()) {
        if (c != '_' && !Notation.isSpace(c)) {
          plain.append(
              c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c == '’' || c == '′' ? '\'' : c);
        }
      }
      members.add(plain.toString());
    }
    // Round brackets hold a pair, whose order counts.
    if (!name.startsWith("(") && !name.startsWith("⟨")) {
      Collections.sort(members);
    }
    return String.join(",", members);
  }
}
