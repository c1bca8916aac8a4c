package dev.nerode.syntax.grammar;

import dev.nerode.syntax.typed.NameSets;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables that have rules, and the ways in which a right side may spell them. */
final class VariableNames {
  private static final int LONGEST = 60;

  private final Alphabet terminals;

  /** Each name as it was first typed, by each of its spellings. */
  private final Map<String, String> bySpelling = new HashMap<>();

  private int longest;

  VariableNames(List<RawRule> rules, Alphabet terminals) {
    this.terminals = terminals;
    Map<String, String> byKey = new HashMap<>();
    for (RawRule rule : rules) {
      add(rule.left(), byKey.computeIfAbsent(key(rule.left()), key -> rule.left()));
    }
    for (RawRule rule : rules) {
      String key = key(rule.left());
      // With 0 a terminal, S₀ is not spelt S0.
      if (!terminals.contains(key.substring(key.length() - 1))) {
        add(key, of(rule.left()));
      }
      // BNF's brackets are often left off on one side.
      String left = rule.left();
      String twin = left.startsWith("<") ? left.substring(1, left.length() - 1) : "<" + left + ">";
      if (!terminals.uses('<')
          && (twin.startsWith("<") || (terminals.size() > 0 && !terminals.spells(twin)))) {
        add(twin, of(left));
      }
    }
  }

  private void add(String spelling, String name) {
    bySpelling.putIfAbsent(spelling, name);
    longest = Math.max(longest, spelling.length());
  }

  /** What S_1, S₁ and S1 share. */
  private static String key(String name) {
    return isBracketed(name) ? name : NameSets.key(name.replace("{", "").replace("}", ""));
  }

  private static boolean isBracketed(String text) {
    return text.length() > 2 && (text.startsWith("<") || text.startsWith("["));
  }

  /** Where a name ends that begins at an index: S, S_1, S', expr, ⟨if stmt⟩ or [p,X,q]. */
  static int endOf(String text, int from) {
    if (from >= text.length()) {
      return from;
    }
    int kind = "<[".indexOf(text.charAt(from));
    int end = from;
    while (end < text.length()
        && end - from <= LONGEST
        && continues(text.charAt(end), end - from, kind)) {
      end++;
    }
    return kind < 0
        ? end
        : end > from + 1 && text.startsWith(kind == 0 ? ">" : "]", end) ? end + 1 : from;
  }

  private static boolean continues(char c, int index, int kind) {
    if (kind >= 0) {
      return index == 0 || "<>[]|".indexOf(c) < 0;
    }
    return index == 0
        ? Character.isLetter(c)
        : Character.isLetterOrDigit(c) || isIndex(c) || "_'’′".indexOf(c) >= 0;
  }

  private static boolean isIndex(char c) {
    return c >= '₀' && c <= '₉';
  }

  static boolean isName(String text) {
    return !text.isEmpty() && endOf(text, 0) == text.length();
  }

  /** The variable that is spelt so, or "". */
  String of(String spelling) {
    return bySpelling.getOrDefault(spelling, bySpelling.getOrDefault(key(spelling), ""));
  }

  /** The lengths of the spellings that stand at an index, the longest first. */
  List<Integer> lengthsAt(String text, int at) {
    List<Integer> lengths = new ArrayList<>();
    for (int end = Math.min(text.length(), at + longest + 1); end > at; end--) {
      String part = text.substring(at, end);
      boolean respelt =
          (part.contains("_") || isIndex(text.charAt(end - 1)))
              && isName(part)
              && !part.endsWith("_");
      if (bySpelling.containsKey(part) || (respelt && !of(part).isEmpty())) {
        lengths.add(end - at);
      }
    }
    return lengths;
  }

  /** Whether a left side is several symbols, of which one is a variable, as in aB or CB. */
  boolean isSeveral(String left) {
    List<String> letters = Alphabet.of(left).symbols();
    return left.length() > 1
        && letters.stream().anyMatch(bySpelling::containsKey)
        && left.chars().allMatch(Character::isLetter)
        && letters.stream().allMatch(it -> bySpelling.containsKey(it) || terminals.contains(it));
  }
}
