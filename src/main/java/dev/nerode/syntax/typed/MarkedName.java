package dev.nerode.syntax.typed;

import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/**
 * A state's name, and what the marks around it say: "→*q0", "q2 (final)".
 *
 * @param remark the words in brackets beside it that are no mark, as in "d (trap)"
 */
public record MarkedName(String name, boolean start, boolean accepting, String remark) {
  /** The à is what becomes of the Wingdings arrow that Word makes of "-->". */
  private static final List<String> STARTS =
      List.of("-->", "->", "==>", "=>", ">", "→", "à ", "(s)", "(i)");

  private static final List<String> ACCEPTS = List.of("*", "∗", "•", "◎", "<-", "←", "(f)");
  private static final List<String> BOTH = List.of("<->", "↔", "±");
  static final int MOST_MARKS = 4;

  public MarkedName(String name, boolean start, boolean accepting) {
    this(name, start, accepting, "");
  }

  /** Takes the marks off both ends. */
  public static MarkedName of(String typed) {
    MarkedName marked = new MarkedName(Notation.trimmed(typed), false, false);
    for (int marks = 0; marks < MOST_MARKS && !marked.isBare(); marks++) {
      marked =
          marked
              .without(BOTH, true, true)
              .without(STARTS, true, false)
              .without(ACCEPTS, false, true)
              .withoutWords();
    }
    String name = marked.name;
    int equals = name.indexOf('=');
    if (equals > 0 && equals == name.lastIndexOf('=')) {
      // "A = {p,q}" names a subset, and the name is what the cells use.
      MarkedName left = of(name.substring(0, equals));
      MarkedName right = of(name.substring(equals + 1));
      if (isSubset(left.name) != isSubset(right.name) && !right.name.isEmpty()) {
        return new MarkedName(
            isSubset(left.name) ? right.name : left.name,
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
        return new MarkedName(
            Notation.trimmed(inner), start || starts, accepting || accepts, remark);
      }
    }
    return this;
  }

  /** Takes off words in brackets. Before the name, they must be marks. */
  private MarkedName withoutWords() {
    int open = Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
    boolean after =
        open > 0
            && NameSets.isBracketed(name.substring(open))
            && !Words.in(name.substring(0, open).replace("∅", "x")).isEmpty();
    int close = Math.max(name.indexOf(')'), name.indexOf(']')) + 1;
    if (!after && (close == name.length() || !NameSets.isBracketed(name.substring(0, close)))) {
      return this;
    }
    String words =
        after ? name.substring(open + 1, name.length() - 1) : name.substring(1, close - 1);
    List<Part> parts = new ArrayList<>();
    boolean onlyMarks = true;
    for (String clause : words.replace('/', ',').replace(';', ',').split(",")) {
      List<Part> said = Part.inPhrase(clause.strip());
      parts.addAll(said);
      onlyMarks &= said.contains(Part.START) || said.contains(Part.ACCEPT);
    }
    return Words.proseIn(words) == 0 || !(after || onlyMarks) || name.contains("=")
        ? this
        : new MarkedName(
            Notation.trimmed(after ? name.substring(0, open) : name.substring(close)),
            start || parts.contains(Part.START),
            accepting || parts.contains(Part.ACCEPT),
            onlyMarks ? remark : words);
  }

  private static boolean isSubset(String text) {
    return NameSets.isSet(text) || (text.startsWith("[") && NameSets.isBracketed(text));
  }
}
