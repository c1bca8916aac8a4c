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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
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
  private final Set<String> undefined = new HashSet<>();

  /** The rules, with no spaces. */
  private final Set<String> written = new HashSet<>();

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
    if (Arrows.firstIn(text) >= 0 || named.isEmpty()) {
      return "";
    } else if (tuple.size() == 4
        && Words.proseIn(String.join(" ", tuple).replace("Sigma", "")) == 0) {
      // Some books put the rules last.
      return Stream.of(tuple.get(3), tuple.get(2))
          .filter(variables::contains)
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
    for (WrittenGrammar.Production production : grammar.productions()) {
      written.add(production.text().replace(" ", ""));
      for (WrittenGrammar.Symbol symbol : production.right()) {
        if (symbol.isVariable() && !variables.contains(symbol.name())) {
          undefined.add(symbol.name());
        }
      }
    }
    for (Line line : lines) {
      String text = line.trimmed();
      Diagnostic unread =
          Diagnostic.warning(
                  "unexplained",
                  "The line "
                      + Notation.quoted(text)
                      + " may be a part of the grammar, but was not understood. Write each rule as"
                      + " in S → aSb | ε.")
              .at(Place.line(line.number()));
      if (text.length() > LONGEST_LINE) {
        source.unexplained(unread);
      } else if (!line.isAside() && looksLikeRules(text)) {
        // With those rules, even a right grammar might be wrong.
        source.report(unread.forReview());
      } else if (mayMatter(text, line.isAside())) {
        source.unexplained(unread);
      } else if (!line.isAside()
          && !isDeclaration(text)
          && startIn(text).isEmpty()
          && !text.endsWith(":")
          && Words.proseIn(text) > 0) {
        skipped.add(line);
      }
    }
    source.skip(skipped);
  }

  /** Whether it has one arrow that is no rule's so far, or alternatives with none. */
  private boolean looksLikeRules(String text) {
    int arrow = Arrows.firstIn(text);
    if (arrow < 0) {
      List<String> names = namesIn(text);
      boolean hasSymbols =
          names.stream().anyMatch(name -> variables.contains(name) || Words.proseIn(name) == 0);
      boolean isHeaded =
          names.size() > 1 && variables.contains(names.get(0)) && Words.proseIn(text) == 0;
      return (text.startsWith("|") || !isDeclaration(text))
          && startIn(text).isEmpty()
          && ((text.contains("|") && hasSymbols && !text.contains("{")) || isHeaded);
    }
    String after = text.substring(arrow + Arrows.anyAt(text, arrow));
    List<String> before = namesIn(text.substring(0, arrow));
    boolean isDouble = text.charAt(arrow) == '=';
    boolean goesOnDeriving =
        isDouble && (before.isEmpty() || !variables.contains(before.get(before.size() - 1)));
    return Arrows.firstIn(after) < 0
        && !goesOnDeriving
        && !beginsAsRule(text, arrow)
        && (isDouble || !Words.hasAny(text, OF_EXAMPLES));
  }

  private boolean mayMatter(String text, boolean isAside) {
    int arrow = Arrows.firstIn(text);
    List<String> names = namesIn(text);
    if (arrow >= 0) {
      return !isAside
          && !beginsAsRule(text, arrow)
          && !names.isEmpty()
          && variables.contains(names.get(0));
    } else if (Words.hasAny(text, CUES) || text.contains("![")) {
      return true;
    } else if (isDeclaration(text) || !startIn(text).isEmpty()) {
      return false;
    }
    boolean isAboutEmpty =
        Words.hasAny(text, List.of("empty", "also"))
            && !names.isEmpty()
            && variables.contains(names.get(0));
    boolean hasOnlySymbols =
        !text.endsWith(":")
            && !List.of("{", "}", ";").contains(text)
            && Words.in(text).stream().allMatch(this::isMadeOfSymbols);
    return names.stream().anyMatch(undefined::contains)
        || (!isAside
            && (isAboutEmpty || hasOnlySymbols || (Words.speakOfStart(text) && names.size() <= 4)));
  }

  private boolean isMadeOfSymbols(String word) {
    Alphabet alphabet = Objects.requireNonNullElse(source.expected().alphabet(), Alphabet.EMPTY);
    return Notation.EMPTY_WORD_SPELLINGS.contains(word)
        || word.equals("e")
        || alphabet.contains(word)
        || Alphabet.of(word).symbols().stream()
            .allMatch(it -> variables.contains(it) || alphabet.contains(it));
  }

  /** Whether a derivation, or prose that quotes a rule, begins with one that the grammar has. */
  private boolean beginsAsRule(String text, int arrow) {
    List<String> before = namesIn(text.substring(0, arrow));
    String after = text.substring(arrow + Arrows.anyAt(text, arrow)).replace(" ", "");
    String head = before.isEmpty() ? "" : before.get(before.size() - 1) + "→";
    int next = Arrows.firstIn(after);
    if (text.charAt(arrow) == '=' && (after.startsWith("*") || after.startsWith("^*"))) {
      return true;
    }
    return next >= 0
        ? written.contains(head + after.substring(0, next))
        : !after.contains("|")
            && IntStream.rangeClosed(1, after.length())
                .anyMatch(
                    end ->
                        written.contains(head + after.substring(0, end))
                            && (end == after.length() || Words.proseIn(after.substring(end)) > 0));
  }

  /** Such as "V = {S, A}", "Alphabet: a, b" or "where e = empty string". */
  private boolean isDeclaration(String text) {
    int sign = Math.max(text.indexOf('='), text.indexOf(':'));
    String value = text.substring(sign + 1).strip();
    List<String> names = namesIn(text);
    if (!names.isEmpty()
        && (variables.contains(names.get(0)) || undefined.contains(names.get(0)))) {
      return RuleLines.DECLARED.contains(names.get(0))
          && NameSets.isBracketed(value)
          && value.contains(",");
    }
    return value.startsWith("{")
        || (value.startsWith("(") && value.contains(","))
        || (value.contains(",") && !value.contains("|") && sign >= 0)
        || Words.hasAny(text, List.of("empty"));
  }
}
