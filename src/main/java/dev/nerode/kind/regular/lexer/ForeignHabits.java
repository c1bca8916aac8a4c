package dev.nerode.kind.regular.lexer;

import dev.nerode.kind.regular.lexer.Piece.Type;
import dev.nerode.text.Notation;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Warns of habits from other notations, which are valid in a rule but mean something else. */
final class ForeignHabits {
  private static final Pattern QUOTED_SIGN = Pattern.compile("([\"'])[-+*/<>=!:&%]{1,3}\\1");

  private final Rule rule;
  private final List<Piece> pieces;
  private final RuleFaults findings;

  private ForeignHabits(Rule rule, List<Piece> pieces, RuleFaults findings) {
    this.rule = rule;
    this.pieces = pieces;
    this.findings = findings;
  }

  static void check(Rule rule, List<Piece> pieces, Collection<String> names, RuleFaults findings) {
    ForeignHabits slips = new ForeignHabits(rule, pieces, findings);
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece.type() == Type.RANGE) {
        slips.checkRange(i);
      } else if (piece.is(Type.ESCAPED, "dnrstw")
          && names.stream().noneMatch(name -> name.charAt(0) == piece.low())) {
        slips.warn(
            piece, "is the plain letter, as a backslash only makes a character plain. Drop it.");
      } else if (piece.type() == Type.PLAIN) {
        slips.checkPlain(i);
      }
    }
  }

  /** Whether both ends are digits, both capitals or both small letters. */
  static boolean joinsLikeCharacters(Piece range) {
    return Character.isLetterOrDigit(range.low())
        && Character.getType(range.low()) == Character.getType(range.high());
  }

  /** Whether letters touch both ends, as with the {@code d-i} of {@code end-if}. */
  static boolean isInsideWord(Piece range, String line) {
    return range.end() < line.length()
        && Character.isLetter(line.charAt(range.start() - 1))
        && Character.isLetter(line.charAt(range.end()));
  }

  private void checkRange(int index) {
    Piece range = pieces.get(index);
    Piece before = pieces.get(Math.max(index - 1, 0));
    if (before.type() == Type.RANGE && before.end() == range.start()) {
      warn(range, "reads a character after the range before it. For either one, put `|` between.");
    } else if (isInsideWord(range, rule.line().source())) {
      warn(range, "is a range. Write `\\-` for a plain dash, or put spaces round the range.");
    } else if (Character.isLetterOrDigit(range.low())
        && Character.isLetterOrDigit(range.high())
        && range.high() < 0x80
        && !joinsLikeCharacters(range)) {
      warn(range, "takes in the signs between them too. Write ranges as in `A-Z | a-z | 0-9`.");
    }
  }

  private void checkPlain(int index) {
    Piece piece = pieces.get(index);
    Piece before = pieces.get(Math.max(index - 1, 0));
    Piece after = pieces.get(Math.min(index + 1, pieces.size() - 1));
    boolean afterOperand = index > 0 && !before.is(Type.OPERATOR, "(|");
    String line = rule.line().source();
    if (piece.low() == '[' && after.type() == Type.RANGE) {
      warn(piece, "is a plain character. Write a choice as in `(a-z | 0-9)`, or `\\[` if meant.");
    } else if (piece.low() == '{' && after.type() == Type.NAME && after.start() == piece.end()) {
      warn(piece, "is a plain character. Use a name with no braces, or write `\\{` if meant.");
    } else if (piece.low() == '?' && afterOperand && before.type() != Type.PLAIN) {
      warn(piece, "is a plain character. Write an option as in `(a | \\L)`, or `\\?` if meant.");
    } else if (!afterOperand && QUOTED_SIGN.matcher(line.substring(piece.start())).lookingAt()) {
      warn(
          piece,
          "is a plain character. Write signs with no quotes, or a backslash first if meant.");
    } else if (piece.low() == 'λ') {
      warn(piece, "is a plain letter. Write `\\L` for the empty word, or `\\λ` if meant.");
    } else if (afterOperand
        && before.end() < piece.start()
        && (line.startsWith("# ", piece.start()) || line.startsWith("// ", piece.start()))) {
      warn(piece, "and what follows are part of the expression. Give a comment a line of its own.");
    }
  }

  private void warn(Piece piece, String rest) {
    findings.warn(
        "other-notation", Notation.quoted(piece.text(rule)) + " " + rest, rule.at(piece.start()));
  }
}
