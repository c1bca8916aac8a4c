package dev.nerode.syntax.typed;

import dev.nerode.text.Notation;
import java.util.List;

/** A state's name, and what the marks around it say: "→*q0", "q2 (final)". */
public record MarkedName(String name, boolean start, boolean accepting) {
  /** U+F0E0, U+F0E8 and à are what becomes of the Wingdings arrows that Word makes of "-->". */
  private static final List<String> STARTS =
      List.of(
          "-->",
          "->",
          "–>",
          "—>",
          "−>",
          "==>",
          "=>",
          ">",
          "→",
          "⟶",
          "⇒",
          "⇨",
          "⇾",
          "↦",
          "➔",
          "➙",
          "➜",
          "➝",
          "➞",
          "➡",
          "⭢",
          "🡪",
          "🡒",
          "►",
          "▶",
          "▷",
          "\uF0E0",
          "\uF0E8",
          "à ",
          "-&gt;",
          "&rarr;",
          "(start)",
          "(initial)",
          "(s)",
          "(i)",
          "[start]",
          "[initial]");

  private static final List<String> ACCEPTS =
      List.of(
          "*",
          "∗",
          "⋆",
          "＊",
          "✱",
          "﹡",
          "⁎",
          "★",
          "•",
          "◎",
          "<-",
          "←",
          "⟵",
          "(accept)",
          "(accepting)",
          "(final)",
          "(f)",
          "[accept]",
          "[accepting]",
          "[final]");

  private static final List<String> BOTH =
      List.of("<->", "↔", "⟷", "⇄", "⇆", "±", "(start, accept)", "(start, final)");

  static final int MOST_MARKS = 4;

  /** Takes the marks off both ends. */
  public static MarkedName of(String typed) {
    MarkedName marked = new MarkedName(Notation.trimmed(typed.replace("\uFE0F", "")), false, false);
    for (int marks = 0; marks < MOST_MARKS && !marked.isBare(); marks++) {
      marked =
          marked
              .without(BOTH, true, true)
              .without(STARTS, true, false)
              .without(ACCEPTS, false, true);
    }
    String name = marked.name;
    int equals = name.indexOf('=');
    if (equals > 0 && equals == name.lastIndexOf('=')) {
      // "A = {p,q}" names a subset, and the name is what the cells use.
      MarkedName left = of(name.substring(0, equals));
      MarkedName right = of(name.substring(equals + 1));
      if (NameSets.isSet(left.name) != NameSets.isSet(right.name) && !right.name.isEmpty()) {
        return new MarkedName(
            NameSets.isSet(left.name) ? right.name : left.name,
            marked.start || left.start || right.start,
            marked.accepting || left.accepting || right.accepting);
      }
    }
    boolean doubleCircle =
        name.startsWith("((") && name.endsWith("))") && NameSets.members(name).size() == 1;
    return doubleCircle
        ? new MarkedName(name.substring(2, name.length() - 2), marked.start, true)
        : marked;
  }

  /** Whether the text is marks and nothing else. */
  public static boolean isOnlyMarks(String typed) {
    return !typed.isEmpty() && of(typed + " x").name.equals("x");
  }

  /** Spares most names the search for marks. */
  private boolean isBare() {
    return name.isEmpty()
        || (name.charAt(0) < 0x80
            && Character.isLetterOrDigit(name.charAt(0))
            && Character.isLetterOrDigit(name.charAt(name.length() - 1)));
  }

  private MarkedName without(List<String> marks, boolean starts, boolean accepts) {
    for (String mark : marks) {
      int rest = name.length() - mark.length();
      boolean before = rest > 0 && name.regionMatches(true, 0, mark, 0, mark.length());
      boolean closesBracket = mark.equals(">") && name.replace("<-", "").contains("<");
      if (before
          || (rest > 0
              && !closesBracket
              && name.regionMatches(true, rest, mark, 0, mark.length()))) {
        String inner = before ? name.substring(mark.length()) : name.substring(0, rest);
        return new MarkedName(Notation.trimmed(inner), start || starts, accepting || accepts);
      }
    }
    return this;
  }
}
