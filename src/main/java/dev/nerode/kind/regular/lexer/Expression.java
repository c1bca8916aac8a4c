package dev.nerode.kind.regular.lexer;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.lexer.Piece.Type;
import dev.nerode.kind.regular.regex.PlusSign;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a rule matches. Ranges and names stay single leaves, so a range over all of Unicode costs
 * what one letter does.
 *
 * @param shape the syntax tree, with one placeholder symbol for every leaf
 * @param leaves the ranges, characters and names that those symbols stand for, left to right
 */
record Expression(Rule rule, Regex shape, List<Piece> leaves) {
  private static final char LEAF = 'x';

  /** A keyword or a punctuation mark. */
  static Expression literal(Rule rule) {
    List<Piece> leaves =
        Arrays.stream(Alphabet.codePoints(rule.name()))
            .mapToObj(character -> Piece.of(Type.PLAIN, rule.offset(), rule.offset(), character))
            .toList();
    return new Expression(
        rule, Regex.word(String.valueOf(LEAF).repeat(leaves.size()), Alphabet.EMPTY), leaves);
  }

  /** Parses the pieces; after a fault, which goes to the findings, the result matches nothing. */
  static Expression parse(Rule rule, List<Piece> pieces, RuleFaults findings) {
    if (pieces.isEmpty()) {
      findings.error(
          "rule-syntax",
          Notation.quoted(rule.name())
              + " has no expression. Write one after it, on the same line.",
          rule.line());
      return new Expression(rule, Regex.EMPTY_SET, List.of());
    }
    StringBuilder shape = new StringBuilder();
    List<Piece> leaves = new ArrayList<>();
    for (Piece piece : pieces) {
      switch (piece.type()) {
        case OPERATOR -> shape.append((char) piece.low());
        case EMPTY_WORD -> shape.append(Notation.EMPTY_WORD);
        default -> {
          shape.append(LEAF);
          leaves.add(piece);
        }
      }
    }
    try {
      Regex tree = RegexParser.parse(shape.toString(), PlusSign.REPEAT, null).regex();
      return new Expression(rule, tree, leaves);
    } catch (InputException e) {
      report(e.diagnostics().get(0), rule, pieces, findings);
      return new Expression(rule, Regex.EMPTY_SET, List.of());
    }
  }

  /** The shape has one character a piece, so a fault's column tells the piece. */
  private static void report(Diagnostic fault, Rule rule, List<Piece> pieces, RuleFaults findings) {
    int column = fault.place().column();
    if (column == 0) {
      findings.error(fault.code(), fault.message(), rule.line());
      return;
    }
    Piece piece = pieces.get(Math.min(column, pieces.size()) - 1);
    findings.error(
        "rule-syntax",
        fault.message().replace(Notation.EMPTY_WORD, "`\\L`")
            + " For the character itself, write `\\"
            + piece.text(rule)
            + "`.",
        rule.at(piece.start()));
  }

  /** The leaves that are names of definitions. */
  List<Piece> names() {
    return leaves.stream().filter(leaf -> leaf.type() == Type.NAME).toList();
  }
}
