package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the transitions on a line: "δ(q0, a) = q1", "q0,a -> q1;", "q0 -a-> q1" and the like. */
public final class RuleReader {
  private static final List<String> ARROWS = List.of("-->", "->", "=>", "→", "=");
  private static final List<String> BEFORE_LABEL =
      List.of(" on input ", " on symbol ", " on ", " with ", " reading ", " via ", ":");
  private static final List<String> BEFORE_REMARK =
      List.of(" (", " - ", " -- ", " [", " ←", " <-", " & (", " && (");
  private static final int LONGEST_FUNCTION_NAME = 5;

  private RuleReader() {}

  /** The line's rules; none unless all of it is rules, but for a remark at its end. */
  public static List<Rule> on(Line line, @Nullable Alphabet alphabet) {
    Place place = Place.line(line.number());
    String text = withoutRemark(line.trimmed());
    List<Rule> rules = new ArrayList<>();
    for (String piece : arrowIn(text) < 0 ? List.<String>of() : pieces(text)) {
      List<Rule> more = rules(piece, place);
      if (more.isEmpty()) {
        rules.clear();
        break;
      }
      rules.addAll(more);
    }
    return rules.isEmpty() ? WordedRules.in(text, alphabet, place) : rules;
  }

  /** The words in brackets or after a dash that end a line of rules, or "". */
  public static String remarkOn(Line line) {
    return line.trimmed().substring(withoutRemark(line.trimmed()).length()).strip();
  }

  private static String withoutRemark(String text) {
    int arrow = arrowIn(text);
    int end = text.length();
    for (String opening : arrow < 0 ? List.<String>of() : BEFORE_REMARK) {
      int at = text.indexOf(opening, Key.skip(text, arrow, "-=>→ "));
      String rest = at < 0 ? "" : text.substring(at);
      if (Words.proseIn(rest) > 0 && arrowIn(rest) < 0 && !MarkedName.isOnlyMarks(rest.strip())) {
        end = Math.min(end, at);
      }
    }
    return text.substring(0, end);
  }

  public static boolean hasArrow(String text) {
    return arrowIn(text) >= 0;
  }

  /** Cuts at semicolons and bars, and before each further δ(…) that follows a whole rule. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    boolean hasArrow = false;
    boolean whole = false;
    for (int at = 0, from = 0, depth = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ';';
      depth += NameSets.nesting(c);
      boolean endsArrow = depth <= 0 && "=>→".indexOf(c) >= 0;
      whole = !endsArrow && (whole || (hasArrow && c != ' '));
      hasArrow |= endsArrow;
      if (at == text.length()
          || (depth <= 0
              && (c == ';'
                  || (whole
                      && (c == '|'
                          || c == '&'
                          || (", \t".indexOf(c) >= 0 && beginsRule(text, at + 1))))))) {
        String piece = text.substring(from, at);
        int start = Key.skip(piece, 0, "|&, \t");
        int end = piece.length();
        while (end > start && "|&,. \t".indexOf(piece.charAt(end - 1)) >= 0) {
          end--;
        }
        piece =
            piece.substring(
                start, end - 4 >= start && piece.startsWith(" and", end - 4) ? end - 4 : end);
        if (!piece.isEmpty()) {
          pieces.add(piece);
          TreeLimits.require(0, pieces.size());
        }
        from = at + 1;
        hasArrow = false;
        whole = false;
      }
    }
    return pieces;
  }

  /** Whether "δ(p, a) =" or "p -a->" begins at an index. */
  private static boolean beginsRule(String text, int from) {
    int end = Words.endOf(text, from);
    int open = Key.skip(text, end, end - from == 1 ? " " : "");
    if (text.startsWith("(", open)
        && end - from <= LONGEST_FUNCTION_NAME
        && (end > from || text.startsWith(", ", from - 2))) {
      int close = text.indexOf(')', open);
      int sign = Key.skip(text, close + 1, " ");
      return close > 0 && sign < text.length() && "=-→".indexOf(text.charAt(sign)) >= 0;
    }
    int dash = Key.skip(text, end, " ");
    int label = Key.skip(text, dash, "-");
    return end > from
        && label > dash
        && Words.endOf(text, label) > label
        && text.startsWith("-", Words.endOf(text, label));
  }

  /** One rule, or several that share their target: δ(p, a) = δ(p, b) = q. */
  private static List<Rule> rules(String text, Place place) {
    List<String> sides = new ArrayList<>();
    String rest = text;
    String sign = "";
    for (int arrow = arrowIn(rest); arrow >= 0 && sides.size() < 100; arrow = arrowIn(rest)) {
      sign = arrowAt(rest, arrow);
      sides.add(Notation.trimmed(rest.substring(0, arrow)));
      rest = Notation.trimmed(rest.substring(arrow + sign.length()));
    }
    if (sides.isEmpty() || rest.isEmpty() || rest.startsWith(",")) {
      return List.of();
    }
    Optional<Rule> labelLast =
        sides.size() > 1 || sign.equals("=")
            ? Optional.empty()
            : labelLast(sides.get(0), rest, place);
    if (labelLast.isPresent()) {
      return List.of(labelLast.get());
    }
    List<Rule> rules = new ArrayList<>();
    for (String left : sides) {
      int open = left.indexOf('(');
      boolean applied =
          open >= 0
              && NameSets.isBracketed(left.substring(open))
              && isFunction(left.substring(0, open).strip());
      String pair = applied ? left.substring(open + 1, left.length() - 1) : left;
      int cut = cutIn(pair, !sign.startsWith("=") && !applied);
      String from = cut <= 0 ? "" : Notation.trimmed(pair.substring(0, cut));
      if (!isOneState(from) || (sides.size() > 1 && !applied) || !isStates(rest)) {
        return List.of();
      }
      String label = Notation.trimmed(pair.substring(cut + (pair.startsWith("--", cut) ? 2 : 1)));
      rules.add(
          new Rule(
              from,
              bare(
                  sign.equals("→") && label.length() > 1 && label.endsWith("-")
                      ? label.substring(0, label.length() - 1)
                      : label),
              asList(rest),
              place));
    }
    return rules;
  }

  /** δ* and δ̂ run whole words, L(…) is a language, and λ(…) an output. */
  private static boolean isFunction(String name) {
    return name.isEmpty()
        || (name.length() <= LONGEST_FUNCTION_NAME
            && Words.endOf(name, 0) == name.length()
            && !List.of("L", "λ", "ω", "out").contains(name));
  }

  private static boolean isOneState(String text) {
    return !text.isEmpty()
        && !text.contains(":")
        && !text.startsWith("\"")
        && !text.startsWith("'")
        && (NameSets.isBracketed(MarkedName.of(text).name())
            || !MarkedName.of(text).name().contains(" "));
  }

  /** Whether the text lists states, and is no sentence. */
  private static boolean isStates(String text) {
    return NameSets.isBracketed(text)
        || text.contains(",")
        || Words.proseIn(MarkedName.of(text).name()) < 2;
  }

  /** A symbol without the quotes or brackets around it. */
  static String bare(String label) {
    boolean bracketed = label.length() == 3 && label.startsWith("(") && label.endsWith(")");
    return bracketed ? label.substring(1, 2) : Separator.unquoted(label);
  }

  /** The rule "p -> q on a", from the two sides of its arrow. */
  private static Optional<Rule> labelLast(String from, String rest, Place place) {
    for (String link : BEFORE_LABEL) {
      int at = rest.indexOf(link);
      String label = at > 0 ? Notation.trimmed(rest.substring(at + link.length())) : "";
      // In YAML, an arrow may be part of a name: "p->q": {a: r}.
      if (!label.isEmpty()
          && isOneState(from)
          && isStates(rest.substring(0, at))
          && !label.contains(": ")
          && Words.proseIn(label) < 3) {
        if (link.length() > 1 && label.contains(link)) {
          throw new InputException(
              "wrong-shape",
              "This line has several transitions. Write one on each line, as in p -> q on a.",
              place);
        }
        return Optional.of(
            new Rule(
                from, bare(asList(label)), asList(Notation.trimmed(rest.substring(0, at))), place));
      }
    }
    return Optional.empty();
  }

  private static String asList(String words) {
    return words.replace(" or ", ",").replace(" and ", ",");
  }

  /** Where the state ends: at the first comma outside brackets, or an arrow's first dash. */
  private static int cutIn(String pair, boolean mayBeInArrow) {
    for (int at = 0, depth = 0; at < pair.length(); at++) {
      depth += NameSets.nesting(pair.charAt(at));
      if (depth == 0 && (pair.charAt(at) == ',' || (mayBeInArrow && pair.charAt(at) == '-'))) {
        return at;
      }
    }
    return -1;
  }

  private static int arrowIn(String text) {
    for (int at = 0; at < text.length(); at++) {
      if ("-=→".indexOf(text.charAt(at)) >= 0
          && !arrowAt(text, at).isEmpty()
          && !(text.startsWith("'", at - 1)
              && text.startsWith("'", at + 1)
              && !Character.isLetterOrDigit(text.charAt(Math.max(0, at - 2))))) {
        return at;
      }
    }
    return -1;
  }

  static String arrowAt(String text, int at) {
    return ARROWS.stream().filter(arrow -> text.startsWith(arrow, at)).findFirst().orElse("");
  }
}
