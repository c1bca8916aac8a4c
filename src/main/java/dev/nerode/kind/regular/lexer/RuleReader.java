package dev.nerode.kind.regular.lexer;

import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** Cuts a rule file into rules. Their expressions are read later, when every name is known. */
final class RuleReader {
  private static final String BRACKETS_AND_SEPARATORS = "(){}[];,";

  private final List<Rule> rules = new ArrayList<>();
  private final RuleFaults findings;

  private RuleReader(RuleFaults findings) {
    this.findings = findings;
  }

  static List<Rule> read(String text, RuleFaults findings) {
    RuleReader reader = new RuleReader(findings);
    int from = 0;
    for (int number = 1; from < text.length(); number++) {
      int end = text.indexOf('\n', from);
      int to = end < 0 ? text.length() : end;
      reader.readLine(new Place("", number, 0, text.substring(from, to)));
      from = to + 1;
    }
    return reader.rules;
  }

  /** The first index from {@code from} on that holds no space, or the text's length. */
  static int skipSpaces(String text, int from) {
    int at = from;
    while (at < text.length() && Notation.isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean isNameCharacter(int character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  private void readLine(Place line) {
    String text = line.source();
    int start = skipSpaces(text, 0);
    if (start == text.length() || text.startsWith("#", start) || text.startsWith("//", start)) {
      return;
    }
    switch (text.charAt(start)) {
      case '{' -> readList(line, start, '}');
      case '[' -> readList(line, start, ']');
      default -> readNamed(line, start);
    }
  }

  private void readNamed(Place line, int start) {
    String text = line.source();
    int end = start;
    while (end < text.length()
        && (isNameCharacter(text.charAt(end)) || (end > start && text.charAt(end) == '-'))) {
      end++;
    }
    int sign = skipSpaces(text, end);
    boolean defines = text.startsWith("=", sign);
    if (end == start
        || Character.isDigit(text.charAt(start))
        || !(defines || text.startsWith(":", sign))) {
      findings.error(
          "rule-syntax",
          "This line is not a rule. Write `name = expression` for a definition, `name: expression`"
              + " for a token, `{ if else }` for keywords or `[ ; , ]` for punctuation. A name is"
              + " one word, and a comment starts with #.",
          line);
      return;
    }
    Rule.Kind kind = defines ? Rule.Kind.DEFINITION : Rule.Kind.TOKEN;
    Rule rule = new Rule(kind, text.substring(start, end), line, sign + 1);
    if (sign > end && (text.startsWith(":= ", sign) || text.startsWith("::= ", sign))) {
      findings.warn(
          "rule-sign",
          "Only the first colon belongs to the rule, so this token starts with the signs after it."
              + " Write `=` alone for a definition, or `:` alone for a token.",
          rule.at(sign));
    }
    rules.add(rule);
  }

  private void readList(Place line, int open, char closer) {
    String text = line.source();
    int close = open + Notation.trimmed(text).length() - 1;
    if (text.charAt(close) != closer || isEscaped(text, close)) {
      findings.error(
          "rule-syntax",
          "This list does not end with `"
              + closer
              + "`. Close it at the end of the line; a long list can be several lists.",
          line);
      return;
    }
    int at = skipSpaces(text, open + 1);
    while (at < close) {
      int start = at;
      StringBuilder word = new StringBuilder();
      for (; at < close && !Notation.isSpace(text.charAt(at)); at++) {
        at += text.charAt(at) == '\\' ? 1 : 0;
        word.append(text.charAt(at));
      }
      Rule item = new Rule(Rule.Kind.LITERAL, word.toString(), line, start);
      if (closer == '}') {
        addKeyword(item, text.substring(start, at));
      } else {
        addMark(item);
      }
      at = skipSpaces(text, at);
    }
  }

  private void addKeyword(Rule keyword, String typed) {
    boolean separated = typed.indexOf('\\') < 0 && typed.length() > 1 && typed.contains(",");
    if (!separated) {
      rules.add(keyword);
      return;
    }
    findings.warn(
        "keyword-comma",
        "The comma in "
            + Notation.quoted(typed)
            + " was read as a space. Separate keywords by spaces alone.",
        keyword.at(keyword.offset()));
    for (String word : typed.split(",")) {
      if (!word.isEmpty()) {
        rules.add(new Rule(Rule.Kind.LITERAL, word, keyword.line(), keyword.offset()));
      }
    }
  }

  private void addMark(Rule mark) {
    String text = mark.name();
    if (text.length() > 1 && text.chars().allMatch(c -> BRACKETS_AND_SEPARATORS.indexOf(c) >= 0)) {
      findings.warn(
          "joined-marks",
          Notation.quoted(text)
              + " is one token. If each mark is a token, put spaces between them.",
          mark.at(mark.offset()));
    }
    rules.add(mark);
  }

  private static boolean isEscaped(String text, int index) {
    int first = index;
    while (first > 0 && text.charAt(first - 1) == '\\') {
      first--;
    }
    return (index - first) % 2 == 1;
  }
}
