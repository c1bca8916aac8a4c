package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts a file's lines into rules and the rest. */
final class RuleLines {
  private static final int LONGEST_LABEL = 60;
  private static final int MOST_SIGNS_IN_A_NAME = 62;
  static final List<String> DECLARED = List.of("V", "N", "T", "L", "G", "Σ", "VN", "VT", "NT");

  private final Alphabet terminals;
  private final Arrows arrows;
  private final RuleEnds ends;

  /** The names that begin a line and also stand later in one. */
  private final Set<String> recurring;

  private final List<RawRule> rules = new ArrayList<>();
  private final List<Line> rest = new ArrayList<>();

  /** The lines after which another grammar may begin. */
  private final List<Integer> breaks = new ArrayList<>();

  /** The rule that the next line may go on with. */
  private @Nullable RawRule open;

  private boolean inSet;

  private RuleLines(List<Line> lines, Alphabet terminals, Arrows arrows) {
    this.terminals = terminals;
    this.arrows = arrows;
    Set<String> heads = new HashSet<>();
    recurring = new HashSet<>();
    for (Line line : lines) {
      List<String> words = Words.in(line.text());
      words.stream().limit(1).forEach(heads::add);
      words.stream().skip(1).forEach(recurring::add);
    }
    recurring.retainAll(heads);
    ends = new RuleEnds(terminals, recurring);
    for (Line line : lines) {
      boolean isRule = !line.is(Line.Trait.COMMENT) && read(line);
      open = isRule ? rules.get(rules.size() - 1) : line.is(Line.Trait.COMMENT) ? open : null;
      if (!isRule) {
        rest.add(line);
        inSet |= line.trimmed().endsWith("{");
      }
      if (open == null && !line.is(Line.Trait.COMMENT) && !Words.in(line.text()).isEmpty()) {
        breaks.add(line.number());
      }
    }
  }

  /** The plainest sign that makes any rule in the file makes all of them. */
  static RuleLines of(List<Line> lines, Alphabet terminals) {
    RuleLines sorted = new RuleLines(lines, terminals, Arrows.SINGLE);
    for (Arrows other : List.of(Arrows.DOUBLE, Arrows.EQUALS, Arrows.COLON)) {
      sorted = sorted.rules.isEmpty() ? new RuleLines(lines, terminals, other) : sorted;
    }
    return sorted;
  }

  List<RawRule> rules() {
    return rules;
  }

  List<Line> rest() {
    return rest;
  }

  /** The indices of the rules that, after prose or a ruled line, return to an earlier variable. */
  List<Integer> restarts() {
    List<Integer> restarts = new ArrayList<>();
    Set<String> earlier = new HashSet<>();
    Set<String> current = new HashSet<>();
    for (int i = 0, next = 0, first = 0; i < rules.size(); i++) {
      for (; next < breaks.size() && breaks.get(next) < rules.get(i).place().line(); next++) {
        earlier.addAll(current);
        current.clear();
        first = i;
      }
      current.add(rules.get(i).left());
      if (earlier.contains(rules.get(i).left())) {
        restarts.add(first);
        earlier.clear();
      }
    }
    return restarts;
  }

  /** Whether the rules have true arrows, and not = or a colon. */
  boolean hasArrows() {
    return arrows == Arrows.SINGLE || arrows == Arrows.DOUBLE;
  }

  private boolean read(Line line) {
    String typed = ends.withoutComment(line.trimmed());
    String text = Notation.trimmed(typed.substring(skip(typed, 0, ">*•& \t")));
    Place place = Place.line(line.number());
    if (open != null && !line.is(Line.Trait.HEADING) && goesOn(open, text, line)) {
      return true;
    }
    List<RawRule> found = rulesIn(text, place);
    for (int at = 0;
        at < Math.min(text.length(), LONGEST_LABEL) && (found.isEmpty() || isLabel(found));
        at++) {
      if (endsLabel(text, at)) {
        int from = skip(text, at + 1, " \t{");
        inSet |= text.substring(at, from).contains("{");
        // In G = (V, Σ, {S → …}, S) the rest of the tuple is a line of its own.
        int close =
            text.substring(0, at).contains("(") && text.startsWith("{", at)
                ? text.lastIndexOf('}')
                : -1;
        List<RawRule> later =
            rulesIn(text.substring(from, close < from ? text.length() : close), place);
        if (!later.isEmpty() && close >= from) {
          rest.add(line.reworded(text.substring(0, at) + "P" + text.substring(close + 1)));
        }
        found = later.isEmpty() ? found : later;
      }
    }
    return rules.addAll(found);
  }

  /**
   * Adds a line that begins with a bar or an arrow, or that has the symbols which a last bar called
   * for.
   */
  private boolean goesOn(RawRule last, String text, Line line) {
    int lead = text.startsWith("|") ? 1 : arrows == Arrows.SINGLE ? arrows.lengthAt(text, 0) : 0;
    boolean isAwaited = last.right().isEmpty() || last.right().endsWith("|");
    boolean isBare =
        isAwaited
            && !text.isEmpty()
            && !line.is(Line.Trait.OPENS_BLOCK)
            && !ends.hasProse(text)
            && Arrows.firstIn(text) < 0
            && text.chars().noneMatch(c -> ":=".indexOf(c) >= 0 && !terminals.uses(c))
            && !List.of("}", ";").contains(text);
    List<RawRule> more =
        lead > 0 || isBare
            ? rulesIn(
                last.left()
                    + arrows.usual()
                    + (text.equals("|") ? Notation.EMPTY_WORD : text.substring(lead)),
                Place.line(line.number()))
            : List.of();
    if (!more.isEmpty() && isAwaited && (isBare || text.startsWith("|"))) {
      rules.remove(rules.size() - 1);
      if (!last.right().isEmpty()) {
        rules.add(
            new RawRule(
                last.left(), last.right().substring(0, last.right().length() - 1), last.place()));
      }
    }
    return rules.addAll(more);
  }

  private boolean isLabel(List<RawRule> found) {
    return !hasArrows() && List.of("P", "R").contains(found.get(0).left());
  }

  /** As in "P = {", "Answer:" and, before the first rule, "Q1)" or "My grammar is". */
  private boolean endsLabel(String text, int at) {
    char sign = text.charAt(at);
    boolean opens =
        rules.isEmpty()
            && hasArrows()
            && (".){".indexOf(sign) >= 0 || text.startsWith(" is ", at - 3));
    return (opens || sign == ':' || sign == '=')
        && Arrows.firstIn(text.substring(0, at + Arrows.anyAt(text, at))) < 0
        && !Words.hasAny(text.substring(0, at), Commentary.OF_EXAMPLES);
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
        if (Arrows.anyAt(text, end) > 0
            && (arrows.lengthAt(text, end) > 1 || !terminals.uses(text.charAt(end)))) {
          return List.of();
        }
        end++;
      }
      String left = text.substring(from, VariableNames.endOf(text, from));
      String body = ends.tidied(text.substring(right, end), inSet || typed.startsWith("{"));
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
    int arrow = name > from ? skip(text, name, " \t&") : from;
    int length =
        name > from && name - from < MOST_SIGNS_IN_A_NAME ? arrows.lengthAt(text, arrow) : 0;
    int right = length == 0 ? -1 : skip(text, arrow + length, " \t");
    return text.startsWith("& ", right) && !terminals.uses('&') && !text.startsWith("& |", right)
        ? right + 1
        : right;
  }

  /** Whether the character at an index parts one rule from the next. */
  private boolean beginsRule(String text, int at) {
    boolean parts =
        ",;\t".indexOf(text.charAt(at)) >= 0
            || text.startsWith("  ", at)
            || text.startsWith(". ", at);
    boolean goesOn =
        at > 0 && Notation.isSpace(text.charAt(at)) && Notation.isSpace(text.charAt(at - 1));
    return parts && !goesOn && endOfHead(text, skip(text, at + 1, " \t")) >= 0;
  }

  private boolean isDeclaration(String left, String right) {
    boolean isSet =
        NameSets.isBracketed(right) && (right.contains(",") || !terminals.uses(right.charAt(0)));
    boolean isVariable =
        left.equals(left.toLowerCase(Locale.ROOT))
            && !Words.speakOfStart(left)
            && (recurring.contains(left)
                || Words.in(right).stream()
                    .anyMatch(word -> word.length() > 1 && recurring.contains(word)));
    return right.equals(left)
        || right.isEmpty()
        || (isSet && DECLARED.contains(left.replace("_", "")))
        || right.equals("{")
        || (Words.isProse(left) && !left.equals(left.toUpperCase(Locale.ROOT)) && !isVariable);
  }

  private static int skip(String text, int from, String skipped) {
    int at = from;
    while (at < text.length() && skipped.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
