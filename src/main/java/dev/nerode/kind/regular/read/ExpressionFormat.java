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
  private static final List<String> ANSWER_WORDS =
      List.of("answer", "solution", "regex", "expression", "re", "r");
  private static final List<String> CHANGING_WORDS =
      List.of(
          "complement", "reverse", "reversed", "except", "minus", "followed", "wrong", "convert");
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
    String text =
        new ExpressionSurroundings(source.alphabet(), (doubt, typed) -> false).removedFrom(line);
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
    String bare =
        new ExpressionSurroundings(source.alphabet(), source::readsOtherWay).removedFrom(line);
    Line whole = line.withBullet();
    int offset = Math.max(0, whole.text().lastIndexOf(bare));
    return parse(bare + skipAllBut(line, source), line, at -> whole.place(offset + at), source);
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
          Diagnostic.warning(
                  "unexplained",
                  Notation.quoted(foreign.get(0))
                      + " is neither a symbol of the alphabet "
                      + alphabet
                      + " nor a sign that Nerode knows, so it matches nothing. Write the expression"
                      + " with those symbols, |, * and brackets.")
              .at(places.apply(expression.indexOf(foreign.get(0)))));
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

  /** Accounts for a line that is not the expression, and says whether it only decorates it. */
  static boolean isDecoration(Line line, Source source) {
    Alphabet alphabet = source.alphabet();
    boolean mayMatter =
        alphabet != null
            && (!ExpressionOrProse.within(line.text(), alphabet).isEmpty()
                || line.text().contains("!["));
    if (mayMatter) {
      source.unexplained(
          Diagnostic.warning(
                  "unexplained",
                  "The line "
                      + Notation.quoted(line.trimmed())
                      + " may be part of the answer, and was not read. Hand in one expression, on"
                      + " one line.")
              .at(Place.line(line.number())));
    }
    return !mayMatter;
  }

  /** Reports the other lines, and returns what they add to the expression in this reading. */
  private static String skipAllBut(Line chosen, Source source) {
    Alphabet alphabet = source.alphabet();
    List<Line> lines = source.lines();
    int index = lines.contains(chosen) ? lines.indexOf(chosen) : -2;
    List<Line> skipped = new ArrayList<>();
    String rest = "";
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      List<String> words =
          ExpressionOrProse.pieces(
              line.withBullet().trimmed().toLowerCase(Locale.ROOT).replace("(", ""));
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
      } else if (i != index
          && !isSentenceAround(chosen, line, alphabet)
          && !listsNames(line, alphabet)
          && isDecoration(line, source)) {
        skipped.add(line);
      }
    }
    source.skip(skipped);
    return rest;
  }

  private static boolean isSentenceAround(Line chosen, Line line, @Nullable Alphabet alphabet) {
    return alphabet != null
        && line.number() == chosen.number()
        && ExpressionOrProse.within(line.text(), alphabet).equals(List.of(chosen.text()));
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
      if (listsNames(line, alphabet) || line.text().contains("δ(")) {
        continue;
      }
      String text = margins.removedFrom(line);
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

  /** The expressions that a sentence gives as the answer: "… so the expression is 0*1, as …". */
  private static List<Line> inSentences(Source source) {
    Alphabet alphabet = source.alphabet();
    List<Line> found = new ArrayList<>();
    for (Line line : source.lines()) {
      String text = line.trimmed();
      List<String> inside = alphabet == null ? List.of() : ExpressionOrProse.within(text, alphabet);
      if (!inside.isEmpty()) {
        int from = text.indexOf(inside.get(0));
        int to = from + inside.get(0).length();
        String before = text.substring(0, from).strip();
        boolean introduced =
            before.isEmpty()
                || (Words.hasAny(before, ANSWER_WORDS)
                    && Stream.of(":", "=", " is", " be", " -").anyMatch(before::endsWith));
        if (introduced
            && (to == text.length() || ",.;".indexOf(text.charAt(to)) >= 0)
            && !Words.hasAny(text, CHANGING_WORDS)) {
          found.add(line.saying(line.passage().trimmed().part(from, to)));
        }
      }
    }
    return found;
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
