package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Accounts for the lines beside a grammar's rules: each names the start, is harmless, or is
 * unexplained.
 */
final class Commentary {
  static final List<String> OF_EXAMPLES =
      List.of("example", "examples", "derivation", "derivations", "derive", "test", "tests");

  /** Words with which people give rules that they have not written down, or take some back. */
  private static final List<String> CUES =
      List.of(
          "similarly",
          "likewise",
          "etc",
          "instead",
          "ignore",
          "correction",
          "typo",
          "meant",
          "except",
          "omitted",
          "includegraphics");

  private static final int LONGEST_LINE = 2_000;

  private final Source source;
  private final Set<String> variables = new HashSet<>();
  private final List<Line> skipped = new ArrayList<>();
  private final Set<String> starts = new LinkedHashSet<>();

  Commentary(List<RawRule> rules, Source source) {
    this.source = source;
    rules.forEach(rule -> variables.add(rule.left()));
  }

  /** The start variable that some lines name, or "". */
  String startIn(List<Line> lines) {
    for (Line line : lines) {
      String named = line.text().length() > LONGEST_LINE ? "" : startIn(line.trimmed());
      if (!named.isEmpty() && starts.add(named) && starts.size() == 2) {
        source.report(
            Diagnostic.review(
                    "unclear-start",
                    "This line names another start variable than an earlier one. Name one.")
                .at(Place.line(line.number())));
      }
    }
    return starts.stream().findFirst().orElse("");
  }

  /** In "Start: S", "S is the start symbol", "S = A" or "G = (V, Σ, P, S)". */
  private String startIn(String text) {
    int open = text.indexOf('(');
    List<String> tuple =
        open < 0
            ? List.of()
            : NameSets.members(text.substring(open, Math.max(open, text.lastIndexOf(')') + 1)));
    List<String> named = namesIn(text).stream().filter(variables::contains).toList();
    if (RuleLines.arrowIn(text) >= 0 || named.isEmpty()) {
      return "";
    } else if (tuple.size() == 4
        && Words.proseIn(String.join(" ", tuple).replace("Sigma", "")) == 0) {
      // Some books put the rules last.
      return Stream.of(tuple.get(3), tuple.get(2))
          .filter(it -> variables.contains(it) && !List.of("P", "R").contains(it))
          .findFirst()
          .orElse("");
    }
    String last = named.get(named.size() - 1);
    boolean declares = List.of("S=" + last, "S:" + last).contains(text.replace(" ", ""));
    boolean speaks =
        Words.speakOfStart(text)
            && !Words.deny(text)
            && !Words.hasAny(text, List.of("string", "strings", "word", "words"))
            && (Words.in(text).size() <= 4
                || Words.hasAny(text, List.of("symbol", "variable", "nonterminal", "terminal")))
            && named.stream().filter(Unseen.values()).count() == 1;
    return declares || speaks ? last : "";
  }

  private static List<String> namesIn(String text) {
    List<String> names = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = VariableNames.endOf(text, at);
      if (end > at) {
        names.add(text.substring(at, end));
      }
      at = Math.max(end, at + 1);
    }
    return names;
  }

  /** Tells of each line that may say what the rules do not. */
  void account(List<Line> lines, WrittenGrammar grammar) {
    Set<String> written = new HashSet<>();
    Set<String> undefined = new HashSet<>();
    for (WrittenGrammar.Production production : grammar.productions()) {
      written.add(production.text().replace(" ", ""));
      production.right().stream()
          .filter(symbol -> symbol.isVariable() && !variables.contains(symbol.name()))
          .forEach(symbol -> undefined.add(symbol.name()));
    }
    for (Line line : lines) {
      String text = line.trimmed();
      if (text.length() > LONGEST_LINE
          || mayMatter(line, written)
          || namesIn(text).stream().anyMatch(undefined::contains) && !isDeclaration(text)) {
        source.unexplained(
            "unexplained",
            "The line "
                + Notation.quoted(text)
                + " may be a part of the grammar, but was not understood. Write each rule as in S →"
                + " aSb | ε.",
            Place.line(line.number()));
      } else if (!line.isAside()
          && !isDeclaration(text)
          && startIn(text).isEmpty()
          && !text.endsWith(":")
          && Words.in(text).size() > 1) {
        skipped.add(line);
      }
    }
    source.skip(skipped);
    doubtSecondGrammar(lines, grammar);
  }

  private boolean mayMatter(Line line, Set<String> written) {
    String text = line.trimmed();
    int arrow = RuleLines.arrowIn(text);
    if (arrow >= 0) {
      refuseLongLeft(line, arrow);
      return !line.isAside() && arrow > 0 && !beginsAsRule(text, arrow, written);
    }
    boolean isSilent = Words.in(text).isEmpty() && !text.contains("|");
    return Words.hasAny(text, CUES)
        || text.contains("![")
        || (!line.isAside()
            && !isDeclaration(text)
            && startIn(text).isEmpty()
            && (Words.hasEllipsis(text) && Words.in(text).size() < 4
                || (Words.speakOfStart(text) && Words.in(text).size() <= 4)
                || (!isSilent
                    && Words.proseIn(text.replace("epsilon", "")) == 0
                    && !text.endsWith(":")
                    && (text.contains("|")
                        || text.chars().anyMatch(c -> variables.contains(Alphabet.text(c)))))
                || (text.contains("|") && namesIn(text).stream().anyMatch(variables::contains))));
  }

  /** A line with one arrow and only symbols before it is a rule, whatever its left side. */
  private void refuseLongLeft(Line line, int arrow) {
    String text = line.trimmed();
    String left = text.substring(0, arrow).strip();
    boolean isRule =
        !line.isAside()
            && text.charAt(arrow) != '='
            && text.charAt(arrow) != '⇒'
            && RuleLines.arrowIn(text.substring(arrow + RuleLines.anyArrowAt(text, arrow))) < 0;
    if (isRule
        && Words.in(left).size() > 0
        && left.length() < 8
        && Words.proseIn(left) == 0
        && !left.contains(":")) {
      source.report(
          RuleSymbols.notContextFree(left, Place.line(line.number()))
              .diagnostics()
              .get(0)
              .forReview());
    }
  }

  /** Whether a derivation, or prose that quotes a rule, begins with one that the grammar has. */
  private static boolean beginsAsRule(String text, int arrow, Set<String> written) {
    List<String> before = namesIn(text.substring(0, arrow));
    String after = text.substring(arrow + RuleLines.anyArrowAt(text, arrow)).replace(" ", "");
    String head = before.isEmpty() ? "" : before.get(before.size() - 1) + "→";
    boolean derives = text.charAt(arrow) == '⇒' || text.charAt(arrow) == '=';
    int next = RuleLines.arrowIn(after);
    return next >= 0
        ? written.contains(head + after.substring(0, next)) || (derives && after.startsWith("*"))
        : (derives && after.startsWith("*"))
            || (!after.contains("|")
                && IntStream.rangeClosed(1, after.length())
                    .anyMatch(
                        end ->
                            written.contains(head + after.substring(0, end))
                                && (end == after.length() || Words.proseIn(text) > 1)));
  }

  /** Such as "V = {S, A}", "Alphabet: a, b" or "where e = empty string". */
  private static boolean isDeclaration(String text) {
    int sign = Math.max(text.indexOf('='), text.indexOf(':'));
    String value = text.substring(sign + 1).strip();
    return value.startsWith("{")
        || value.startsWith("(")
        || (value.contains(",") && !value.contains("|") && sign >= 0)
        || Words.hasAny(text, List.of("empty"));
  }

  /**
   * After some prose, further rules for an earlier variable may be a second attempt, or an example.
   */
  private void doubtSecondGrammar(List<Line> lines, WrittenGrammar grammar) {
    Deque<Integer> breaks = new ArrayDeque<>();
    lines.stream()
        .filter(line -> !line.is(Line.Trait.COMMENT) && !Words.in(line.text()).isEmpty())
        .forEach(line -> breaks.add(line.number()));
    Set<String> earlier = new HashSet<>();
    Set<String> current = new HashSet<>();
    for (WrittenGrammar.Production production : grammar.productions()) {
      while (!breaks.isEmpty() && breaks.peek() < production.place().line()) {
        breaks.poll();
        earlier.addAll(current);
        current.clear();
      }
      current.add(production.left());
      if (earlier.contains(production.left())) {
        source.unexplained(
            "several-answers",
            "This rule was added to those for "
                + Notation.shortened(production.left())
                + " above, but may be meant as an example or in their place. Hand in one grammar.",
            production.place());
        return;
      }
    }
  }
}
