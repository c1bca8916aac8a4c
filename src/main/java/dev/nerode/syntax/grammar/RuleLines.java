package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a file's lines into rules and the rest. The plainest arrow in the file makes a rule. */
final class RuleLines {
  /** By rank; and in a rank, each before any that it begins with. */
  private static final List<List<String>> ARROWS =
      List.of(
          List.of("--->", "-->", "->", "—>", "–>", "→", "⟶", "↦", "::=", "➔", "➝", "🡪", "\uF0E0"),
          List.of("==>", "=>", "⇒", "⟹"),
          List.of(":=", "="),
          List.of(":"));

  private static final int LONGEST_LABEL = 40;
  private static final int MOST_SIGNS_IN_A_NAME = 62;
  private static final List<String> DECLARED =
      List.of("V", "N", "T", "L", "G", "Σ", "VN", "VT", "NT");

  private final Alphabet terminals;
  private final List<RawRule> rules = new ArrayList<>();
  private final List<Line> rest = new ArrayList<>();
  private final int rank;

  /** The rule that the next line may go on with. */
  private @Nullable RawRule open;

  RuleLines(List<Line> lines, Alphabet terminals) {
    this(lines, terminals, rankIn(lines, terminals));
  }

  private RuleLines(List<Line> lines, Alphabet terminals, int rank) {
    this.terminals = terminals;
    this.rank = rank;
    for (Line line : lines) {
      int before = rules.size();
      if (!line.is(Line.Trait.COMMENT)) {
        read(line);
        open = rules.size() > before ? rules.get(rules.size() - 1) : null;
      }
      if (rules.size() == before) {
        rest.add(line);
      }
    }
  }

  private static int rankIn(List<Line> lines, Alphabet terminals) {
    int rank = 0;
    while (rank < ARROWS.size() - 1 && new RuleLines(lines, terminals, rank).rules.isEmpty()) {
      rank++;
    }
    return rank;
  }

  List<RawRule> rules() {
    return rules;
  }

  List<Line> rest() {
    return rest;
  }

  /** Whether the rules have true arrows, and not = or a colon. */
  boolean hasArrows() {
    return rank < 2;
  }

  /** The index of the first arrow of a derivation or a rule in a text, or -1. */
  static int arrowIn(String text) {
    return Stream.concat(ARROWS.get(0).stream(), ARROWS.get(1).stream())
        .mapToInt(text::indexOf)
        .filter(at -> at >= 0)
        .min()
        .orElse(-1);
  }

  /** The length of the arrow of a derivation or a rule at an index, or 0. */
  static int anyArrowAt(String text, int at) {
    return Math.max(arrowAt(text, at, 0), arrowAt(text, at, 1));
  }

  private static int arrowAt(String text, int at, int rank) {
    for (String arrow : ARROWS.get(rank)) {
      if (text.startsWith(arrow, at)) {
        return arrow.length();
      }
    }
    return 0;
  }

  private void read(Line line) {
    String text = line.trimmed();
    Place place = Place.line(line.number());
    text = text.substring(skip(text, 0, ">*•& \t"));
    if (open != null
        && !line.is(Line.Trait.HEADING)
        && (text.startsWith("|") || arrowAt(text, 0, rank) > 0)) {
      String right = text.substring(Math.max(1, arrowAt(text, 0, rank)));
      boolean wasLeftOpen = text.startsWith("|") && open.right().endsWith("|");
      if (wasLeftOpen) {
        rules.set(
            rules.size() - 1,
            new RawRule(
                open.left(), open.right().substring(0, open.right().length() - 1), open.place()));
      }
      rules.addAll(rulesIn(open.left() + ARROWS.get(rank).get(0) + right, place));
      return;
    }
    List<RawRule> found = rulesIn(text, place);
    // "P = {S → …" and "Answer: S → …".
    for (int at = 0;
        at < Math.min(text.length(), LONGEST_LABEL) && (found.isEmpty() || isLabel(found));
        at++) {
      if ((text.charAt(at) == ':' || text.charAt(at) == '=') && isHeading(text.substring(0, at))) {
        List<RawRule> later = rulesIn(text.substring(skip(text, at + 1, " \t{")), place);
        found = later.isEmpty() ? found : later;
      }
    }
    rules.addAll(found);
  }

  private boolean isLabel(List<RawRule> found) {
    return !hasArrows() && List.of("P", "R").contains(found.get(0).left());
  }

  /** Words that head an example do not head rules. */
  private static boolean isHeading(String text) {
    return arrowIn(text) < 0 && !Words.hasAny(text, Commentary.OF_EXAMPLES);
  }

  /** The rules of a text that begins with one. None if it is a derivation or a declaration. */
  private List<RawRule> rulesIn(String typed, Place place) {
    String text = typed.substring(skip(typed, 0, "{ "));
    List<RawRule> found = new ArrayList<>();
    for (int from = 0; from < text.length(); ) {
      int right = endOfHead(text, from);
      if (right < 0) {
        return List.of();
      }
      int end = right;
      while (end < text.length() && !beginsRule(text, end)) {
        if (arrowAt(text, end, Math.min(rank, 1)) > 0
            || (hasArrows() && anyArrowAt(text, end) > 0 && !terminals.uses(text.charAt(end)))) {
          return List.of();
        }
        end++;
      }
      String left = text.substring(from, VariableNames.endOf(text, from));
      String body = tidied(text.substring(right, end));
      if (!hasArrows() && isDeclaration(left, body)) {
        return List.of();
      }
      found.add(new RawRule(left, body, place));
      from = skip(text, Math.min(end + 1, text.length()), " \t");
    }
    return found;
  }

  /** Where the right side begins of a rule at an index; -1 if none stands there. */
  private int endOfHead(String text, int from) {
    int name = VariableNames.endOf(text, from);
    int arrow = skip(text, name, " \t&");
    int length = name > from && name - from < MOST_SIGNS_IN_A_NAME ? arrowAt(text, arrow, rank) : 0;
    int right = skip(text, arrow + length, " \t");
    boolean aligned =
        text.startsWith("& ", right) && !terminals.uses('&') && !text.startsWith("& |", right);
    return length == 0 ? -1 : aligned ? right + 1 : right;
  }

  /** Whether the character at an index parts one rule from the next. */
  private boolean beginsRule(String text, int at) {
    boolean parts =
        ",;\t".indexOf(text.charAt(at)) >= 0
            || text.startsWith("  ", at)
            || text.startsWith(". ", at);
    return parts
        && !(at > 0 && text.charAt(at) == ' ' && text.charAt(at - 1) == ' ')
        && endOfHead(text, skip(text, at + 1, " \t")) >= 0;
  }

  /** Without the stops and the brace of a set that end a rule, and without a remark in brackets. */
  private String tidied(String right) {
    String text = Notation.trimmed(right);
    boolean closesSet = text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() < 0;
    int end = text.length();
    while (end > 0
        && !text.startsWith("..", end - 2)
        && (closesSet ? ",;.} " : ",;. ").indexOf(text.charAt(end - 1)) >= 0
        && !terminals.uses(text.charAt(end - 1))
        && !(terminals.size() == 0 && ";}".indexOf(text.charAt(end - 1)) >= 0 && end < 3)) {
      end--;
    }
    int open = text.lastIndexOf(" (", end);
    boolean remarks =
        open > 0
            && text.startsWith(")", end - 1)
            && terminals.size() > 0
            && Words.in(text.substring(open)).stream()
                    .filter(
                        word ->
                            Words.isProse(word)
                                && !terminals.spells(terminals.word(word))
                                && word.equals(word.toLowerCase(Locale.ROOT)))
                    .count()
                > 1
            && !text.substring(open).contains("|");
    return Notation.trimmed(text.substring(0, remarks ? open : end));
  }

  private boolean isDeclaration(String left, String right) {
    boolean isSet =
        NameSets.isBracketed(right) && (right.contains(",") || !terminals.uses(right.charAt(0)));
    return right.equals(left)
        || right.isEmpty()
        || (isSet && DECLARED.contains(left.replace("_", "")))
        || right.equals("{")
        || (Words.isProse(left) && !left.equals(left.toUpperCase(Locale.ROOT)));
  }

  private static int skip(String text, int from, String skipped) {
    int at = from;
    while (at < text.length() && skipped.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
