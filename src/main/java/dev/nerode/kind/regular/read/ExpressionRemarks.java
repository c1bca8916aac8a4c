package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Accounts for the words around an expression: on its own line, and on the others. */
final class ExpressionRemarks {
  /** Next to the expression, these make the words a part of the answer. */
  private static final List<String> JOINING =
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
          "excluding",
          "without",
          "minus",
          "but",
          "with",
          "ending",
          "not");

  /** Anywhere, these may. */
  private static final List<String> CHANGING =
      List.of(
          "complement",
          "reverse",
          "reversed",
          "except",
          "excluding",
          "minus",
          "union",
          "concatenation",
          "optional",
          "instead",
          "repeat",
          "together",
          "followed");

  private static final List<String> EXPLAINING =
      List.of("as", "because", "since", "which", "so", "e", "eg", "i", "ie");

  private final Source source;
  private final @Nullable Alphabet alphabet;
  private final String expression;

  ExpressionRemarks(Source source, String expression) {
    this.source = source;
    this.expression = expression;
    alphabet = source.alphabet();
  }

  /** Reads what stands before and after the expression on its line. */
  void beside(String before, String after, Line line) {
    List<String> words = Words.in(after.toLowerCase(Locale.ROOT));
    if (Words.hasAny(before, CHANGING)
        || Words.deny(before)
        || (!words.isEmpty() && JOINING.contains(words.get(0)))) {
      continues(line);
    } else if (!words.isEmpty()
        && !after.replace(" ", "").contains("whereΣ=")
        && (!EXPLAINING.contains(words.get(0)) || mayMatter(after))) {
      unexplained("The remark " + Notation.quoted(after.strip()), line);
    }
    for (Line comment : source.outline().asides()) {
      List<String> said = Words.in(comment.text().toLowerCase(Locale.ROOT));
      if (comment.number() == line.number() && !said.isEmpty() && JOINING.contains(said.get(0))) {
        unexplained("The comment " + Notation.quoted(comment.text()), line);
      }
    }
    if (line.is(Line.Trait.EMPHASISED)
        && before.isEmpty()
        && !expression.contains("*")
        && !expression.contains("∗")) {
      source.unexplained(
          "unexplained",
          "The italic or bold type here may have been stars. Put the expression between"
              + " backticks.",
          Place.line(line.number()));
    }
  }

  /**
   * Reads every line but those that are {@code used}; {@code index} is that of the expression's.
   */
  void around(List<Line> lines, int index, Predicate<Line> used) {
    List<Line> skipped = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      List<String> words =
          ExpressionOrProse.pieces(
              line.withBullet()
                  .trimmed()
                  .toLowerCase(Locale.ROOT)
                  .replace("(", "")
                  .replace(":", ""));
      if (used.test(line) || words.isEmpty()) {
        continue;
      }
      String last = words.get(words.size() - 1);
      if ((i == index + 1 && JOINING.contains(words.get(0)))
          || (i == index - 1
              && (JOINING.contains(last) && !last.equals("with")
                  || (last.equals("of") && Words.hasAny(line.text(), CHANGING))))) {
        continues(line);
      } else if ((i > index
              && (Words.hasAny(line.text(), CHANGING) || Words.areForeign(line.text())))
          || hasOtherExpression(line.text())
          || line.text().contains("![")) {
        unexplained("The line " + Notation.quoted(line.trimmed()), line);
      } else {
        skipped.add(line);
      }
    }
    source.skip(skipped);
  }

  private boolean mayMatter(String text) {
    return Words.hasAny(text, CHANGING) || hasOtherExpression(text);
  }

  /** An explanation quotes the expression's own parts. */
  private boolean hasOtherExpression(String text) {
    String own = expression.replace(" ", "");
    return alphabet != null
        && ExpressionOrProse.within(text, alphabet).stream()
            .anyMatch(part -> !own.contains(part.replace(" ", "")));
  }

  private void continues(Line line) {
    source.report(
        Diagnostic.review(
                "expression-continues",
                "The words in "
                    + Notation.quoted(line.trimmed())
                    + " seem to be part of the answer, and were not read. Write the whole"
                    + " expression in symbols, on one line.")
            .at(Place.line(line.number())));
  }

  private void unexplained(String what, Line line) {
    source.unexplained(
        "unexplained",
        what
            + " may be part of the answer, and was not read. Hand in one expression, on one"
            + " line.",
        Place.line(line.number()));
  }
}
