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
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A regular expression on a line of its own, perhaps under a title or after "Answer:". */
final class ExpressionFormat implements AnswerFormat {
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
            && candidates.stream().allMatch(line -> isExpression(line, source)));
  }

  /** A bar or a star alone does not make one: the line may be a row. */
  private static boolean isExpression(Line line, Source source) {
    String text = ExpressionSurroundings.removedFrom(line, source.alphabet());
    Alphabet alphabet = source.alphabet();
    return ExpressionOrProse.hasOperator(text)
        && !text.startsWith("|")
        && (alphabet == null || ExpressionOrProse.isSpelt(text, alphabet));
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
    String typed = new ExpressionSurroundings(alphabet, source::readsOtherWay).removedFrom(line);
    String inside =
        alphabet == null
                || ExpressionOrProse.isSpelt(typed, alphabet)
                || (alphabet.hasNames() && !ExpressionOrProse.isSentence(typed, alphabet))
            ? ""
            : introducedIn(typed, alphabet);
    String bare = inside.isEmpty() ? typed : inside;
    Line whole = line.withBullet();
    int offset =
        Math.max(0, inside.isEmpty() ? whole.text().lastIndexOf(bare) : whole.text().indexOf(bare));
    ExpressionRemarks remarks = new ExpressionRemarks(source, bare);
    remarks.beside(
        line.text().substring(0, Math.max(0, line.text().indexOf(bare))),
        typed.substring(typed.indexOf(bare) + bare.length()),
        line);
    List<Line> lines = source.lines();
    int index = lines.indexOf(line);
    Line next = lines.get(Math.min(index + 1, lines.size() - 1));
    boolean goesOn =
        next != line
            && alphabet != null
            && alphabet.spells(next.trimmed())
            && source.readsOtherWay(Doubt.SECOND_LINE, next.trimmed());
    remarks.around(
        lines,
        index,
        other -> other == line || (goesOn && other == next) || listsNames(other, alphabet));
    String rest =
        !goesOn ? "" : (alphabet != null && alphabet.hasNames() ? " " : "") + next.trimmed();
    return parse(bare + rest, line, at -> whole.place(offset + at), source);
  }

  /**
   * The expression that a sentence begins with or gives as the answer, if words follow or lead; or
   * "".
   */
  private static String introducedIn(String text, Alphabet alphabet) {
    List<String> inside = ExpressionOrProse.within(text, alphabet);
    if (inside.isEmpty()
        || !text.contains(inside.get(0))
        || text.length() > ExpressionOrProse.LONGEST_SENTENCE) {
      return "";
    }
    int from = text.indexOf(inside.get(0));
    String before = text.substring(0, from).strip().toLowerCase(Locale.ROOT);
    boolean introduced =
        before.isEmpty()
            || (Stream.of("answer", "solution", "regex", "expres", "ausdruck")
                    .anyMatch(before::contains)
                && !before.contains("convert")
                && Stream.of(":", "=", " is", " be", " -", " es", " é", " est", " ist")
                    .anyMatch(before::endsWith));
    return introduced
            && Words.proseIn(
                    before
                        + " "
                        + text.substring(from + inside.get(0).length()).replace("e.g", "say"))
                > 0
        ? inside.get(0)
        : "";
  }

  private static List<Line> inSentences(Source source) {
    Alphabet alphabet = source.alphabet();
    return source.lines().stream()
        .filter(
            line ->
                alphabet != null
                    && !introducedIn(ExpressionSurroundings.removedFrom(line, alphabet), alphabet)
                        .isEmpty())
        .toList();
  }

  /** Reads an expression that stands on a line; {@code places} says where its characters do. */
  static Answer parse(String typed, Line line, IntFunction<Place> places, Source source) {
    Alphabet alphabet = source.alphabet();
    String expression = DoubtfulSigns.respelt(typed, source);
    RegexParser.Parsed parsed;
    try {
      parsed =
          RegexParser.parseAnswer(
              expression,
              Regular.PLUS.in(source.expected().conventions()),
              alphabet,
              DoubtfulSigns.braces(expression, line, source));
    } catch (InputException e) {
      throw e.map(
          fault ->
              fault.place().line() == 0
                  ? fault
                  : fault.at(places.apply(fault.place().column() - 1)));
    }
    // Almost any text parses. Text that is not meant as an expression must go to a person, not
    // score nothing.
    List<String> foreign =
        alphabet == null
            ? List.of()
            : parsed.regex().symbols().without(alphabet).symbols().stream()
                .filter(expression::contains)
                .toList();
    if (foreign.size() > (source.lines().size() > 1 ? MOST_FOREIGN_AMONG_LINES : MOST_FOREIGN)) {
      throw RegularFormats.unknown();
    } else if (!foreign.isEmpty() && alphabet != null && !alphabet.hasNames()) {
      source.unexplained(
          "unexplained",
          Notation.quoted(foreign.get(0))
              + " is neither a symbol of the alphabet "
              + alphabet
              + " nor a sign that Nerode knows. Write the expression with those symbols, |,"
              + " * and brackets.",
          places.apply(expression.indexOf(foreign.get(0))));
    }
    return new RegularAnswer.Expression(parsed);
  }

  /** Where an expression is asked for, one beside a drawing is likelier the answer than it is. */
  static void noteExpressionBeside(Source source) {
    Alphabet alphabet = source.expected().alphabet();
    if (source.expected().kind() == Regular.REGEX && alphabet != null) {
      source.prose().stream()
          .filter(line -> !ExpressionOrProse.within(line.text(), alphabet).isEmpty())
          .findFirst()
          .ifPresent(
              line ->
                  source.report(
                      Diagnostic.review(
                              "several-answers",
                              "This line has an expression, but the automaton beside it was read."
                                  + " Hand in the expression alone.")
                          .at(Place.line(line.number()))));
    }
  }

  private static boolean listsNames(Line line, @Nullable Alphabet alphabet) {
    return alphabet != null
        && alphabet.hasNames()
        && Declaration.on(line).filter(said -> said.part() == Part.ALPHABET).isPresent();
  }

  /** The lines that could be the expression. Beside a likelier line, an example is not one. */
  private static List<Line> candidates(Source source) {
    Alphabet alphabet = source.alphabet();
    boolean several = source.lines().size() > 1;
    List<Line> candidates = new ArrayList<>();
    List<Line> examples = new ArrayList<>();
    boolean anyOperator = false;
    boolean anyLikely = false;
    for (Line line : source.lines()) {
      if (listsNames(line, alphabet) || line.text().contains("δ(")) {
        continue;
      }
      String text = ExpressionSurroundings.removedFrom(line, alphabet);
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
      // Prose in a language of short words can pass for an expression, until one stands beside it.
      List<Line> spelt =
          candidates.stream()
              .filter(
                  line ->
                      isExpression(line, source)
                          || Words.proseIn(line.text()) == 0
                          || namesTheAnswer(line))
              .toList();
      return spelt.stream().anyMatch(line -> isExpression(line, source)) ? spelt : candidates;
    }
    // If a sentence holds the expression, a plain word beside it must not be graded in its place.
    candidates.addAll(examples);
    return anyOperator ? inSentences(source) : candidates;
  }

  private static boolean isHeading(Line line, String text, @Nullable Alphabet alphabet) {
    return text.isEmpty()
        || Declaration.on(line).isPresent()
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
