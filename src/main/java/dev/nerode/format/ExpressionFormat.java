package dev.nerode.format;

import dev.nerode.automata.Alphabet;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.format.typed.Declaration;
import dev.nerode.format.typed.Line;
import dev.nerode.format.typed.Separator;
import dev.nerode.grading.Answer;
import dev.nerode.regex.RegexParser;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A regular expression on a line of its own, perhaps under a title or after "Answer:". */
final class ExpressionFormat implements AnswerFormat {
  private static final String OPERATORS = "*∗|∪+";
  private static final int LONGEST_LEAD_IN = 30;
  private static final int LONGEST_NUMBER = 4;
  private static final int MOST_LINES = 50;
  private static final int MOST_FOREIGN = 5;
  private static final int MOST_FOREIGN_AMONG_LINES = 2;

  @Override
  public String name() {
    return "regular expression";
  }

  @Override
  public boolean recognises(Source source) {
    if (source.lines().size() > MOST_LINES) {
      return false;
    }
    List<Line> candidates = candidates(source);
    return candidates.size() == 1
        || (!candidates.isEmpty()
            && candidates.stream().allMatch(line -> hasOperator(line.text())));
  }

  @Override
  public Answer read(Source source) {
    List<Line> candidates = candidates(source);
    if (candidates.size() > 1) {
      throw new InputException(
          "several-expressions",
          "Both this line and line "
              + candidates.get(0).number()
              + " could be the expression. Keep one expression, on one line.",
          Place.line(candidates.get(1).number()));
    }
    Line line = candidates.get(0);
    source.lines().stream().filter(other -> other.number() != line.number()).forEach(source::skip);
    Alphabet alphabet = source.expected().alphabet();
    String expression = bare(line.text(), alphabet);
    int offset = line.text().lastIndexOf(expression);
    RegexParser.Parsed parsed;
    try {
      parsed = RegexParser.parse(expression, source.expected().plus(), alphabet);
    } catch (InputException e) {
      throw e.map(
          fault ->
              fault.place().line() == 0
                  ? fault
                  : fault.at(line.place(offset + fault.place().column() - 1)));
    }
    // Almost any text parses. Text that is not meant as an expression must go to a person, not
    // score nothing.
    long foreign =
        alphabet == null
            ? 0
            : Alphabet.of(expression).without(alphabet).symbols().stream()
                .filter(parsed.regex().symbols()::spells)
                .count();
    if (foreign > (source.lines().size() > 1 ? MOST_FOREIGN_AMONG_LINES : MOST_FOREIGN)) {
      throw AnswerReader.unknownFormat();
    }
    return new Answer.Expression(parsed);
  }

  /** The lines that are neither sentences nor, where there are several lines, headings. */
  private static List<Line> candidates(Source source) {
    Alphabet alphabet = source.expected().alphabet();
    List<Line> candidates = new ArrayList<>();
    for (Line line : source.lines()) {
      String text = bare(line.text(), alphabet);
      boolean beside = source.lines().size() > 1;
      boolean isHeading =
          text.isEmpty()
              || Declaration.on(line).isPresent()
              || (text.length() > 2 && Separator.isRule(line))
              || (!hasOperator(text)
                  && isCapitalised(line.trimmed())
                  && (alphabet == null || !alphabet.spells(text.substring(0, 1)))
                  && !namesTheAnswer(line));
      if (!isSentence(text, alphabet) && !(beside && isHeading)) {
        candidates.add(line);
      }
    }
    return candidates;
  }

  private static boolean namesTheAnswer(Line line) {
    String folded = line.trimmed().toLowerCase(Locale.ROOT);
    return Stream.of("answer", "regex", "r =", "r=").anyMatch(folded::startsWith);
  }

  private static boolean isCapitalised(String text) {
    return text.length() > 1 && Character.isUpperCase(text.charAt(0)) && text.charAt(0) < 0x80;
  }

  private static boolean hasOperator(String text) {
    return text.chars().anyMatch(c -> OPERATORS.indexOf(c) >= 0);
  }

  /** Whether it has words, between spaces, that no expression is likely to have. */
  private static boolean isSentence(String text, @Nullable Alphabet alphabet) {
    int words = 0;
    for (int from = 0, at = 0; at <= text.length(); at++) {
      if (at == text.length() || Notation.isSpace(text.charAt(at)) || text.charAt(at) == ',') {
        words += isWord(text.substring(from, at), alphabet) ? 1 : 0;
        from = at + 1;
      }
    }
    return words
        >= (hasOperator(text)
            ? 3
            : text.chars().anyMatch(c -> c == ',' || Notation.isSpace(c)) ? 1 : 2);
  }

  private static boolean isWord(String text, @Nullable Alphabet alphabet) {
    return text.chars().allMatch(Character::isLetter)
        && text.chars().distinct().count() >= (alphabet == null ? 4 : 3)
        && !Notation.EMPTY_WORD_SPELLINGS.contains(text)
        && (alphabet == null || Alphabet.of(text).without(alphabet).size() > 1);
  }

  /**
   * The line without a lead-in such as "R =" or "Answer 2:", and without quotes around the rest.
   */
  private static String bare(String line, @Nullable Alphabet alphabet) {
    String text =
        withoutMargins(
            line.endsWith("\\ ") ? line.stripLeading() : Notation.trimmed(line), alphabet);
    for (int at = 1;
        at < Math.min(text.length(), LONGEST_LEAD_IN) && Character.isLetter(text.charAt(0));
        at++) {
      char c = text.charAt(at);
      if (OPERATORS.indexOf(c) >= 0 || c == '\\') {
        break;
      } else if ((c == ':' || c == '=')
          && (alphabet == null
              ? isCapitalised(text) || text.startsWith(" ", at + 1) || text.startsWith("regex")
              : !alphabet.contains(c))) {
        text = Notation.trimmed(text.substring(at + 1));
        break;
      }
    }
    for (String quotes : List.of("\"\"", "“”", "''", "‘’", "``", "//")) {
      boolean enclosed =
          text.length() > 2
              && text.charAt(0) == quotes.charAt(0)
              && text.indexOf(quotes.charAt(1), 1) == text.length() - 1;
      if (enclosed && (alphabet == null || !alphabet.contains(quotes.charAt(0)))) {
        return text.substring(1, text.length() - 1);
      }
    }
    return text;
  }

  /** The line without a question's number before, as in "2) " or "Q2. ", or a comment after. */
  private static String withoutMargins(String line, @Nullable Alphabet alphabet) {
    int space = line.indexOf(' ');
    boolean numbered =
        space > 1
            && space <= LONGEST_NUMBER
            && line.substring(0, space - 1).chars().allMatch(Character::isLetterOrDigit)
            && (line.charAt(space - 1) == ')'
                || (line.charAt(space - 1) == '.'
                    && alphabet != null
                    && isCapitalised(line)
                    && !alphabet.contains(line.charAt(0))));
    String text = numbered ? line.substring(space).strip() : line;
    for (String comment : List.of(" # ", " // ")) {
      if (text.contains(comment) && alphabet != null && !alphabet.contains(comment.charAt(1))) {
        text = text.substring(0, text.indexOf(comment)).strip();
      }
    }
    return text;
  }
}
