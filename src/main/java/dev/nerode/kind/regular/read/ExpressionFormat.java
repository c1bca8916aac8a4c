package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A regular expression on a line of its own, perhaps under a title or after "Answer:". */
final class ExpressionFormat implements AnswerFormat {
  private static final List<String> JOINING_WORDS =
      List.of(
          "or",
          "and",
          "plus",
          "union",
          "u",
          "+",
          "|",
          "∪",
          "followed",
          "then",
          "also",
          "together",
          "except",
          "without",
          "minus");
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
            && candidates.stream().allMatch(line -> ExpressionOrProse.hasOperator(line.text())));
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
    Alphabet alphabet = source.alphabet();
    String bare =
        new ExpressionSurroundings(alphabet, source::readsOtherWay).removedFrom(line.text());
    int offset = Math.max(0, line.text().lastIndexOf(bare));
    String expression = DoubtfulSigns.respelt(bare + skipAllBut(line, source), source);
    RegexParser.Parsed parsed;
    try {
      parsed =
          RegexParser.parse(
              expression,
              Regular.PLUS.in(source.expected().conventions()),
              alphabet,
              DoubtfulSigns.braces(expression, source));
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
            : parsed.regex().symbols().without(alphabet).symbols().stream()
                .filter(expression::contains)
                .count();
    if (foreign > (source.lines().size() > 1 ? MOST_FOREIGN_AMONG_LINES : MOST_FOREIGN)) {
      throw RegularFormats.unknown();
    }
    return new RegularAnswer.Expression(parsed);
  }

  /** Reports the other lines, and returns what they add to the expression in this reading. */
  private static String skipAllBut(Line chosen, Source source) {
    Alphabet alphabet = source.alphabet();
    int index = source.lines().indexOf(chosen);
    String rest = "";
    for (int i = 0; i < source.lines().size(); i++) {
      Line line = source.lines().get(i);
      List<String> words =
          ExpressionOrProse.pieces(line.trimmed().toLowerCase(Locale.ROOT).replace("(", ""));
      boolean joined =
          !words.isEmpty()
              && ((i == index + 1 && JOINING_WORDS.contains(words.get(0)))
                  || (i == index - 1 && JOINING_WORDS.contains(words.get(words.size() - 1))));
      if (joined) {
        source.report(
            Diagnostic.review(
                    "expression-continues",
                    "The line "
                        + Notation.quoted(line.trimmed())
                        + " seems to be part of the answer, and was not read. Write the whole"
                        + " expression in symbols, on one line.")
                .at(Place.line(line.number())));
      } else if (i == index + 1
          && alphabet != null
          && alphabet.spells(line.trimmed())
          && source.readsOtherWay(Doubt.SECOND_LINE, line.trimmed())) {
        rest = (alphabet.hasNames() ? " " : "") + line.trimmed();
      } else if (i != index && !listsNames(line, alphabet)) {
        source.skip(line);
      }
    }
    return rest;
  }

  private static boolean listsNames(Line line, @Nullable Alphabet alphabet) {
    return alphabet != null
        && alphabet.hasNames()
        && Declaration.on(line).filter(said -> said.part() == Part.ALPHABET).isPresent();
  }

  /** The lines that could be the expression. Beside a likelier line, an example is not one. */
  private static List<Line> candidates(Source source) {
    Alphabet alphabet = source.alphabet();
    ExpressionSurroundings margins = new ExpressionSurroundings(alphabet, (doubt, typed) -> false);
    boolean several = source.lines().size() > 1;
    List<Line> candidates = new ArrayList<>();
    List<Line> examples = new ArrayList<>();
    boolean anyOperator = false;
    boolean anyLikely = false;
    for (Line line : source.lines()) {
      if (listsNames(line, alphabet)) {
        continue;
      }
      String text = margins.removedFrom(line.text());
      boolean hasOperator = ExpressionOrProse.hasOperator(text);
      anyOperator |= hasOperator;
      if (ExpressionOrProse.isSentence(text, alphabet)
          || (several && isHeading(line, text, alphabet))) {
        continue;
      }
      boolean likely = hasOperator || namesTheAnswer(line);
      anyLikely |= likely;
      boolean isExample =
          !likely && (line.text().contains(":") || text.chars().allMatch(Character::isDigit));
      (isExample ? examples : candidates).add(line);
    }
    if (anyLikely) {
      return candidates;
    }
    // If a sentence holds the expression, a plain word beside it must not be graded in its place.
    candidates.addAll(examples);
    return anyOperator ? List.of() : candidates;
  }

  private static boolean isHeading(Line line, String text, @Nullable Alphabet alphabet) {
    return text.isEmpty()
        || Declaration.on(line).isPresent()
        || (text.length() > 2 && Separator.isRule(line))
        || (!ExpressionOrProse.hasOperator(text)
            && ExpressionOrProse.isCapitalised(line.trimmed())
            && (alphabet == null || alphabet.symbols().stream().noneMatch(text::startsWith))
            && !namesTheAnswer(line));
  }

  private static boolean namesTheAnswer(Line line) {
    String folded = line.trimmed().toLowerCase(Locale.ROOT);
    return Stream.of("answer", "regex", "r =", "r=", "ans:", "solution:")
            .anyMatch(folded::startsWith)
        || Stream.of(" answer:", " answer is ", " expression is ").anyMatch(folded::contains);
  }
}
